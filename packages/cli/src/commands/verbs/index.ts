import type { VerbName } from "brokerline/model";
import { outlineVerbs, spell, type VerbOutline } from "brokerline/model/internal";
import type { Command } from "commander";
import type { Io } from "../../shell/io.js";

/** The commands that only hold others. */
const GROUPS: Readonly<Record<string, string>> = {
  order: "Place, follow, change or cancel orders",
  position: "Close a position",
};

/** A verb with no entry here is named after itself, and described by its summary. */
const WORDING: Partial<Record<VerbName, readonly [command: string, description: string]>> = {
  accounts: ["accounts", "List the accounts"],
  balances: ["balances", "Show an account's cash and equity"],
  positions: ["positions", "List an account's positions"],
  orders: ["orders", "List an account's orders"],
  order: ["order get", "Show one order"],
  waitForOrder: ["order wait", "Wait until an order can no longer fill"],
  fills: ["fills", "List an account's executions"],
  transactions: ["transactions", "List an account's transactions"],
  search: ["search", "Find instruments"],
  instrument: ["instrument", "Show an instrument's terms"],
  depth: ["depth", "Show the order book of an instrument"],
  marketClock: ["market-clock", "Show whether the market is open"],
  quotes: ["quote", "Show prices"],
  candles: ["candles", "Show a price history"],
  optionChain: ["chain", "Show an option chain"],
  previewOrder: ["order preview", "Ask what an order would cost; places nothing"],
  placeOrder: ["order place", "Send an order, once"],
  previewOco: ["order preview-oco", "Ask what such a pair would cost; places nothing"],
  placeOco: ["order oco", "Send a take-profit and a stop-loss, of which only one can fill"],
  previewSpread: ["order preview-spread", "Ask what a spread would cost; places nothing"],
  placeSpread: ["order spread", "Send several contracts as one order, at one net price"],
  modifyOrder: ["order modify", "Change a working order"],
  cancelOrder: ["order cancel", "Cancel a working order"],
  cancelAllOrders: ["order cancel-all", "Cancel every working order of an account"],
  closePosition: ["position close", "Close a position, or part of it"],
};

/** These are flags of `order preview` and `order place`. */
const WITHOUT_COMMAND: readonly VerbName[] = ["previewBracket", "placeBracket"];

/** A second command for a verb. */
const ALSO_AS: Partial<Record<VerbName, string>> = { orders: "order list" };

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

function addCommand(program: Command, { name, effect, summary }: VerbOutline, given?: string): Command {
  const [usual, description] = WORDING[name] ?? [spell(name, "-"), summary];
  const path = given ?? usual;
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
    if (verb.effect === "stream" || WITHOUT_COMMAND.includes(verb.name)) continue;
    for (const path of new Set([undefined, ALSO_AS[verb.name]])) {
      const command = addCommand(program, verb, path);
      const top = command.parent === program ? command : command.parent;
      if (!args || args.includes(top?.name() ?? "")) (await import("./declare.js")).declare(command, verb.name, io);
    }
  }
}
