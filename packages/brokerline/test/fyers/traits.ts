import { restingOrder } from "../contract/brokers.js";
import { above, buyAtMarket, contracts, lower, place } from "../keys/write-arguments.js";

const gtt = ({ sim }) => ({
  symbol: sim.symbols[0],
  side: "sell",
  quantity: "5",
  stopPrice: above(sim),
  limitPrice: above(sim),
});
const ofGtt = async (started) => [started.account, (await started.broker.placeGtt(started.account, gtt(started))).id];
const smart = ({ sim }) => ({
  ...restingOrder(sim),
  extra: { strategy: { kind: "limit", until: new Date(sim.clock.now() + 3_600_000), onExpiry: "cancel" } },
});
const ofSmart = async (started) => [
  started.account,
  (await started.broker.placeSmartOrder(started.account, smart(started))).id,
];
const alert = ({ sim }) => ({ name: "Dip", symbol: sim.symbols[0], condition: "LT", value: "750.5" });
async function ofAlert(started) {
  await started.broker.createAlert(alert(started));
  return [(await started.broker.alerts())[0].id];
}
async function ofFyersPosition(started) {
  const { sim, broker, account } = started;
  await buyAtMarket(started);
  const held = await broker.tradingPositions(account).all();
  return [account, held.find(({ symbol, raw }) => symbol === sim.symbols[0] && raw.productType === "CNC").raw.id];
}

export const traits = {
  haltedSymbol: "NSE:HALTED-EQ",
  reads: [
    "tradingPositions",
    "holdings",
    "report",
    "taxReport",
    "gttOrders",
    "smartOrders",
    "alerts",
    "instruments",
    "depth",
  ],
  quantityField: /"quantity":[\d.]+/,
  sharedDepth: true,
  bookLags: true,
  // A firewall's refusal of the log-in page is its human check.
  renewal: { by: "login", humanCheckAt: 403 },
  pastedToken: ["ACCESS", (sim) => sim.issueAccessToken()],
  writes: {
    placeOrders: ({ sim, account }) => [account, [restingOrder(sim), restingOrder(sim)]],
    modifyOrders: async (started) => [
      started.account,
      [{ orderId: await place(started), ...lower(restingOrder(started.sim)) }],
    ],
    cancelOrders: async (started) => [started.account, [await place(started)]],
    async placeSlicedOrder(started) {
      const [{ symbol }] = await contracts(started);
      return [started.account, { symbol, side: "buy", type: "limit", quantity: "1200", limitPrice: "1" }];
    },
    async placeMultiLeg(started) {
      const leg = ({ symbol, ask }) => ({ symbol, side: "buy", quantity: "25", limitPrice: ask });
      return [started.account, { legs: (await contracts(started)).map(leg) }];
    },
    placeGtt: (started) => [started.account, gtt(started)],
    modifyGtt: async (started) => [...(await ofGtt(started)), { quantity: "6" }],
    cancelGtt: ofGtt,
    placeSmartOrder: (started) => [started.account, smart(started)],
    pauseSmartOrder: ofSmart,
    async resumeSmartOrder(started) {
      const args = await ofSmart(started);
      return started.broker.pauseSmartOrder(...args).then(() => args);
    },
    cancelSmartOrder: ofSmart,
    exitPositions: (started) => ofFyersPosition(started).then(([account, id]) => [account, [id]]),
    exitAllPositions: (started) => ofFyersPosition(started).then(([account]) => [account]),
    convertPosition: async (started) => [...(await ofFyersPosition(started)), { to: "MTF" }],
    createAlert: (started) => [alert(started)],
    modifyAlert: async (started) => [...(await ofAlert(started)), { ...alert(started), value: "740" }],
    toggleAlert: ofAlert,
    deleteAlert: ofAlert,
  },
};
