import { type Connection, cookie, jsonFields, MINUTE, SECOND } from "../../../kit/index.js";
import { percentDecode } from "../../../kit/internal.js";
import { tradingAccounts } from "../accounts.js";
import type { Door, Ibkr } from "../context.js";
import { UNAUTHORIZED } from "../errors.js";
import { SERVER_INFO, USERNAME } from "../session.js";
import { ACCOUNT_TOPICS } from "./account-topics.js";
import { MARKET_TOPICS } from "./market-topics.js";
import { ORDER_TOPICS } from "./order-topics.js";
import { refuse } from "./topic.js";

const READY_DELAY = 100;
const HEARTBEAT = 10 * SECOND;
/** IBKR asks for a `tic` each minute. What it does without one is not known; this hangs up after three. */
const SILENCE_LIMIT = 3 * MINUTE;
const TOPICS = new Map(Object.entries({ ...MARKET_TOPICS, ...ORDER_TOPICS, ...ACCOUNT_TOPICS }));

const needsBrokerage = (topic: string): boolean => topic.startsWith("s") && !Object.hasOwn(ACCOUNT_TOPICS, topic);

function runCommand(ibkr: Ibkr, connection: Connection, text: string): void {
  const jsonAt = text.includes("{") ? text.indexOf("{") : text.length;
  const [topic = "", ...targets] = text.slice(0, jsonAt).split("+").filter(Boolean);
  const handle = TOPICS.get(topic);
  const { login, brokerage } = ibkr.session;
  if (topic === "tic") connection.send({ topic, alive: true, id: login?.token, lastAccessed: ibkr.kit.clock.now() });
  else if (handle && needsBrokerage(topic) && !brokerage)
    refuse(connection, [topic, ...targets].join("+"), "no bridge");
  else handle?.({ ibkr, connection, targets, args: jsonFields(text.slice(jsonAt)) });
}

/** Tells an admitted client of its accounts and its session, and keeps it told of that and of the time. */
function inform({ kit, session }: Ibkr, connection: Connection): void {
  const sendStatus = (): void => {
    const { authenticated, established, competing, connected } = session.status;
    const args = { connected, authenticated, established, competing, message: "", fail: "", ...SERVER_INFO };
    connection.send({ topic: "sts", args: { ...args, username: USERNAME } });
  };
  connection.send({ topic: "act", args: tradingAccounts(kit, session.brokerage) });
  sendStatus();
  connection.schedule.every(HEARTBEAT, () => {
    // Reading the status is what lets a time-out strike.
    if (session.status.connected) connection.send({ topic: "system", hb: kit.clock.now() });
  });
  const stop = session.changes.add(() => {
    sendStatus();
    if (!session.login) connection.close();
    if (session.brokerage) return;
    for (const key of connection.subscriptions) if (needsBrokerage(key.slice(0, 3))) connection.unsubscribe(key);
  });
  connection.onClose(stop);
}

function serve(ibkr: Ibkr, connection: Connection, sessionCookie: string): void {
  const { kit, session } = ibkr;
  let state: "waiting" | "admitted" | "ready" = "waiting";
  let stopSilence = (): void => {};
  const heard = (): void => {
    stopSilence();
    stopSilence = connection.schedule.after(SILENCE_LIMIT, () => connection.close());
  };
  const becomeReady = async (): Promise<void> => {
    await kit.sleep(READY_DELAY);
    if (session.login) connection.send({ topic: "system", success: USERNAME, isFT: false, isPaper: true });
    if (kit.isRealistic) await kit.sleep(READY_DELAY);
    if (!connection.isOpen) return;
    state = "ready";
    if (session.login) inform(ibkr, connection);
    else connection.close();
  };
  /** Clients give the session bare, or as `{"session":"..."}`. */
  const offer = (text: string): void => {
    const token = session.login?.token;
    if (token === undefined || (text !== token && jsonFields(text).session !== token)) {
      connection.send({ message: "waiting for session" });
      return;
    }
    state = "admitted";
    becomeReady().catch(() => {});
  };
  // What comes between admission and the first `sts` is lost without a word.
  connection.onMessage((data) => {
    heard();
    if (state === "waiting") offer(data.toString());
    else if (state === "ready") runCommand(ibkr, connection, data.toString());
  });
  heard();
  offer(sessionCookie);
}

export function addSocket(ibkr: Ibkr, door: Door): void {
  ibkr.kit.routes.websocket("/v1/api/ws", (request) => {
    if (!door.admitsSocket(request)) throw UNAUTHORIZED;
    return (connection) => serve(ibkr, connection, percentDecode(cookie(request, "api") ?? ""));
  });
}
