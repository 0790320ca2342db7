import { isObject } from "@brokerline/runtime/internal";
import { type CandleFormat, shown } from "../csv/candle-rows.js";
import type { Commission } from "../trading/commission.js";
import type { Instrument } from "../trading/instrument.js";
import type { CandleSource } from "./series.js";

const KINDS = ["stock", "fund", "bond", "forex", "cfd", "crypto"] as const;

/** An instrument of your own. It needs `candles` or a `price`. */
export interface PaperInstrument
  extends CandleFormat,
    Partial<Pick<Instrument, "name" | "exchange" | "currency" | "isin" | "tickSize" | "lotSize" | "multiplier">> {
  /** As the broker spells it. */
  readonly symbol: string;
  /** Default: `"stock"`. */
  readonly kind?: (typeof KINDS)[number] | undefined;
  readonly candles?: CandleSource | undefined;
  /** Where there are no candles: the price that it starts at, and wanders around. */
  readonly price?: number | undefined;
  /** The ask less the bid, with the candles' price halfway between. Default: 0. */
  readonly spread?: number | undefined;
}

/** With `instruments` or `cash`, the first account starts with no positions and no history, and borrows nothing. */
export interface PaperSettings {
  readonly instruments?: readonly PaperInstrument[] | undefined;
  /** In the currency of the broker's home market. Default: 1,000,000. */
  readonly cash?: number | undefined;
  /** A number is the charge for each order. Default: 1 for each execution. */
  readonly commission?: number | Commission | undefined;
  /** Gives the candles new times: one after another from the start, each this long. For clients that keep real time. */
  readonly candleMs?: number | undefined;
}

const MOST_INSTRUMENTS = 1000;
const RATES = ["perOrder", "perUnit", "percent", "minimum"];

function checkNumber(name: string, value: unknown, least: "above zero" | "of zero or more"): void {
  if (value === undefined) return;
  if (typeof value === "number" && value < 1e13 && (least === "above zero" ? value > 0 : value >= 0)) return;
  throw new RangeError(`${name} must be a number ${least}, not ${typeof value === "number" ? value : shown(value)}`);
}

function checkInstrument(instrument: PaperInstrument, index: number, all: readonly PaperInstrument[]): void {
  const symbol = instrument?.symbol;
  if (typeof symbol !== "string" || !/^[^\p{C},]{1,64}$/u.test(symbol)) {
    throw new RangeError(`instruments[${index}] needs a symbol of 1 to 64 characters, with no comma`);
  }
  if (all.findIndex((each) => each.symbol === symbol) < index) throw new RangeError(`${symbol} is given twice`);
  if ((instrument.candles === undefined) === (instrument.price === undefined)) {
    throw new RangeError(`${symbol} needs either candles or a price`);
  }
  if (!KINDS.includes(instrument.kind ?? "stock")) {
    throw new RangeError(`The kind of ${symbol} must be one of ${KINDS.join(", ")}, not ${shown(instrument.kind)}`);
  }
  for (const field of ["price", "tickSize", "lotSize", "multiplier"] as const) {
    checkNumber(`The ${field} of ${symbol}`, instrument[field], "above zero");
  }
  checkNumber(`The spread of ${symbol}`, instrument.spread, "of zero or more");
}

export function checkPaperSettings({ instruments = [], cash, commission }: PaperSettings): void {
  if (!Array.isArray(instruments) || instruments.length > MOST_INSTRUMENTS) {
    throw new RangeError(`instruments must be an array of at most ${MOST_INSTRUMENTS}`);
  }
  instruments.forEach(checkInstrument);
  checkNumber("cash", cash, "of zero or more");
  if (!isObject(commission)) checkNumber("commission", commission, "of zero or more");
  for (const [name, rate] of Object.entries(isObject(commission) ? commission : {})) {
    if (!RATES.includes(name)) throw new RangeError(`commission takes ${RATES.join(", ")}, and not ${shown(name)}`);
    checkNumber(`commission.${name}`, rate, "of zero or more");
  }
}
