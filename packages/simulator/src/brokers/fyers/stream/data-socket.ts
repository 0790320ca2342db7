import type { Connection, Instrument, Quote } from "../../../kit/index.js";
import type { Fyers } from "../context.js";
import {
  controlFrame,
  feedFrame,
  integers,
  liteRecord,
  NO_VALUE,
  readControl,
  readTopics,
  snapshotRecord,
  updateRecord,
} from "./frames.js";
import { fieldLayout, instrumentOf, valuesOf } from "./records.js";

const [AUTH, SUBSCRIBE, UNSUBSCRIBE, PAUSE, RESUME, MODE, UNEXPLAINED, NOTICE] = [1, 4, 5, 7, 8, 12, 13, 51];
const ACK_EVERY_SECOND_FRAME = Buffer.from([0, 2]);
const MOST_SYMBOLS = { standard: 100, prime: 5000 };
const OVER_THE_CAP = 51_001;

function serve({ kit, auth, plan }: Fyers, connection: Connection): void {
  const state = { isAdmitted: false, isLite: false, isPaused: false, lastId: 0, lastFrame: 0 };
  const feed = (record: Buffer): void => connection.sendRaw(feedFrame(++state.lastFrame, [record]));
  const agree = (type: number): void => connection.sendRaw(controlFrame(type, "K"));

  function follow(topic: string, instrument: Instrument): void {
    const id = ++state.lastId & 0xffff;
    let sent = valuesOf(topic, kit.market.quote(instrument));
    const update = (quote: Quote): void => {
      if (state.isPaused) return;
      const values = valuesOf(topic, quote);
      const changes = values.map((value, index) => (value === sent[index] ? NO_VALUE : value));
      sent = values;
      feed(state.isLite ? liteRecord(id, values[0] as number) : updateRecord(id, changes));
    };
    feed(snapshotRecord(id, topic, sent, instrument.symbol.slice(4)));
    connection.subscribe(topic, kit.market.watch(instrument, update));
  }

  function subscribe(topics: string[]): void {
    const held = kit.streams.subscriptions.filter((key) => key.includes("|"));
    if (kit.limiter.enforced && new Set([...held, ...topics]).size > MOST_SYMBOLS[plan]) {
      connection.sendRaw(
        controlFrame(NOTICE, integers(OVER_THE_CAP), "Too many symbols for the plan", Buffer.from([SUBSCRIBE])),
      );
      return;
    }
    agree(SUBSCRIBE);
    // A topic that names nothing is accepted, and stays silent.
    for (const topic of topics) {
      const instrument = instrumentOf(kit, topic);
      if (instrument) follow(topic, instrument);
    }
  }

  function logIn(key: string): void {
    state.isAdmitted = auth.isSocketKey(key);
    connection.sendRaw(controlFrame(AUTH, state.isAdmitted ? "K" : "N", ACK_EVERY_SECOND_FRAME, fieldLayout()));
    if (state.isAdmitted) connection.sendRaw(controlFrame(UNEXPLAINED));
    else connection.close();
  }

  connection.onMessage((frame) => {
    const { type, fields } = readControl(frame);
    if (type === AUTH) return logIn(String(fields[1]));
    if (!state.isAdmitted) return;
    if (type === SUBSCRIBE) return subscribe(readTopics(fields[1]));
    if (type === UNSUBSCRIBE) for (const topic of readTopics(fields[1])) connection.unsubscribe(topic);
    else if (type === MODE) state.isLite = String(fields[2]) === "L";
    else if (type === PAUSE || type === RESUME) state.isPaused = type === PAUSE;
    else return;
    agree(type);
  });
}

export function addDataSocket(fyers: Fyers): void {
  // With an Authorization header the upgrade succeeds, and nothing is ever answered.
  fyers.kit.routes.websocket("/hsm/v1-5/prod", ({ headers }) => (connection) => {
    if (headers.authorization === undefined) serve(fyers, connection);
  });
}
