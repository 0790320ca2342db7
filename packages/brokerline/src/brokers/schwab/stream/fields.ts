import type { Schemas } from "../api.js";

type Words<Text extends string, Found extends string[] = []> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, [...Found, Word]>
  : [...Found, Text];

/** The names of a service's fields, each at the place of its number. */
const names = <Text extends string>(text: Text): Words<Text> => text.split(" ") as Words<Text>;

const TOP = "symbol bid ask last bidSize askSize";
const DERIVATIVE = `${TOP} bidId askId volume lastSize quoteTime tradeTime high low previousClose` as const;

const EQUITY = names(
  `${TOP} askId bidId volume lastSize high low previousClose exchangeId marginable description lastId open netChange \
high52Week low52Week peRatio dividendAmount dividendYield nav exchangeName dividendDate isRegularQuote isRegularTrade \
regularLast regularLastSize regularNetChange status mark quoteTime tradeTime regularTradeTime bidTime askTime askMic \
bidMic lastMic netPercentChange regularPercentChange markChange markPercentChange hardToBorrowQuantity \
hardToBorrowRate hardToBorrow shortable postMarketChange postMarketPercentChange`,
);
const OPTION = names(
  `symbol description bid ask last high low previousClose volume openInterest volatility intrinsicValue expiryYear \
multiplier digits open bidSize askSize lastSize netChange strike contractType underlying expiryMonth deliverables \
timeValue expiryDay daysToExpiry delta gamma theta vega rho status theoreticalValue underlyingPrice uvExpiryType mark \
quoteTime tradeTime exchange exchangeName lastTradingDay settlementType netPercentChange markChange markPercentChange \
impliedYield pennyPilot root high52Week low52Week indicativeAsk indicativeBid indicativeTime exerciseType`,
);
const FUTURE = names(
  `${DERIVATIVE} exchangeId description lastId open netChange netPercentChange exchangeName status openInterest mark \
tick tickAmount product priceFormat tradingHours tradable multiplier active settlementPrice activeSymbol expiryDate \
expiryStyle askTime bidTime quotedInSession settlementDate`,
);
const FUTURE_OPTION = names(
  `${DERIVATIVE} lastId description open openInterest mark tick tickAmount multiplier settlementPrice underlying \
strike expiryDate expiryStyle contractType status exchange exchangeName`,
);
const FOREX = names(
  `${TOP} volume lastSize quoteTime tradeTime high low previousClose exchange description open netChange \
netPercentChange exchangeName digits status tick tickAmount product tradingHours tradable marketMaker high52Week \
low52Week mark`,
);
const BOOK = names("symbol time bids asks");
const SCREENER = names("symbol time sort frequency items");

export const FIELDS = {
  LEVELONE_EQUITIES: EQUITY,
  LEVELONE_OPTIONS: OPTION,
  LEVELONE_FUTURES: FUTURE,
  LEVELONE_FUTURES_OPTIONS: FUTURE_OPTION,
  LEVELONE_FOREX: FOREX,
  NYSE_BOOK: BOOK,
  NASDAQ_BOOK: BOOK,
  OPTIONS_BOOK: BOOK,
  // Schwab's own table has these in another order than its frames do.
  CHART_EQUITY: names("symbol sequence open high low close volume time day"),
  CHART_FUTURES: names("symbol time open high low close volume"),
  SCREENER_EQUITY: SCREENER,
  SCREENER_OPTION: SCREENER,
  ACCT_ACTIVITY: names("symbol account type message"),
};
const LEVEL = names("price size makerCount makers");
const MAKER = names("id size time");

export type Service = keyof typeof FIELDS;

/** A wire item with its numbers replaced by names. Times are epoch milliseconds, far below 2^53. */
type Named<Item, Names> = {
  [Key in keyof Item as Key extends number ? Names[`${Key}` & keyof Names] & string : never]: Exclude<
    Item[Key],
    bigint
  >;
};
type Row<Item, Of extends Service> = Named<Item, (typeof FIELDS)[Of]> & { symbol: string };
type LevelOne<Item, Of extends Service> = Row<Item, Of> & { delayed?: boolean | undefined };

type Level = Omit<Named<Schemas["BookLevel"], typeof LEVEL>, "makers"> & {
  makers: Named<Schemas["BookMaker"], typeof MAKER>[];
};
type Book = { symbol: string; time?: number | undefined; bids?: Level[] | undefined; asks?: Level[] | undefined };

/** What each service delivers. */
export interface Rows {
  LEVELONE_EQUITIES: LevelOne<Schemas["LevelOneEquity"], "LEVELONE_EQUITIES">;
  LEVELONE_OPTIONS: LevelOne<Schemas["LevelOneOption"], "LEVELONE_OPTIONS">;
  LEVELONE_FUTURES: LevelOne<Schemas["LevelOneFuture"], "LEVELONE_FUTURES">;
  LEVELONE_FUTURES_OPTIONS: LevelOne<Schemas["LevelOneFutureOption"], "LEVELONE_FUTURES_OPTIONS">;
  LEVELONE_FOREX: LevelOne<Schemas["LevelOneForex"], "LEVELONE_FOREX">;
  NYSE_BOOK: Book;
  NASDAQ_BOOK: Book;
  OPTIONS_BOOK: Book;
  CHART_EQUITY: Row<Schemas["ChartEquity"], "CHART_EQUITY">;
  CHART_FUTURES: Row<Schemas["ChartFuture"], "CHART_FUTURES">;
  SCREENER_EQUITY: Row<Schemas["ScreenerList"], "SCREENER_EQUITY">;
  SCREENER_OPTION: Row<Schemas["ScreenerList"], "SCREENER_OPTION">;
  ACCT_ACTIVITY: Row<Schemas["AccountActivity"], "ACCT_ACTIVITY">;
}

export type Item = { readonly key: string; readonly delayed?: boolean; readonly [field: number]: unknown };
export type Fields = Record<string, unknown>;

/** Copies the numbered fields of `item` into `target` under their names. */
export function nameInto(target: Fields, item: Omit<Item, "key">, fieldNames: readonly string[]): Fields {
  for (let number = 0; number < fieldNames.length; number++) {
    const value = item[number];
    if (value !== undefined) target[fieldNames[number] as string] = value;
  }
  return target;
}

export function nameLevels(levels: unknown): unknown {
  if (!Array.isArray(levels)) return levels;
  const nameMakers = (makers: unknown): Fields[] =>
    Array.isArray(makers) ? makers.map((each) => nameInto({}, each, MAKER)) : [];
  return levels.map((level) => ({ ...nameInto({}, level, LEVEL), makers: nameMakers(level[3]) }));
}
