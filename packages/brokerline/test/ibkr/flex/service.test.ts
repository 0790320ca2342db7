import { inspect } from "node:util";
import { simulate } from "@brokerline/simulator";
import { ibkr } from "brokerline/ibkr";
import { describe, expect, test } from "vitest";
import { DAY, MINUTE, startRealistic } from "../realistic.js";
import { sums } from "./statements.js";
import { ago, callsTo, inNumbers, lastMonth, notice } from "./support.js";

describe("the service", () => {
  test("a slow statement is polled under one code, until `waitMs` is up", async () => {
    const { sim, broker, account } = await startRealistic();
    sim.flex.delay(3 * MINUTE);
    await broker.transactions(account, lastMonth(sim)).all();
    expect([callsTo(sim, "SendRequest").length, sim.counters.rateLimited]).toEqual([1, 0]);
    sim.flex.delay(DAY);
    await expect(broker.transactions(account, lastMonth(sim)).all()).rejects.toMatchObject({
      code: "timeout",
      brokerCode: "1019",
    });
  });

  test.each([[[1009, 1001]], [[1018]], [[undefined, 1021]], [[undefined, 1017]]])("errors %j pass", async (codes) => {
    const { sim, broker, account } = await startRealistic();
    const clean = await broker.transactions(account, lastMonth(sim)).all();
    sim.flex.failNext(...codes);
    expect(await broker.transactions(account, lastMonth(sim)).all()).toEqual(clean);
  });

  test.each([
    [1003, "incomplete_list"],
    [1012, "invalid_credentials"],
    [1013, "forbidden"],
    [1014, "invalid_config"],
    [1025, "rate_limited"],
    [1999, "rejected"],
  ])("error %i is %s, and is not tried again", async (brokerCode, code) => {
    const { sim, broker, account } = await startRealistic();
    sim.flex.failNext(brokerCode);
    await expect(broker.transactions(account, lastMonth(sim)).all()).rejects.toMatchObject({
      code,
      brokerCode: `${brokerCode}`,
      retryable: false,
    });
    expect(sim.requests).toHaveLength(1);
  });

  test("a last day that has no statement yet is taken from the gateway", async () => {
    const { sim, broker, account } = await startRealistic();
    const range = { from: ago(sim, 60) };
    sim.flex.failNext(1003);
    expect(inNumbers(sums(await broker.transactions(account, range).all()))).toEqual(sim.account.cashChange(range));
  });

  test("the token shows in no error or log, and goes to no address that a reply names", async () => {
    const [lines, urls] = [[], []];
    const log = (...line) => lines.push(line);
    const fetch = async (url) => {
      urls.push(new URL(url).host);
      if (`${url}`.includes("SendRequest"))
        return notice(`<ReferenceCode>1</ReferenceCode><Url>http://127.0.0.1:9/GetStatement</Url>`);
      return notice(`<ErrorCode>1009</ErrorCode><ErrorMessage>${url}</ErrorMessage>`);
    };
    const { sim, broker, account } = await startRealistic(
      {},
      { fetch, logger: { debug: log, info: log, warn: log, error: log } },
    );
    const error = await broker
      .transactions(account, lastMonth(sim))
      .all()
      .catch((thrown) => thrown);
    expect(error.message).toContain("t=[redacted]");
    expect(inspect([error, lines, broker], { depth: 9 })).not.toContain(sim.flex.options.token);
    expect(new Set(urls)).toEqual(new Set([new URL(sim.url).host]));
  });

  test("a raw call needs no log-in, and the gateway's pin does not bind the service", async () => {
    const { sim, account, connect } = await startRealistic({ loggedIn: false });
    const { token: t, queryId: q } = sim.flex.options;
    const pinned = connect({ tls: { pin: "00".repeat(32) } });
    const { data } = await pinned.api.GET("/SendRequest", { params: { query: { t, q, v: 3 } }, parseAs: "text" });
    expect(data).toContain("<Status>Success");
    expect(await pinned.transactions(account, { from: ago(sim, 200), to: ago(sim, 9) }).all()).not.toEqual([]);
  });

  test("a token needs its query", () => {
    expect(() => ibkr({ flex: { token: "123456789" } as never })).toThrow("flex.queryId");
  });
});

test("a locked token is left alone for ten minutes", async () => {
  const { sim, broker, account } = await startRealistic();
  const read = () => broker.transactions(account, lastMonth(sim)).all();
  sim.flex.failNext(1025);
  for (let tries = 0; tries < 2; tries++) await expect(read()).rejects.toMatchObject({ code: "rate_limited" });
  expect(sim.requests).toHaveLength(1);
  await sim.clock.advance(10 * MINUTE);
  await expect(read()).resolves.toBeDefined();
});

test("the simulator refuses what IBKR would", async () => {
  await using sim = await simulate("ibkr", { time: "frozen", start: Date.parse("2027-01-20T18:00:00Z") });
  await using client = ibkr({ ...sim.options, flex: sim.flex.options, rateLimits: { flex: [] } });
  const { token: t, queryId: q } = sim.flex.options;
  const codeFor = async (changes, waitMs = 7000) => {
    await sim.clock.advance(waitMs);
    const { data } = await client.api.GET("/SendRequest", {
      params: { query: { t, q, v: 3, ...changes } },
      parseAs: "text",
    });
    return /<ErrorCode>(\d+)/.exec(data)?.[1];
  };
  expect(await codeFor({ fd: "20260105", td: "20261231" })).toBeUndefined();
  expect(await codeFor({}, 0)).toBe("1018");
  expect(await codeFor({ fd: "20250106", td: "20261231" })).toBe("1020");
  expect(await codeFor({ fd: "20220103", td: "20220301" })).toBe("1003");
  expect(await codeFor({ fd: "20270104", td: "20270120" })).toBe("1003");
  expect(await codeFor({ q: "1" })).toBe("1014");
  sim.flex.expireToken();
  expect(await codeFor({})).toBe("1012");
  for (let failures = 5; failures < 10; failures++) expect(await codeFor({ t: "1" })).toBe("1015");
  expect(await codeFor({})).toBe("1025");
});
