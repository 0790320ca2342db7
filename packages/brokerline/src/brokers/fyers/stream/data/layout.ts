import { parseObject } from "../../../../core/json.js";

/** A field of a record. `name` is absent where the server lists one that we do not know. */
export interface Field {
  readonly name: string | undefined;
  readonly isPrice: boolean;
}

/** The fields of each kind of topic, by position. */
export type Layout = Readonly<Record<string, readonly Field[]>>;

type Row = readonly [wireName: string, name: string, isPrice?: true];

function ladder(wireName: (level: number) => string, name: string, isPrice?: true): Row[] {
  return [1, 2, 3, 4, 5].map((level) => [wireName(level), name + level, isPrice]);
}

const fromBest =
  (stem: string) =>
  (level: number): string =>
    stem + (level - 1 || "");

/** In the order that holds when the server tells of none. */
const SCRIP: readonly Row[] = [
  ["ltp", "ltp", true],
  ["v", "vol_traded_today"],
  ["ltt", "last_traded_time"],
  ["fdtm", "exch_feed_time"],
  ["bq", "bid_size"],
  ["bs", "ask_size"],
  ["bp", "bid_price", true],
  ["sp", "ask_price", true],
  ["ltq", "last_traded_qty"],
  ["tbq", "tot_buy_qty"],
  ["tsq", "tot_sell_qty"],
  ["ap", "avg_trade_price", true],
  ["oi", "open_interest"],
  ["lo", "low_price", true],
  ["h", "high_price", true],
  ["yh", "year_high", true],
  ["yl", "year_low", true],
  ["lcl", "lower_ckt", true],
  ["ucl", "upper_ckt", true],
  ["op", "open_price", true],
  ["c", "prev_close_price", true],
];
const INDEX: readonly Row[] = [
  ["iv", "ltp", true],
  ["ic", "prev_close_price", true],
  ["tvalue", "exch_feed_time"],
  ["highPrice", "high_price", true],
  ["lowPrice", "low_price", true],
  ["openingPrice", "open_price", true],
  ["yh", "year_high", true],
  ["yl", "year_low", true],
];
const DEPTH: readonly Row[] = [
  ...ladder(fromBest("bp"), "bid_price", true),
  ...ladder(fromBest("sp"), "ask_price", true),
  ...ladder(fromBest("bq"), "bid_size"),
  ...ladder(fromBest("bs"), "ask_size"),
  ...ladder((level) => `bno${level}`, "bid_order"),
  ...ladder((level) => `sno${level}`, "ask_order"),
];

/** Reads the JSON of the log-in reply, so that a field which Fyers adds or moves does not shift the others. */
export function readLayout(json: string): Layout {
  const told = parseObject(json) ?? {};
  const described = Array.isArray(told.fields) ? told.fields.map(Object) : [];
  const wireNames = new Map(described.map(({ fid, fld }) => [fid, fld]));
  const fieldsOf = (order: unknown, known: readonly Row[]): Field[] => {
    const listed = Array.isArray(order) ? order.map((fid) => known.find(([name]) => name === wireNames.get(fid))) : [];
    return (listed.some(Boolean) ? listed : known).map((row) => ({ name: row?.[1], isPrice: row?.[2] === true }));
  };
  return { sf: fieldsOf(told.scrip, SCRIP), if: fieldsOf(told.index, INDEX), dp: fieldsOf(told.depth, DEPTH) };
}
