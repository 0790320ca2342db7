import type { Quote } from "../../kit/index.js";
import { round } from "../../kit/internal.js";
import { stamp } from "./eastern.js";

export function quoteRow(quote: Quote, delay: number): object {
  return {
    symbol: quote.instrument.symbol,
    symbolId: quote.instrument.id,
    tier: "",
    bidPrice: quote.bid,
    bidSize: quote.bidSize,
    askPrice: quote.ask,
    askSize: quote.askSize,
    lastTradePriceTrHrs: quote.last,
    lastTradePrice: quote.last,
    lastTradeSize: quote.lastSize,
    lastTradeTick: quote.last < quote.previousClose ? "Down" : "Up",
    lastTradeTime: stamp(quote.time),
    volume: quote.volume,
    openPrice: quote.open,
    highPrice: quote.high,
    lowPrice: quote.low,
    delay,
    isHalted: false,
    VWAP: round((quote.high + quote.low + quote.last) / 3, 6),
  };
}
