import type { Command } from "commander";
import type { Io } from "../../shell/io.js";
import { repeated, wholeNumber, withOutputFlags, withProfilesFlags } from "../flags.js";
import type { PortfolioFlags } from "./flags.js";

export function registerPortfolio(program: Command, io: Io): void {
  const command = program
    .command("portfolio")
    .description("Add up every account of every profile")
    .helpGroup("Read:")
    .option("--currency <code>", "also give a grand total, in this currency")
    .option("--rate <currency=rate>", "for the grand total, such as EUR=1.08 or USD/INR=83.2; repeatable", repeated)
    .option("--no-orders", "leave the working orders unread")
    .option("--timeout <seconds>", "what has not been read by then is missing (default: 60)", wholeNumber);
  withOutputFlags(withProfilesFlags(command), ["html"]).action(async (flags: PortfolioFlags) => {
    if (flags.output === "html" && (flags.fields || flags.raw)) command.error("-o html takes no --fields or --raw");
    await (await import("./run.js")).showPortfolio(flags, io);
  });
}
