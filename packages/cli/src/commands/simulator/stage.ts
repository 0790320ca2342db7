import type { SimulateOptions, Simulation } from "@brokerline/simulator";
import type { MailServer } from "@brokerline/simulator/mail";
import { type BrokerName, definitionOf, simulateBroker } from "../../profile/brokers.js";

/** A simulator and, where its broker sends codes, the IMAP server that they arrive at. */
export interface Stage {
  readonly simulation: Simulation;
  readonly mail: MailServer | undefined;
  close(): Promise<void>;
}

export async function startStage(name: BrokerName, settings: SimulateOptions): Promise<Stage> {
  const { sendsCodes } = definitionOf(name);
  const mail = sendsCodes ? await (await import("@brokerline/simulator/mail")).startMailServer() : undefined;
  try {
    const mailing = sendsCodes === "email" && { deliver: mail?.deliver };
    const simulation = await simulateBroker(name, { ...settings, ...mailing });
    // An SMS arrives as a phone would forward it.
    if (sendsCodes === "sms")
      simulation.inbox.watch(({ text }) => mail?.deliver({ from: "sms@phone.example", subject: "SMS", text }));
    return { simulation, mail, close: () => simulation.close().finally(() => mail?.close()) };
  } catch (error) {
    await mail?.close();
    throw error;
  }
}
