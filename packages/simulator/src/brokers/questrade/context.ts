import { type Account, type Instrument, type Kit, Reply, type Request, type Router } from "../../kit/index.js";
import { commaList } from "../../kit/internal.js";

export const ACCOUNT_NUMBER = "51900417";
export const USER_ID = 88_231;

/** What the routes share. Each router checks the token and counts against one budget. */
export interface Questrade {
  readonly kit: Kit;
  /** Below `/v1`, on the account budget. */
  readonly api: Router;
  /** Below `/v1/accounts/{accountNumber}`. */
  readonly account: Router;
  /** Below `/v1/markets`. */
  readonly markets: Router;
  /** The `delay` of every quote. */
  delay: number;
}

export const INVALID_TOKEN = { code: 1017, message: "Access token is invalid" };

export function failure(status: number, code: number, message: string): Reply {
  return new Reply(status, { code, message });
}

export function malformed(name: string): Reply {
  return failure(400, 1002, `Invalid or malformed argument: ${name}`);
}

export function tooLong(): Reply {
  return failure(400, 1003, "Argument length exceeds imposed limit");
}

export function missing(name: string): Reply {
  return failure(400, 1004, `Missing required argument: ${name}`);
}

export function accountIn(kit: Kit, { params }: Request): Account {
  const account = kit.accountById(params.accountNumber);
  if (!account) throw failure(404, 1018, "Account number not found");
  return account;
}

export function instrumentOf({ market }: Kit, id: unknown): Instrument {
  if (!/^\d+$/.test(String(id))) throw malformed("id");
  const instrument = market.byId(id);
  if (!instrument) throw failure(404, 1019, "Symbol not found");
  return instrument;
}

export function instrumentsOf(kit: Kit, { query }: Request): Instrument[] {
  const ids = commaList(query.get("ids"));
  if (ids.length === 0) throw missing("ids");
  return ids.map((id) => instrumentOf(kit, id));
}
