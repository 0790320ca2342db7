import type { Command } from "commander";
import type { Io } from "../../shell/io.js";
import { wholeNumber, withAccountFlag, withCommonFlags } from "../flags.js";

export function registerWatch(program: Command, io: Io): void {
  const command = program
    .command("watch")
    .description("Follow prices, orders or profit and loss")
    .helpGroup("Read:")
    .argument("[symbols...]", "whose prices to follow")
    .option("--orders", "follow the account's orders")
    .option("--pnl", "follow the account's profit and loss")
    .option("--count <n>", "stop after this many updates", wholeNumber);
  withAccountFlag(withCommonFlags(command)).action(async (symbols: string[]) =>
    (await import("./watch.js")).watch(symbols, command.opts(), io),
  );
}
