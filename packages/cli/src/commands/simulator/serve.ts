import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BrokerError } from "brokerline";
import { cellText, fieldOf } from "../../output/cells.js";
import { type BrokerName, definitionOf } from "../../profile/brokers.js";
import { settingsOf } from "../../profile/config-file.js";
import { NO_PROFILE, variableFor } from "../../profile/resolve.js";
import { variableOf } from "../../profile/setting.js";
import { type Io, untilInterrupted, write } from "../../shell/io.js";
import { jsonText } from "../../shell/text.js";
import { type SimulatorFlags, simulationSettings } from "./paper.js";
import { type Stage, startStage } from "./stage.js";

/** Writes the env file with which the CLI reaches the simulator. Its sessions stay in `folder` too. */
export function writeDotenv(name: BrokerName, { simulation, mail }: Stage, folder: string): string {
  const given = {
    ...simulation.options,
    broker: name,
    account: simulation.accountId,
    store: { type: "file", folder, key: crypto.randomUUID().replaceAll("-", "").repeat(2) },
    ...(mail && { otp: { source: "imap" }, imap: mail.options }),
  };
  const lines = [`${variableOf("profile")}=${NO_PROFILE}`];
  for (const setting of settingsOf(name)) {
    let text = cellText(fieldOf(given, setting.contentAs ?? setting.key));
    if (text === "") continue;
    if (setting.contentAs) {
      const file = join(folder, `${setting.contentAs}.pem`);
      writeFileSync(file, text);
      text = file;
    }
    lines.push(`${variableFor(setting, name)}="${text.replace(/["\\]/g, "\\$&")}"`);
  }
  const path = join(folder, "simulator.env");
  writeFileSync(path, `${lines.join("\n")}\n`);
  return path;
}

function announcement(name: BrokerName, { simulation, mail }: Stage, dotenv: string, io: Io): string {
  const { url, accountId, symbols } = simulation;
  const options = { ...simulation.options, clock: undefined, store: undefined, otp: undefined };
  if (!io.stdout.isTTY)
    return jsonText({ broker: name, simulated: true, url, accountId, symbols, dotenv, options, imap: mail?.options });
  return [
    `A simulated ${definitionOf(name).title} is at ${url}. Ctrl-C stops it.`,
    `Account ${accountId}; symbols ${symbols.slice(0, 3).join(", ")} and others.`,
    `From another shell:\n  brokerline balances --dotenv ${dotenv}`,
    `From a program, the options of the ${name} client:\n${jsonText(options, 2)}`,
    ...(mail ? [`One-time codes are shown here, and sent to this mailbox:\n  imap(${jsonText(mail.options)})`] : []),
  ].join("\n\n");
}

export async function serveSimulator(name: BrokerName, flags: SimulatorFlags, io: Io): Promise<void> {
  const stopped = untilInterrupted(io);
  const start = async (): Promise<Stage> => startStage(name, simulationSettings(flags, io.cwd));
  const stage = await start().catch((error: Error) => {
    const { syscall } = (error.cause ?? error) as NodeJS.ErrnoException;
    if (!(error instanceof RangeError) && syscall !== "listen") throw error;
    throw new BrokerError("invalid_argument", error.message, {
      nextStep: flags.candles ? "Correct the flag or the file." : "Correct the flag.",
    });
  });
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), "brokerline-"));
    stage.simulation.inbox.watch(({ code, text }) =>
      io.stdout.write(`${io.stdout.isTTY ? text : jsonText({ code, text })}\n`),
    );
    await write(io.stdout, `${announcement(name, stage, writeDotenv(name, stage, folder), io)}\n`);
    await stopped;
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
    await stage.close();
  }
}
