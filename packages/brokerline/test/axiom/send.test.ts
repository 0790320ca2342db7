import { expect, test } from "vitest";
import { failureOf, startAxiom } from "./support.js";

const writes = (sim) => sim.requests.filter(({ effect }) => effect === "write");
const refuse = (sim, message) =>
  sim.faults.inject({
    kind: "status",
    status: 200,
    effect: "write",
    body: { jsonrpc: "2.0", error: { code: -32002, message } },
  });

test.each(["rpc", "axiom"])("via %s, a transaction is sent once under its key, and audited", async (via) => {
  const records = [];
  const { sim, broker } = await startAxiom({}, { onWrite: (record) => void records.push(record) });
  const [signed, options] = [sim.chain.signedTransaction(), { via, idempotencyKey: "k" }];
  const sent = await broker.sendTransaction(signed, options);
  expect(sent).toMatchObject({ signature: sim.chain.signatures[0], status: "submitted" });
  expect(await broker.sendTransaction(signed, options)).toEqual(sent);
  const other = broker.sendTransaction(sim.chain.signedTransaction(), options);
  expect(await failureOf(other)).toMatchObject({ code: "idempotency_key_reused" });
  expect(writes(sim)).toHaveLength(1);
  expect(records).toMatchObject([{ phase: "sending", idempotencyKey: "k" }, { phase: "succeeded" }]);
  expect(await broker.transactionStatus(sent.signature)).toMatchObject({ status: "confirmed" });
});

test.each(
  ["rpc", "axiom"].flatMap((via) => ["reset", "stall", "html", "status", "truncate"].map((kind) => [via, kind])),
)("via %s, a reply that is lost to %s is looked up by the signature", async (via, kind) => {
  const { sim, broker } = await startAxiom();
  sim.faults.inject({ kind, when: "after", effect: "write" });
  const sent = await broker.sendTransaction(sim.chain.signedTransaction(), { via });
  expect([sent.signature, sent.status, writes(sim).length]).toEqual([sim.chain.signatures[0], "confirmed", 1]);
});

test("one that cannot be found is unknown, and a repeat under its key only looks again", async () => {
  const { sim, broker } = await startAxiom();
  const signed = sim.chain.signedTransaction();
  const send = () => broker.sendTransaction(signed, { idempotencyKey: "k" });
  sim.faults.inject({ kind: "reset", effect: "write" });
  const error = await failureOf(send());
  expect([error.code, (await failureOf(send())).code]).toEqual(Array(2).fill("order_outcome_unknown"));
  expect(writes(sim)).toHaveLength(1);
  const { signature } = await broker.sendTransaction(signed);
  expect([error.details.signature, (await send()).status]).toEqual([signature, "confirmed"]);
});

test("a refusal is final only if the transaction has not run, and a failure on the chain is a rejection", async () => {
  const { sim, broker } = await startAxiom();
  const signed = sim.chain.signedTransaction();
  refuse(sim, "Blockhash not found");
  expect(await failureOf(broker.sendTransaction(signed))).toMatchObject({ code: "order_rejected" });
  await broker.sendTransaction(signed);
  expect(await broker.sendTransaction(signed)).toMatchObject({ status: "confirmed" });
  refuse(sim, "Blockhash not found");
  expect(await broker.sendTransaction(signed)).toMatchObject({ status: "confirmed" });
  sim.chain.failNext();
  sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
  expect(await failureOf(broker.sendTransaction(sim.chain.signedTransaction()))).toMatchObject({
    code: "order_rejected",
  });
});

test("without trading, under guards, or with bad input, nothing is sent", async () => {
  const { sim, broker, connect } = await startAxiom();
  const signed = sim.chain.signedTransaction();
  const body = { jsonrpc: "2.0", id: 1, method: "sendTransaction", params: [signed] };
  for (const [options, code] of [
    [{ trading: false }, "trading_disabled"],
    [{ guards: { maxValue: "5" } }, "order_blocked"],
  ]) {
    const client = connect(options);
    expect(await failureOf(client.sendTransaction(signed))).toMatchObject({ code });
    expect(await failureOf(client.api.POST("/", { body }))).toMatchObject({ code });
  }
  const changed = (change) => change(Buffer.from(signed, "base64")).toString("base64");
  const bad = [
    (b) => b.fill(0, 1, 65),
    (b) => b.fill(7, 110, 120),
    (b) => b.subarray(0, 90),
    () => Buffer.alloc(1233, 1),
  ];
  for (const given of [undefined, "", "not base64!", ...bad.map(changed)]) {
    expect(await failureOf(broker.sendTransaction(given))).toMatchObject({ code: "invalid_argument" });
  }
  expect(await failureOf(broker.sendTransaction(signed, { mevProtection: true }))).toMatchObject({
    code: "invalid_argument",
  });
  expect(sim.requests).toEqual([]);
  await connect({ guards: { allowRawWrites: true } }).sendTransaction(signed);
  expect(sim.chain.signatures).toHaveLength(1);
});
