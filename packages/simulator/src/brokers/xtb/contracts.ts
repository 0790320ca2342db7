import { type Instrument, multiplierOf } from "../../kit/index.js";

export const DIGITS = 2;
export const LOTS = { lotMin: 0.01, lotMax: 10_000, lotStep: 0.01 };
/** The margin, as a percentage of a position's value. */
export const MARGIN_PERCENT = 20;

/** Shares and funds that are paid in full. Every other instrument is a CFD. */
export const isOwned = ({ symbol }: Pick<Instrument, "symbol">): boolean => symbol.endsWith("_9");

export const digitsOf = ({ tickSize = 1 }: Instrument): number =>
  Math.max(DIGITS, Math.ceil(-Math.log10(tickSize) - 1e-9));

const SHARE_CFD = {
  ...LOTS,
  categoryName: "STC",
  groupName: "US",
  currencyPair: false,
  expiration: null,
  initialMargin: 0,
  instantMaxVolume: 10_000,
  leverage: MARGIN_PERCENT,
  longOnly: false,
  marginHedged: 0,
  marginHedgedStrong: false,
  marginMaintenance: null,
  marginMode: 103,
  percentage: 100,
  pipsPrecision: DIGITS,
  precision: DIGITS,
  profitMode: 6,
  // Beyond the documented values, as in live data.
  quoteId: 6,
  shortSelling: true,
  starting: null,
  stepRuleId: 1,
  stopsLevel: 0,
  swapEnable: false,
  swapLong: 0,
  swapShort: 0,
  swapType: 0,
  swap_rollover3days: 0,
  tickSize: 0.01,
  trailingEnabled: true,
  type: 40,
};
const OWNED = { marginMode: 104, leverage: 100, longOnly: true, shortSelling: false, lotMin: 1, lotStep: 1 };
const PAIR = { currencyPair: true, marginMode: 101, profitMode: 5 };

function peculiarTo(instrument: Instrument): Partial<typeof SHARE_CFD> {
  const { kind, symbol } = instrument;
  if (isOwned(instrument)) return { ...OWNED, categoryName: kind === "fund" ? "ETF" : "STC" };
  if (kind === "forex") return { ...PAIR, categoryName: "FX", groupName: "Major" };
  if (kind === "crypto") return { ...PAIR, categoryName: "CRT", groupName: "Crypto" };
  if (multiplierOf(instrument) === 1) return {};
  return { marginMode: 102, categoryName: symbol === "GOLD" ? "CMD" : "IND", groupName: "Other" };
}

export function contractOf(instrument: Instrument): typeof SHARE_CFD & { contractSize: number; tickValue: number } {
  const contractSize = multiplierOf(instrument);
  const precision = digitsOf(instrument);
  const ticks = { precision, tickSize: 1 / 10 ** precision, tickValue: contractSize / 10 ** precision };
  return { ...SHARE_CFD, ...peculiarTo(instrument), contractSize, ...ticks };
}
