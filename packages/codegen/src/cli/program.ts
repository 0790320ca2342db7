import { Command, CommanderError } from "commander";
import { diffCommand } from "./diff.js";
import { FAILED, failureText } from "./failure.js";
import { generateCommand } from "./generate.js";
import { learnCommand } from "./learn.js";
import { driftCommand, initCommand, rebuildCommand, refreshCommand } from "./project.js";

const COMMANDS = [
  initCommand,
  refreshCommand,
  rebuildCommand,
  driftCommand,
  generateCommand,
  diffCommand,
  learnCommand,
];

export function createProgram(): Command {
  const program = new Command("brokerline-codegen")
    .description("Typed clients from faulty API descriptions")
    .exitOverride();
  for (const command of COMMANDS) program.addCommand(command().exitOverride());
  return program;
}

export async function run(args: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    // Commander has printed its own message, or the help that was asked for.
    if (!(error instanceof CommanderError)) console.error(`error: ${failureText(error)}`);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : FAILED;
  }
}
