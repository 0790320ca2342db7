// A program that only reads: toy-reader.ts <url> <quotes>. It prints what it saw, and must end by itself.
import { createContext } from "../../src/client/context.js";
import { openStream, StreamHub } from "../../src/stream/index.js";

const [url = "", total] = process.argv.slice(2);
const context = createContext("toy", {});
const hub = new StreamHub<null, { key: string; data: object }>(
  { context },
  {
    name: "toy feed",
    liveness: "ping",
    open: async (link) => ({
      endpoint: { url },
      decode: (data) => JSON.parse(data.toString()),
      receive: (frame) => link.merge(frame.key, frame.data, frame),
    }),
  },
);
const quotes = hub.subscription({
  topics: Array.from({ length: 100 }, (_, index) => ({ key: `S${index}`, params: null })),
  delivery: "latest",
  toEvent: (quote: object, frame) => ({ type: "quote", quote, frame }),
});

const report = { count: 0, gaps: 0, heapMb: [] as number[] };
for await (const event of openStream(context, quotes)) {
  if (event.type === "gap") report.gaps++;
  else if (++report.count % 100_000 === 0) {
    globalThis.gc?.();
    report.heapMb.push(process.memoryUsage().heapUsed / 2 ** 20);
  }
  if (report.count === Number(total)) break;
}
console.log(JSON.stringify(report));
