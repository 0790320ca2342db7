import { type Command, Option } from "commander";
import type { ProfilesFlags } from "../profile/flags.js";
import type { Io } from "../shell/io.js";
import { withAuditFlag, withProfilesFlags } from "./flags.js";

interface McpFlags extends ProfilesFlags {
  readonly allProfiles?: boolean | undefined;
  readonly allowOrders?: boolean | undefined;
}

async function serve(flags: McpFlags, io: Io): Promise<void> {
  const [{ chooseProfiles, withProfiles }, { serveStdio }] = await Promise.all([
    import("../profile/several.js"),
    import("@brokerline/mcp"),
  ]);
  // The flag alone decides: a profile that trades from the shell does not thereby let an assistant trade.
  const allowOrders = flags.allowOrders === true;
  const choices = chooseProfiles({ ...flags, trading: allowOrders }, flags.allProfiles === true);
  await withProfiles(choices, io, (brokers) => serveStdio(brokers, { allowOrders, signal: io.interruption() }));
}

export function registerMcp(program: Command, io: Io): void {
  const command = program
    .command("mcp")
    .description("serve brokers to an assistant, by the Model Context Protocol on standard input and output")
    .option("--allow-orders", "add the order tools; without it trading is off, whatever else is set")
    // A profile that is added later must not become one that an assistant trades in.
    .addOption(
      new Option("--all-profiles", "serve every profile, for reading").conflicts([
        "profile",
        "simulate",
        "dotenv",
        "allowOrders",
      ]),
    );
  withProfilesFlags(withAuditFlag(command)).action((flags: McpFlags) => {
    const setsTrading = flags.trading === false || flags.set?.some((setting) => setting.startsWith("trading="));
    if (flags.allowOrders && setsTrading)
      command.error("--allow-orders cannot be used with --no-trading or --set trading");
    return serve(flags, io);
  });
}
