import {
  type BookAdapter,
  BrokerError,
  type Decimal,
  type Drafts,
  invalidOrder,
  type OrderCall,
  type OrderRequest,
  type Receipt,
  rowsOf,
  triggerPair,
} from "../../../kit/index.js";
import { quote } from "../market/quotes.js";
import { type Named, split } from "../market/symbols.js";
import type { Parts } from "../parts.js";
import type { Schemas } from "../types.js";
import { fromGtt, stopIndexOf } from "./gtt-mapping.js";
import { instrumentFor } from "./instrument.js";
import { type Product, priceOf, productFor, wholeNumber, type ZerodhaOrderExtra } from "./ticket.js";

type Row = Schemas["Gtt"];

/** A limit order that Zerodha keeps, for up to a year, until the price reaches `stopPrice` from either side. */
export interface ZerodhaGtt
  extends Pick<OrderRequest<Pick<ZerodhaOrderExtra, "product" | "lastPrice">>, "symbol" | "side" | "extra"> {
  readonly quantity: Decimal;
  /** The trigger. */
  readonly stopPrice: Decimal;
  readonly limitPrice: Decimal;
}

interface Leg {
  readonly trigger: number;
  readonly price: number;
  readonly quantity: number;
}

interface GttTicket extends Named {
  readonly transaction_type: "BUY" | "SELL";
  readonly product: Product;
  readonly lastPrice: number;
  /** The lower trigger first. */
  readonly legs: readonly Leg[];
}

function formOf({
  exchange,
  tradingsymbol,
  transaction_type,
  product,
  lastPrice,
  legs,
}: GttTicket): Schemas["GttForm"] {
  const condition = {
    exchange,
    tradingsymbol,
    trigger_values: legs.map(({ trigger }) => trigger),
    last_price: lastPrice,
  };
  const orders = legs.map(({ quantity, price }) => ({
    exchange,
    tradingsymbol,
    transaction_type,
    quantity,
    order_type: "LIMIT",
    product,
    price,
  }));
  return {
    type: legs.length > 1 ? "two-leg" : "single",
    condition: JSON.stringify(condition),
    orders: JSON.stringify(orders),
  };
}

const legsOf = ({ orders, condition }: Row): Leg[] =>
  orders.map(({ price, quantity }, index) => ({ trigger: Number(condition.trigger_values[index]), price, quantity }));

/** A change sends both legs of a pair. The guards see only its stop, so the other may shrink and not grow. */
function changedLegs(row: Row, changed: Leg): Leg[] {
  const legs = legsOf(row);
  const isUneven = legs.some(({ quantity }) => quantity !== legs[0]?.quantity || quantity < changed.quantity);
  if (legs.length > 1 && (isUneven || row.orders.some(({ order_type }) => order_type !== "LIMIT")))
    throw invalidOrder(
      "only a pair of two equal limit orders can be changed, and it cannot grow: cancel it, and place another",
    );
  return legs.map((leg, index) => (index === stopIndexOf(row) ? changed : { ...leg, quantity: changed.quantity }));
}

function checkTriggers(ticket: GttTicket): GttTicket {
  const [lower, upper] = ticket.legs.map(({ trigger }) => Math.sign(trigger - ticket.lastPrice));
  if (lower === 0) throw invalidOrder(`a trigger cannot be at the last price, ${ticket.lastPrice}`);
  if (upper !== undefined && (lower !== -1 || upper !== 1))
    throw invalidOrder(`a pair needs a trigger on each side of the last price, ${ticket.lastPrice}`);
  return ticket;
}

function toPair(drafts: Drafts<ZerodhaOrderExtra, GttTicket>): GttTicket {
  const { lower, upper } = triggerPair("Zerodha", drafts, ({ product }) => product);
  return checkTriggers({ ...drafts[0].ticket, legs: [...lower.ticket.legs, ...upper.ticket.legs] });
}

function isPair(row: Row, { exchange, tradingsymbol, transaction_type, product, legs }: GttTicket): boolean {
  const [first] = row.orders;
  const shown = [first?.exchange, first?.tradingsymbol, first?.transaction_type, first?.product, legsOf(row)];
  return JSON.stringify(shown) === JSON.stringify([exchange, tradingsymbol, transaction_type, product, legs]);
}

/** These orders carry no tag, so a lost one is looked for by its terms. A limit order is triggered at its limit. */
export function gttAdapter(parts: Parts): BookAdapter<GttTicket, Row, ZerodhaOrderExtra> {
  const { kit, identity, listings } = parts;

  async function place(ticket: GttTicket, { signal }: OrderCall): Promise<Receipt> {
    const { data: raw } = await kit.call("placeGtt", { body: formOf(ticket), signal });
    if (!raw?.trigger_id) throw new BrokerError("order_outcome_unknown", "Zerodha's reply names no trigger");
    return { id: String(raw.trigger_id), status: "open", raw };
  }

  return {
    // Those that cannot be held are refused below, with what to give in their place.
    orderTypes: ["limit", "stop", "stop_limit"],
    timesInForce: ["gtc", "day"],
    orderId: /^[1-9]\d{0,11}$/,
    extraFields: ["product", "lastPrice"],
    changesInPlace: true,
    async prepare(order, call, replacing) {
      const kept = replacing?.raw.orders[0]?.product as Product | undefined;
      const { side, limitPrice, stopPrice = limitPrice, extra: { product = kept, lastPrice } = {} } = order;
      if (order.timeInForce !== "gtc" || product === "MIS")
        throw invalidOrder('Zerodha keeps a trigger for up to a year: give timeInForce "gtc", and no intraday product');
      if (limitPrice === undefined)
        throw invalidOrder('a trigger at Zerodha sends a limit order: give type "stop_limit"');
      if (product !== (kept ?? product)) throw invalidOrder("a change cannot alter the product");
      const leg = {
        trigger: priceOf("stopPrice", stopPrice),
        price: priceOf("limitPrice", limitPrice),
        quantity: wholeNumber("quantity", order.quantity),
      };
      const instrument = await instrumentFor(parts, order, call);
      const named = split(instrument.symbol);
      const ticket = checkTriggers({
        ...named,
        transaction_type: side === "buy" ? "BUY" : "SELL",
        product: productFor(named.exchange, product),
        legs: replacing ? changedLegs(replacing.raw, leg) : [leg],
        lastPrice: priceOf("extra.lastPrice", lastPrice ?? (await quote(kit, instrument.symbol, call.signal)).last),
      });
      return { instrument, ticket };
    },
    place,
    async modify({ id }, ticket, { signal }) {
      const { data: raw } = await kit.call("modifyGtt", { path: { trigger_id: id }, body: formOf(ticket), signal });
      return { id, status: "open", raw };
    },
    async cancel(trigger_id, call) {
      await identity.check(call);
      return (await kit.call("cancelGtt", { path: { trigger_id }, signal: call.signal })).data;
    },
    async list(call) {
      await identity.check(call);
      const rows = rowsOf((await kit.call("getGtts", { signal: call.signal })).data, "good-till-triggered orders");
      return listings.withTerms(
        rows.map((raw) => fromGtt(call.accountId, raw)),
        call.signal,
      );
    },
    ocoPairs: {
      check: toPair,
      async place(drafts, call) {
        const receipt = await place(toPair(drafts), call);
        return [receipt, receipt];
      },
      isWhole: ({ raw }, drafts) => isPair(raw, toPair(drafts)),
      legsOf: async (found) => [found, found],
    },
  };
}
