import type { ServerResponse } from "node:http";
import { toJson } from "brokerline/model";
import { failureOf } from "../errors.js";
import type { Settings } from "../options.js";
import { Changes } from "../waiting.js";
import type { Feed } from "./feed.js";
import type { Page } from "./log.js";

const HEARTBEAT_MS = 15_000;
const STALLED_AFTER_MS = 60_000;
const BATCH = 100;

export interface StreamRequest {
  readonly cursor: string;
  readonly raw: boolean;
  readonly signal: AbortSignal;
  readonly clock: Settings["clock"];
}

function frame(name: string, data: unknown, id?: string): string {
  return `event: ${name}\n${id === undefined ? "" : `id: ${id}\n`}data: ${JSON.stringify(data)}\n\n`;
}

/**
 * Writes a feed as server-sent events until the caller leaves. It reads the log only as fast as the socket takes it,
 * so a slow client costs one batch of memory, and one that takes nothing for a minute is cut off.
 */
export async function streamEvents(feed: Feed, response: ServerResponse, request: StreamRequest): Promise<void> {
  const { raw, signal, clock } = request;
  const framesOf = ({ events }: Page): string =>
    events.map((event) => frame(event.type, toJson(event, { raw }), event.cursor)).join("");
  const drained = new Changes(clock);
  const send = async (text: string): Promise<void> => {
    if (!response.write(text) && !(await drained.next(STALLED_AFTER_MS, signal))) response.destroy();
  };

  // Before the headers, so that an expired cursor or a broken feed is told by the status.
  let page = await feed.read(request.cursor, BATCH);
  response.on("drain", () => drained.announce()).writeHead(200, { "content-type": "text/event-stream" });
  try {
    // An id without data gives a client that reconnects before its first event a place to resume from.
    await send(`retry: 1000\n${page.events.length === 0 ? `id: ${page.cursor}\n` : ""}\n${framesOf(page)}`);
    while (!signal.aborted && !response.destroyed) {
      page = await feed.read(page.cursor, BATCH, HEARTBEAT_MS, signal);
      await send(framesOf(page) || ": heartbeat\n\n");
    }
  } catch (error) {
    response.write(frame("failure", toJson({ error: failureOf(error).error })));
  }
  response.end();
}
