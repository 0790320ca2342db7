import { throwIfAborted } from "../core/abort.js";
import { BrokerError } from "../core/errors.js";
import type { GapEvent, QuoteEvent } from "../model/events.js";
import type { EventStream, StreamOptions } from "../stream/subscription.js";
import { difference, isNear } from "./figures.js";
import { priceOf, refOfSample, type Sample } from "./market.js";
import { held, mismatch, unchecked, type Verdict } from "./report.js";
import type { Run } from "./run.js";

const CONNECT_MS = 30_000;
const LISTEN_MS = 5000;

/** The first event that `isWanted`, or `undefined` when none comes in time. */
async function firstEvent<Event>(
  { clock, call }: Run,
  open: (options: StreamOptions) => EventStream<Event>,
  isWanted: (event: Event | GapEvent) => boolean,
): Promise<Event | GapEvent | undefined> {
  const [live, done] = [new AbortController(), new AbortController()];
  let isLive = false;
  const onLive = (): void => {
    isLive = true;
    live.abort();
  };
  const stop = (): void => {
    live.abort();
    done.abort();
  };
  const wait = (ms: number, { signal }: AbortController): Promise<void> => clock.sleep(ms, signal).catch(() => {});
  const waiting = wait(CONNECT_MS, live)
    .then(() => wait(LISTEN_MS, done))
    .then(stop);
  call.signal?.addEventListener("abort", stop);
  try {
    throwIfAborted(call.signal);
    for await (const event of open({ signal: done.signal, onLive })) if (isWanted(event)) return event;
    throwIfAborted(call.signal);
    if (!isLive) throw new BrokerError("timeout", "The stream did not connect");
    return undefined;
  } finally {
    call.signal?.removeEventListener("abort", stop);
    stop();
    await waiting;
  }
}

function streamedPrice(event: QuoteEvent | GapEvent | undefined, price: number | undefined): Verdict {
  const streamed = event?.type === "quote" ? priceOf(event.quote) : undefined;
  if (!streamed) return unchecked("No price came within five seconds, as when the market is closed");
  if (price && !isNear(streamed, price, 0.25)) {
    return mismatch(`Against the quote, the streamed price ${difference(streamed, price)}`);
  }
  return held("A streamed price agrees with the quote");
}

/** An account's stream can rightly be silent, which shows only that it was not refused. */
function accountEvent(event: { type: string } | undefined): Verdict {
  if (event?.type === "gap") return mismatch("The connection broke within five seconds");
  return event ? held("It delivers events") : unchecked("It was not refused, but nothing happened within five seconds");
}

export async function checkStreams(
  run: Run,
  accountId: string | undefined,
  sample: Sample | undefined,
  price: number | undefined,
): Promise<void> {
  const { streamQuotes, streamOrders, streamPnl } = run.broker;
  if (streamQuotes && sample) {
    const hasPrice = (event: QuoteEvent | GapEvent): boolean =>
      event.type === "quote" && priceOf(event.quote) !== undefined;
    await run.check("streamQuotes", async () =>
      streamedPrice(await firstEvent(run, (options) => streamQuotes([refOfSample(sample)], options), hasPrice), price),
    );
  }
  for (const [name, stream] of Object.entries({ streamOrders, streamPnl })) {
    if (!stream || accountId === undefined) continue;
    await run.check(name, async () =>
      accountEvent(
        await firstEvent<{ type: string }>(
          run,
          (options) => stream(accountId, options),
          () => true,
        ),
      ),
    );
  }
}
