import type { Kit, Ticket } from "../../kit/index.js";
import { byTradable } from "./listings.js";
import { badParameter, wholeNumber } from "./replies.js";

type Form = Readonly<Record<string, string>>;

/** The activation condition that an order type cannot do without. */
const CONDITIONS = new Map([
  ["STOP_LIMIT", "STOP_ACTPRICE"],
  ["STOP_TRAILING", "STOP_ACTPRICE_PERC"],
  ["OCO", "OCO_STOP_ACTPRICE"],
]);
const PLAIN_TYPES = ["NORMAL", "LIMIT", "FAK", "FOK"];

export function decimal(form: Form, name: string): number | undefined {
  const text = form[name];
  if (text !== undefined && !/^\d+(\.\d+)?$/.test(text)) throw badParameter(name);
  return text === undefined ? undefined : Number(text);
}

function checkConditions(form: Form, orderType: string): void {
  const needed = CONDITIONS.get(orderType);
  const { activation_condition: condition, open_volume: shown, valid_until: until } = form;
  if (!needed && !PLAIN_TYPES.includes(orderType)) throw badParameter("order_type");
  if (condition !== (needed ?? (condition && "MANUAL"))) throw badParameter("activation_condition");
  if (shown !== undefined && orderType !== "LIMIT" && orderType !== "NORMAL") throw badParameter("open_volume");
  if (until !== undefined && !(/^\d{4}-\d\d-\d\d$/.test(until) && Date.parse(until))) throw badParameter("valid_until");
  if (!needed) return;
  if (form.trigger_condition !== "<=" && form.trigger_condition !== ">=") throw badParameter("trigger_condition");
  if (!decimal(form, "trigger_value")) throw badParameter("trigger_value");
  if (orderType !== "STOP_LIMIT" && decimal(form, "target_value") === undefined) throw badParameter("target_value");
}

/** The form is kept as the ticket's `details`, since replies echo it. */
export function readTicket(kit: Kit, form: Form): Ticket {
  const instrument = byTradable(kit, form.market_id, form.identifier);
  const { side, order_type: orderType = "NORMAL" } = form;
  if (!instrument) throw badParameter("identifier");
  if (side !== "BUY" && side !== "SELL") throw badParameter("side");
  checkConditions(form, orderType);
  const limitPrice = decimal(form, "price");
  if (limitPrice !== undefined && form.currency !== instrument.currency) throw badParameter("currency");
  const common = {
    instrument,
    side: side === "BUY" ? "buy" : "sell",
    quantity: wholeNumber("volume", form.volume),
    goodTill: form.valid_until,
    timeInForce: form.valid_until === undefined ? "day" : undefined,
    clientId: form.reference,
    details: { ...form, order_type: orderType },
  } as const;
  const trigger = decimal(form, "trigger_value") ?? 0;
  if (orderType === "STOP_TRAILING") {
    if (limitPrice !== undefined) throw badParameter("price");
    if (trigger < 1) throw badParameter("trigger_value");
    return { ...common, type: "stop", trail: { percent: trigger } };
  }
  if (orderType === "STOP_LIMIT") return { ...common, type: "stop_limit", limitPrice, stopPrice: trigger };
  return { ...common, type: "limit", limitPrice, immediate: orderType === "FAK" || orderType === "FOK" };
}
