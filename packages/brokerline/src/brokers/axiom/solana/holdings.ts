import { type Decimal, fromMinorUnits } from "../../../model/decimal.js";
import { isAddress } from "../address.js";
import { type Schemas, unreadable } from "../parts.js";
import { listIn, type Rpc } from "./rpc.js";

const SOL_PLACES = 9;
/** The first token program and Token-2022. A node lists the accounts of one at a time. */
const TOKEN_PROGRAMS = ["TokenkegQfeZyiNwAJbNbGKPFXCWuBvf9Ss623VQ5DA", "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb"];
/** A node's default, `finalized`, lags a trade by some 13 seconds. */
const commitment = "confirmed";

/** All that some wallets have of one token. */
export interface Holding {
  readonly mint: string;
  /** In the token's smallest unit. */
  readonly units: bigint;
  readonly decimals: number;
  readonly accounts: readonly Schemas["TokenAccount"][];
}

const isCount = (value: unknown): boolean =>
  typeof value === "number" ? Number.isSafeInteger(value) && value >= 0 : /^\d{1,20}$/.test(String(value));

export async function solOf(rpc: Rpc, wallets: readonly string[], signal: AbortSignal | undefined): Promise<Decimal> {
  let lamports = 0n;
  for (const wallet of wallets) {
    const { value } = Object(await rpc("getBalance", [wallet, { commitment }], signal));
    if (!isCount(value)) throw unreadable("getBalance", "a count of lamports");
    lamports += BigInt(value);
  }
  return fromMinorUnits(lamports, SOL_PLACES) as Decimal;
}

/** By mint. A wallet can have several accounts of one token, and an account stays open when it is empty. */
export async function tokensOf(
  rpc: Rpc,
  wallets: readonly string[],
  signal: AbortSignal | undefined,
): Promise<Holding[]> {
  const method = "getTokenAccountsByOwner";
  const held = new Map<string, Holding>();
  for (const wallet of wallets) {
    for (const programId of TOKEN_PROGRAMS) {
      const result = await rpc(method, [wallet, { programId }, { commitment, encoding: "jsonParsed" }], signal);
      for (const account of listIn<Schemas["TokenAccount"]>(method, result)) {
        // A node that cannot parse an account gives its bytes. Leaving it out would hide a holding.
        const { mint, tokenAmount } = account?.account?.data?.parsed?.info ?? {};
        if (!isAddress(mint) || !isCount(tokenAmount?.amount) || !isCount(tokenAmount.decimals)) {
          throw unreadable(method, "a list of parsed token accounts");
        }
        const { units = 0n, accounts = [] } = held.get(mint) ?? {};
        const { amount, decimals } = tokenAmount;
        held.set(mint, { mint, decimals, units: units + BigInt(amount), accounts: [...accounts, account] });
      }
    }
  }
  return [...held.values()].filter(({ units }) => units > 0n).sort((a, b) => (a.mint < b.mint ? -1 : 1));
}
