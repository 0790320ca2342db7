import { BrokerError } from "../../core/errors.js";

export function isAddress(value: unknown): value is string {
  return typeof value === "string" && /^[1-9A-HJ-NP-Za-km-z]{32,44}$/.test(value);
}

export function isEvmAddress(value: unknown): value is `0x${string}` {
  return typeof value === "string" && /^0x[\da-fA-F]{40}$/.test(value);
}

/** The value is not quoted: what is pasted in place of a wallet's address may be its private key. */
export function checkAddress(kind: "pair" | "wallet" | "token or pair", value: unknown): string {
  if (isAddress(value)) return value;
  throw new BrokerError("invalid_argument", `Axiom names a ${kind} by its address: 32 to 44 base58 characters`, {
    broker: "axiom",
    nextStep:
      kind === "pair" ? "Use `search()` to find it, since tickers are not unique. Nothing was sent." : undefined,
  });
}

/** Sorted, and each once. */
export function checkWallets(wallets: string | readonly string[]): string[] {
  const given: readonly unknown[] = [wallets].flat();
  if (given.length === 0)
    throw new BrokerError("invalid_argument", "The list of wallets is empty", { broker: "axiom" });
  return [...new Set(given.map((wallet) => checkAddress("wallet", wallet)))].sort();
}
