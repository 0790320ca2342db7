import type { Transaction } from "../../model/account.js";
import { abs, type Decimal, negate, subtract } from "../../model/decimal.js";
import type { AssetClass } from "../../model/market.js";
import type { VenueCall } from "../../orders/venue.js";
import { incomplete, rowsOf } from "../../paging/pages.js";
import type { Schemas } from "./api.js";
import { assetClassOf } from "./market/instruments.js";
import { symbolOf } from "./market/names.js";
import { shown } from "./market/quote-fields.js";
import type { Parts } from "./parts.js";
import { afterColdRead, type Selection } from "./selection.js";

export type ExecutionRow = Schemas["Execution"];

/** A trade in one of these moves no cash but its commission. IBKR gives its notional value as the amount. */
export const isMargined = (assetClass: AssetClass | undefined): boolean =>
  assetClass === "future" || assetClass === "cfd";

/** `account` can be the alias. */
export const ownerOf = (row: ExecutionRow): string | undefined => row.accountCode ?? row.account;

function signed(value: unknown, isNegative: boolean): Decimal | undefined {
  const amount = shown(value);
  return amount && (isNegative ? negate(abs(amount)) : abs(amount));
}

export interface ExecutionFacts {
  readonly accountId: string;
  readonly time: Date;
  /** The contract's. */
  readonly currency: string | undefined;
}

export function fromExecution(
  raw: ExecutionRow,
  { accountId, time, currency }: ExecutionFacts,
): Transaction<ExecutionRow> {
  const { conid, sec_type: securityType, symbol: ticker } = raw;
  const description = [raw.contract_description_1, raw.contract_description_2];
  const symbol = symbolOf({ conid, securityType, ticker, description });
  const isExpiry = raw.side === "X";
  const isSale = raw.side?.startsWith("S") === true;
  const gross = isExpiry || isMargined(assetClassOf(securityType)) ? "0" : signed(raw.net_amount, !isSale);
  return {
    id: raw.execution_id,
    accountId,
    type: isExpiry ? "other" : "trade",
    time,
    symbol,
    // An expiry does not say whether the position was long or short.
    quantity: isExpiry ? undefined : signed(raw.size, isSale),
    price: shown(raw.price),
    // Despite its name, `net_amount` is before the commission.
    amount: gross && subtract(gross, shown(raw.commission) ?? "0"),
    currency: (securityType === "CASH" ? /^[A-Z]{3}\.([A-Z]{3})$/.exec(symbol)?.[1] : undefined) ?? currency,
    description: raw.order_description,
    orderId: raw.order_id?.toString(),
    raw,
  };
}

/** Each execution once. A row can come again with its commission, and a spread is listed beside its legs. */
function distinct(rows: readonly ExecutionRow[]): ExecutionRow[] {
  const byId = new Map<unknown, ExecutionRow>();
  for (const row of rows) {
    const key = row.execution_id ?? row;
    byId.set(key, { ...byId.get(key), ...row });
  }
  const withLegs = new Set(rows.flatMap((row) => (row.sec_type === "BAG" ? [] : (row.order_id ?? []))));
  return [...byId.values()].filter((row) => row.sec_type !== "BAG" || !withLegs.has(row.order_id ?? 0));
}

async function readSelected(parts: Parts, signal: AbortSignal | undefined): Promise<ExecutionRow[]> {
  const { access, transport } = parts;
  const input = { query: { days: 7 }, signal };
  for (let tries = 0; tries < 3; tries++) {
    const visit = await access.reach("brokerage", signal);
    let rows = rowsOf(await transport.call("getTradeHistory", input), "executions");
    // The first read of a session is empty, whatever was traded, and any program on the log-in can start a session.
    if (rows.length === 0) {
      const pace = await afterColdRead(parts, signal);
      rows = rowsOf(await transport.call("getTradeHistory", { ...input, ...pace }), "executions");
    }
    if (rows.length > 0 || visit === (await access.reach("brokerage", signal))) return rows;
  }
  throw incomplete("executions", "the session kept changing while it was read");
}

/** An account's executions of today and the six days before. */
export async function readExecutions(
  parts: Parts & { readonly selection: Selection },
  call: VenueCall,
): Promise<ExecutionRow[]> {
  const isOwn = (row: ExecutionRow): boolean => (ownerOf(row) ?? call.accountId) === call.accountId;
  const read = (): Promise<ExecutionRow[]> => readSelected(parts, call.signal);
  return distinct((await parts.selection.list(call, { what: "executions", read, isOwn })).filter(isOwn));
}
