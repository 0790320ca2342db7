import type { OptionChain } from "brokerline";
import type { Verb } from "brokerline/model";
import { callWith, isPaged, type VerbValues } from "brokerline/model/internal";
import type { OutputFlags } from "../../output/flags.js";
import { Printer } from "../../output/printer.js";
import { readAll } from "../../output/progress.js";
import { EXPIRIES } from "../../output/views.js";
import type { Io } from "../../shell/io.js";
import { type AccountFlags, requireVerb, withConnection } from "../connection.js";
import { viewOf, withAccount } from "./call.js";

interface ReadFlags extends AccountFlags, OutputFlags {
  readonly expiries?: boolean;
}

function chainRows({ contracts, expiries }: OptionChain, flags: ReadFlags): object[] {
  return flags.expiries ? expiries.map((expiry) => ({ expiry })) : contracts;
}

export async function read(verb: Verb, values: VerbValues, flags: ReadFlags, io: Io): Promise<void> {
  const view = flags.expiries ? EXPIRIES : viewOf(verb);
  const printer = new Printer(view, flags, io);
  await withConnection(flags, io, async (connection) => {
    const { broker, signal } = connection;
    requireVerb(broker, verb.name);
    const found = await callWith(broker, verb.name, verb, await withAccount(verb, values, connection), { signal });
    if (verb.name === "optionChain") return printer.list(chainRows(found as OptionChain, flags));
    return printer.result(isPaged(found) ? await readAll(found, view.noun, io) : (found as object));
  });
}
