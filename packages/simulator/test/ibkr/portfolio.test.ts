import { describe, expect, it } from "vitest";
import { AAPL, startIbkr, startTrading, ticket } from "./client.js";

describe("the IBKR portfolio", () => {
  it("is empty, with no error, until the accounts have been read", async () => {
    const { sim, get, send } = await startIbkr();
    expect(await get(`/portfolio/${sim.accountId}/positions/0`)).toEqual([]);
    expect(await get(`/portfolio/${sim.accountId}/ledger`)).toEqual({});
    expect((await get("/portfolio/subaccounts2?page=0")).subaccounts).toHaveLength(1);
    expect(await get(`/portfolio/${sim.accountId}/positions/0`)).toHaveLength(12);
    expect((await send("GET", "/portfolio/U1/positions/0")).status).toBe(401);
  });

  it("pages 250 positions by the hundred, sparse at first", async () => {
    const { sim, get } = await startIbkr({ positions: 250 });
    await get("/portfolio/accounts");
    const page = (number) => get(`/portfolio/${sim.accountId}/positions/${number}`);
    const pages = [await page(0), await page(1), await page(2), await page(3)];
    expect(pages.map((rows) => rows.length)).toEqual([100, 100, 50, 0]);
    expect(pages.flat().map((row) => row.conid)).toEqual(sim.account.positions.map((row) => row.instrument.id));
    expect(pages[0][0]).not.toHaveProperty("ticker");
    expect((await page(0))[0]).toMatchObject({ ticker: "AAPL", strike: "0" });
  });

  it("serves stale positions after a fill until they are invalidated", async () => {
    const { sim, get, post, place } = await startTrading();
    const account = `/portfolio/${sim.accountId}`;
    await get("/portfolio/subaccounts");
    const [{ position }] = await get(`${account}/positions/0`);
    await place(ticket({ orderType: "MKT", price: undefined }));
    expect((await get(`${account}/positions/0`))[0].position).toBe(position);
    expect((await get(`/portfolio2/${sim.accountId}/positions`))[0]).toMatchObject({
      position: position + 2,
      conid: `${AAPL}`,
    });
    expect((await get(`${account}/position/${AAPL}`))[0].position).toBe(position + 2);
    await post(`${account}/positions/invalidate`);
    expect((await get(`${account}/positions/0`))[0].position).toBe(position + 2);
  });

  it("gives the same equity in the ledger, the summary and the warm P&L", async () => {
    const { sim, get } = await startIbkr({ limits: false });
    const { equity } = sim.account.balances;
    const [listed] = await get("/portfolio/accounts");
    expect(await get(`/portfolio/${sim.accountId}/meta`)).toEqual(listed);
    expect((await get(`/portfolio/${sim.accountId}/ledger`)).BASE.netliquidationvalue).toBe(equity);
    expect((await get(`/portfolio/${sim.accountId}/summary`)).netliquidation.amount).toBe(equity);
    expect(await get("/iserver/account/pnl/partitioned")).toEqual({ upnl: {} });
    expect((await get("/iserver/account/pnl/partitioned")).upnl[`${sim.accountId}.Core`].nl).toBe(equity);
  });

  it("lists the transactions of the contracts asked for, once in 15 minutes", async () => {
    const { sim, send } = await startIbkr({ transactions: 200 });
    const body = { acctIds: [sim.accountId], conids: [AAPL], currency: "USD", days: 400 };
    const expected = sim.account.transactions.filter((row) => row.instrument.id === AAPL).map((row) => row.amount);
    expect(expected.length).toBeGreaterThan(10);
    const { transactions } = (await send("POST", "/pa/transactions", body)).body;
    expect(transactions.map((row) => row.amt).reverse()).toEqual(expected);
    expect((await send("POST", "/pa/transactions", body)).status).toBe(429);
  });
});
