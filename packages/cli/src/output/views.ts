import type {
  Account,
  Balance,
  BracketLeg,
  Cancellation,
  CancellationResult,
  Candle,
  DepthLevel,
  Fill,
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

/** A table also shows these, where a row has them. The released columns of a CSV file keep their places. */
const alsoShowing = (base: View, ...fields: string[]): View => ({ ...base, main: [...base.main, ...fields] });

const CONTRACT = ["underlying", "expiry", "strike", "right", "multiplier"] as const;

export const ACCOUNTS = view<Account>("accounts", ["id", "name", "type", "currency"], ["environment"]);
export const BALANCES = view<Balance>("balances", ["currency", "cash", "equity", "buyingPower"], ["accountId"]);
export const POSITIONS = alsoShowing(
  view<Position>(
    "positions",
    ["symbol", "quantity", "averagePrice", "marketValue", "unrealizedPnl", "currency"],
    ["marketPrice", "assetClass", "instrumentId", "accountId", "id", "isin", ...CONTRACT],
  ),
  "id",
);
export const ORDERS = alsoShowing(
  view<Order>(
    "orders",
    ["id", "status", "side", "quantity", "symbol", "type", "limitPrice", "stopPrice", "filledQuantity"],
    [
      ...(["averageFillPrice", "timeInForce", "statusMessage", "createdAt", "updatedAt"] as const),
      ...(["clientOrderId", "instrumentId", "accountId", "amount", "trail", "auction", "goodTill"] as const),
      ...(["extendedHours", "intent", "netPrice", "legs", "parentId", "groupId", "replacedBy"] as const),
      ...(["assetClass", "currency", "isin", ...CONTRACT] as const),
    ],
  ),
  ...["amount", "trail.amount", "trail.percent", "netPrice.debit", "netPrice.credit", "parentId"],
);
export const FILLS = view<Fill>(
  "fills",
  ["time", "side", "quantity", "symbol", "price", "currency", "fee", "feeCurrency", "orderId"],
  ["id", "accountId", "instrumentId", "assetClass", "isin", ...CONTRACT],
);
export const LEGS = view<BracketLeg>("legs", ["role", "exit", "id", "status", "message"]);
export const LEVELS = view<DepthLevel & { side: string }>("levels", ["side", "price", "quantity", "orders"]);
export const CANCELLATION_RESULTS = alsoShowing(
  view<CancellationResult>("working orders", ["orderId", "symbol", "status"], ["error"]),
  "error.message",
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
export const INSTRUMENTS = view<Instrument>(
  "instruments",
  ["symbol", "name", "assetClass", "exchange", "currency", "id"],
  ["isin", "tickSize", "lotSize", ...CONTRACT],
);

export const QUOTES = alsoShowing(
  view<Quote>(
    "quotes",
    ["symbol", "bid", "ask", "last", "volume", "delayed", "time"],
    ["bidSize", "askSize", "lastSize", "open", "high", "low", "previousClose", "currency", "halted", "instrumentId"],
  ),
  "feed",
);
export const CANDLES = alsoShowing(view<Candle>("candles", ["time", "open", "high", "low", "close", "volume"]), "feed");
export const CONTRACTS = alsoShowing(
  view<OptionContract>(
    "contracts",
    ["expiry", "strike", "right", "bid", "ask", "last", "openInterest", "symbol", "id"],
    ["multiplier", "greeks"],
  ),
  "greeks.delta",
);
export const EXPIRIES = view<OptionContract>("expiries", ["expiry"]);
export const PREVIEW = view<OrderPreview>("previews", ["value", "commission", "margin", "currency", "warnings"]);
export const CANCELLATIONS = view<Cancellation>("cancellations", ["orderId", "accountId"]);
export const PNL = view<PnlEvent>("figures", ["accountId", "dayPnl", "unrealizedPnl", "equity"]);
