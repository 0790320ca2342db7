import { fillsOf } from "../../client/fills.js";
import { BrokerError } from "../../core/errors.js";
import type { Fill, Transaction } from "../../model/account.js";
import { abs, add, compare, type Decimal, negate, toDecimal } from "../../model/decimal.js";
import type { FillsOptions, RangeOptions } from "../../model/options.js";
import { DAY } from "../../model/time.js";
import type { VenueCall } from "../../orders/venue.js";
import { type List, list } from "../../paging/list.js";
import { rowsOf } from "../../paging/pages.js";
import { isWithin, resolveRange, type TimeRange, windowed } from "../../paging/windows.js";
import type { Schemas } from "./api.js";
import { activities } from "./history.js";
import { type Instruments, type Listing, listingsById } from "./market/instruments.js";
import { sideOf } from "./orders/mapping.js";
import type { Parts } from "./parts.js";
import { accountPath } from "./portfolio.js";
import { multiplierIn, type Terms, termsOf } from "./terms.js";
import { midnight, timeOf, timeQuery, WINDOW_DAYS, windowsUpTo } from "./times.js";

type Trade = Transaction<Schemas["Execution"]>;

/** Executions and orders are reported to be kept this long at least. Where they end, Questrade sends no error. */
export const SURELY_KEPT_MS = 30 * DAY;
/** Trades that reach the account without an execution. */
const OFF_MARKET = /\b(ASSIGN|EXERCIS|REINV)/i;
/** These are not traded on an exchange, so they may have none either. */
const UNEXECUTED: readonly unknown[] = ["fund", "bond"];

const FEES = ["commission", "orderPlacementCommission", "executionFee", "secFee", "canadianExecutionFee"] as const;

function feeOf(raw: Schemas["Execution"]): Decimal | undefined {
  const told = FEES.flatMap((name) => toDecimal(raw[name]) ?? []);
  return told.length > 0 ? told.reduce(add) : undefined;
}

function termsIn({ symbol, totalCost, quantity, price }: Schemas["Execution"], listing: Listing | undefined): Terms {
  const terms = termsOf(symbol, listing);
  return { ...terms, multiplier: terms.multiplier ?? (terms.right && multiplierIn(totalCost, quantity, price)) };
}

export function fromExecution(accountId: string, raw: Schemas["Execution"], listing?: Listing): Trade {
  const quantity = toDecimal(raw.quantity);
  return {
    id: String(raw.id),
    accountId,
    type: "trade",
    kind: "trade",
    time: timeOf(raw.timestamp, "executions"),
    symbol: raw.symbol,
    instrumentId: raw.symbolId?.toString(),
    ...termsIn(raw, listing),
    quantity: quantity && sideOf(raw.side) === "sell" ? negate(abs(quantity)) : quantity,
    price: toDecimal(raw.price),
    fee: feeOf(raw),
    orderId: raw.orderId?.toString(),
    raw,
  };
}

export function cutShort(evidence: string): BrokerError {
  return new BrokerError("incomplete_list", `Questrade no longer has the whole history of this range: ${evidence}`, {
    broker: "questrade",
    retryable: false,
    nextStep: "Start the range later: the last 30 days are kept. `transactions()` has the trades of earlier years.",
  });
}

const volumeOf = (rows: readonly Transaction[]): Decimal =>
  rows.reduce((sum, row) => add(sum, abs(row.quantity ?? "0")), "0");

/**
 * Activities go back years, so they show whether the oldest executions are gone: up to the day of the first that
 * came, they must hold no more than that day's executions do. `first` is the first page that is not empty.
 */
async function assertWhole(
  parts: Parts,
  instruments: Instruments,
  { from, to }: TimeRange,
  first: readonly Trade[],
  { accountId, signal }: VenueCall,
): Promise<void> {
  const keptFrom = parts.context.clock.now() - SURELY_KEPT_MS;
  const end = new Date(Math.min(+to, +midnight(Math.min(Number(first[0]?.time ?? keptFrom), keptFrom), 1)));
  const booked = await activities(parts, instruments, accountId, { from, to: end, signal }).all();
  const onMarket = booked.filter(({ raw }) => /^trades?$/i.test(raw.type) && !OFF_MARKET.test(raw.description ?? ""));
  const trades = onMarket.filter(({ assetClass }) => !UNEXECUTED.includes(assetClass));
  if (compare(volumeOf(trades), volumeOf(first.filter(({ time }) => time < end))) <= 0) return;
  throw cutShort(`its activities show trades from ${trades[0]?.raw.tradeDate.slice(0, 10)} that its executions lack`);
}

/** The pages that are not empty. The first is given only once the range is known to be whole. */
export async function* fillPages(
  parts: Parts,
  instruments: Instruments,
  range: TimeRange,
  call: VenueCall,
): AsyncGenerator<Trade[], undefined> {
  const [{ accountId, signal }, now] = [call, parts.context.clock.now()];
  const path = accountPath(accountId);
  const read = async (window: TimeRange): Promise<Trade[]> => {
    const reply = await parts.transport.call("getExecutions", { path, query: timeQuery(window), signal });
    return rowsOf(reply?.executions, "executions").map((row) => fromExecution(accountId, row));
  };
  let isWhole = +range.from >= now - SURELY_KEPT_MS;
  // Activities have no time of day, so only whole days can be compared with them.
  const days = isWhole ? range : { from: midnight(range.from), to: midnight(+range.to - 1, 1) };
  const windows = windowsUpTo(now, days.from, +days.to);
  for await (const page of windowed({ what: "executions", windows, read, timeOf: ({ time }) => time })) {
    if (page.length === 0) continue;
    if (!isWhole) await assertWhole(parts, instruments, days, page, call);
    isWhole = true;
    const wanted = page.filter(({ time }) => isWithin(time, range));
    if (wanted.length > 0) yield wanted;
  }
  if (!isWhole) await assertWhole(parts, instruments, days, [], call);
}

export function executions(
  parts: Parts,
  instruments: Instruments,
  accountId: string,
  options?: RangeOptions,
): List<Trade> {
  return list(async function* () {
    const range = resolveRange(options, parts.context.clock.now(), WINDOW_DAYS * DAY);
    const signal = options?.signal;
    for await (const page of fillPages(parts, instruments, range, { accountId, signal })) {
      const listings = await listingsById(
        instruments,
        page.map(({ raw }) => raw.symbolId),
        signal,
      );
      yield page.map(({ raw }) => fromExecution(accountId, raw, listings.get(raw.symbolId)));
    }
  });
}

export function fills(
  parts: Parts,
  instruments: Instruments,
  accountId: string,
  options?: FillsOptions,
): List<Fill<Schemas["Execution"]>> {
  return fillsOf(options, async () =>
    (await executions(parts, instruments, accountId, options).all()).map(({ type: _type, kind: _kind, ...trade }) => ({
      ...trade,
      symbol: trade.raw.symbol,
      side: sideOf(trade.raw.side) ?? "buy",
      quantity: abs(trade.quantity ?? "0"),
      price: trade.price ?? "0",
    })),
  );
}
