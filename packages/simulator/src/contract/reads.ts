import { inspect } from "node:util";
import type { RangeOptions, Transaction } from "brokerline";
import { describe, expect, test } from "vitest";
import { DAY } from "../kit/time/units.js";
import type { Contract } from "./subject.js";
import { at, decimal, isBrokerError } from "./support.js";

const isAscending = (items: Transaction[]): boolean =>
  items.every((item, index) => index === 0 || item.time >= at(items, index - 1).time);

export function testReads({ name, definition, scenariosWith, holdingsOf }: Contract): void {
  describe.each(scenariosWith())("%s", (_title, start) => {
    test("does no I/O until it is called, then connects, is healthy, and leaves nothing behind", async () => {
      const { sim, broker } = await start();
      await sim.clock.advance(60_000);
      expect([broker.name, sim.counters.requests, sim.counters.connections]).toEqual([name, 0, 0]);
      await broker.connect();
      expect(await broker.health()).toMatchObject({ ok: true });
      expect(await broker.session.status()).toMatchObject({ state: "active" });
      await broker.close();
      await sim.clock.settle();
      expect([sim.clock.pendingTimers, sim.streams.open]).toEqual([0, 0]);
      await expect(broker.accounts()).rejects.toMatchObject({ code: "closed" });
    });

    test("lists its account, and refuses another's id", async () => {
      const { broker, account } = await start();
      expect(await broker.accounts()).toContainEqual(expect.objectContaining({ id: account, raw: expect.anything() }));
      const error = await holdingsOf(broker, "99999999").catch((thrown) => thrown);
      expect(isBrokerError(error)).toBe(true);
      expect(error.code).toMatch(/^(not_found|invalid_argument)$/);
    });

    test("health reports a broker that is down, and does not throw", async () => {
      const { sim, broker } = await start();
      sim.faults.inject({ kind: "reset", times: 999 });
      expect(await broker.health()).toMatchObject({ ok: false, diagnosis: { nextStep: expect.any(String) } });
    });

    test("an aborted call sends nothing", async () => {
      const { sim, broker, account } = await start();
      await broker.accounts();
      const before = sim.counters.requests;
      await expect(holdingsOf(broker, account, { signal: AbortSignal.abort() })).rejects.toMatchObject({
        code: "aborted",
      });
      expect(sim.counters.requests).toBe(before);
    });

    test("logs out", async () => {
      const { broker } = await start();
      await broker.connect();
      await broker.logout();
      expect(await broker.session.status()).toMatchObject({ state: "logged_out" });
    });

    test("shows none of its credentials when inspected", async () => {
      const { sim, broker } = await start();
      await broker.connect();
      const shown = inspect(broker, { depth: 12, showHidden: true }) + JSON.stringify(broker);
      const secrets = Object.entries(sim.options).filter(
        ([key]) =>
          /secret|password|token|pin$|key$/i.test(key) ||
          definition.settings.some((setting) => setting.key === key && setting.secret),
      );
      expect(secrets.filter(([, value]) => typeof value === "string" && shown.includes(value))).toEqual([]);
    });
  });

  describe.each(scenariosWith("positions"))("%s positions", (_title, start) => {
    const quantities = (positions: readonly { quantity: string | number }[]): number[] =>
      positions.map(({ quantity }) => Number(quantity)).sort((a, b) => a - b);

    test("an account with 250 gives 250, exactly", async () => {
      const { sim, broker, account } = await start({ sim: { positions: 250 } });
      const positions = await broker.positions(account).all();
      expect(quantities(positions)).toEqual(quantities(sim.account.positions));
      expect(positions).toHaveLength(250);
      for (const position of positions)
        expect(position).toMatchObject({ accountId: account, symbol: expect.any(String), quantity: decimal });
    });

    test.each(["expire", "revoke"] as const)(
      "a session that is made to %s at any request of the read never shortens the list",
      async (kind) => {
        // Past the eighth, a read's requests repeat themselves, and a sample will do.
        for (let skip = 0; ; skip += skip < 8 ? 1 : skip) {
          const { sim, broker, account } = await start({
            sim: { positions: 250, check: false },
            client: { validate: "off" },
          });
          await broker.accounts();
          sim.faults.inject({ kind, effect: "read", skip });
          const outcome = await broker
            .positions(account)
            .all()
            .then(
              (all) => all.length,
              (error) => error.code,
            );
          expect(kind === "expire" ? [250] : [250, "login_required"]).toContain(outcome);
          if (sim.counters.faults === 0) return expect(skip).toBeGreaterThan(0);
        }
      },
    );
  });

  test.each(scenariosWith("balances"))("%s gives balances as exact decimals", async (_title, start) => {
    const { broker, account } = await start();
    const balances = await broker.balances(account);
    expect(balances[0]).toMatchObject({
      accountId: account,
      currency: expect.stringMatching(/^[A-Z]{3}$/),
      cash: decimal,
    });
  });

  test.each(scenariosWith("transactions"))(
    "%s gives a range's transactions in order, the same in one read as in two",
    async (_title, start) => {
      const { sim, broker, account } = await start({ sim: { transactions: 230, historyDays: 5 } });
      const ago = (days: number): Date => new Date(sim.clock.now() - days * DAY);
      const [from, middle, to] = [ago(5.5), ago(2), ago(0)];
      const read = (range: RangeOptions): Promise<Transaction[]> => broker.transactions(account, range).all();
      const whole = await read({ from, to });
      sim.faults.inject({ kind: "expire", effect: "read" });
      const halves = [...(await read({ from, to: middle })), ...(await read({ from: middle, to }))];
      expect(whole.length).toBeGreaterThan(50);
      expect(halves.map(({ time, amount, id }) => [time, amount, id])).toEqual(
        whole.map(({ time, amount, id }) => [time, amount, id]),
      );
      expect(
        isAscending(whole) && whole.every(({ time, accountId }) => time >= from && time < to && accountId === account),
      ).toBe(true);
    },
  );
}
