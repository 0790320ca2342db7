import { checkText } from "../../../core/arguments.js";
import { BrokerError } from "../../../core/errors.js";
import { type Decimal, toDecimal } from "../../../model/decimal.js";
import type { InstrumentRef } from "../../../model/market.js";
import type { OrderSide } from "../../../model/order.js";
import { incomplete, rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import { ACTIONS } from "../orders/mapping.js";
import type { Parts } from "../parts.js";
import type { Instruments } from "./instruments.js";

export interface QuestradeVariant {
  /** Questrade's name for it, such as `"CoveredCall"`. */
  readonly strategy: string;
  /** One to four. `ratio` counts contracts, or shares. */
  readonly legs: readonly { readonly symbol: InstrumentRef; readonly side: OrderSide; readonly ratio: number }[];
}

export interface QuestradeStrategyQuote {
  bid?: Decimal | undefined;
  ask?: Decimal | undefined;
  delayed?: boolean | undefined;
  /** It has the greeks. */
  raw: Schemas["StrategyQuote"];
}

export const MOST_LEGS = 4;

function isStrategy(variant: QuestradeVariant): boolean {
  const legs: QuestradeVariant["legs"] = Array.isArray(variant?.legs) ? variant.legs : [];
  const areSound = legs.every(
    (leg) => Object.hasOwn(ACTIONS, leg?.side) && Number.isInteger(leg.ratio) && leg.ratio > 0,
  );
  return areSound && legs.length > 0 && legs.length <= MOST_LEGS;
}

export async function strategyQuotes(
  { transport }: Parts,
  instruments: Instruments,
  strategies: readonly QuestradeVariant[],
  signal: AbortSignal | undefined,
): Promise<QuestradeStrategyQuote[]> {
  if (!Array.isArray(strategies) || !strategies.every(isStrategy)) {
    const message = `Strategies must be a list, each with 1 to ${MOST_LEGS} legs that have a side and a whole ratio above zero`;
    throw new BrokerError("invalid_argument", message);
  }
  if (strategies.length === 0) return [];
  const toLeg = async ({ symbol, side, ratio }: QuestradeVariant["legs"][number]): Promise<Schemas["VariantLeg"]> => ({
    symbolId: Number((await instruments.resolve(symbol, signal)).id),
    action: ACTIONS[side],
    ratio,
  });
  const variants = await Promise.all(
    strategies.map(async ({ strategy, legs }: QuestradeVariant, index) => ({
      variantId: index + 1,
      strategy: checkText("A strategy's name", strategy),
      legs: await Promise.all(legs.map(toLeg)),
    })),
  );
  const reply = await transport.call("getStrategyQuotes", { body: { variants }, signal });
  const rows = new Map(rowsOf(reply?.strategyQuotes, "strategy quotes").map((row) => [row.variantId, row]));
  return variants.map(({ variantId }) => {
    const raw = rows.get(variantId);
    if (!raw) throw incomplete("strategy quotes", `number ${variantId} is missing`);
    const delayed = raw.isRealTime === undefined ? undefined : !raw.isRealTime;
    return { bid: toDecimal(raw.bidPrice), ask: toDecimal(raw.askPrice), delayed, raw };
  });
}
