import type { OrderEvent, QuoteEvent, RecordEvent } from "../../../model/events.js";
import type { InstrumentRef } from "../../../model/market.js";
import type { Subscription } from "../../../stream/index.js";
import type { MoverIndex, MoverQuery } from "../market/overview.js";
import type { OrderRow } from "../orders/mapping.js";
import type { SchwabActivity } from "./activity.js";
import type { Rows, Service } from "./fields.js";

export type LevelOneRow = Rows[Service & `LEVELONE${string}`];

/** One ranking. */
export interface Screen {
  readonly index: MoverIndex;
  readonly sort: NonNullable<MoverQuery["sort"]> | "AVERAGE_PERCENT_VOLUME";
  /** The minutes that it covers. Default: 0, the whole day. */
  readonly frequency?: MoverQuery["frequency"];
}

/** Without `fields`, all of them. With them, `data` holds those and `symbol`. */
export type ServiceTopic<Type extends string, Of extends Service, Key = InstrumentRef> = <
  Field extends keyof Rows[Of] = keyof Rows[Of],
>(
  keys: readonly Key[],
  options?: { readonly fields?: readonly Field[] | undefined },
) => Subscription<RecordEvent<Type, Pick<Rows[Of], Field> & { symbol: string }>>;

export interface SchwabTopics {
  /** Symbols of any kind. Each goes to the level-one service that its spelling calls for. */
  quotes(symbols: readonly InstrumentRef[]): Subscription<QuoteEvent<LevelOneRow>>;
  /** Each change of an order's status or filled quantity. */
  orders(accountId: string): Subscription<OrderEvent<OrderRow>>;
  /** Every message about every account of the log-in. */
  activity(): Subscription<RecordEvent<"activity", SchwabActivity>>;
  readonly equities: ServiceTopic<"equity", "LEVELONE_EQUITIES">;
  readonly options: ServiceTopic<"option", "LEVELONE_OPTIONS">;
  readonly futures: ServiceTopic<"future", "LEVELONE_FUTURES">;
  readonly futuresOptions: ServiceTopic<"futureOption", "LEVELONE_FUTURES_OPTIONS">;
  readonly forex: ServiceTopic<"forex", "LEVELONE_FOREX">;
  readonly nyseBook: ServiceTopic<"book", "NYSE_BOOK">;
  readonly nasdaqBook: ServiceTopic<"book", "NASDAQ_BOOK">;
  readonly optionsBook: ServiceTopic<"book", "OPTIONS_BOOK">;
  /** Closed minutes. The last one is sent again on each subscription. */
  readonly equityChart: ServiceTopic<"chart", "CHART_EQUITY">;
  readonly futuresChart: ServiceTopic<"chart", "CHART_FUTURES">;
  readonly equityScreener: ServiceTopic<"screener", "SCREENER_EQUITY", Screen>;
  readonly optionScreener: ServiceTopic<"screener", "SCREENER_OPTION", Screen>;
}
