import { BrokerError } from "../../../core/errors.js";

export function badKey(
  problem: string,
  nextStep = "Give the private key that `ssh-keygen -t ed25519` made.",
): BrokerError {
  return new BrokerError("invalid_config", `nordnet: the private key ${problem}`, { broker: "nordnet", nextStep });
}

export function damagedKey(): BrokerError {
  return badKey("is damaged or cut off");
}

export function wrongPassphrase(passphrase: string | undefined): BrokerError {
  const problem = passphrase
    ? "cannot be decrypted: the passphrase is wrong"
    : "is encrypted, and no passphrase is given";
  return badKey(problem, "Set the option `passphrase` to the key's passphrase.");
}

export function tooManyRounds(rounds: number, most: number): BrokerError {
  return badKey(`asks for ${rounds} rounds of key derivation, and the limit is ${most}`, "Save it again with fewer.");
}
