import { schwab } from "brokerline/schwab";
import { expect, test } from "vitest";
import { collect, start, until } from "../support/broker.js";

const fails = () => {
  throw new Error("a bug of the user's");
};

test.each([fails, async () => fails()])("an onLive that fails is logged, and the stream goes on", async (onLive) => {
  const errors = [];
  const logger = { debug() {}, info() {}, warn() {}, error: (_message, { error }) => errors.push(error) };
  const { sim, broker } = await start("schwab", schwab, { client: { logger } });
  const reading = collect(broker.streamQuotes(["AAPL"], { onLive }));
  await until(sim, () => reading.events.length > 0);
  await sim.clock.settle();
  expect([errors, reading.ended]).toEqual([["a bug of the user's"], false]);
});
