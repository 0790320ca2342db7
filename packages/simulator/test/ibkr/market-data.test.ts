import { describe, expect, it } from "vitest";
import { AAPL, startIbkr, startTrading } from "./client.js";

const snapshot = (conids, fields = "31") => `/iserver/marketdata/snapshot?conids=${conids}&fields=${fields}`;
const history = (query) => `/iserver/marketdata/history?conid=${AAPL}&${query}`;

describe("IBKR's contracts", () => {
  it("has a symbol with several listings, and reports a miss inside a 200", async () => {
    const { get, post } = await startIbkr();
    const listings = await get("/iserver/secdef/search?symbol=SHOP");
    expect(listings.map((row) => row.description)).toEqual(["NASDAQ", "TSE"]);
    expect((await get("/trsrv/stocks?symbols=SHOP")).SHOP).toHaveLength(2);
    expect((await get(`/trsrv/secdef?conids=${listings[1].conid}`)).secdef[0].currency).toBe("CAD");
    expect((await get(`/iserver/contract/${listings[1].conid}/info`)).currency).toBe("CAD");
    expect(await post("/iserver/secdef/search", { symbol: "NOPE" })).toEqual({ error: "No symbol found" });
  });

  it("has strikes only after a search, and option quotes only after a wait", async () => {
    const { sim, get } = await startTrading({ start: Date.UTC(2027, 0, 20) });
    const query = `conid=${AAPL}&sectype=OPT&month=FEB27`;
    expect(await get(`/iserver/secdef/strikes?${query}`)).toEqual({ call: [], put: [] });
    expect((await get("/iserver/secdef/search?symbol=AAPL"))[0].sections[1].months).toBe("JAN27;FEB27");
    expect((await get(`/iserver/secdef/strikes?${query}`)).call).toContain(190);
    const puts = await get(`/iserver/secdef/info?${query}&strike=190&right=P`);
    expect(puts.map((row) => row.maturityDate)).toEqual(["20270205", "20270212", "20270219", "20270226"]);
    await get(snapshot(puts[0].conid, 7308));
    expect((await get(snapshot(puts[0].conid, 7308)))[0]).not.toHaveProperty("7308");
    await sim.clock.advance(2000);
    expect(Number((await get(snapshot(puts[0].conid, 7308)))[0][7308])).toBeLessThan(0);
  });
});

describe("IBKR's snapshot", () => {
  it("wants the accounts read first, again whenever it has forgotten", async () => {
    const { sim, send } = await startTrading();
    sim.forgetAccounts();
    expect(await send("GET", snapshot(AAPL))).toMatchObject({
      status: 500,
      body: { error: "Please query /accounts first" },
    });
  });

  it("only subscribes the first time that a field is asked for", async () => {
    const { sim, get } = await startTrading();
    sim.market.tick("AAPL", 191.5);
    const all = "31,55,70,71,82,83,84,85,86,87,88,7051,7059,7283,7295,7296,7635,7741,7762";
    expect(await get(snapshot(AAPL))).toEqual([{ conid: AAPL, conidEx: `${AAPL}` }]);
    expect((await get(snapshot(AAPL)))[0][31]).toBe("191.50");
    expect((await get(snapshot(AAPL, all)))[0]).not.toHaveProperty("31");
    expect((await get(snapshot(AAPL, all)))[0]).toMatchObject({ 84: "191.49", 87: expect.stringMatching(/M$/) });
  });

  it("leaves rows empty once its hundred lines are taken", async () => {
    const { sim, send, get, post } = await startTrading({ positions: 101 });
    const [extra, ...conids] = sim.account.positions.map((row) => row.instrument.id);
    expect((await send("GET", snapshot([extra, ...conids]))).status).toBe(429);
    const readTwice = async () => (await get(snapshot(extra))) && (await get(snapshot(extra)))[0];
    await get(snapshot(conids));
    expect(await readTwice()).not.toHaveProperty("31");
    await post("/iserver/marketdata/unsubscribe", { conid: conids[0] });
    expect(await readTwice()).toHaveProperty("31");
    await get("/iserver/marketdata/unsubscribeall");
    expect((await get(snapshot(extra)))[0]).not.toHaveProperty("31");
  });
});

describe("IBKR's history", () => {
  it("gives the newest thousand bars, and ends with the last that closed before startTime", async () => {
    const { get } = await startTrading({ start: Date.UTC(2027, 0, 20, 12) });
    const { data } = await get(history("period=1d&bar=1min"));
    expect(data).toHaveLength(1000);
    expect(data.at(-1).t).toBe(Date.UTC(2027, 0, 20, 12));
    const earlier = await get(history("period=2h&bar=1min&startTime=20270120-11:00:00"));
    expect(earlier.data).toEqual(data.slice(-181, -62));
    expect(data.every(({ o, h, l, c }) => l <= Math.min(o, c) && h >= Math.max(o, c))).toBe(true);
  });

  it("starts weeks on Monday and months on the first", async () => {
    const { get } = await startTrading();
    const starts = async (bar) => (await get(history(`period=1y&bar=${bar}`))).data.map(({ t }) => new Date(t));
    expect(new Set((await starts("1w")).map((date) => date.getUTCDay()))).toEqual(new Set([1]));
    expect(new Set((await starts("1m")).map((date) => date.getUTCDate()))).toEqual(new Set([1]));
  });

  it.each(["period=1y&bar=1min", "period=9h&bar=1h", "period=1d&bar=7min", "period=1d&bar=1h&startTime=soon"])(
    "has no chart for %s",
    async (query) => {
      const { send } = await startTrading();
      expect(await send("GET", history(query))).toMatchObject({
        status: 500,
        body: { error: "Chart data unavailable" },
      });
    },
  );
});
