import { operations } from "@brokerline/fyers-api/operations";
import { BrokerError } from "../../../core/errors.js";
import { rebase } from "../../../http/base-url.js";
import { SECOND } from "../../../model/time.js";
import { quoted } from "../../../stream/channel/channel.js";
import type { Parts } from "../parts.js";

export const PING_MS = 10 * SECOND;

export function socketUrl({ baseUrl }: Parts, id: "openDataSocket" | "openOrderSocket" | "openDepthSocket"): string {
  const { server, path } = operations[id];
  return rebase(server, baseUrl) + path;
}

export function refused({ context }: Parts, said: string | undefined, code?: number, nextStep?: string): BrokerError {
  const brokerMessage = quoted(context, said);
  const facts = { broker: context.broker, brokerMessage, brokerCode: code?.toString(), nextStep };
  return new BrokerError(
    "stream_refused",
    `The subscription is refused${brokerMessage ? `: ${brokerMessage}` : ""}`,
    facts,
  );
}
