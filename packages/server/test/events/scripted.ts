import { EventEmitter, on } from "node:events";
import { serve } from "../support.js";

/** A sidecar whose order stream the test writes. `emit(1, 2)` sends two orders with those ids. */
export async function serveScripted(settings = {}) {
  const source = new EventEmitter();
  async function* streamOrders(_account, { signal, onLive }) {
    const events = on(source, "event", { signal });
    onLive();
    for await (const [event] of events) yield event;
  }
  const served = await serve("schwab", { ...settings, wrap: (broker) => ({ ...broker, streamOrders }) });
  const emit = async (...ids) => {
    for (const id of ids)
      source.emit("event", { type: "order", order: { id: String(id), raw: { id } }, frame: "frame" });
    for (const _turn of [1, 2]) await new Promise(setImmediate);
  };
  return { ...served, source, emit, path: `${served.base}/events/orders` };
}

export const idsOf = ({ json }) => json.events.map((event) => event.order?.id ?? event.reason);
