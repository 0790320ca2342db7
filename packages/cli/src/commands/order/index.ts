import { type Command, Option } from "commander";
import type { Io } from "../../shell/io.js";
import { withCommonFlags } from "../flags.js";
import { groupOf } from "../verbs/index.js";

/** The commands under `order` that are no verb of the table. */
export function registerOrder(program: Command, io: Io): void {
  const order = groupOf(program, "order");
  const unknown = order
    .command("unknown")
    .description("List the writes with an idempotency key whose outcome is not known");
  withCommonFlags(unknown).action(async () => (await import("./unknown.js")).unknown(unknown.opts(), io));
  const settle = order
    .command("settle")
    .description("Look for such a write at the broker, or say what became of it; sends nothing")
    .argument("<key>")
    .addOption(new Option("--as <outcome>", "what you found; failed frees the key").choices(["done", "failed"]))
    .option("--order <id>", "the order that it made, which a repeat then returns");
  withCommonFlags(settle).action(async (key: string) => (await import("./unknown.js")).settle(key, settle.opts(), io));
}
