import { writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { type Broker, BrokerError } from "brokerline";
import { type VerifyCheck, type VerifyProgress, type VerifyReport, verify } from "brokerline/verify";
import type { OutputFlags } from "../../output/flags.js";
import { Printer } from "../../output/printer.js";
import { view } from "../../output/views.js";
import { entryOf } from "../../profile/brokers.js";
import { EXIT, warn } from "../../shell/failure.js";
import { type Io, write } from "../../shell/io.js";
import { CLEAR_LINE } from "../../shell/status-line.js";
import { jsonText } from "../../shell/text.js";
import { type AccountFlags, withConnection } from "../connection.js";

interface VerifyFlags extends AccountFlags, OutputFlags {
  readonly symbol?: string | undefined;
  readonly streams: boolean;
  readonly testOrder?: boolean | undefined;
  readonly report?: string | undefined;
}

const CHECKS = view<VerifyCheck>("checks", ["outcome", "name", "account", "detail"]);
const HEADINGS = { held: "Held", unchecked: "Could not be checked", mismatch: "Did not hold" } as const;

const titleOf = (name: string, account: number | undefined): string => (account ? `${name}, account ${account}` : name);

function showProgress({ check, account }: VerifyProgress, { stderr }: Io): void {
  stderr.write(
    stderr.isTTY ? `${CLEAR_LINE}Checking ${titleOf(check, account)}` : `${jsonText({ progress: check, account })}\n`,
  );
}

/** The worst comes last, where the eye lands. */
function readable({ broker, ok, checks }: VerifyReport): string {
  const sections = Object.entries(HEADINGS).flatMap(([outcome, heading]) => {
    const lines = checks
      .filter((check) => check.outcome === outcome)
      .map(({ name, account, detail }) => `  ${titleOf(name, account)}: ${detail}\n`);
    return lines.length > 0 ? `${heading} (${lines.length})\n${lines.join("")}\n` : [];
  });
  const verdict = ok
    ? `Nothing contradicts what Brokerline assumes of ${broker}.`
    : "Please report this. It holds no secret, name, account id, holding or amount. --report <file> saves all of it.";
  return `${sections.join("")}${verdict}\n`;
}

function reportOf(flags: VerifyFlags, io: Io): Promise<VerifyReport> {
  return withConnection(flags, io, async ({ options, profile, simulation, signal }) => {
    const factory = (await entryOf(profile.broker).load()) as (options: object) => Broker;
    // The log quotes the broker, and so would put private words beside a report that is meant to be pasted.
    const logger = flags.verbose ? options.logger : undefined;
    const settings = {
      accountId: flags.account ?? profile.values.get("account")?.value.toString(),
      symbol: flags.symbol ?? simulation?.symbols[0],
      streams: flags.streams,
      testOrder: flags.testOrder,
      simulated: simulation !== undefined,
      signal,
      onProgress: (progress: VerifyProgress) => showProgress(progress, io),
    };
    try {
      return await verify(factory, { ...options, logger }, settings);
    } finally {
      if (io.stderr.isTTY) io.stderr.write(CLEAR_LINE);
    }
  });
}

export async function verifyAccount(flags: VerifyFlags, io: Io): Promise<void> {
  const printer = new Printer(CHECKS, flags, io);
  if (flags.testOrder && flags.trading === false) {
    throw new BrokerError("invalid_argument", "--test-order cannot go with --no-trading", {
      nextStep: "Give only one.",
    });
  }
  const report = await reportOf(flags, io);
  if (!report.ok) io.exitCode = EXIT.failed;
  if (flags.report !== undefined) {
    await writeFile(resolve(io.cwd, flags.report), `${jsonText(report, 2)}\n`).catch((error: Error) => {
      io.exitCode = EXIT.failed;
      warn(io, `The report was not saved: ${error.message}`);
    });
  }
  if (flags.fields || printer.format === "csv") return printer.list(report.checks);
  return printer.format === "json" ? printer.json(report) : write(io.stdout, readable(report));
}
