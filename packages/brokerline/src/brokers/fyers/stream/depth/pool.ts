import { toLevel } from "../../../../client/depth.js";
import { fromMinorUnits } from "../../../../model/decimal.js";
import type { RecordEvent } from "../../../../model/events.js";
import type { Depth, DepthLevel, InstrumentRef } from "../../../../model/market.js";
import {
  defineSubscription,
  type EventStream,
  openStream,
  StreamHub,
  type Subscription,
  type Topic,
} from "../../../../stream/index.js";
import { fyersSymbol } from "../../market/symbols.js";
import type { Parts } from "../../parts.js";
import { PLAN_HELP } from "../../plans.js";
import { refused } from "../socket.js";
import type { FullBook, SocketMessage } from "./book.js";
import { depthProtocol } from "./protocol.js";

const SYMBOLS_A_CONNECTION = 5;

export type FullDepthEvent = RecordEvent<"depth", Depth<FullBook>>;

interface Line {
  readonly hub: StreamHub<undefined, SocketMessage>;
  /** How many streams read each symbol. */
  readonly readers: Map<string, number>;
}

const toSide = (levels: FullBook["bids"]): DepthLevel[] =>
  levels.flatMap(({ price, qty, nord }) => toLevel(fromMinorUnits(price, 2), qty, nord));

/** Spreads symbols over as many connections as the plan's symbols need. */
export class DepthPool {
  readonly #parts: Parts;
  readonly #lines: Line[] = [];

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  subscription(ref: InstrumentRef): Subscription<FullDepthEvent> {
    const [symbol, { context }] = [fyersSymbol(ref), this.#parts];
    return defineSubscription<FullDepthEvent>(context, (signal) => {
      let stream: EventStream<FullDepthEvent> | undefined;
      // The connection is chosen at the first read, which is also when its place is taken.
      const started = (): EventStream<FullDepthEvent> => {
        stream ??= openStream(context, this.#on(this.#lineFor(symbol), symbol), { signal });
        return stream;
      };
      return {
        next: () => started().next(),
        return: async () => (await started().return?.()) ?? { done: true, value: undefined },
        [Symbol.asyncIterator]() {
          return this;
        },
      };
    });
  }

  #lineFor(symbol: string): Line {
    const line =
      this.#lines.find(({ readers }) => readers.has(symbol)) ??
      this.#lines.find(({ readers }) => readers.size < SYMBOLS_A_CONNECTION);
    if (line) return line;
    const added = { hub: new StreamHub(this.#parts, depthProtocol(this.#parts)), readers: new Map() };
    this.#lines.push(added);
    return added;
  }

  #on({ hub, readers }: Line, symbol: string): Subscription<FullDepthEvent> {
    const { name, fullDepthSymbols: most } = this.#parts.plan;
    const count = (change: number): void => {
      const left = (readers.get(symbol) ?? 0) + change;
      if (left > 0) readers.set(symbol, left);
      else readers.delete(symbol);
    };
    const topics = async (life: AbortSignal): Promise<Topic<undefined>[]> => {
      if (!readers.has(symbol) && this.#lines.reduce((sum, line) => sum + line.readers.size, 0) >= most) {
        throw refused(this.#parts, `the ${name} plan has full depth for ${most} at a time`, undefined, PLAN_HELP);
      }
      count(1);
      life.addEventListener("abort", () => count(-1));
      return [{ key: symbol, params: undefined }];
    };
    return hub.subscription<FullBook, FullDepthEvent>({
      topics,
      delivery: "latest",
      toEvent: (raw, frame) => ({
        type: "depth",
        data: { symbol, bids: toSide(raw.bids), asks: toSide(raw.asks), raw },
        frame,
      }),
    });
  }
}
