import { toJson } from "brokerline/model";
import type { Portfolio } from "brokerline/portfolio";
import { gapsOf } from "../../output/portfolio/notes.js";
import { HOLDINGS, holdingsOf } from "../../output/portfolio/rows.js";
import { Printer } from "../../output/printer.js";
import { type Choices, chooseProfiles } from "../../profile/several.js";
import { EXIT, nextStepOf, warn } from "../../shell/failure.js";
import { type Io, write } from "../../shell/io.js";
import type { PortfolioFlags } from "./flags.js";
import { readPortfolio } from "./read.js";

/** The library's advice in a shell's terms, aimed at the profile that needs it. */
function withShellAdvice(result: Portfolio, choices: Choices): Portfolio {
  const missing = result.missing.map((row) => {
    const advice = nextStepOf(row as Parameters<typeof nextStepOf>[0])
      .replace("allow it more time", "raise --timeout")
      .replace(/^Pass `otp`.*/, "Run `brokerline login`, which can ask for the code.");
    const profile = choices.get(row.profile)?.profile;
    return { ...row, nextStep: profile ? advice.replace("`brokerline login", `$& --profile ${profile}`) : advice };
  });
  return { ...result, missing };
}

export async function showPortfolio(flags: PortfolioFlags, io: Io): Promise<void> {
  const { output } = flags;
  const printer = output === "html" ? undefined : new Printer(HOLDINGS, { ...flags, output }, io);
  const choices = chooseProfiles(flags, true);
  const result = withShellAdvice(await readPortfolio(choices, flags, io), choices);
  if (result.partial || result.missingRates.length > 0) io.exitCode = EXIT.partial;

  const isReport = printer?.format === "table" && !flags.fields;
  // A report on a terminal ends with these itself.
  if (!(isReport && io.stdout.isTTY)) for (const gap of gapsOf(result)) warn(io, gap);
  if (!printer) {
    const { page } = await import("../../output/portfolio/page/page.js");
    return write(io.stdout, page(result, { simulated: flags.simulate !== undefined, orders: flags.orders }));
  }
  if (isReport) {
    const { report } = await import("../../output/portfolio/report.js");
    return write(io.stdout, report(result, io.stdout.columns || undefined));
  }
  if (flags.fields || printer.format === "csv") return printer.list(holdingsOf(result));
  return printer.json(flags.raw ? result : toJson(result));
}
