import type { Command } from "commander";
import type { BrokerFlags } from "../profile/flags.js";
import type { Io } from "../shell/io.js";
import { withAuditFlag, withBrokerFlags } from "./flags.js";

interface McpFlags extends BrokerFlags {
  readonly allowOrders?: boolean | undefined;
}

async function serve(flags: McpFlags, io: Io): Promise<void> {
  const [{ openBroker }, { serveStdio }] = await Promise.all([import("../profile/open.js"), import("@brokerline/mcp")]);
  // The flag alone decides: a profile that trades from the shell does not thereby let an assistant trade.
  const allowOrders = flags.allowOrders === true;
  const { broker, close } = await openBroker({ ...flags, trading: allowOrders }, io);
  try {
    await serveStdio(broker, { allowOrders, signal: io.interruption() });
  } finally {
    await close();
  }
}

export function registerMcp(program: Command, io: Io): void {
  const command = program
    .command("mcp")
    .description("serve a broker to an assistant, by the Model Context Protocol on standard input and output")
    .option("--allow-orders", "add the order tools; without it trading is off, whatever else is set");
  withBrokerFlags(withAuditFlag(command)).action((flags: McpFlags) => {
    const setsTrading = flags.trading === false || flags.set?.some((setting) => setting.startsWith("trading="));
    if (flags.allowOrders && setsTrading)
      command.error("--allow-orders cannot be used with --no-trading or --set trading");
    return serve(flags, io);
  });
}
