import { type Command, Option } from "commander";
import { type BrokerName, brokerNames } from "../profile/brokers.js";
import type { BrokerFlags, ProfilesFlags } from "../profile/flags.js";
import type { Io } from "../shell/io.js";
import { repeated, withAuditFlag, withBrokerFlags } from "./flags.js";

interface McpFlags extends BrokerFlags {
  readonly also?: readonly string[] | undefined;
  readonly allProfiles?: boolean | undefined;
  readonly allowOrders?: boolean | undefined;
}

/** A second `--profile` replaces the first, as in every other command on one broker, so more are named by `--also`. */
function withAlso({ profile, simulate, also = [], ...shared }: McpFlags, command: Command): ProfilesFlags {
  if (simulate) {
    const known = (name: string): BrokerName =>
      brokerNames().find((each) => each === name) ??
      command.error(`With --simulate, --also takes one of: ${brokerNames().join(", ")}`);
    return { ...shared, simulate: [simulate, ...also.map(known)] };
  }
  if (profile !== undefined) return { ...shared, profile: [profile, ...also] };
  return also.length === 0 ? shared : command.error("--also needs --profile or --simulate");
}

async function serve(flags: McpFlags, named: ProfilesFlags, io: Io): Promise<void> {
  const [{ chooseProfiles, withProfiles }, { serveStdio }] = await Promise.all([
    import("../profile/several.js"),
    import("@brokerline/mcp"),
  ]);
  // The flag alone decides: a profile that trades from the shell does not thereby let an assistant trade.
  const allowOrders = flags.allowOrders === true;
  const choices = chooseProfiles({ ...named, trading: allowOrders }, flags.allProfiles === true);
  await withProfiles(choices, io, (brokers) => serveStdio(brokers, { allowOrders, signal: io.interruption() }));
}

export function registerMcp(program: Command, io: Io): void {
  const command = program
    .command("mcp")
    .description("serve brokers to an assistant, by the Model Context Protocol on standard input and output")
    .option("--allow-orders", "add the order tools; without it trading is off, whatever else is set")
    .option("--also <name>", "serve this profile too, or with --simulate this broker; repeatable", repeated)
    // A profile that is added later must not become one that an assistant trades in.
    .addOption(
      new Option("--all-profiles", "serve every profile, for reading").conflicts([
        "profile",
        "simulate",
        "dotenv",
        "allowOrders",
      ]),
    );
  withBrokerFlags(withAuditFlag(command)).action((flags: McpFlags) => {
    const setsTrading = flags.trading === false || flags.set?.some((setting) => setting.startsWith("trading="));
    if (flags.allowOrders && setsTrading)
      command.error("--allow-orders cannot be used with --no-trading or --set trading");
    return serve(flags, withAlso(flags, command), io);
  });
}
