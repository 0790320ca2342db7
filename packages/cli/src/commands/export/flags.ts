import { type Command, InvalidArgumentError, Option } from "commander";
import type { OutputFlags } from "../../output/flags.js";
import { repeated } from "../flags.js";

export interface ExportFlags extends Omit<OutputFlags, "output"> {
  readonly output?: OutputFlags["output"] | "beancount" | "ghostfolio";
  readonly except?: readonly string[] | undefined;
  readonly symbol?: ReadonlyMap<string, string> | undefined;
  readonly timeZone?: string | undefined;
}

/** Yahoo's symbols can hold `=`, as `GC=F` does, so the first one divides. */
function symbolPair(text: string, earlier: ExportFlags["symbol"]): ExportFlags["symbol"] {
  const [, from, to] = /^([^=]+)=(\S+)$/.exec(text) ?? [];
  if (!from || !to) throw new InvalidArgumentError("Give the broker's symbol and Yahoo's, as in TLV=TLV.RO.");
  return new Map(earlier).set(from, to);
}

/** For a command that prints transactions, and has the output flags already. */
export function withExportFlags(command: Command): Command {
  const output = command.options.find(({ long }) => long === "--output");
  output?.choices([...(output.argChoices ?? []), "beancount", "ghostfolio"]);
  const except = new Option("--except <file>", "leave out what this earlier export or ledger holds; repeatable");
  const symbol = new Option(
    "--symbol <broker's=yahoo's>",
    "for Ghostfolio, such as TLV=TLV.RO or TWTR=manual; repeatable",
  );
  return command
    .addOption(except.argParser(repeated).helpGroup("Output:"))
    .addOption(symbol.argParser(symbolPair).helpGroup("Output:"));
}
