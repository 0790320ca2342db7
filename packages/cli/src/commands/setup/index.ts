import { type Command, Option } from "commander";
import { brokerNames } from "../../profile/brokers.js";
import type { Io } from "../../shell/io.js";
import { withCommonFlags } from "../flags.js";

export function registerSetup(program: Command, io: Io): void {
  program
    .command("init")
    .description("Create or change a profile, question by question")
    .helpGroup("Set up:")
    .option("-p, --profile <name>", "the profile's name")
    .addOption(new Option("-b, --broker <name>", "the broker").choices(brokerNames()))
    .action(async (flags) => (await import("./init.js")).init(flags, io));
  withCommonFlags(program.command("config"))
    .description("Show the settings in force, with secrets hidden")
    .helpGroup("Set up:")
    .option("--all", "also those that are not set")
    .option("--profiles", "list the profiles instead")
    .action(async (flags) => (await import("./config.js")).config(flags, io));
}
