import type { messages } from "@brokerline/xtb-api";
import type { SocketConnection, Topic } from "../../../stream/index.js";

type FrameName = "balance" | "candle" | "keepAlive" | "news" | "profit" | "tickPrices" | "trade" | "tradeStatus";

export type Frame = messages[FrameName];

/** What follows `get` and `stop` in a stream command, and its symbol if it takes one. */
export interface Feed {
  readonly name: "Balance" | "Candles" | "KeepAlive" | "News" | "Profits" | "TickPrices" | "Trades" | "TradeStatus";
  readonly symbol?: string | undefined;
}

/** What one subscriber wants of a symbol's ticks. */
export interface TickOptions {
  /** The deepest level to send; 0 is the top of the book. Default: all. */
  readonly maxLevel?: number | undefined;
  /** The least time between ticks, in milliseconds. Default: 200. A shared symbol gets the fastest that is asked for. */
  readonly minArrivalTime?: number | undefined;
}

const keyOf = (name: Feed["name"], symbol = ""): string => `${name} ${symbol}`;

export function topicOf(name: Feed["name"], symbol?: string): Topic<Feed> {
  return { key: keyOf(name, symbol), params: { name, symbol } };
}

/** The server keeps one subscription a symbol, so each subscriber's wishes travel as a field, to be merged. */
export function tickTopic(symbol: string, { maxLevel = Infinity, minArrivalTime }: TickOptions): Topic<Feed> {
  return { ...topicOf("TickPrices", symbol), fields: [`${maxLevel} ${minArrivalTime || 200}`] };
}

export function mergedTickOptions(fields: readonly string[]): TickOptions {
  if (fields.length === 0) return {};
  const column = (index: number): number[] => fields.map((field) => Number(field.split(" ")[index]));
  const maxLevel = Math.max(...column(0));
  return { maxLevel: maxLevel === Infinity ? undefined : maxLevel, minArrivalTime: Math.min(...column(1)) };
}

export function route(frame: Frame, link: SocketConnection<Feed, Frame>): void {
  switch (frame.command) {
    case "tickPrices":
      link.replace(keyOf("TickPrices", frame.data.symbol), frame.data, frame, frame.data.level ?? 0);
      break;
    case "candle":
      link.emit(keyOf("Candles", frame.data.symbol), frame.data, frame);
      break;
    case "balance":
      link.replace(keyOf("Balance"), frame.data, frame);
      break;
    case "keepAlive":
      link.replace(keyOf("KeepAlive"), frame.data, frame);
      break;
    case "profit":
      link.replace(keyOf("Profits"), frame.data, frame, frame.data.position);
      break;
    case "news":
      link.emit(keyOf("News"), frame.data, frame);
      break;
    case "tradeStatus":
      link.emit(keyOf("TradeStatus"), frame.data, frame);
      break;
    case "trade":
      if (frame.data.closed) link.forget(keyOf("Profits"), frame.data.position ?? 0);
      link.emit(keyOf("Trades"), frame.data, frame);
      break;
  }
}
