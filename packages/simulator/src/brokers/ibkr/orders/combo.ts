import type { Kit, Leg, Ticket } from "../../../kit/index.js";
import { badRequest } from "../errors.js";
import { securityType } from "../listings.js";

/** The contracts that stand for any combination in a currency. */
export const COMBO_CONIDS: Readonly<Record<string, number>> = {
  USD: 28812380,
  CAD: 61227082,
  CHF: 61227087,
  MXN: 136000449,
};

const needsExchange = ({ instrument }: Leg): boolean =>
  instrument.currency !== "USD" || ["FUT", "FOP"].includes(securityType(instrument));

/** Reads `28812380;;;11/1,12/-1`. Selling the combination turns every leg and the price around. */
export function readCombo(
  { market }: Kit,
  conidex: string,
  side: Ticket["side"],
  price: number | undefined,
): Pick<Ticket, "instrument" | "side" | "legs" | "netPrice"> {
  const [head = "", tail = ""] = conidex.split(";;;");
  const sign = side === "buy" ? 1 : -1;
  const legs = tail.split(",").map((text): Leg => {
    const [, conid, ratio] = /^(\d+)\/(-?[1-9]\d*)$/.exec(text) ?? [];
    const instrument = market.byId(conid);
    if (!instrument) throw badRequest("a leg of conidex is not valid");
    return { instrument, side: sign * Number(ratio) > 0 ? "buy" : "sell", ratio: Math.abs(Number(ratio)) };
  });
  const [conid, exchange] = head.split("@");
  if (legs.some(({ instrument }) => COMBO_CONIDS[instrument.currency] !== Number(conid)))
    throw badRequest("the spread's conid is not that of its currency");
  if (legs.some(needsExchange) && !legs.some(({ instrument }) => instrument.exchange === exchange))
    throw badRequest("the spread needs its exchange");
  const [first] = legs as [Leg];
  return { instrument: first.instrument, side: first.side, legs, netPrice: price === undefined ? price : sign * price };
}
