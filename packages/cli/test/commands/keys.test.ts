import { copyFileSync, existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { openBroker } from "../../src/profile/open.js";
import { customerOf, user } from "../support.js";

const PLACE = "order place buy 2 AAPL --limit 100 --trading";
const SAMPLE = new URL("../fixtures/formats/audit-log-v1.jsonl", import.meta.url);
const linesOf = (file) => readFileSync(file, "utf8").trim().split("\n");

describe("--idempotency-key", () => {
  it("sends once, asks nothing about a repeat, and refuses other terms", async () => {
    const { cli, sim } = await customerOf("schwab");
    const first = await cli(`${PLACE} -y --idempotency-key k`);
    expect((await cli(`${PLACE} -y --idempotency-key k`)).json).toEqual(first.json);
    expect((await cli(`${PLACE} --idempotency-key k -o json`, { terminal: true, input: undefined })).json).toEqual(
      first.json,
    );
    const { code, error } = await cli(`${PLACE} --tif gtc -y --idempotency-key k`);
    expect([code, error.code, sim.orders.ledger.length]).toEqual([2, "idempotency_key_reused", 1]);
  });

  it("lists a lost write, and settles it as the user says", async () => {
    const { cli, sim } = await customerOf("schwab");
    const [{ hashValue }] = (await cli("api getAccountNumbers")).json;
    const { id } = (await cli(`${PLACE} -y`)).json;
    const replace = `api replaceOrder accountNumber=${hashValue} orderId=${id} --body {} --trading -y --idempotency-key raw`;
    sim.faults.inject({ kind: "reset", effect: "write" });
    const lost = await cli(replace);
    expect([lost.code, lost.error.nextStep]).toEqual([8, expect.stringContaining("`brokerline order settle`")]);
    expect((await cli("order unknown")).json).toMatchObject([{ key: "raw", verb: "api", state: "unknown" }]);
    expect((await cli("order unknown -o table")).stdout).toMatch(/raw +unknown +api/);
    expect([(await cli(replace)).code, (await cli("order settle raw --trading")).code]).toEqual([8, 8]);
    expect((await cli(`order settle raw --order ${id} --trading`)).error.code).toBe("invalid_argument");
    expect((await cli("order settle raw --as failed --trading")).json.state).toBe("failed");
    expect((await cli("order unknown")).json).toEqual([]);
  });

  it("settles a key with the order that the user names", async () => {
    const { cli, start, sim, dotenv } = await customerOf("ibkr");
    const { id } = (await cli(`${PLACE} -y`)).json;
    const lose = new AbortController();
    sim.faults.inject({ kind: "reset", match: ({ effect }) => effect === "write" && !void lose.abort() });
    const { broker, close } = await openBroker({ dotenv, trading: true }, { cwd: ".", stderr: { write() {} } });
    const order = { symbol: "AAPL", side: "buy", type: "limit", quantity: "2", limitPrice: "100" } as const;
    await broker.placeOrder(sim.accountId, order, { idempotencyKey: "k", signal: lose.signal }).catch(close);
    expect((await cli("order settle k --order 404 --trading")).error.code).toBe("not_found");
    expect((await cli(`order settle k --order ${id} --trading`)).json).toMatchObject({ state: "done", result: { id } });
    expect((await start(`${PLACE} -y --idempotency-key k`).ended).json.id).toBe(id);
  });
});

describe("the audit log", () => {
  it("gets a line before and after each write, after those of an earlier release and a torn one", async () => {
    const { cli, cwd, sim } = await customerOf("schwab");
    const file = join(cwd, "audit.jsonl");
    copyFileSync(SAMPLE, file);
    writeFileSync(file, '{"version":1,"id":"to', { flag: "a" });
    await cli(`${PLACE} -y --idempotency-key k --audit-log audit.jsonl`);
    const [old, added] = [
      linesOf(SAMPLE),
      linesOf(file)
        .slice(3)
        .map((line) => JSON.parse(line)),
    ];
    expect(linesOf(file).slice(0, 2)).toEqual(old);
    expect(added.map(Object.keys)).toEqual(old.map((line) => Object.keys(JSON.parse(line))));
    expect(added).toMatchObject([
      { version: 1, phase: "sending", operation: "placeOrder", idempotencyKey: "k" },
      { id: added[0].id, phase: "succeeded", status: 201 },
    ]);
    expect(readFileSync(file, "utf8")).not.toContain(sim.options.clientSecret);
  });

  it("is private, and no .env can choose it", async () => {
    const { cli, cwd, saveDotenv, saveConfig } = user();
    await cli(`${PLACE} -y --simulate schwab --audit-log logs/audit.jsonl`);
    if (process.platform !== "win32") expect(statSync(join(cwd, "logs/audit.jsonl")).mode & 0o777).toBe(0o600);
    saveConfig({ profiles: { ibkr: { broker: "ibkr" } } });
    saveDotenv("BROKERLINE_AUDIT_LOG=elsewhere");
    expect((await cli("config")).stderr).toContain("BROKERLINE_AUDIT_LOG in .env is ignored");
  });

  it.runIf(existsSync("/dev/full"))("on a full disk, stops an order and lets a cancellation through", async () => {
    const { cli, sim } = await customerOf("schwab");
    const { id } = (await cli(`${PLACE} -y`)).json;
    expect((await cli(`${PLACE} -y --audit-log /dev/full`)).error.code).toBe("order_blocked");
    const { code, stderr } = await cli(`order cancel ${id} --trading -y --audit-log /dev/full`);
    expect([code, stderr]).toEqual([0, expect.stringContaining("without its audit record")]);
    expect(sim.orders.ledger).toMatchObject([{ status: "cancelled" }]);
  });
});
