import { describe, expect, it } from "vitest";
import { customerOf, user } from "../support.js";

const PLACE = "order place buy 2 AAPL --limit 100";
const isWrite = ({ effect }) => effect === "write";

describe("order", () => {
  it("places, modifies and cancels", async () => {
    const { cli, sim } = await customerOf("schwab");
    const placed = (await cli(`${PLACE} --trading -y`)).json;
    const changed = (await cli(`order modify ${placed.id} --limit 101 --trading -y`)).json;
    expect((await cli(`order cancel ${changed.id} --trading -y`)).json.orderId).toBe(changed.id);
    expect(sim.orders.ledger.at(-1)).toMatchObject({ quantity: 2, limitPrice: 101, status: "cancelled" });
  });

  it.each([
    [`${PLACE} -y`, 7, "trading_disabled"],
    [`${PLACE} --trading`, 7, "order_not_confirmed"],
    [`${PLACE} --trading -y --set guards.maxQuantity=1`, 7, "order_blocked"],
    [`${PLACE} --trading -y --fields nope`, 2, "invalid_argument"],
    ["order place buy 2 AAPL --trading -y", 2, "order_invalid"],
  ])("sends nothing for %s", async (line, exit, code) => {
    const { cli, sim } = await customerOf("schwab");
    const result = await cli(line, { input: "y\n" });
    expect([result.code, result.error.code, sim.requests.filter(isWrite)]).toEqual([exit, code, []]);
  });

  it.each([
    ["y\r", 0, 1],
    ["\r", 7, 0],
    ["\u0003", 130, 0],
  ])("asks on a terminal, and takes %j", async (keys, code, orders) => {
    const { start, sim } = await customerOf("schwab");
    const { answer, ended } = start(`${PLACE} --trading`, { terminal: true });
    await answer("Send it?", keys);
    expect(await ended).toMatchObject({
      code,
      stderr: expect.stringContaining(`BUY 2 AAPL in account ${sim.accountId}`),
    });
    expect(sim.orders.ledger).toHaveLength(orders);
  });

  it("answers IBKR's question only by its id or on a terminal", async () => {
    const { cli, start, sim } = await customerOf("ibkr", { questions: "all" });
    const { code, error } = await cli(`${PLACE} --trading -y`);
    const [id] = error.details.question.messageIds;
    expect([code, error.nextStep, sim.orders.ledger]).toEqual([7, expect.stringContaining(`--answer ${id}`), []]);
    const asked = start(`${PLACE} --trading -y`, { terminal: true });
    await asked.answer("Go on?", "n\r");
    expect((await asked.ended).code).toBe(7);
    const answers = [id];
    for (let result = await cli(`${PLACE} --trading -y --answer ${id}`); result.code !== 0; ) {
      expect(answers).not.toContain(result.error.details.question.messageIds[0]);
      answers.push(...result.error.details.question.messageIds);
      result = await cli(`${PLACE} --trading -y --answer ${answers.join(" --answer ")}`);
    }
    expect(sim.orders.ledger).toHaveLength(1);
  });

  it("takes the profile's answers to IBKR's questions, and those of the flag with them", async () => {
    const { cli, sim } = await customerOf("ibkr");
    const place = (ids, flags) => {
      for (const id of ids) sim.askNext({ id, text: "Sure?" });
      return cli(`${PLACE} --trading -y --set answers=o163,o354${flags}`);
    };
    expect((await place(["o163", "o451"], " --answer o451")).code).toBe(0);
    expect((await place(["o354", "o451"], "")).error.nextStep).toContain("--answer o451");
    expect(sim.orders.ledger).toHaveLength(1);
  });

  it("tells the outcome of an order that was out when Ctrl-C came", async () => {
    const { start, sim } = await customerOf("schwab");
    const running = start(`${PLACE} --trading -y`);
    const interruptOnWrite = (call) => {
      if (isWrite(call)) running.interrupt();
      return false;
    };
    sim.faults.inject({ kind: "reset", match: interruptOnWrite });
    const { code, json, stderr } = await running.ended;
    expect([code, json.id]).toEqual([0, sim.orders.ledger[0].id]);
    expect(stderr).toMatch(/has gone out.*\n\{"outcome":\{/);
  });
});

describe("api", () => {
  it("lists and explains operations with no credentials", async () => {
    const { cli } = user();
    expect((await cli("api -b schwab")).json).toContainEqual(
      expect.objectContaining({ id: "placeOrder", effect: "write" }),
    );
    expect((await cli("api placeOrder -b schwab --help")).stdout).toMatch(
      /accountNumber=<value> --body.*needs trading/s,
    );
  });

  it("calls a read, and names a wrong parameter", async () => {
    const { cli } = await customerOf("schwab");
    expect(Object.keys((await cli("api getQuotes symbols=AAPL symbols=MSFT")).json)).toEqual(["AAPL", "MSFT"]);
    expect((await cli("api getQuotes symbol=AAPL")).error.message).toBe("getQuotes has no parameter symbol");
  });

  it("does not wait for a confirmation from a terminal whose input was the body", async () => {
    const line = "api placeOrder accountNumber=1 --body - --trading --simulate schwab";
    expect(await user().cli(line, { terminal: true, input: "{}" })).toMatchObject({
      code: 7,
      stderr: expect.stringContaining("--yes"),
    });
  });

  it.each(['loginPassword --body {"b64Password":"hunter2"}', "loginPassword refresh_token=hunter2"])(
    "takes no secret from %s",
    async (line) => {
      const { code, error, stderr } = await user().cli(`api ${line} --simulate axiom`);
      expect([code, error.nextStep, stderr.includes("hunter2")]).toEqual([2, expect.stringContaining("@file"), false]);
    },
  );

  it("needs trading and a confirmation for a write, and has an exit code for a lost reply", async () => {
    const { cli, sim } = await customerOf("schwab");
    const [{ hashValue }] = (await cli("api getAccountNumbers")).json;
    const { id } = (await cli(`${PLACE} --trading -y`)).json;
    const cancel = `api cancelOrder accountNumber=${hashValue} orderId=${id}`;
    expect([(await cli(`${cancel} -y`)).code, (await cli(`${cancel} --trading`)).code]).toEqual([7, 7]);
    expect(sim.orders.ledger[0].status).toBe("open");
    sim.faults.inject({ kind: "reset", when: "after", match: isWrite });
    const { code, error } = await cli(`${cancel} --trading -y`);
    expect([code, error.code, sim.orders.ledger[0].status]).toEqual([8, "order_outcome_unknown", "cancelled"]);
  });
});
