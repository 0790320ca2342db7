import type { Instrument, Kit, MarketProfile, Quote } from "../../kit/index.js";
import { AMERICAN_LISTINGS, round } from "../../kit/internal.js";
import { contractOf, digitsOf, isOwned, LOTS } from "./contracts.js";
import { windowsOf } from "./hours.js";
import { type Commands, instrumentIn, listIn, numberIn } from "./protocol.js";
import { timeText } from "./server-time.js";

export const LEVELS = [0, 1, 2];

export const MARKET: MarketProfile = {
  listings: AMERICAN_LISTINGS.map((listing) => ({ ...listing, symbol: `${listing.symbol}.US`, isMargined: true })),
  invented: { isMargined: true },
  termsOfOwn: (symbol) => ({ isMargined: !isOwned({ symbol }) }),
  symbolOf: (ticker) => `${ticker}.US`,
};

function pricesOf({ instrument, high, low, ...top }: Quote, level: number): object {
  const digits = digitsOf(instrument);
  const [bid, ask] = [round(top.bid - level / 10 ** digits, digits), round(top.ask + level / 10 ** digits, digits)];
  const spreadRaw = round(ask - bid, digits);
  return { symbol: instrument.symbol, bid, ask, high, low, spreadRaw, spreadTable: spreadRaw, exemode: 1 };
}

export function tickRecord(quote: Quote, level: number): object {
  const [bidVolume, askVolume] = [quote.bidSize * (level + 1), quote.askSize * (level + 1)];
  return { ...pricesOf(quote, level), bidVolume, askVolume, level, timestamp: quote.time };
}

export function priceCommands(kit: Kit): Commands {
  const { market } = kit;
  function symbolRecord(instrument: Instrument): object {
    const { name: description, currency } = instrument;
    const quote = market.quote(instrument);
    const times = { time: quote.time, timeString: timeText(quote.time) };
    return {
      ...contractOf(instrument),
      ...pricesOf(quote, 0),
      ...times,
      description,
      currency,
      currencyProfit: currency,
    };
  }

  return {
    getAllSymbols: () => market.instruments.map(symbolRecord),
    getSymbol: ({ symbol }) => symbolRecord(instrumentIn(kit, symbol)),
    getTickPrices({ symbols, level, timestamp }) {
      const [wanted, since] = [numberIn(level), numberIn(timestamp)];
      const levels = LEVELS.filter((each) => wanted === -1 || each === wanted);
      const quotes = listIn(symbols).map((symbol) => market.quote(instrumentIn(kit, symbol)));
      const changed = quotes.filter(({ time }) => time > since);
      return { quotations: changed.flatMap((quote) => levels.map((each) => tickRecord(quote, each))) };
    },
    getTradingHours: ({ symbols }) =>
      listIn(symbols).map((symbol) => {
        const trading = windowsOf(kit, instrumentIn(kit, symbol));
        return { symbol, quotes: trading, trading };
      }),
    getStepRules: () => [{ id: 1, name: "Shares", steps: [{ fromValue: 0, step: LOTS.lotStep }] }],
  };
}
