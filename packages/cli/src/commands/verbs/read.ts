import type { Broker, OptionChain, Transaction } from "brokerline";
import type { Verb } from "brokerline/model";
import { callWith, isPaged, type VerbValues } from "brokerline/model/internal";
import type { OutputFlags } from "../../output/flags.js";
import { Printer } from "../../output/printer.js";
import { readAll } from "../../output/progress.js";
import { EXPIRIES, type View } from "../../output/views.js";
import { warn } from "../../shell/failure.js";
import type { Io } from "../../shell/io.js";
import { type AccountFlags, requireVerb, withConnection } from "../connection.js";
import { type RangeFlags, tellRange } from "../range.js";
import { viewOf, withAccount } from "./call.js";
import { printResult } from "./results.js";

interface ReadFlags extends AccountFlags, OutputFlags, RangeFlags {
  readonly expiries?: boolean;
}

const TRADES_ONLY =
  "This history has only trades, so the file lacks dividends, deposits, and any charges that the broker does not tell.";

function chainRows({ contracts, expiries }: OptionChain, flags: ReadFlags): object[] {
  return flags.expiries ? expiries.map((expiry) => ({ expiry })) : contracts;
}

type Print = (found: object, broker: Broker) => Promise<void>;

async function printerOf(verb: Verb, view: View, flags: ReadFlags, io: Io): Promise<Print> {
  if (verb.name === "transactions") {
    const print = await (await import("../export/print.js")).transactionPrinter(flags, io);
    return async (found, { name, capabilities }) => {
      await print(found as Transaction[], name);
      const isBooks = ["beancount", "ghostfolio"].includes(flags.output ?? "");
      if (isBooks && capabilities?.tradesOnlyHistory) warn(io, TRADES_ONLY);
    };
  }
  const printer = new Printer(view, flags, io);
  return (found) =>
    printResult(verb.name, verb.name === "optionChain" ? chainRows(found as OptionChain, flags) : found, printer, io);
}

export async function read(verb: Verb, values: VerbValues, flags: ReadFlags, io: Io): Promise<void> {
  const view = flags.expiries ? EXPIRIES : viewOf(verb);
  const print = await printerOf(verb, view, flags, io);
  await withConnection(flags, io, async (connection) => {
    const { broker, signal } = connection;
    requireVerb(broker, verb.name);
    const found = await callWith(broker, verb.name, verb, await withAccount(verb, values, connection), { signal });
    await print(isPaged(found) ? await readAll(found, view.noun, io) : (found as object), broker);
  });
  // Someone who exports with no range may take the last few days for the whole history.
  if (flags.from || flags.to || (verb.name === "transactions" && io.stderr.isTTY)) tellRange(values, flags, io);
}
