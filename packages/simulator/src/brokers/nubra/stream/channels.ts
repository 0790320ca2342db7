import {
  DAY,
  HOUR,
  type Instrument,
  MINUTE,
  type OptionInstrument,
  type Quote,
  SECOND,
  WEEK,
} from "../../../kit/index.js";
import { float32, protobuf, tryJson } from "../../../kit/internal.js";
import type { Nubra } from "../context.js";
import { chainOf, change, levels, type OptionRow, optionRow } from "../market.js";
import { dig, nanos, paise } from "../wire.js";

/** One thing that is subscribed to. It sends a message whenever its instrument ticks. */
export interface Feed {
  readonly name: string;
  readonly instrument: Instrument;
  message(quote: Quote, depth: number): Buffer;
}

export interface Channel {
  readonly type: string;
  readonly weight: number;
  /** The feeds that a command's words name, with `undefined` for one that does not exist. */
  feeds(nubra: Nubra, words: string[]): (Feed | undefined)[];
}

const INTERVALS = new Map<string, readonly [code: number, ms: number]>([
  ...[1, 2, 3, 5, 10, 15, 30].map((count, at) => [`${count}m`, [3 + at, count * MINUTE]] as const),
  ...[1, 2, 4].map((count, at) => [`${count}h`, [10 + at, count * HOUR]] as const),
  ["1d", [13, DAY]],
  ["1w", [14, WEEK]],
  ["1mt", [15, 30 * DAY]],
  ["5s", [17, 5 * SECOND]],
]);

function listed(json = "", ...path: string[]): unknown[] {
  const items = dig(tryJson(json), ...path);
  return Array.isArray(items) ? items : [undefined];
}

/** An index comes back under its long name, and in a list of its own. */
function namedBatch({ instrument, time }: Quote, item: (name: string) => Buffer): Buffer {
  const isIndex = instrument.kind === "index";
  return protobuf({ 1: nanos(time), [isIndex ? 2 : 3]: item(isIndex ? instrument.name : instrument.symbol) });
}

function optionItem(row: OptionRow): Buffer {
  const floats = [row.ltpchg, row.iv, row.delta, row.gamma, row.theta, row.vega].map(float32);
  return protobuf([row.inst_id, row.ts, row.sp, row.ls, row.ltp, ...floats, row.oi, row.volume, row.ref_id]);
}

function priceFeed(instrument: Instrument): Feed {
  const message = (quote: Quote): Buffer => {
    const prices = [quote.last, quote.high, quote.low].map(paise);
    const rest = [quote.volume, float32(change(quote)), quote.lastSize, paise(quote.previousClose)];
    return namedBatch(quote, (name) => protobuf([name, nanos(quote.time), ...prices, ...rest, instrument.exchange]));
  };
  return { name: `${instrument.symbol} ${instrument.exchange}`, instrument, message };
}

function candleFeed(instrument: Instrument, interval: string): Feed | undefined {
  const [code, stepMs] = INTERVALS.get(interval) ?? [];
  if (!stepMs) return undefined;
  let candle = { start: -1, open: 0, high: 0, low: 0, volume: 0 };
  const message = (quote: Quote): Buffer => {
    const [start, last] = [quote.time - (quote.time % stepMs), paise(quote.last)];
    const { open, high, low, volume } =
      candle.start === start ? candle : { open: last, high: last, low: last, volume: 0 };
    candle = { start, open, high: Math.max(high, last), low: Math.min(low, last), volume: volume + quote.lastSize };
    const figures = [open, candle.high, candle.low, last, candle.volume, quote.lastSize, quote.volume];
    const fields = [instrument.exchange, code, nanos(quote.time), ...figures, BigInt(start) * 1_000_000n];
    return namedBatch(quote, (name) => protobuf([name, ...fields]));
  };
  return { name: `${instrument.symbol} ${interval} ${instrument.exchange}`, instrument, message };
}

function depthFeed({ listings, settings }: Nubra, instrument: Instrument): Feed {
  const { token } = listings.terms(instrument);
  const message = (quote: Quote, depth: number): Buffer => {
    const sides = (["bid", "ask"] as const).map((side) =>
      levels(quote, side, depth).map(({ p, q, o }) => protobuf([p, q, o])),
    );
    const trade = [paise(quote.last), quote.lastSize, quote.volume, settings.omitRefIds ? 0 : instrument.id];
    return protobuf([nanos(quote.time), protobuf([token, nanos(quote.time), ...sides, ...trade])]);
  };
  return { name: String(instrument.id), instrument, message };
}

function greeksFeed(nubra: Nubra, instrument: Instrument): Feed | undefined {
  const message = ({ time }: Quote): Buffer =>
    protobuf([nanos(time), optionItem(optionRow(nubra, instrument as OptionInstrument))]);
  return instrument.option && { name: String(instrument.id), instrument, message };
}

function chainFeed(nubra: Nubra, item: unknown): Feed | undefined {
  const instrument = nubra.listings.byName(dig(item, "asset"), dig(item, "exchange"));
  const expiry = String(dig(item, "expiry"));
  if (!instrument || !chainOf(nubra, instrument, expiry)) return undefined;
  const message = (): Buffer => {
    const { ce = [], pe = [], atm, cp } = chainOf(nubra, instrument, expiry) ?? {};
    return protobuf([instrument.symbol, expiry, ce.map(optionItem), pe.map(optionItem), atm, cp, instrument.exchange]);
  };
  return { name: `${instrument.symbol} ${expiry} ${instrument.exchange}`, instrument, message };
}

const byName = ({ listings }: Nubra, json: string | undefined, exchange: unknown): (Instrument | undefined)[] =>
  listed(json, "indexes").map((name) => listings.byName(name, exchange));

const byRefId =
  (feed: (nubra: Nubra, instrument: Instrument) => Feed | undefined): Channel["feeds"] =>
  (nubra, [json]) =>
    listed(json, "instruments").map((id) => {
      const instrument = nubra.listings.byRefId(id);
      return instrument && feed(nubra, instrument);
    });

export const CHANNELS = new Map<string, Channel>(
  Object.entries<Channel>({
    index: {
      type: "BatchWebSocketIndexMessage",
      weight: 1,
      feeds: (nubra, [json, exchange]) => byName(nubra, json, exchange).map((each) => each && priceFeed(each)),
    },
    index_bucket: {
      type: "BatchWebSocketIndexBucketMessage",
      weight: 2,
      feeds: (nubra, [json, interval = "", exchange]) =>
        byName(nubra, json, exchange).map((each) => each && candleFeed(each, interval)),
    },
    orderbook: { type: "BatchWebSocketOrderbookMessage", weight: 5, feeds: byRefId(depthFeed) },
    greeks: { type: "BatchWebSocketGreeksMessage", weight: 1, feeds: byRefId(greeksFeed) },
    option: {
      type: "WebSocketMsgOptionChainUpdate",
      weight: 20,
      feeds: (nubra, [json]) => listed(json).map((item) => chainFeed(nubra, item)),
    },
  }),
);
