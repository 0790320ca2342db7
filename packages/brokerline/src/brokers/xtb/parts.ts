import { checkAccountId, unknownAccount } from "../../core/arguments.js";
import type { XtbFoundation } from "./api.js";
import type { RateReader } from "./market/rates.js";
import type { Symbols } from "./market/symbols.js";
import type { OrderIds } from "./orders/ids.js";

/** The zone of the server's days. */
export const SERVER_ZONE = "Europe/Warsaw";

/** What the verbs are built from. */
export interface Parts extends XtbFoundation {
  /** A log-in has one account, whose number is the user id. */
  readonly accountId: string;
  readonly symbols: Symbols;
  readonly orderIds: OrderIds;
  readonly rateOf: RateReader;
  /** The account's currency, which profits, costs and margins are in. No record of them names it. */
  currency(signal: AbortSignal | undefined): Promise<string | undefined>;
}

/** No command names an account, so the broker would answer for its own whichever was meant. */
export function checkAccount(parts: Parts, accountId: string): void {
  if (checkAccountId(accountId) !== parts.accountId) throw unknownAccount(accountId);
}
