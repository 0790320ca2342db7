import { refList } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import type { InstrumentRef, Quote } from "../../../model/market.js";
import type { StreamHub, Topic } from "../../../stream/index.js";
import { refinedSubscription } from "../../../stream/refine.js";
import type { Parts } from "../parts.js";
import { kindOf, toSymbol } from "../symbols.js";
import { toActivity } from "./activity.js";
import { FIELDS, type Rows, type Service } from "./fields.js";
import { ACTIVITY, type Frame, type Subject } from "./frames.js";
import { type Notice, OrderFollower } from "./orders.js";
import { QUOTE_FIELDS, QUOTE_SERVICES, toStreamedQuote } from "./quotes.js";
import type { LevelOneRow, SchwabTopics, Screen, ServiceTopic } from "./topic-types.js";

function topicOf(params: Subject, fields: readonly string[] = FIELDS[params.service]): Topic<Subject> {
  return { key: `${params.service} ${params.key}`, params, group: params.service, fields };
}

/** A misspelt field would never arrive, and nothing would say why. */
function checkFields(service: Service, fields: unknown): readonly string[] | undefined {
  const known: readonly string[] = service.startsWith("LEVELONE") ? [...FIELDS[service], "delayed"] : FIELDS[service];
  if (
    fields === undefined ||
    (Array.isArray(fields) && fields.length > 0 && fields.every((name) => known.includes(name)))
  ) {
    return fields;
  }
  throw new BrokerError("invalid_argument", `The fields of ${service} must be some of ${known.join(", ")}`);
}

function screenKey(screen: Screen): string {
  const key = `${screen?.index}_${screen?.sort}_${screen?.frequency ?? 0}`;
  if (/^\$?[A-Z_]+_(0|1|5|10|30|60)$/.test(key)) return key;
  throw new BrokerError("invalid_argument", 'A screen is written like { index: "$SPX", sort: "VOLUME", frequency: 5 }');
}

export function schwabTopics(parts: Parts, hub: StreamHub<Subject, Frame>): SchwabTopics {
  function serviceTopic<Type extends string, Of extends Service, Key>(
    type: Type,
    service: Of,
    keyOf: (key: Key) => string,
  ): ServiceTopic<Type, Of, Key> {
    return (keys, options) => {
      type Data = Pick<Rows[Of], NonNullable<NonNullable<typeof options>["fields"]>[number]> & { symbol: string };
      const fields = options?.fields;
      // Schwab sends every subscriber of a service the fields that any of them wants.
      const select = (row: Rows[Of]): object =>
        fields ? Object.fromEntries([["symbol", row.symbol], ...fields.map((name) => [name, row[name]])]) : row;
      return hub.subscription({
        delivery: type === "chart" ? "every" : "latest",
        async topics() {
          const wanted = checkFields(service, fields);
          return (refList(keys as readonly InstrumentRef[]) as readonly Key[]).map((key) =>
            topicOf({ service, key: keyOf(key) }, wanted),
          );
        },
        toEvent: (row: Rows[Of], frame) => ({ type, data: select(row) as Data, frame }),
      });
    };
  }

  return {
    quotes: (symbols) =>
      hub.subscription({
        delivery: "latest",
        topics: async () =>
          refList(symbols)
            .map(toSymbol)
            .map((key) => topicOf({ service: QUOTE_SERVICES[kindOf(key)], key }, QUOTE_FIELDS)),
        toEvent(row: LevelOneRow, frame, topic) {
          const subject: Subject & { latest?: Quote<LevelOneRow> } = topic.params;
          subject.latest = toStreamedQuote(row, subject.latest);
          return { type: "quote", quote: subject.latest, frame };
        },
      }),
    orders: (accountId) =>
      refinedSubscription(parts.context, (signal) => {
        const follower = new OrderFollower(parts, { accountId, signal });
        const source = hub.subscription({
          delivery: "every",
          topics: () => parts.access.pathOf(accountId, signal).then(() => [topicOf(ACTIVITY)]),
          toEvent: (row: Rows["ACCT_ACTIVITY"], frame) => follower.notice(toActivity(row), frame),
        });
        return { source, refine: (notice: Notice) => follower.follow(notice) };
      }),
    activity: () =>
      hub.subscription({
        delivery: "every",
        topics: [topicOf(ACTIVITY)],
        toEvent: (row: Rows["ACCT_ACTIVITY"], frame) => ({ type: "activity", data: toActivity(row), frame }),
      }),
    equities: serviceTopic("equity", "LEVELONE_EQUITIES", toSymbol),
    options: serviceTopic("option", "LEVELONE_OPTIONS", toSymbol),
    futures: serviceTopic("future", "LEVELONE_FUTURES", toSymbol),
    futuresOptions: serviceTopic("futureOption", "LEVELONE_FUTURES_OPTIONS", toSymbol),
    forex: serviceTopic("forex", "LEVELONE_FOREX", toSymbol),
    nyseBook: serviceTopic("book", "NYSE_BOOK", toSymbol),
    nasdaqBook: serviceTopic("book", "NASDAQ_BOOK", toSymbol),
    optionsBook: serviceTopic("book", "OPTIONS_BOOK", toSymbol),
    equityChart: serviceTopic("chart", "CHART_EQUITY", toSymbol),
    futuresChart: serviceTopic("chart", "CHART_FUTURES", toSymbol),
    equityScreener: serviceTopic("screener", "SCREENER_EQUITY", screenKey),
    optionScreener: serviceTopic("screener", "SCREENER_OPTION", screenKey),
  };
}
