import { expect, test } from "vitest";
import { BUY, editing, startNordnet } from "./support.js";

const DAY = 86_400_000;

test("HTTP 204 is an empty list, and an empty HTTP 200 is an error", async () => {
  const { sim, broker, connect, account } = await startNordnet();
  const lists = [broker.positions, broker.orders, broker.transactions].map((read) => read(sim.secondAccountId).all());
  expect(await Promise.all([...lists, broker.search("nothing"), broker.screen("bullBears").all()])).toEqual([
    [],
    [],
    [],
    [],
    [],
  ]);
  const cutOff = connect({ fetch: editing(/positions$/, () => new Response("")), retries: 0 });
  await expect(cutOff.positions(account).all()).rejects.toMatchObject({ code: "invalid_reply" });
});

test("trades reach seven days back, and an earlier start is refused", async () => {
  const { sim, broker, account } = await startNordnet({ sim: { transactions: 0 } });
  const { id } = await broker.placeOrder(account, { ...BUY, side: "sell", limitPrice: "300.25" });
  sim.orders.fill(id);
  sim.clock.jump(7 * DAY);
  expect(await broker.transactions(account).all()).toMatchObject([
    { symbol: "VOLV B", quantity: "-10", price: "300.25", orderId: id },
  ]);
  const since = (days) => broker.transactions(account, { from: new Date(sim.clock.now() - days * DAY) }).all();
  expect(await since(1)).toEqual([]);
  await expect(since(9)).rejects.toMatchObject({ code: "invalid_argument" });
});

test("a symbol on two exchanges is not guessed at", async () => {
  const { broker, connect } = await startNordnet();
  await expect(broker.quotes(["TIETO"])).rejects.toMatchObject({ code: "ambiguous_symbol" });
  const [helsinki] = await broker.quotes(["TIETO@XHEL"]);
  expect(helsinki.currency).toBe("EUR");
  expect(
    await connect({ preferredExchanges: ["XSTO"] }).quotes(["TIETO", { id: helsinki.instrumentId }]),
  ).toMatchObject([{ currency: "SEK" }, { currency: "EUR" }]);
});

test("a symbol is found behind a page of other hits", async () => {
  const { connect } = await startNordnet();
  const broker = connect({
    async fetch(url, init) {
      const { pathname, searchParams } = new URL(url);
      if (!pathname.endsWith("main_search")) return fetch(url, init);
      const isFirst = searchParams.get("offset") === "0";
      const hit = {
        display_name: "Hit",
        display_symbol: isFirst ? "BULL VOLV" : "VOLV B",
        instrument_id: isFirst ? 1 : 700_001,
      };
      return Response.json([{ display_group_type: "EQUITY", display_group_description: "", total: 2, results: [hit] }]);
    },
  });
  expect(await broker.quotes(["VOLV B"])).toMatchObject([{ symbol: "VOLV B" }]);
});

test("the symbols of many orders take one look-up", async () => {
  const { sim, broker, connect, account } = await startNordnet();
  for (const symbol of sim.symbols) await broker.placeOrder(account, { ...BUY, symbol, limitPrice: "100" });
  expect((await connect().orders(account).all()).map(({ symbol }) => symbol)).toEqual(sim.symbols);
  expect(sim.requests.filter(({ path }) => path.includes("/lookup/"))).toHaveLength(1);
});

test("a screen gives each row once, though a page is overlong and the session ends half-way", async () => {
  const { sim, broker } = await startNordnet({ sim: { positions: 250 } });
  sim.faults.inject({ kind: "expire", match: "/stocklist", skip: 2 });
  const names = (await broker.screen("stocks", { text: "Simulated" }).all()).map((row) => row.instrument_info.name);
  expect([names.length, new Set(names).size, sim.counters.logins]).toEqual([245, 245, 2]);
});

test("a screen that ends short of its total is an error", async () => {
  const { connect } = await startNordnet();
  const broker = connect({ fetch: editing(/stocklist$/, (page) => ({ ...page, total_hits: 99 })) });
  await expect(broker.screen("stocks").all()).rejects.toMatchObject({ code: "incomplete_list" });
  await expect(broker.screen("bonds").all()).rejects.toMatchObject({ code: "invalid_argument" });
});

test("a symbol's second listing is not missed for being on the next page", async () => {
  const { connect } = await startNordnet();
  const broker = connect({
    async fetch(url, init) {
      const address = new URL(url);
      if (address.pathname.endsWith("main_search")) address.searchParams.set("limit", "1");
      return fetch(address, init);
    },
  });
  await expect(broker.quotes(["TIETO"])).rejects.toMatchObject({ code: "ambiguous_symbol" });
});
