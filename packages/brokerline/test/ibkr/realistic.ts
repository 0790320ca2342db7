import { ibkr } from "brokerline/ibkr";
import { start } from "../support/broker.js";

export const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];

/** The realistic scenario on a Wednesday, while New York trades. */
export function startRealistic(sim = {}, client = {}) {
  const settings = { scenario: "realistic", start: Date.parse("2027-01-20T18:07:31Z"), ...sim };
  return start("ibkr", ibkr, { sim: settings, client });
}

/** The id of a contract that the first account holds. */
export function heldId(sim, isWanted) {
  return String(sim.account.positions.find(({ instrument }) => isWanted(instrument)).instrument.id);
}

/** A `fetch` that lets `route` answer in the simulator's place. */
export function answering(route) {
  return async (url, init) => {
    const { pathname, searchParams } = new URL(url);
    return (await route(pathname.replace("/v1/api", ""), searchParams, () => fetch(url, init))) ?? fetch(url, init);
  };
}
