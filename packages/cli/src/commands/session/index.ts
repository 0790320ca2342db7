import type { Command } from "commander";
import type { Io } from "../../shell/io.js";
import { withBrokerFlags, withCommonFlags } from "../flags.js";

export function registerSession(program: Command, io: Io): void {
  const add = (name: string, description: string): Command =>
    program.command(name).description(description).helpGroup("Log in:");
  const stored = (): Promise<typeof import("./stored.js")> => import("./stored.js");

  withCommonFlags(add("login", "Log in, and store the session"))
    .option("--browser", "log in through the browser, though a token or a PIN is set")
    .option("--tokens <file>", "Axiom: import a browser's cookies from a file, or - for standard input")
    .option("--force", "log in afresh, even after failed attempts; those can lock an account")
    .action(async (flags) => (await import("./login.js")).login(flags, io));
  withCommonFlags(add("logout", "End the session and forget it")).action(async (flags) =>
    (await stored()).logout(flags, io),
  );
  withCommonFlags(add("status", "Show the stored session, without calling the broker")).action(async (flags) =>
    (await stored()).status(flags, io),
  );
  withCommonFlags(add("doctor", "Find the first step that fails, and say what to do")).action(async (flags) =>
    (await import("./doctor.js")).doctor(flags, io),
  );
  withCommonFlags(add("verify", "Check the account's replies against what Brokerline assumes"))
    .option("-a, --account <id>", "default: the profile's, or the first ten")
    .option("--symbol <symbol>", "what market data and the test order are tried on")
    .option("--no-streams", "open no stream, which could close that of a running program")
    .option("--test-order", "on a demo account: place a small order, change it and cancel it")
    .option("--report <file>", "save the report as JSON too")
    .action(async (flags) => (await import("./verify.js")).verifyAccount(flags, io));

  const session = add("session", "Move a session between machines");
  withBrokerFlags(session.command("export"))
    .description("Print the session as one line, which is as secret as a password")
    .action(async (flags) => (await stored()).exportSession(flags, io));
  withCommonFlags(session.command("import"))
    .description("Store a session that was exported")
    .argument("[file]", "default: standard input")
    .action(async (file: string | undefined, flags) => (await stored()).importSession(file, flags, io));
}
