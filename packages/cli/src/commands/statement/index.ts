import { type Command, Option } from "commander";
import type { Io } from "../../shell/io.js";
import { withExportFlags } from "../export/flags.js";
import { withOutputFlags } from "../flags.js";
import { fromOption, timeZoneOption, toOption } from "../range.js";
import type { StatementFlags } from "./read.js";

export function registerStatement(program: Command, io: Io): void {
  const timeZone = timeZoneOption();
  timeZone.description = "where days begin, such as Europe/Zurich or local; default: the file's zone";
  const command = program
    .command("statement")
    .description("read a saved IBKR Flex statement, in XML or CSV")
    .argument("<file>", "or - for standard input")
    .addOption(
      new Option("--show <part>", "default: transactions").choices([
        "transactions",
        "fills",
        "positions",
        "cash",
        "accounts",
      ]),
    )
    .option("-a, --account <id>", "default: every account in the file")
    .addOption(fromOption())
    .addOption(toOption())
    .addOption(timeZone)
    .addOption(
      new Option("--date-order <order>", "where 03/04/2025 could be either").choices(["day-first", "month-first"]),
    )
    .option("--file-zone <name>", "the zone of the file's times, where they name none; default: America/New_York");
  withExportFlags(withOutputFlags(command)).action(async (file: string, flags: StatementFlags) =>
    (await import("./read.js")).readStatement(file, flags, io),
  );
}
