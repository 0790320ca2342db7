import { BrokerError, type GapEvent, isBrokerError, type OrderEvent, type PnlEvent, type QuoteEvent } from "brokerline";
import { csvLine } from "../../output/csv.js";
import type { OutputFlags } from "../../output/flags.js";
import { Printer } from "../../output/printer.js";
import { ORDERS, PNL, QUOTES } from "../../output/views.js";
import { warn } from "../../shell/failure.js";
import { type Io, write } from "../../shell/io.js";
import { jsonText } from "../../shell/text.js";
import { type AccountFlags, type Connection, verb, withConnection } from "../connection.js";
import { type Display, gapText, LiveTable, type Update } from "./live-table.js";

interface WatchFlags extends AccountFlags, OutputFlags {
  readonly orders?: boolean;
  readonly pnl?: boolean;
  readonly count?: number;
}

type Event = QuoteEvent | OrderEvent | PnlEvent;

function updateOf(event: Event): Update {
  if (event.type === "quote")
    return { type: "quote", key: event.quote.instrumentId ?? event.quote.symbol, row: event.quote };
  if (event.type === "order") return { type: "order", key: event.order.id, row: event.order };
  const { type, ...row } = event;
  return { type, key: event.accountId, row };
}

async function displayFor(printer: Printer, io: Io): Promise<Display> {
  if (printer.format === "table") return new LiveTable(printer, io.stdout);
  if (printer.format === "json") {
    const line = (value: object): Promise<void> => write(io.stdout, `${jsonText(value)}\n`);
    return { update: ({ type, row }) => line({ type, [type]: printer.jsonOf(row) }), gap: line };
  }
  await write(io.stdout, csvLine(printer.csvFields));
  return { update: ({ row }) => write(io.stdout, printer.csvOf(row)), gap: (gap) => warn(io, gapText(gap)) };
}

async function streamOf(
  { broker, account, signal }: Connection,
  symbols: string[],
  flags: WatchFlags,
): Promise<AsyncIterable<Event | GapEvent>> {
  if (symbols.length > 0) return verb(broker, "streamQuotes")(symbols, { signal });
  return verb(broker, flags.orders ? "streamOrders" : "streamPnl")(await account(), { signal });
}

export async function watch(symbols: string[], flags: WatchFlags, io: Io): Promise<void> {
  if ([symbols.length > 0, flags.orders, flags.pnl].filter(Boolean).length !== 1) {
    throw new BrokerError("invalid_argument", "watch takes exactly one of: symbols, --orders, --pnl");
  }
  const printer = new Printer(flags.orders ? ORDERS : flags.pnl ? PNL : QUOTES, flags, io);
  const follow = async (connection: Connection): Promise<void> => {
    const stream = await streamOf(connection, symbols, flags);
    // A log-in may ask for a code, which the table would draw over.
    await connection.broker.connect({ signal: connection.signal });
    const display = await displayFor(printer, io);
    let updates = 0;
    try {
      for await (const event of stream) {
        await (event.type === "gap" ? display.gap(event) : display.update(updateOf(event)));
        if (event.type !== "gap" && ++updates === flags.count) break;
      }
    } finally {
      display.end?.();
    }
  };
  await withConnection(flags, io, follow, { simulator: { time: "real" } }).catch((error: unknown) => {
    // Ctrl-C is how a watch ends.
    if (!isBrokerError(error, "aborted")) throw error;
  });
}
