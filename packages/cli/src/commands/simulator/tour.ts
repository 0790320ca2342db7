import { brokers } from "brokerline/brokers";

const definitions = brokers.map(({ definition }) => definition);

/** What the demo shows when no broker is named: all of the first broker, and a log-in by an e-mailed code. */
export const TOUR = {
  whole: String(definitions[0]?.name),
  login: String(definitions.find(({ sendsCodes }) => sendsCodes === "email")?.name),
  another: String(definitions[1]?.name),
};
