import type { Instrument, Quote } from "../../../kit/index.js";
import { changedFields, round } from "../../../kit/internal.js";
import { type AssetType, assetTypeOf, findInstrument } from "../market/listings.js";
import { cusipOf, isFund } from "../wire.js";
import type { Feed, Item } from "./feed.js";

type Row = (quote: Quote) => Item;

const change = ({ last, previousClose }: Quote): number => round(last - previousClose);
const top = (q: Quote): Item => ({ 1: q.bid, 2: q.ask, 3: q.last, 4: q.bidSize, 5: q.askSize });

const equity: Row = (q) => ({
  ...top(q),
  ...{ 8: q.volume, 9: q.lastSize, 10: q.high, 11: q.low, 12: q.previousClose, 15: q.instrument.name, 17: q.open },
  ...{ 18: change(q), 25: q.instrument.exchange, 32: "Normal", 33: q.last, 34: q.time, 35: q.time, 48: 0, 49: 1 },
});

const option: Row = ({ instrument: { name, option: terms }, ...q }) => ({
  ...{ 1: name, 2: q.bid, 3: q.ask, 4: q.last, 5: q.high, 6: q.low, 7: q.previousClose, 8: q.volume, 13: 100 },
  ...{ 15: q.open, 16: q.bidSize, 17: q.askSize, 18: q.lastSize, 20: terms?.strike, 22: terms?.underlying.symbol },
  ...{ 21: terms?.right === "put" ? "P" : "C", 33: "Normal", 37: q.last, 38: q.time, 39: q.time },
});

const derivative: Row = (q) => ({
  ...top(q),
  ...{ 8: q.volume, 9: q.lastSize, 10: q.time, 11: q.time, 12: q.high, 13: q.low, 14: q.previousClose },
  16: q.instrument.name,
});

const forex: Row = (q) => ({
  ...top(q),
  ...{ 6: q.volume, 7: q.lastSize, 8: q.time, 9: q.time, 10: q.high, 11: q.low, 12: q.previousClose },
  ...{ 14: q.instrument.name, 15: q.open, 16: change(q), 20: "Normal", 29: q.last },
});

const UNKNOWN_EQUITY = { 1: 0, 2: 0, 3: 0, 4: 0, 5: 0, 8: 0, 12: 0, 32: "Unknown" };

function labels(instrument: Instrument): Item {
  const assetMainType = assetTypeOf(instrument);
  const ofEquity = { assetSubType: isFund(instrument) ? "ETF" : "COE", cusip: cusipOf(instrument) };
  return { delayed: false, assetMainType, ...(assetMainType === "EQUITY" && ofEquity) };
}

/** The first item is whole, and the later ones hold what changed. */
function levelOne(row: Row, ...types: AssetType[]): Feed {
  return ({ kit, key, push }) => {
    const instrument = findInstrument(kit, key);
    if (!instrument || !types.includes(assetTypeOf(instrument))) {
      if (row === equity) push({ ...UNKNOWN_EQUITY, delayed: false });
      return undefined;
    }
    let previous = row(kit.market.quote(instrument));
    push({ ...previous, ...labels(instrument) });
    return kit.market.watch(instrument, (quote) => {
      const next = row(quote);
      push(changedFields(previous, next));
      previous = next;
    });
  };
}

export const LEVEL_ONE: Readonly<Record<string, Feed>> = {
  LEVELONE_EQUITIES: levelOne(equity, "EQUITY", "INDEX"),
  LEVELONE_OPTIONS: levelOne(option, "OPTION"),
  LEVELONE_FUTURES: levelOne(
    (q) => ({ ...derivative(q), 18: q.open, 19: change(q), 22: "Normal", 24: q.last }),
    "FUTURE",
  ),
  LEVELONE_FUTURES_OPTIONS: levelOne(
    (q) => ({ ...derivative(q), 17: q.open, 19: q.last, 29: "Normal" }),
    "FUTURE_OPTION",
  ),
  LEVELONE_FOREX: levelOne(forex, "FOREX"),
};
