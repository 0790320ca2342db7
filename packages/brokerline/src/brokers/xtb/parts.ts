import type { components, operations, paths } from "@brokerline/xtb-api";
import { checkAccountId, unknownAccount } from "../../client/arguments.js";
import type { Foundation } from "../../client/foundation.js";
import type { Symbols } from "./market/symbols.js";
import type { OrderIds } from "./orders/ids.js";
import type { Login } from "./socket/login.js";

/** The zone of the server's days. */
export const SERVER_ZONE = "Europe/Warsaw";

export type Schemas = components["schemas"];
export type Trade = Schemas["Trade"];
export type XtbFoundation = Foundation<"xtb", paths, operations, Login>;

/** What the verbs are built from. */
export interface Parts extends XtbFoundation {
  /** A log-in has one account, whose number is the user id. */
  readonly accountId: string;
  readonly symbols: Symbols;
  readonly orderIds: OrderIds;
  /** The account's currency, which profits, costs and margins are in. No record of them names it. */
  currency(signal: AbortSignal | undefined): Promise<string | undefined>;
}

/** No command names an account, so the broker would answer for its own whichever was meant. */
export function checkAccount(parts: Parts, accountId: string): void {
  if (checkAccountId(accountId) !== parts.accountId) throw unknownAccount(accountId);
}
