import { BrokerError } from "brokerline";

export function configError(message: string, nextStep = "Correct the setting."): BrokerError {
  return new BrokerError("invalid_config", message, { nextStep });
}
