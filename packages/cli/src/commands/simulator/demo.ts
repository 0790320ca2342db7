import { type BrokerName, definitionOf } from "../../profile/brokers.js";
import { createBroker, SIMULATED_SESSION } from "../../profile/open.js";
import { type Io, write } from "../../shell/io.js";
import { LOGIN_ONLY, type Scene, WHOLE_TOUR } from "./scenes.js";
import { startStage } from "./stage.js";
import { TOUR } from "./tour.js";

const CLOSING = `Next:
  brokerline demo ${TOUR.another.padEnd(22)} the same for any other broker
  brokerline positions --simulate ${TOUR.whole.padEnd(6)} any command, on a simulator
  brokerline init                        set up a real account
`;

async function play(name: BrokerName, scenes: Readonly<Record<string, Scene>>, io: Io): Promise<void> {
  const bold = (text: string): string =>
    io.stdout.isTTY && !process.env.NO_COLOR ? `\u001b[1m${text}\u001b[22m` : text;
  const { simulation, mail, close } = await startStage(name, { positions: 250, tickMs: 100 });
  try {
    await write(io.stdout, `${bold(`${definitionOf(name).title}, simulated at ${simulation.url}`)}\n\n`);
    const source = mail && { otp: (await import("brokerline/otp")).imap(mail.options) };
    const broker = await createBroker(name, {
      ...simulation.options,
      ...source,
      sessionName: SIMULATED_SESSION,
      trading: true,
    });
    try {
      for (const [title, scene] of Object.entries(scenes)) {
        const lines = await scene({ broker, simulation, mail });
        if (lines) await write(io.stdout, `${bold(title)}\n${lines.map((line) => `  ${line}\n`).join("")}\n`);
      }
    } finally {
      await broker.close();
    }
  } finally {
    await close();
  }
}

export async function demo(name: BrokerName | undefined, io: Io): Promise<void> {
  await write(
    io.stdout,
    "Brokerline demo. The broker is simulated on this machine: no account, no network\nand no money is involved. Every figure below comes from this run.\n\n",
  );
  await play(name ?? TOUR.whole, WHOLE_TOUR, io);
  if (name === undefined) await play(TOUR.login, LOGIN_ONLY, io);
  await write(io.stdout, CLOSING);
}
