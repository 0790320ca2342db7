import { DAY, type Instrument, type Leg, type Ticket } from "../../../kit/index.js";
import { isRecord } from "../../../kit/internal.js";
import type { Nubra } from "../context.js";
import { dig, failure, indianDay, records } from "../wire.js";

export type Item = Record<string, unknown>;

const CHOICES = {
  side: ["BUY", "SELL"],
  deliveryType: ["IDAY", "CNC"],
  priceType: ["LIMIT", "MARKET"],
  validityType: ["DAY", "IOC", "GTE", "AMO"],
  executionMode: ["ENTRY", "EXIT", "ENTRY_AND_EXIT"],
};
/** In the order of their protobuf numbers. */
export const TRIGGERS = { above: "ABOVE", below: "BELOW", atOrAbove: "AT_OR_ABOVE", atOrBelow: "AT_OR_BELOW" };

function demand(holds: unknown, rule: string, code?: string): asserts holds {
  if (!holds) throw failure(400, rule, code);
}

export function triggerOf(item: Item): { kind: string; threshold: number } | undefined {
  for (const [name, kind] of Object.entries(TRIGGERS)) {
    const threshold = dig(item, "entryConfig", "triggers", "ltp", name, "value");
    if (typeof threshold === "number") return { kind, threshold };
  }
  return undefined;
}

function subjectOf({ listings }: Nubra, item: Item): Pick<Ticket, "instrument" | "side" | "legs"> {
  const known = (refId: unknown): Instrument => {
    const instrument = listings.byRefId(refId);
    demand(instrument, "The refId is not known");
    return instrument;
  };
  if (item.isMultiLeg !== true) return { instrument: known(item.refId), side: item.side === "BUY" ? "buy" : "sell" };
  demand(!item.refId && item.side === "BUY" && item.deliveryType === "CNC", "A strategy is a CNC BUY with no refId");
  const legs = records(item.legs).map(({ refId, unitQty }): Leg => {
    demand(Number.isInteger(unitQty) && unitQty !== 0, "unitQty must be a whole number other than zero");
    return { instrument: known(refId), side: Number(unitQty) > 0 ? "buy" : "sell", ratio: Math.abs(Number(unitQty)) };
  });
  const [{ instrument, side }] = legs as [Leg];
  return { instrument, side, legs };
}

function checkValidity(item: Item, expiry: string | undefined, now: number): void {
  demand(item.priceType !== "MARKET" || item.validityType === "IOC", "A MARKET order must be IOC");
  if (item.validityType !== "GTE") return;
  const until = Date.parse(String(item.goodTillDate));
  demand(until > now && item.deliveryType === "CNC", "GTE needs CNC and a goodTillDate");
  demand(!dig(item, "exitConfig", "exitTime"), "GTE takes no exitTime");
  demand(until < (expiry ? Date.parse(expiry) + DAY : now + 366 * DAY), "goodTillDate is past the expiry", "ERR011");
}

/** Reads one item of a request, or refuses it by Nubra's rules. */
export function toTicket(nubra: Nubra, item: Item): Ticket {
  for (const [name, choices] of Object.entries(CHOICES)) {
    demand(choices.includes(item[name] as string), `${name} is not valid`);
  }
  const subject = subjectOf(nubra, item);
  const { lot, tick, expiry } = nubra.listings.terms(subject.instrument);
  const { qty, entryPrice, stratTags, icebergInfo } = item;
  const isLimit = item.priceType === "LIMIT";
  demand(typeof qty === "number" && qty > 0 && qty % lot === 0, "qty must be a multiple of the lot size");
  const isOnTick = typeof entryPrice === "number" && entryPrice % tick === 0;
  demand(isLimit ? isOnTick : !entryPrice, "Only LIMIT has an entryPrice, which is a multiple of the tick size");
  checkValidity(item, expiry, nubra.kit.clock.now());
  const tags: unknown[] = [stratTags ?? []].flat();
  demand(tags.length <= 1 && tags.every((tag) => /^[a-z\d-]+$/i.test(String(tag))), "One plain tag is allowed");
  demand(!(isRecord(icebergInfo) && icebergInfo.maxQtyPerLeg && icebergInfo.numberOfLegs), "An iceberg has one size");
  const trigger = triggerOf(item);
  const price = isLimit ? (entryPrice as number) / 100 : undefined;
  // A strategy's trigger is recorded, and not acted on.
  const isStop = trigger && !subject.legs;
  return {
    ...subject,
    type: isStop ? (isLimit ? "stop_limit" : "stop") : isLimit ? "limit" : "market",
    quantity: qty,
    ...(subject.legs ? { netPrice: price } : { limitPrice: price }),
    stopPrice: isStop ? trigger.threshold / 100 : undefined,
    goodTill: item.validityType === "GTE" ? indianDay(Date.parse(String(item.goodTillDate))) : undefined,
    timeInForce: item.validityType as string,
    immediate: item.validityType === "IOC" && !trigger,
    clientId: tags[0] as string | undefined,
    details: item,
  };
}
