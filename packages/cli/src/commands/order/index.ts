import { Argument, type Command, Option } from "commander";
import { repeated, withAccountFlag, withCommonFlags, withWriteFlags } from "../../shell/flags.js";
import type { Io } from "../../shell/io.js";

function withTerms(command: Command): Command {
  const types = ["market", "limit", "stop", "stop_limit"];
  return command
    .option("--limit <price>", "the limit price")
    .option("--stop <price>", "the stop price")
    .addOption(new Option("--type <type>", "follows from the prices; a market order must name it").choices(types))
    .addOption(new Option("--tif <time>", "time in force").choices(["day", "gtc", "ioc", "fok"]))
    .option("--extra <json>", "fields that only this broker has");
}

function withNewOrder(command: Command): Command {
  return withTerms(command)
    .addArgument(new Argument("<side>", "which way").choices(["buy", "sell"]))
    .argument("<quantity>")
    .argument("<symbol>")
    .option("--exchange <name>", "chooses between the symbol's listings")
    .option("--instrument-id <id>", "the broker's own id of the instrument")
    .option("--client-order-id <id>", "your own id for the order");
}

function withConsent(command: Command): Command {
  return withWriteFlags(command)
    .option("-y, --yes", "do not ask for confirmation")
    .option("--answer <id>", "say yes to this question of IBKR's, such as o163; repeatable", repeated);
}

export function registerOrder(program: Command, io: Io): void {
  const order = program.command("order").description("Preview, place, modify or cancel an order").helpGroup("Trade:");
  const add = (name: "preview" | "place" | "modify" | "cancel", description: string): Command => {
    const command = order.command(name).description(description);
    command.action(async () => (await import("./actions.js"))[name](command.args, command.opts(), io));
    return withAccountFlag(withCommonFlags(command));
  };

  withNewOrder(add("preview", "Ask what an order would cost; places nothing"));
  withConsent(withNewOrder(add("place", "Send an order, once")));
  withConsent(withTerms(add("modify", "Change a working order").argument("<id>"))).option(
    "--quantity <n>",
    "the new total, including what has filled",
  );
  withConsent(add("cancel", "Cancel a working order").argument("<id>"));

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
