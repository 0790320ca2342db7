import type {
  Account,
  Balance,
  Cancellation,
  Candle,
  Instrument,
  OptionContract,
  Order,
  OrderPreview,
  PnlEvent,
  Position,
  Quote,
  Transaction,
} from "brokerline";

/** The fields of one kind of result. */
export interface View {
  /** What a count of them is called. */
  readonly noun: string;
  /** The columns of a table. */
  readonly main: readonly string[];
  /** The columns of a CSV file, which are the same whatever the rows hold. */
  readonly all: readonly string[];
}

export function view<Row>(noun: string, main: (keyof Row & string)[], others: (keyof Row & string)[] = []): View {
  return { noun, main, all: [...main, ...others] };
}

export const ACCOUNTS = view<Account>("accounts", ["id", "name", "type", "currency"], ["environment"]);
export const BALANCES = view<Balance>("balances", ["currency", "cash", "equity", "buyingPower"], ["accountId"]);
export const POSITIONS = view<Position>(
  "positions",
  ["symbol", "quantity", "averagePrice", "marketValue", "unrealizedPnl", "currency"],
  ["marketPrice", "assetClass", "instrumentId", "accountId"],
);
export const ORDERS = view<Order>(
  "orders",
  ["id", "status", "side", "quantity", "symbol", "type", "limitPrice", "stopPrice", "filledQuantity"],
  [
    "averageFillPrice",
    "timeInForce",
    "statusMessage",
    "createdAt",
    "updatedAt",
    "clientOrderId",
    "instrumentId",
    "accountId",
  ],
);
export const TRANSACTIONS = view<Transaction & Record<"exportId" | `exchangeRate.${"from" | "to" | "rate"}`, string>>(
  "transactions",
  ["time", "type", "symbol", "quantity", "price", "amount", "currency", "description"],
  [
    "id",
    "orderId",
    "accountId",
    "exportId",
    "kind",
    "fee",
    "tax",
    "settlementDay",
    "isin",
    "assetClass",
    "instrumentId",
    "underlying",
    "expiry",
    "strike",
    "right",
    "multiplier",
    "exchangeRate.from",
    "exchangeRate.to",
    "exchangeRate.rate",
  ],
);
export const INSTRUMENTS = view<Instrument>("instruments", [
  "symbol",
  "name",
  "assetClass",
  "exchange",
  "currency",
  "id",
]);
/** A table shows the source of prices where there is one. The columns of a CSV file stay as they were released. */
const withFeed = (prices: View): View => ({ ...prices, main: [...prices.main, "feed"] });

export const QUOTES = withFeed(
  view<Quote>(
    "quotes",
    ["symbol", "bid", "ask", "last", "volume", "delayed", "time"],
    ["bidSize", "askSize", "lastSize", "open", "high", "low", "previousClose", "currency", "halted", "instrumentId"],
  ),
);
export const CANDLES = withFeed(view<Candle>("candles", ["time", "open", "high", "low", "close", "volume"]));
export const CONTRACTS = view<OptionContract>("contracts", [
  "expiry",
  "strike",
  "right",
  "bid",
  "ask",
  "last",
  "openInterest",
  "symbol",
  "id",
]);
export const EXPIRIES = view<OptionContract>("expiries", ["expiry"]);
export const PREVIEW = view<OrderPreview>("previews", ["value", "commission", "margin", "currency", "warnings"]);
export const CANCELLATIONS = view<Cancellation>("cancellations", ["orderId", "accountId"]);
export const PNL = view<PnlEvent>("figures", ["accountId", "dayPnl", "unrealizedPnl", "equity"]);
