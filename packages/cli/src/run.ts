import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { COMMANDS } from "./commands/index.js";
import { loadOutsideBrokers } from "./profile/outside.js";
import { report } from "./shell/failure.js";
import type { Io } from "./shell/io.js";

/** With `args`, only the commands that they name are sure to have their flags. */
export async function createProgram(io: Io, args?: readonly string[]): Promise<Command> {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  const program = new Command("brokerline")
    .description("Use your broker from a shell. With no account at hand, try `brokerline demo`.")
    .version(version)
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .exitOverride()
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.isTTY && io.stderr.write(text),
      outputError: () => {},
    });
  for (const register of COMMANDS) await register(program, io, args);
  for (const command of program.commands) if (!command.helpGroup()) command.helpGroup("With other programs:");
  return program;
}

/** Runs one command line, and returns its exit code. A command fails by throwing. */
export async function run(args: readonly string[], io: Io): Promise<number> {
  try {
    await loadOutsideBrokers();
    const program = await createProgram(io, args);
    if (/^-(?!(h|V|-help|-version|-)$)/.test(args[0] ?? "")) {
      program.error("Flags go after the command, as in `brokerline positions --profile paper`");
    }
    await program.parseAsync(args.length > 0 ? args : ["--help"], { from: "user" });
    return io.exitCode ?? 0;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return 0;
    if ((error as NodeJS.ErrnoException | undefined)?.code === "EPIPE") return io.exitCode ?? 0;
    return report(error, io);
  }
}
