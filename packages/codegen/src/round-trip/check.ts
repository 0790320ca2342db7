import { join, resolve } from "node:path";
import { loadSpec } from "../load/index.js";
import { loadClient } from "./client.js";
import { checkExamples, checkMocks } from "./examples.js";
import { RoundTrip } from "./round-trip.js";

export interface RoundTripOptions {
  /** The generated folder. */
  client: string;
  /** Write `(file) => import(file)` in the test file, so that the test runner compiles the client's TypeScript. */
  load(file: string): Promise<unknown>;
  /** The description that the client was generated from; by default `openapi.json` in its folder. */
  description?: string;
}

export interface RoundTripResult {
  /** How many examples and mocks passed. */
  passed: number;
  /** The examples that were not tried, since the normalizer set them aside. `where` is a JSON pointer. */
  setAside: { where: string; reason: string }[];
}

/**
 * Sends every example of a description through the generated mocks, client and zod schemas, and checks each
 * operation's mock against its schema. Rejects with a list of those that fail. Nothing goes over the network.
 */
export async function checkRoundTrips({ client, load, description }: RoundTripOptions): Promise<RoundTripResult> {
  const document = await loadSpec(description ?? join(client, "openapi.json"));
  const trip = new RoundTrip(document, await loadClient(resolve(client), load));
  const outcomes = [...(await checkExamples(trip)), ...(await checkMocks(trip))];
  const failures = outcomes.flatMap(({ where, problem }) => (problem === undefined ? [] : `${where}: ${problem}`));
  if (failures.length > 0) {
    throw new Error([`${failures.length} of ${outcomes.length} round trips failed:`, ...failures].join("\n  "));
  }
  const setAside = outcomes.flatMap(({ where, leftOut }) => (leftOut === undefined ? [] : { where, reason: leftOut }));
  return { passed: outcomes.length - setAside.length, setAside };
}
