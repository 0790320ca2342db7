import type { Sessions, StreamProtocol } from "../../../kit/index.js";
import { HEADERS } from "../hosts.js";
import type { Schemas, Session, TastytradeKit } from "../types.js";

export type AccountEvent = Schemas["AccountEvent"];

export interface AccountFrame {
  readonly status?: string;
  readonly action?: string;
  readonly message?: string;
  readonly results?: readonly AccountEvent[];
}

const HEARTBEAT_MS = 20_000;

/** A topic's key is an account's number. The socket has no way to leave one. */
export const accountSocket = (
  kit: TastytradeKit,
  sessions: Sessions<Session>,
): StreamProtocol<undefined, AccountFrame> => ({
  name: "account socket",
  liveness: "heartbeats",
  silenceMs: 3 * HEARTBEAT_MS,
  messageName: ({ status, results }) => (status ? "accountReply" : results ? "accountEvents" : "accountEvent"),
  async open(connection) {
    let session = await sessions.current(connection.signal);
    let [requests, isConnected] = [0, false];
    const accounts = new Set<string>();

    /** The socket outlives many tokens, so each request carries the current one. */
    async function ask(action: string, value?: readonly string[]): Promise<void> {
      session = await sessions.current(connection.signal);
      const token = `Bearer ${session.accessToken}`;
      connection.send(JSON.stringify({ action, value, "auth-token": token, "request-id": ++requests }));
    }

    return {
      endpoint: { url: kit.urlOf("openAccountStream"), headers: HEADERS },
      decode: (data) => JSON.parse(data.toString()),
      receive(frame) {
        // An error names no cause. The accounts are known to be the user's, which leaves the token.
        if (frame.status === "error") return connection.drop("session_expired", frame.message);
        if (frame.status) return void connection.replies.settle(frame.action ?? "", frame);
        for (const event of frame.results ?? [frame as AccountEvent]) {
          const account = "account-number" in event.data ? event.data["account-number"] : undefined;
          if (account) connection.emit(account, event, frame);
        }
      },
      async subscribe(topics) {
        // Whether a second request adds to the first or replaces it, all are then followed.
        for (const { key } of topics) accounts.add(key);
        const connected = connection.replies.expect("connect");
        await ask("connect", [...accounts]);
        await connected;
        // A heartbeat is refused until then.
        if (!isConnected) connection.every(HEARTBEAT_MS, () => ask("heartbeat"));
        isConnected = true;
      },
      expired: () => sessions.invalidate(session),
    };
  },
});
