import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BrokerError } from "../../src/core/errors.js";
import { ownStore } from "../keys/stores.js";
import { BUY, keyed, placing, START, toyBroker } from "./toy.js";

const DAY = 86_400_000;

test("keys, their index and the notes of look-alikes keep opening in version 1", async () => {
  const sample = readFileSync(new URL("../fixtures/formats/writes-v1.json", import.meta.url), "utf8");
  const store = ownStore(new Map(JSON.parse(sample)));
  const { broker, accept, clock, sent } = toyBroker({ store });
  accept(BUY);
  clock.advance(DAY);
  accept(BUY);
  expect(await placing("done")(broker)).toMatchObject({ id: "1", createdAt: new Date(START), raw: { big: 2n ** 64n } });
  await expect(placing("rejected")(broker)).rejects.toMatchObject({ code: "order_rejected", status: 400 });
  expect(await broker.writes.unknown()).toMatchObject([{ key: "unknown", arguments: ["A", BUY, {}] }]);
  expect([await broker.writes.settle("unknown"), sent]).toMatchObject([{ state: "done", result: { id: "2" } }, []]);

  clock.advance(8 * DAY);
  await placing("new")(broker).then(broker.close);
  expect([...store.values.values()].join()).not.toContain('"key":"done"');
});

test("a result comes back from the store as it was, whatever a broker's record holds", async () => {
  const toy = toyBroker();
  const error = new BrokerError("rate_limited", "Slow", { retryAfterMs: 5, details: { at: new Date(1), id: 1n } });
  const tagLike = [{ $: "bigint", value: "x" }, { $: { $: "date", value: 1n } }];
  const result = { error, tagLike, never: new Date(Number.NaN), bytes: Buffer.of(0, 255), none: null, text: "\ud800" };
  toy.own = async () => result;
  await toy.broker.own({}, keyed());
  const again = await toy.connect().own({}, keyed());
  expect([again, again.error.toJSON()]).toEqual([result, error.toJSON()]);
});
