import type { Kit, Leg, Reply, Ticket } from "../../../kit/index.js";
import { isRecord } from "../../../kit/internal.js";
import { findInstrument, tradesInFractions } from "../market/listings.js";
import { malformed, preflightFailure } from "../wire.js";

/** What an order's `details` hold. */
export interface Terms {
  readonly source?: unknown;
  readonly rules?: unknown;
  readonly isStrict?: boolean;
  readonly replaces?: string;
  readonly complex?: { readonly id: number; readonly type: string; readonly tag: string };
}

type Fields = Record<string, unknown>;

const TYPES = new Map<unknown, Ticket["type"]>([
  ["Market", "market"],
  ["Notional Market", "market"],
  ["Limit", "limit"],
  ["Stop", "stop"],
  ["Stop Limit", "stop_limit"],
]);
const TIMES = /^(Day|GTC|GTD|IOC|(GTC )?Ext( Overnight)?)$/;
const LEAST_FRACTION_VALUE = 5;

export const termsOf = ({ details }: Ticket): Terms => details ?? {};

const refusal = (code: string, message: string): Reply => preflightFailure({ code, message });
const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));

/** The number in a field that an order must have if `isNeeded`, and otherwise must not. */
function amountIn(fields: Fields, name: string, isNeeded: boolean): number | undefined {
  const given = fields[name] ?? undefined;
  if ((given !== undefined) !== isNeeded) throw malformed(name, isNeeded ? "is missing" : "is not allowed");
  if (given !== undefined && !/^\d+(\.\d+)?$/.test(String(given))) throw malformed(name, "is invalid");
  return given === undefined ? undefined : Number(given);
}

/** `ratio` holds the leg's whole quantity. */
function readLeg(kit: Kit, given: unknown, isNotional: boolean): Leg {
  const fields = isRecord(given) ? given : {};
  const [, side, intent] = /^(Buy|Sell)(?: to (Open|Close))?$/.exec(String(fields.action)) ?? [];
  if (!side) throw malformed("action", "does not have a valid value");
  const instrument = findInstrument(kit, fields.symbol, fields["instrument-type"]);
  if (!instrument || instrument.kind === "index") throw refusal("invalid_symbol", "A leg's symbol cannot be traded");
  if (instrument.kind === "crypto") throw refusal("instrument_not_supported", "Cryptocurrency orders are turned off");
  if (!intent && instrument.kind !== "future") throw refusal("invalid_action", "The action must say open or close");
  const ratio = amountIn(fields, "quantity", !isNotional) ?? 0;
  return { instrument, side: side.toLowerCase(), intent: intent?.toLowerCase(), ratio } as Leg;
}

function checkTerms(kit: Kit, ticket: Ticket): void {
  const { instrument, type, timeInForce = "", intent, legs, quantity, amount } = ticket;
  if (type === "market" && timeInForce.startsWith("GT"))
    throw refusal("gtc_market_orders_not_supported", "A market order lasts only for the day");
  if (type === "stop" && timeInForce === "GTC" && intent === "open")
    throw refusal("gtc_opening_stop", "A stop that opens a position cannot be GTC");
  if (legs && type !== "limit") throw refusal("invalid_order_type", "An order of several legs needs a limit");
  if (timeInForce.includes("Ext") && (legs || instrument.kind !== "stock"))
    throw refusal("invalid_time_in_force", "Only an order for shares works in extended hours");
  if (amount === undefined && Number.isInteger(quantity)) return;
  if (type !== "market" || instrument.kind !== "stock" || (intent === "open" && !tradesInFractions(instrument)))
    throw refusal("fractional_not_supported", "This order must be for whole units");
  if (intent === "open" && (amount ?? quantity * kit.market.quote(instrument).last) < LEAST_FRACTION_VALUE)
    throw refusal("below_minimum_value", `A fraction must be worth ${LEAST_FRACTION_VALUE} dollars`);
}

/** Reads an order's body, and refuses what is wrong whatever the account holds. */
export function readOrder(kit: Kit, accountId: string, body: unknown): Ticket {
  const fields = isRecord(body) ? body : {};
  const [type, timeInForce] = [TYPES.get(fields["order-type"]), String(fields["time-in-force"])];
  const isNotional = fields["order-type"] === "Notional Market";
  if (!type) throw malformed("order-type", "does not have a valid value");
  if (!TIMES.test(timeInForce)) throw malformed("time-in-force", "does not have a valid value");
  if ((timeInForce === "GTD") !== (typeof fields["gtc-date"] === "string"))
    throw malformed("gtc-date", "goes with GTD");
  const legs = (Array.isArray(fields.legs) ? fields.legs : []).map((leg) => readLeg(kit, leg, isNotional));
  const [first] = legs;
  if (!first || legs.length > 4) throw malformed("legs", "must be one to four");
  if (legs.length > 1 && !legs.every(({ ratio }) => Number.isInteger(ratio) && ratio > 0))
    throw malformed("quantity", "must be whole");

  const [price, amount] = [amountIn(fields, "price", type.endsWith("limit")), amountIn(fields, "value", isNotional)];
  const effect = fields[isNotional ? "value-effect" : "price-effect"] ?? undefined;
  if ((price ?? amount) === undefined ? effect !== undefined : effect !== "Debit" && effect !== "Credit")
    throw malformed("price-effect", "goes with a price");
  if (effect && legs.every(({ side }) => side === (effect === "Debit" ? "sell" : "buy")))
    throw refusal(effect === "Debit" ? "cant_sell_for_debit" : "cant_buy_for_credit", "The price has the wrong effect");

  const { ratio: _ratio, ...leg } = first;
  const quantity = legs.map(({ ratio }) => ratio).reduce(divisor);
  const pricing =
    legs.length === 1
      ? { limitPrice: price }
      : {
          legs: legs.map((each) => ({ ...each, ratio: each.ratio / quantity })),
          netPrice: price && (effect === "Debit" ? price : -price),
        };
  const isStrict = Object(fields["advanced-instructions"])["strict-position-effect-validation"] === true;
  const ticket: Ticket = {
    ...{ accountId, ...leg, type, quantity, amount, timeInForce, ...pricing },
    stopPrice: amountIn(fields, "stop-trigger", type.startsWith("stop")),
    goodTill: fields["gtc-date"] as string | undefined,
    immediate: timeInForce === "IOC",
    clientId: fields["external-identifier"]?.toString(),
    details: { source: fields.source, rules: fields.rules, isStrict } satisfies Terms,
  };
  checkTerms(kit, ticket);
  return ticket;
}
