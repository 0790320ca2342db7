import { BrokerError } from "../../../../core/errors.js";
import { jwtClaims } from "../../../../session/jwt.js";
import type { SocketConnection, SocketHandler, StreamProtocol, TopicBatch } from "../../../../stream/index.js";
import type { Parts } from "../../parts.js";
import { PLAN_HELP } from "../../plans.js";
import { PING_MS, refused, socketUrl } from "../socket.js";
import { Feed, type FeedRecord } from "./feed.js";
import { bigEndian, Cursor, PING, readFields, request, TYPES, topicList } from "./frames.js";
import { readLayout } from "./layout.js";

const CHANNEL = 11;
const CHANNEL_MASK = bigEndian(1 << CHANNEL, 8);

type Answer = ReadonlyMap<number, Buffer>;
/** Bytes as they come in, or the fields of an answer that is waited for. */
type Frame = Buffer | Answer;

const isAgreed = (answer: Answer): boolean => answer.get(1)?.toString() === "K";

/** A full socket sends every field of a quote. A lite one sends only the last price, after the first snapshot. */
const MODES = { full: "F", lite: "L" } as const;

export type Mode = keyof typeof MODES;
/** The topics on each of a client's data sockets. The plan's limit is for all of them together. */
export type LiveTopics = Readonly<Record<Mode, Set<string>>>;

async function open(
  parts: Parts,
  mode: Mode,
  topics: LiveTopics,
  link: SocketConnection<string, Frame>,
): Promise<SocketHandler<string, Frame>> {
  const { context, plan } = parts;
  const session = await parts.session.current(link.signal);
  const key = jwtClaims(session.accessToken)?.hsm_key;
  if (typeof key !== "string") throw refused(parts, "the access token has no key for the data socket");
  context.secrets.add(key);
  const [feed, live, elsewhere] = [new Feed(), topics[mode], topics[mode === "full" ? "lite" : "full"]];
  link.signal.addEventListener("abort", () => live.clear());
  let [ackEvery, unacknowledged] = [0, 0];
  let latest: readonly string[] = [];

  async function ask(type: number, ...fields: (string | Buffer)[]): Promise<Answer> {
    const answer = link.replies.expect(String(type));
    link.send(request(type, ...fields));
    return (await answer) as Answer;
  }

  function receiveFeed(cursor: Cursor): void {
    const [number, records] = [cursor.unsigned(4), [] as FeedRecord[]];
    if (++unacknowledged === ackEvery) {
      unacknowledged = 0;
      link.send(request(TYPES.ack, bigEndian(number, 4)));
    }
    try {
      feed.read(cursor, records);
    } finally {
      for (const record of records) link[record.isSnapshot ? "replace" : "merge"](record.topic, record.values, record);
    }
  }

  /** A notice is how a subscription past the plan's cap is refused. It may come in place of an answer, or after one. */
  function receiveNotice(notice: Answer): void {
    if (notice.get(3)?.[0] !== TYPES.subscribe || link.replies.settle(String(TYPES.subscribe), notice)) return;
    for (const topic of latest) link.refuse(topic, notice.get(2)?.toString());
  }

  const change = (batch: TopicBatch<string>): Buffer[] => [
    topicList(batch.map((topic) => topic.key)),
    bigEndian(CHANNEL, 1),
  ];

  return {
    // With an Authorization header, the server would accept the socket and never answer.
    endpoint: { url: socketUrl(parts, "openDataSocket") },
    decode: (data, binary) => (binary ? data : undefined),
    receive(frame) {
      const cursor = new Cursor(frame as Buffer);
      cursor.skip(2);
      const type = cursor.unsigned(1);
      if (type === TYPES.feed) receiveFeed(cursor);
      else if (type === TYPES.notice) receiveNotice(readFields(cursor));
      else if (type === TYPES.auth || type === TYPES.subscribe) link.replies.settle(String(type), readFields(cursor));
    },
    async handshake() {
      const answer = await ask(TYPES.auth, key, "P", bigEndian(1, 1), "brokerline");
      if (!isAgreed(answer))
        throw new BrokerError("session_expired", "The data socket refused the session", { broker: "fyers" });
      ackEvery = answer.get(2)?.reduce((value, byte) => value * 256 + byte, 0) ?? 0;
      feed.layout = readLayout(answer.get(3)?.toString() ?? "");
      link.send(request(TYPES.mode, CHANNEL_MASK, MODES[mode]));
      link.send(request(TYPES.resume, CHANNEL_MASK));
      link.every(PING_MS, () => link.send(PING));
    },
    async subscribe(batch) {
      const keys = batch.map((topic) => topic.key);
      if (new Set([...live, ...keys]).size + elsewhere.size > plan.streamedSymbols) {
        throw refused(
          parts,
          `the ${plan.name} plan streams ${plan.streamedSymbols} symbols at most`,
          undefined,
          PLAN_HELP,
        );
      }
      latest = keys;
      const answer = await ask(TYPES.subscribe, ...change(batch));
      if (!isAgreed(answer)) throw refused(parts, answer.get(2)?.toString());
      for (const each of keys) live.add(each);
    },
    unsubscribe(batch) {
      for (const topic of batch) live.delete(topic.key);
      link.send(request(TYPES.unsubscribe, ...change(batch)));
    },
    expired: () => parts.session.invalidate(session),
  };
}

/** A topic's key is its name on the wire, and its parameter is the symbol. */
export function dataProtocol(parts: Parts, mode: Mode, topics: LiveTopics): StreamProtocol<string, Frame> {
  const name = mode === "full" ? "Fyers data socket" : "Fyers lite data socket";
  // A batch's topics must fit in one field, whose length has 16 bits.
  return { name, liveness: "ping", batchSize: 1000, open: (link) => open(parts, mode, topics, link) };
}
