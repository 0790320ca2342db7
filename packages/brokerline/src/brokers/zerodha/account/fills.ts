import {
  BrokerError,
  type Fill,
  type FillsOptions,
  fillsOf,
  isBrokerError,
  type List,
  type OrderCall,
  requiredDecimal,
  resolveRange,
  rowsOf,
} from "../../../kit/index.js";
import { describe } from "../market/symbols.js";
import type { Parts } from "../parts.js";
import type { Schemas } from "../types.js";
import { dayStart, fromIndianTime, rupees, sideOf } from "../values.js";

type Trade = Fill<Schemas["Trade"]>;

function toFill(accountId: string, raw: Schemas["Trade"]): Trade {
  const [side, time] = [sideOf(raw.transaction_type), fromIndianTime(raw.fill_timestamp ?? raw.exchange_timestamp)];
  if (!side || !time) throw new BrokerError("invalid_reply", `Trade ${raw.trade_id} lacks its side or its time`);
  const quantity = requiredDecimal(raw.quantity, "a trade's quantity");
  const price = requiredDecimal(raw.average_price, "a trade's price");
  return { id: raw.trade_id, accountId, orderId: raw.order_id, ...describe(raw), side, quantity, price, time, raw };
}

/** Zerodha works out charges by the order. Each order's are shared among its fills by quantity, to the paisa. */
async function feesOf(
  { kit }: Parts,
  trades: readonly Trade[],
  signal: AbortSignal | undefined,
): Promise<Map<Trade, number>> {
  const book = rowsOf((await kit.call("getOrders", { signal })).data, "orders");
  const orders = book.flatMap(
    ({ order_id, exchange, tradingsymbol, transaction_type, variety, product, order_type }) => {
      const own = trades.filter(({ orderId }) => orderId === order_id);
      const quantity = own.reduce((sum, { raw }) => sum + raw.quantity, 0);
      const average_price = Number(
        (own.reduce((sum, { raw }) => sum + raw.quantity * raw.average_price, 0) / quantity).toFixed(4),
      );
      const query = {
        order_id,
        exchange,
        tradingsymbol,
        transaction_type,
        variety,
        product,
        order_type,
        quantity,
        average_price,
      };
      return own.length > 0 ? { own, query: query as Schemas["ChargesQuery"] } : [];
    },
  );
  const fees = new Map<Trade, number>();
  if (orders.length === 0) return fees;
  const rows = rowsOf(
    (await kit.call("getCharges", { body: orders.map(({ query }) => query), signal })).data,
    "charges",
  );
  // The rows name no order, so only their positions tell.
  if (rows.length !== orders.length) throw new BrokerError("invalid_reply", "The charges are not one for each order");
  for (const [index, { own, query }] of orders.entries()) {
    let [paise, quantity] = [Math.round(Number(rows[index]?.charges?.total) * 100), query.quantity];
    for (const trade of own) {
      const share = Math.round((paise * trade.raw.quantity) / quantity);
      fees.set(trade, share / 100);
      [paise, quantity] = [paise - share, quantity - trade.raw.quantity];
    }
  }
  return fees;
}

/** The fills are whole without their fees, so trouble with those fails nothing. */
async function withFees(parts: Parts, trades: readonly Trade[], { signal }: OrderCall): Promise<readonly Trade[]> {
  try {
    const fees = trades.length > 0 ? await feesOf(parts, trades, signal) : undefined;
    return trades.map((trade) => ({ ...trade, fee: rupees(fees?.get(trade)) }));
  } catch (error) {
    if (!isBrokerError(error) || isBrokerError(error, "aborted", "closed", "schema_drift")) throw error;
    parts.kit.logger.warn("The fills' charges could not be read", { error: error.message });
    return trades;
  }
}

export function fills(parts: Parts, accountId: string, options?: FillsOptions): List<Trade> {
  const { kit, identity, listings } = parts;
  const call = { accountId, signal: options?.signal };
  return fillsOf(options, async () => {
    const now = kit.clock.now();
    const { from, to } = resolveRange(options, now, Infinity);
    if (Number(options?.from ?? to) < dayStart(now)) {
      const nextStep = "Leave out `from` and `to`. Earlier trades are only in Zerodha's Console.";
      throw new BrokerError("invalid_argument", "Zerodha serves only the fills of today in India", { nextStep });
    }
    await identity.check(call);
    const trades = rowsOf((await kit.call("getTrades", { signal: call.signal })).data, "trades")
      .filter(({ order_id }) => order_id === (options?.orderId ?? order_id))
      .map((raw) => toFill(accountId, raw));
    const wanted = (await withFees(parts, trades, call)).filter(
      ({ time }) => time >= from && (!options?.to || time < to),
    );
    return listings.withTerms(wanted, call.signal);
  });
}
