import { once } from "node:events";
import { WebSocket } from "ws";
import { clientOf } from "../harness/client.js";
import { input, liveMiB, report } from "../harness/probe.js";
import { interleave } from "../harness/rounds.js";
import { TICKS } from "../harness/ticks.js";
import type { Served } from "../servers/broker.js";

type Rate = { perSecond: number };
export type QuotesResult = Record<"ours" | "bare", Rate> & { heapMiB: [early: number, late: number] };

const TICKS_PER_ROUND = 150_000;
const SYMBOL = "AAPL";

const server = input<Served>();

/** Rates count from the first event, which leaves connecting out. */
const rateSince = (start: number, count: number): Rate => ({ perSecond: (count * 1000) / (performance.now() - start) });

async function ours(count: number, onEvent?: (seen: number) => void): Promise<Rate> {
  await using client = clientOf(server);
  let seen = 0;
  let start = 0;
  for await (const event of client.streamQuotes([SYMBOL])) {
    if (event.type !== "quote" || !event.quote.bid) throw new Error(`Expected a quote: ${JSON.stringify(event)}`);
    if (++seen === 1) start = performance.now();
    onEvent?.(seen);
    if (seen === count) return rateSince(start, count);
  }
  throw new Error("The stream ended early");
}

async function bare(count: number): Promise<Rate> {
  const socket = new WebSocket(server.url.replace("http", "ws"));
  await once(socket, "open");
  const requests = [{ command: "SUBS", parameters: { keys: SYMBOL } }];
  socket.send(server.broker === "ibkr" ? "smd+265598+{}" : JSON.stringify({ requests }));
  let seen = 0;
  let start = 0;
  const rate = await new Promise<Rate>((resolve, reject) => {
    socket.on("error", reject).on("message", (data) => {
      const frame = JSON.parse(data.toString());
      if (!frame.data && !frame.conid) return;
      if (++seen === 1) start = performance.now();
      if (seen === count) resolve(rateSince(start, count));
    });
  });
  socket.terminate();
  await once(socket, "close");
  return rate;
}

// The server sends exactly `TICKS`, so this ends only if none of them is conflated or dropped.
const heapMiB: number[] = [];
await ours(TICKS, (seen) => {
  if (seen === TICKS / 10 || seen === TICKS) heapMiB.push(liveMiB());
});
const rates = await interleave({ rounds: 7 }, { ours: () => ours(TICKS_PER_ROUND), bare: () => bare(TICKS_PER_ROUND) });
report({ ...rates, heapMiB });
