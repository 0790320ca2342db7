import type { StreamProtocol } from "../../../stream/index.js";
import type { Parts } from "../parts.js";
import { type Frame, openFeed, type Refusal, SILENCE_MS } from "./feed.js";

const FIRST_FRAME = "first frame";

export const accountKey = (type: string, accno: unknown): string => `${type} ${accno}`;

/** It takes no subscriptions, and sends the orders and fills of all accounts. */
export function privateFeed(parts: Parts): StreamProtocol<undefined, Frame> {
  return {
    name: "private feed",
    liveness: "heartbeats",
    silenceMs: SILENCE_MS,
    messageName: ({ type }) => (type === "trade" ? "fill" : type),
    async open(link) {
      const wire = await openFeed(parts, link, "private_feed", (frame) => {
        const { type, data } = frame;
        if (type === "err") return link.drop("disconnected", (data as Refusal).msg);
        link.replies.settle(FIRST_FRAME, frame);
        if (type !== "order" && type !== "trade") return;
        if (data.accno === undefined) throw new TypeError("A frame names no account");
        link.emit(accountKey(type, data.accno), data, frame);
      });
      return {
        ...wire,
        // Nothing is replayed, so a gap must not be declared over until a frame shows that the log-in was taken.
        async handshake() {
          const first = link.replies.expect(FIRST_FRAME);
          await wire.handshake?.();
          await first;
        },
      };
    },
  };
}
