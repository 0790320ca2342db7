import { type SimulateOptions, type Simulation, simulate } from "@brokerline/simulator";
import type { MailServer } from "@brokerline/simulator/mail";
import { type BrokerName, entryOf } from "../../profile/brokers.js";

/** A simulator and, where its broker sends codes, the IMAP server that they arrive at. */
export interface Stage {
  readonly simulation: Simulation;
  readonly mail: MailServer | undefined;
  close(): Promise<void>;
}

export async function startStage(name: BrokerName, settings: SimulateOptions): Promise<Stage> {
  const mail = entryOf(name).sendsCodes
    ? await (await import("@brokerline/simulator/mail")).startMailServer()
    : undefined;
  try {
    // Axiom writes e-mails of its own. The others send an SMS, which arrives as a phone would forward it.
    const writesMail = name === "axiom";
    const simulation: Simulation = await (writesMail
      ? simulate(name, { ...settings, deliver: mail?.deliver })
      : simulate(name, settings));
    if (!writesMail)
      simulation.inbox.watch(({ text }) => mail?.deliver({ from: "sms@phone.example", subject: "SMS", text }));
    return { simulation, mail, close: () => simulation.close().finally(() => mail?.close()) };
  } catch (error) {
    await mail?.close();
    throw error;
  }
}
