import type { Command } from "commander";
import type { Io } from "../../shell/io.js";
import { withCommonFlags, withWriteFlags } from "../flags.js";

export function registerApi(program: Command, io: Io): void {
  const command = program
    .command("api")
    .description("Call any operation of the broker's API, or list them")
    .helpGroup("Trade:")
    .argument("[operation]", "its id; without one, all are listed")
    .argument("[parameters...]", "each as name=value")
    .option("--body <json>", "the request body: JSON, @file, or - for standard input")
    .option("-y, --yes", "do not ask before a write")
    .helpOption(false)
    .option("-h, --help", "show this help, or the operation's");
  withCommonFlags(withWriteFlags(command)).action(
    async (id: string | undefined, parameters: string[], flags: { help?: boolean }) => {
      if (id === undefined && flags.help) command.help();
      if (id === undefined || flags.help) return (await import("./describe.js")).describe(id, command.opts(), io);
      return (await import("./call.js")).call(id, parameters, command.opts(), io);
    },
  );
}
