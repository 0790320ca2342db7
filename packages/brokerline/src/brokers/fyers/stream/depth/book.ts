import { protobufSchema } from "../../../../stream/protobuf.js";

const LEVELS = 50;

type Integer = number | bigint;
/** Present only when it has changed. An empty one is a zero. */
type Wrapped = { readonly value?: Integer } | undefined;

interface WireLevel {
  readonly price?: Wrapped;
  readonly qty?: Wrapped;
  readonly nord?: Wrapped;
  readonly num?: Wrapped;
}

interface MarketFeed {
  readonly depth?: {
    readonly tbq?: Wrapped;
    readonly tsq?: Wrapped;
    readonly asks: WireLevel[];
    readonly bids: WireLevel[];
  };
  readonly feed_time?: Wrapped;
  readonly sequence_no?: Integer;
  readonly snapshot?: boolean;
  readonly ticker?: string;
}

export interface SocketMessage {
  readonly feeds: Readonly<Record<string, MarketFeed>>;
  readonly snapshot?: boolean;
  readonly msg?: string;
  readonly error?: boolean;
}

export const loadDecoder = protobufSchema<{ SocketMessage: SocketMessage }>(`
  syntax = "proto3";
  message Signed { int64 value = 1; }
  message Unsigned { uint64 value = 1; }
  message Level { Signed price = 1; Unsigned qty = 2; Unsigned nord = 3; Unsigned num = 4; }
  message Depth { Unsigned tbq = 1; Unsigned tsq = 2; repeated Level asks = 3; repeated Level bids = 4; }
  message MarketFeed {
    Depth depth = 5; Unsigned feed_time = 6; Unsigned send_time = 7; string token = 8;
    uint64 sequence_no = 9; bool snapshot = 10; string ticker = 11;
  }
  message SocketMessage { int32 type = 1; map<string, MarketFeed> feeds = 2; bool snapshot = 3; string msg = 4; bool error = 5; }
`);

/** Prices are in paise. */
interface BookLevel {
  readonly price?: Integer | undefined;
  readonly qty?: Integer | undefined;
  readonly nord?: Integer | undefined;
}

/** Every difference so far, laid over the snapshot. */
export interface FullBook {
  readonly bids: readonly BookLevel[];
  readonly asks: readonly BookLevel[];
  readonly tbq?: Integer | undefined;
  readonly tsq?: Integer | undefined;
  readonly feed_time?: Integer | undefined;
  readonly sequence_no?: Integer | undefined;
}

export const EMPTY_BOOK: FullBook = { bids: [], asks: [] };

const either = (changed: Wrapped, kept: Integer | undefined): Integer | undefined =>
  changed ? (changed.value ?? 0) : kept;

function applySide(before: readonly BookLevel[], changes: readonly WireLevel[] = []): BookLevel[] {
  const levels = [...before];
  for (const [position, { price, qty, nord, num }] of changes.entries()) {
    const place = Number(either(num, position));
    if (place >= LEVELS) continue;
    while (levels.length < place) levels.push({});
    const old = levels[place] ?? {};
    levels[place] = { price: either(price, old.price), qty: either(qty, old.qty), nord: either(nord, old.nord) };
  }
  return levels;
}

export function applyFeed(before: FullBook, { depth, feed_time, sequence_no }: MarketFeed): FullBook {
  return {
    bids: applySide(before.bids, depth?.bids),
    asks: applySide(before.asks, depth?.asks),
    tbq: either(depth?.tbq, before.tbq),
    tsq: either(depth?.tsq, before.tsq),
    feed_time: either(feed_time, before.feed_time),
    sequence_no,
  };
}
