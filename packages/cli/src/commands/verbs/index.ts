import type { VerbName } from "brokerline/model";
import { outlineVerbs, spell, type VerbOutline } from "brokerline/model/internal";
import type { Command } from "commander";
import type { Io } from "../../shell/io.js";

/** The commands that only hold others. */
const GROUPS: Readonly<Record<string, string>> = { order: "Preview, place, modify or cancel an order" };

/** A verb with no entry here is named after itself, and described by its summary. */
const WORDING: Partial<Record<VerbName, readonly [command: string, description: string]>> = {
  accounts: ["accounts", "List the accounts"],
  balances: ["balances", "Show an account's cash and equity"],
  positions: ["positions", "List an account's positions"],
  orders: ["orders", "List an account's orders"],
  transactions: ["transactions", "List an account's transactions"],
  search: ["search", "Find instruments"],
  quotes: ["quote", "Show prices"],
  candles: ["candles", "Show a price history"],
  optionChain: ["chain", "Show an option chain"],
  previewOrder: ["order preview", "Ask what an order would cost; places nothing"],
  placeOrder: ["order place", "Send an order, once"],
  modifyOrder: ["order modify", "Change a working order"],
  cancelOrder: ["order cancel", "Cancel a working order"],
};

export function groupOf(program: Command, name: string): Command {
  const made = program.commands.find((command) => command.name() === name);
  return (
    made ??
    program
      .command(name)
      .description(GROUPS[name] ?? "")
      .helpGroup("Trade:")
  );
}

function addCommand(program: Command, { name, effect, summary }: VerbOutline): Command {
  const [path, description] = WORDING[name] ?? [
    Object.hasOwn(GROUPS, name) ? `${name} get` : spell(name, "-"),
    summary,
  ];
  const [first = "", second] = path.split(" ");
  if (second !== undefined) return groupOf(program, first).command(second).description(description);
  return program
    .command(first)
    .description(description)
    .helpGroup(effect === "read" ? "Read:" : "Trade:");
}

/**
 * A command for each verb of the table that has one result. Its flags come from schemas, which are slow to load, so only a
 * command that `args` names gets them. Without `args`, all do.
 */
export async function registerVerbs(program: Command, io: Io, args?: readonly string[]): Promise<void> {
  for (const verb of outlineVerbs()) {
    if (verb.effect === "stream") continue;
    const command = addCommand(program, verb);
    const top = command.parent === program ? command : command.parent;
    if (args && !args.includes(top?.name() ?? "")) continue;
    (await import("./declare.js")).declare(command, verb.name, io);
  }
}
