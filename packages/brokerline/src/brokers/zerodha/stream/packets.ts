import type { Schemas } from "../types.js";
import { toIndianTime } from "../values.js";

/** A packet of the ticker, under the names that a quote has over HTTP. */
export type Tick = Schemas["Quote"];

/** A token's low byte is its segment. Prices are in paise, except in currencies and at NCO. */
const DIVISORS = new Map([
  [3, 1e7],
  [6, 1e4],
  [12, 1e4],
]);
const [LAST, INDEX, FULL_INDEX, QUOTE, FULL] = [8, 28, 32, 44, 184];
const LEVEL_BYTES = 12;

/** Its length gives its layout. One of an unknown length is left out. */
export function readPacket(packet: Buffer): Tick | undefined {
  const { length } = packet;
  if (![LAST, INDEX, FULL_INDEX, QUOTE, FULL].includes(length)) return undefined;
  const count = (offset: number): number => packet.readUInt32BE(offset);
  const divisor = DIVISORS.get(count(0) & 0xff) ?? 100;
  // Commodities have traded below zero, while a currency above 214 needs all 32 bits.
  const price = (offset: number): number => (divisor === 1e7 ? count(offset) : packet.readInt32BE(offset)) / divisor;
  const time = (offset: number): string | null => (count(offset) === 0 ? null : toIndianTime(count(offset) * 1000));
  const tick: Tick = { instrument_token: count(0), last_price: price(4) };
  if (length === LAST) return tick;
  if (length <= FULL_INDEX) {
    const ohlc = { high: price(8), low: price(12), open: price(16), close: price(20) };
    return { ...tick, ohlc, net_change: price(24), ...(length === FULL_INDEX && { timestamp: time(28) }) };
  }
  const quote: Tick = {
    ...tick,
    last_quantity: count(8),
    average_price: price(12),
    volume: count(16),
    buy_quantity: count(20),
    sell_quantity: count(24),
    ohlc: { open: price(28), high: price(32), low: price(36), close: price(40) },
  };
  if (length === QUOTE) return quote;
  const side = (start: number): Schemas["Level"][] =>
    Array.from({ length: 5 }, (_, level) => {
      const at = start + level * LEVEL_BYTES;
      return { quantity: count(at), price: price(at + 4), orders: packet.readUInt16BE(at + 8) };
    });
  const interest = { oi: count(48), oi_day_high: count(52), oi_day_low: count(56) };
  return {
    ...quote,
    last_trade_time: time(44),
    ...interest,
    timestamp: time(60),
    depth: { buy: side(64), sell: side(124) },
  };
}

/** A count of packets, and then each after its length. A frame of one byte is a heartbeat. */
export function readFrame(frame: Buffer): Tick[] {
  const ticks: Tick[] = [];
  for (let left = frame.length < 2 ? 0 : frame.readUInt16BE(0), at = 2; left > 0; left--) {
    const end = at + 2 + frame.readUInt16BE(at);
    // What is left of a packet could have the length of another layout.
    if (end > frame.length) throw new RangeError("A frame of the ticker ends inside a packet");
    const tick = readPacket(frame.subarray(at + 2, end));
    if (tick) ticks.push(tick);
    at = end;
  }
  return ticks;
}
