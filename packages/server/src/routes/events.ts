import { inputs, listVerbs, type Verb } from "brokerline/model";
import { spell } from "brokerline/model/internal";
import { z } from "zod";
import { Refusal } from "../errors.js";
import type { Topic } from "../events/feeds.js";
import { CURSOR } from "../events/log.js";
import { streamEvents } from "../events/sse.js";
import { jsonReply, type Reply, withHeaders } from "../http/reply.js";
import { symbolsParameter } from "./parameters.js";
import { type Call, type Route, rawParameter } from "./route.js";
import { eventPageSchema, failureSchema } from "./schemas.js";

const cursorParameter = z.string().regex(CURSOR, "Expected a cursor from an earlier reply, oldest or latest");
const CURSOR_HELP = "A cursor from an earlier reply, `oldest` or `latest`.";

const pollQuery = z.strictObject({
  cursor: cursorParameter.default("oldest").describe(CURSOR_HELP),
  limit: z.int().min(1).max(1000).default(100),
  wait: z.int().min(0).max(60).default(0).describe("How many seconds to wait for an event."),
  raw: rawParameter,
});
const streamQuery = z.strictObject({
  cursor: cursorParameter.default("latest").describe(CURSOR_HELP),
  raw: rawParameter,
});

const EXPIRED = { description: "The cursor has expired: events were missed.", schema: failureSchema };

async function poll(topic: Topic, { services, query, signal }: Call): Promise<Reply> {
  const { cursor, limit, wait, raw } = query as z.output<typeof pollQuery>;
  const page = await services.feeds.use(topic, signal, (feed) => feed.read(cursor, limit, wait * 1000, signal));
  // A caller that began with `oldest` or `latest` needs a real cursor, even with no events.
  const reply = page.cursor === cursor ? { status: 204, headers: {} } : jsonReply(200, page, raw);
  return withHeaders(reply, { "brokerline-epoch": page.epoch });
}

async function stream(topic: Topic, { services, query, incoming, outgoing, signal }: Call): Promise<undefined> {
  const asked = query as z.output<typeof streamQuery>;
  const cursor = String(incoming.headers["last-event-id"] || asked.cursor);
  if (!CURSOR.test(cursor)) throw new Refusal("invalid_request", "Last-Event-ID is not the id of an event");
  const request = { cursor, raw: asked.raw, signal, clock: services.settings.clock };
  await services.feeds.use(topic, signal, (feed) => streamEvents(feed, outgoing, request));
}

/** The two ways to read the feed of a stream verb, which follows an account or else a set of symbols. */
function feedRoutes({ name: verb, summary, arguments: [followed] }: Verb): Route[] {
  const common = { verb, method: "GET", kind: "listen" } as const;
  const isOfAccount = followed === inputs.accountId;
  const path = `/v1${isOfAccount ? "/accounts/{accountId}" : ""}/events/${spell(verb, "-").replace("stream-", "")}`;
  const what = summary.replace("Follow ", "");
  const subject = isOfAccount ? {} : { symbol: symbolsParameter };
  const topicOf = ({ params: { accountId = "" }, query }: Call): Topic =>
    isOfAccount ? { verb, accountId } : { verb, symbols: query.symbol as string[] };
  return [
    {
      ...common,
      id: verb.replace("stream", "poll"),
      path,
      summary: `Poll ${what}`,
      query: pollQuery.extend(subject),
      outcomes: {
        200: { description: "The events after the cursor, and the next cursor.", schema: eventPageSchema },
        204: { description: "There is nothing after the cursor yet." },
        412: EXPIRED,
      },
      handle: (call) => poll(topicOf(call), call),
    },
    {
      ...common,
      id: verb,
      path: `${path}/stream`,
      summary: `Stream ${what} as server-sent events`,
      query: streamQuery.extend(subject),
      headers: { "Last-Event-ID": "Resumes after this event. It takes the place of `cursor`." },
      outcomes: {
        200: {
          description: "Each message's data is an `Event`, and its id that event's cursor.",
          mediaType: "text/event-stream",
        },
        412: EXPIRED,
      },
      handle: (call) => stream(topicOf(call), call),
    },
  ];
}

export const eventRoutes = (): Route[] =>
  listVerbs()
    .filter(({ effect }) => effect === "stream")
    .flatMap(feedRoutes);
