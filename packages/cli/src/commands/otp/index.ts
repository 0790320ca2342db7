import type { Command } from "commander";
import type { Io } from "../../shell/io.js";
import type { ExecFlags } from "./exec.js";
import type { ExtractFlags } from "./extract.js";
import { type WaitFlags, withMessageFlags, withWaitFlags } from "./flags.js";

export function registerOtp(program: Command, io: Io): void {
  const otp = program.command("otp").description("Read one-time codes from messages, mailboxes and authenticators");

  withMessageFlags(otp.command("extract"))
    .description("Print the code in the text or e-mail on standard input, or exit 1")
    .option("--encoding <name>", "the input's encoding, such as windows-1251; detected by default")
    .action(async (flags: ExtractFlags) => (await import("./extract.js")).extract(flags, io));

  withWaitFlags(otp.command("wait"))
    .description("Wait for a new code and print it")
    .action(async (flags: WaitFlags) => (await import("./wait.js")).wait(flags, io));

  withWaitFlags(otp.command("exec"))
    .description("Run a program, watch for its prompt and type the code")
    .usage("--prompt <text> [options] -- <command...>")
    .requiredOption("--prompt <text>", "what the program prints when it wants the code")
    .option("--tty", "give the program a terminal, for one that prompts on /dev/tty (Linux, needs `script`)")
    .argument("<command...>", "the program and its arguments")
    .action(async (command: string[], flags: ExecFlags) => (await import("./exec.js")).exec(command, flags, io));
}
