import type { Instrument, Kit, Leg, Ticket } from "../../../kit/index.js";
import { isRecord, randomHex, round } from "../../../kit/internal.js";
import { classOf, findAsset } from "../market/listings.js";
import { malformed, refusal } from "../wire.js";
import type { Details, OrderClass } from "./rows.js";

type Fields = Readonly<Record<string, unknown>>;

const TAKES = {
  us_equity: {
    types: ["market", "limit", "stop", "stop_limit", "trailing_stop"],
    times: ["day", "gtc", "opg", "cls", "ioc", "fok"],
  },
  us_option: { types: ["market", "limit"], times: ["day", "gtc"] },
  crypto: { types: ["market", "limit", "stop_limit"], times: ["gtc", "ioc"] },
} as const;

function demand(holds: unknown, message: string): asserts holds {
  if (!holds) throw refusal(422, message);
}

function choice<Word extends string>(fields: Fields, name: string, words: readonly Word[]): Word {
  const word = words.find((each) => each === fields[name]);
  if (word === undefined) throw malformed(`invalid ${name}`);
  return word;
}

function amountIn(fields: Fields, name: string, isSigned = false): number | undefined {
  const value = fields[name] ?? undefined;
  if (value === undefined) return undefined;
  const amount = typeof value === "number" || (typeof value === "string" && value !== "") ? Number(value) : Number.NaN;
  if (!Number.isFinite(amount) || (amount <= 0 && !isSigned)) throw malformed(`${name} must be > 0`);
  return amount;
}

function priceIn(fields: Fields, name: string, { kind }: Instrument): number | undefined {
  const price = amountIn(fields, name);
  demand(
    price === undefined || kind === "crypto" || round(price, price < 1 ? 4 : 2) === price,
    `invalid ${name} ${price}: too many decimals`,
  );
  return price;
}

function subjectIn(kit: Kit, fields: Fields): Omit<Leg, "ratio"> {
  const [instrument, side] = [findAsset(kit, fields.symbol), choice(fields, "side", ["buy", "sell"])];
  demand(instrument, "asset not found");
  const intent = fields.position_intent
    ? choice(fields, "position_intent", [`${side}_to_open`, `${side}_to_close`])
    : undefined;
  return { instrument, side, intent: intent && (intent.endsWith("open") ? "open" : "close") } as Omit<Leg, "ratio">;
}

function clientIdIn({ client_order_id: id }: Fields): string | undefined {
  if (id === undefined || id === null || id === "") return undefined;
  if (typeof id !== "string" || id.length > 128) throw malformed("client_order_id must be no more than 128 characters");
  return id;
}

function pricingIn(
  fields: Fields,
  instrument: Instrument,
): Pick<Ticket, "type" | "limitPrice" | "stopPrice" | "trail"> {
  const type = choice(fields, "type", TAKES[classOf(instrument)].types);
  const [limitPrice, stopPrice] = [
    priceIn(fields, "limit_price", instrument),
    priceIn(fields, "stop_price", instrument),
  ];
  const [amount, percent] = [amountIn(fields, "trail_price"), amountIn(fields, "trail_percent")];
  const trails = Number(amount !== undefined) + Number(percent !== undefined);
  const fits =
    type.endsWith("limit") === (limitPrice !== undefined) && type.startsWith("stop") === (stopPrice !== undefined);
  if (!fits || trails !== Number(type === "trailing_stop")) throw malformed(`${type} orders have the wrong prices`);
  return type === "trailing_stop"
    ? { type: "stop", trail: amount ? { amount } : { percent } }
    : { type, limitPrice, stopPrice };
}

export function singleTicket(kit: Kit, fields: Fields, details: Details): Ticket {
  const subject = subjectIn(kit, fields);
  const assetClass = classOf(subject.instrument);
  const [pricing, timeInForce] = [
    pricingIn(fields, subject.instrument),
    choice(fields, "time_in_force", TAKES[assetClass].times),
  ];
  const [quantity, amount] = [amountIn(fields, "qty"), amountIn(fields, "notional")];
  if ((quantity === undefined) === (amount === undefined)) throw malformed("one of qty and notional is required");
  const [isWhole, isLasting, extendedHours] = [
    Number.isInteger(quantity),
    ["day", "gtc"].includes(timeInForce),
    fields.extended_hours === true,
  ];
  if (assetClass === "us_equity") {
    demand(isWhole || (timeInForce === "day" && !pricing.trail), "fractional orders must be DAY orders");
    demand(isLasting || !pricing.type.startsWith("stop"), "stop orders must be DAY or GTC orders");
  }
  demand(isWhole || assetClass !== "us_option", "options trade in whole contracts");
  demand(
    !extendedHours || (assetClass === "us_equity" && pricing.type === "limit" && isLasting),
    "extended hours need a DAY or GTC limit order",
  );
  const isPlain = assetClass === "us_equity" && isWhole && isLasting && !extendedHours && !pricing.trail;
  demand(
    details.orderClass === "simple" || isPlain,
    `${details.orderClass} orders are DAY or GTC orders for whole shares, in regular hours`,
  );
  return {
    ...{ ...subject, ...pricing, quantity: quantity ?? 0, amount, timeInForce, clientId: clientIdIn(fields) },
    auction: timeInForce === "opg" ? "open" : timeInForce === "cls" ? "close" : undefined,
    immediate: timeInForce === "ioc" || timeInForce === "fok",
    details: { ...details, extendedHours },
  };
}

function spreadTicket(kit: Kit, fields: Fields): Ticket {
  const given = Array.isArray(fields.legs) ? fields.legs.filter(isRecord) : [];
  const legs = given.map((leg) => ({ ...subjectIn(kit, leg), ratio: amountIn(leg, "ratio_qty") ?? 0 }));
  const [first, quantity, netPrice] = [legs[0], amountIn(fields, "qty") ?? 0.5, amountIn(fields, "limit_price", true)];
  const [type, timeInForce] = [
    choice(fields, "type", TAKES.us_option.types),
    choice(fields, "time_in_force", TAKES.us_option.times),
  ];
  demand(
    first && legs.length >= 2 && legs.length <= 4 && !fields.symbol,
    "mleg orders have 2 to 4 legs, and no symbol",
  );
  demand(
    legs.every(({ instrument, ratio }) => instrument.option && Number.isInteger(ratio)),
    "each leg is a whole number of options",
  );
  demand(
    Number.isInteger(quantity) && (type === "limit") === (netPrice !== undefined),
    "mleg orders need a whole qty, and a price for a limit",
  );
  demand(
    legs.every(({ intent }) => intent),
    "each leg needs a position intent",
  );
  demand(
    new Set(legs.map(({ instrument }) => instrument.option?.underlying)).size === 1,
    "the legs differ in their underlying",
  );
  const { instrument, side } = first;
  return {
    instrument,
    side,
    legs,
    type,
    quantity,
    netPrice,
    timeInForce,
    clientId: clientIdIn(fields),
    details: { orderClass: "mleg" },
  };
}

function groupTickets(kit: Kit, fields: Fields, orderClass: OrderClass): [Ticket, ...Ticket[]] {
  const { symbol, qty, time_in_force, take_profit: profit, stop_loss: loss } = fields;
  const [family, isPair] = [randomHex(8), orderClass === "oco"];
  const side = isPair ? fields.side : fields.side === "buy" ? "sell" : "buy";
  const exits = [
    ...(isRecord(profit) ? [{ type: "limit", limit_price: profit.limit_price }] : []),
    ...(isRecord(loss)
      ? [{ type: loss.limit_price ? "stop_limit" : "stop", stop_price: loss.stop_price, limit_price: loss.limit_price }]
      : []),
  ].map((terms, index) => {
    const isFirst = isPair && index === 0;
    const exit = {
      symbol,
      qty,
      side,
      time_in_force,
      ...terms,
      ...(isFirst && { client_order_id: fields.client_order_id }),
    };
    const ticket = singleTicket(kit, exit, { orderClass, family, isNested: !isFirst });
    return orderClass === "oto" ? ticket : { ...ticket, group: family };
  });
  const [first, second] = exits;
  demand(first && exits.length === (orderClass === "oto" ? 1 : 2), `${orderClass} orders have the wrong exits`);
  const sign = side === "sell" ? 1 : -1;
  demand(
    !second || sign * (Number(first.limitPrice) - Number(second.stopPrice)) > 0,
    "take_profit must lie beyond stop_loss",
  );
  if (isPair) {
    demand(fields.type === "limit", "oco orders must be limit orders");
    return [first, ...exits.slice(1)];
  }
  const entry = singleTicket(kit, fields, { orderClass, family });
  const [base, stop] = [
    entry.limitPrice ?? entry.stopPrice ?? kit.market.quote(entry.instrument).last,
    exits.at(-1)?.stopPrice,
  ];
  demand(
    stop === undefined || round(sign * (base - stop)) >= 0.01,
    "stop_loss.stop_price must be 0.01 beyond the base price",
  );
  return [entry, ...exits];
}

/** The orders of one request. The first is the one that the reply is about. */
export function ticketsIn(kit: Kit, fields: Fields): [Ticket, ...Ticket[]] {
  const orderClass = fields.order_class
    ? choice(fields, "order_class", ["simple", "bracket", "oto", "oco", "mleg"])
    : "simple";
  if (orderClass === "mleg") return [spreadTicket(kit, fields)];
  return orderClass === "simple" ? [singleTicket(kit, fields, { orderClass })] : groupTickets(kit, fields, orderClass);
}
