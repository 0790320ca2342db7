import { BrokerError, type StreamProtocol } from "../../../kit/index.js";
import type { Login } from "../auth.js";
import type { AlpacaKit } from "../types.js";
import { JSON_CODEC } from "./codec.js";

export const TRADE_UPDATES = "trade_updates";

interface Frame {
  readonly stream?: string;
  readonly action?: string;
  readonly data?: { readonly status?: string; readonly streams?: string[] | null; readonly error_message?: string };
}

export const orderProtocol = (kit: AlpacaKit, login: Login): StreamProtocol<undefined, Frame> => ({
  name: "order feed",
  liveness: "ping",
  messageName: ({ stream }) => (stream === TRADE_UPDATES ? "tradeUpdate" : undefined),
  async open(connection) {
    const session = await login.current(connection.signal);
    function ask(action: string, data: object, answer: string): Promise<Frame> {
      const reply = connection.replies.expect(answer);
      connection.send(JSON.stringify({ action, data }));
      return reply;
    }
    return {
      endpoint: { url: kit.urlOf("openOrderSocket") },
      // Paper trading sends its JSON in binary frames.
      decode: (data) => JSON_CODEC.decode(data) as Frame,
      receive(frame) {
        if (frame.stream === TRADE_UPDATES) connection.emit(TRADE_UPDATES, frame.data, frame);
        else if (frame.action === "error") connection.drop("disconnected", frame.data?.error_message);
        else connection.replies.settle(String(frame.stream), frame);
      },
      async handshake() {
        const given = login.credentialsOf(session);
        const proof =
          "token" in given ? { oauth_token: given.token } : { key_id: given.keyId, secret_key: given.secretKey };
        const { data } = await ask("authenticate", proof, "authorization");
        if (data?.status !== "authorized")
          throw new BrokerError("session_expired", "Alpaca's order feed refused the credentials");
      },
      async subscribe() {
        const { data } = await ask("listen", { streams: [TRADE_UPDATES] }, "listening");
        if (!data?.streams?.includes(TRADE_UPDATES))
          throw new BrokerError("stream_refused", "Alpaca did not start the order feed");
      },
      unsubscribe: async () => void (await ask("listen", { streams: [] }, "listening")),
      expired: () => login.invalidate(session),
    };
  },
});
