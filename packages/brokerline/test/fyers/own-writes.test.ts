import { expect, test } from "vitest";
import { failure, INFY, lastBody, resting, SBIN, START, startFyers, writes } from "./support.js";

const TRAIL = { symbol: SBIN, side: "sell", type: "stop", quantity: "5", stopPrice: "700" };
const trailing = (more = {}) => ({ ...TRAIL, extra: { strategy: { kind: "trail", by: "0.5", ...more } } });

test("guards see a smart order before it is resumed, and never stop a pause", async () => {
  const { sim, broker, account, connect } = await startFyers();
  const { id } = await broker.placeSmartOrder(account, trailing());
  const guarded = connect({ guards: { maxQuantity: "4" } });
  await guarded.pauseSmartOrder(account, id);
  await expect(guarded.resumeSmartOrder(account, id)).rejects.toMatchObject({ code: "order_blocked" });
  expect(writes(sim)).toHaveLength(2);
});

test("guards see a conversion", async () => {
  const { sim, broker, account } = await startFyers({ positions: 1 }, { guards: { allowedSymbols: [INFY] } });
  const { code } = await failure(broker.convertPosition(account, `${SBIN}-CNC`, { to: "INTRADAY" }));
  expect([code, writes(sim)]).toEqual(["order_blocked", []]);
});

test("a term that would be dropped is refused", async () => {
  const { sim, broker, account } = await startFyers({ positions: 1 });
  const leg = { symbol: SBIN, side: "buy", quantity: "5", limitPrice: "700" };
  const until = new Date(START + 3_600_000);
  const gtt = { ...leg, stopPrice: "900" };
  const attempts = [
    () => broker.convertPosition(account, `${SBIN}-CNC`, { to: "MTF", qty: "1" }),
    () => broker.exitPositions(account, [`${SBIN}-CNC`], { quantity: "1" }),
    () => broker.exitAllPositions(account, { symbol: INFY }),
    () => broker.placeSmartOrder(account, trailing({ target: "950" })),
    () => broker.placeSmartOrder(account, trailing({ until })),
    () => broker.placeMultiLeg(account, { legs: [leg, { ...leg, symbol: INFY, timeInForce: "day" }] }),
    () => broker.placeGtt(account, { ...gtt, extra: { lowerLeg: { ...gtt, stopPrice: "600", side: "sell" } } }),
  ];
  const codes = [];
  for (const attempt of attempts) codes.push((await failure(attempt())).code);
  expect([codes, writes(sim)]).toEqual([attempts.map(() => "order_invalid"), []]);
});

test("a change can show the whole of an order again, and otherwise leaves what is shown alone", async () => {
  const { sim, broker, account } = await startFyers();
  const { id } = await broker.placeOrder(account, resting({ extra: { disclosedQuantity: "2" } }));
  await broker.modifyOrder(account, id, { limitPrice: "701" });
  expect(lastBody(sim).disclosedQty).toBe(2);
  await broker.modifyOrder(account, id, { extra: { disclosedQuantity: "0" } });
  expect(lastBody(sim).disclosedQty).toBe(0);
});
