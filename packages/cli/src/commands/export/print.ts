import { BrokerError, type Transaction } from "brokerline";
import { toBeancount } from "../../output/export/beancount.js";
import { entryOf, oversold } from "../../output/export/entries.js";
import { toGhostfolio } from "../../output/export/ghostfolio.js";
import { EXPORT_ID, withExportIds } from "../../output/export/ids.js";
import { reportOmissions, someOf } from "../../output/export/omissions.js";
import { Printer } from "../../output/printer.js";
import { TRANSACTIONS } from "../../output/views.js";
import { decodeText } from "../../profile/text-file.js";
import { warn } from "../../shell/failure.js";
import { readInput } from "../../shell/input.js";
import { type Io, write } from "../../shell/io.js";
import type { ExportFlags } from "./flags.js";

/** `broker` is the name of the broker that the rows are from, such as `"ibkr"`. It is part of their ids. */
export type PrintTransactions = (rows: readonly Transaction[], broker: string) => Promise<void>;

/** Ghostfolio's server refuses a larger request. */
const GHOSTFOLIO_BYTES = 10 * 2 ** 20;

function refuse(message: string): never {
  throw new BrokerError("invalid_argument", message, { nextStep: "Leave the flag out, or choose another --output." });
}

async function readBooks(files: readonly string[], io: Io): Promise<string> {
  let books = "";
  for (const file of files) {
    const bytes = await readInput(io, file).catch((error: Error) => {
      throw new BrokerError("invalid_argument", `--except ${file}: ${error.message}`, {
        nextStep: "Name a file that exists. Before the first export, an empty one will do.",
      });
    });
    books += `${decodeText(bytes)}\n`;
  }
  return books;
}

/** Prints transactions in any format. Make it before the work, so that a wrong flag costs nothing. */
export async function transactionPrinter(flags: ExportFlags, io: Io): Promise<PrintTransactions> {
  const { output, fields, raw, symbol: symbols, timeZone = "UTC" } = flags;
  if (symbols && output !== "ghostfolio") refuse("--symbol is only for --output ghostfolio");
  const books = await readBooks(flags.except ?? [], io);
  const known = new Set(books.match(EXPORT_ID));

  if (output !== "beancount" && output !== "ghostfolio") {
    const printer = new Printer(TRANSACTIONS, { output, fields, raw }, io);
    // Unless fields are named, JSON is the library's own result.
    const hidden = printer.format === "json" && !fields && { exportId: undefined };
    return (rows, broker) =>
      printer.list(
        withExportIds(rows, broker).flatMap((row) => (known.has(row.exportId) ? [] : { ...row, ...hidden })),
      );
  }

  if (fields || raw) refuse(`--output ${output} takes no ${fields ? "--fields" : "--raw"}`);
  return async (rows, broker) => {
    const all = withExportIds(rows, broker)
      .sort((a, b) => a.time.getTime() - b.time.getTime())
      .map(entryOf);
    const entries = all.filter(({ row }) => !known.has(row.exportId));
    const { text, omissions } =
      output === "beancount"
        ? toBeancount(entries, { broker, timeZone, books })
        : toGhostfolio(entries, { broker, symbols: symbols ?? new Map() });
    await write(io.stdout, text);
    reportOmissions(omissions, io);
    const short = oversold(all);
    if (short.length > 0 && known.size === 0) {
      const advice = "Unless that is a short position, export the earlier purchases too.";
      warn(io, `This range sells more than it buys of ${someOf(short)}. ${advice}`, { symbols: short });
    }
    if (output === "ghostfolio" && Buffer.byteLength(text) > GHOSTFOLIO_BYTES) {
      warn(io, "The file is over Ghostfolio's limit of 10 MiB. Export shorter ranges.");
    }
  };
}
