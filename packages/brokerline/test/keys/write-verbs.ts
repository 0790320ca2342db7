import { restingOrder } from "../contract/brokers.js";

// Each entry prepares what its verb needs, and gives the verb's arguments up to the options.
const lower = (order) => ({ limitPrice: String(order.limitPrice - 1) });
const place = async ({ sim, broker, account }, more = {}) =>
  (await broker.placeOrder(account, { ...restingOrder(sim), ...more })).id;
const ofOrder = async (started) => [started.account, await place(started)];
const above = (sim) => String(Math.ceil(sim.market.quote(sim.symbols[0]).last * 1.2));
const bracket = ({ sim, account }) => [account, { entry: restingOrder(sim), takeProfit: above(sim) }];
const contracts = async ({ sim, broker }) => (await broker.optionChain(sim.symbols[0], { strikes: 1 })).contracts;

const SHARED = {
  placeOrder: ({ sim, account }) => [account, restingOrder(sim)],
  modifyOrder: async (started) => [...(await ofOrder(started)), lower(restingOrder(started.sim))],
  cancelOrder: ofOrder,
};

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
async function buyAtMarket(started) {
  const id = await place(started, { type: "market", limitPrice: undefined });
  await started.sim.clock.advance(10_000);
  return id;
}
async function ofFyersPosition(started) {
  const { sim, broker, account } = started;
  await buyAtMarket(started);
  const held = await broker.tradingPositions(account).all();
  return [account, held.find(({ symbol, raw }) => symbol === sim.symbols[0] && raw.productType === "CNC").raw.id];
}
const ofXtbPosition = async (started) => [started.account, await buyAtMarket(started)];

const OWN = {
  ibkr: { placeBracket: bracket },
  schwab: {
    placeStrategy: ({ sim, account }) => [account, { oco: [restingOrder(sim), restingOrder(sim, 1)] }],
  },
  questrade: {
    placeBracket: bracket,
    async placeStrategy(started) {
      const [[symbol], [call]] = [started.sim.symbols, await contracts(started)];
      const legs = [
        { symbol, side: "buy", quantity: "100" },
        { symbol: call, side: "sell", quantity: "1" },
      ];
      return [started.account, { underlying: symbol, strategy: "CoveredCall", type: "limit", limitPrice: "5", legs }];
    },
  },
  nordnet: { activateOrder: async (started) => [started.account, await place(started, { extra: { parked: true } })] },
  xtb: {
    closePosition: ofXtbPosition,
    modifyPosition: async (started) => [...(await ofXtbPosition(started)), { takeProfit: above(started.sim) }],
  },
  nubra: {
    async placeStrategy({ broker, account }) {
      const [low, high] = await broker.instruments.options("NIFTY", { expiry: "week0", strikes: 2, side: "call" });
      const legs = [
        { symbol: low, side: "sell" },
        { symbol: high, side: "buy" },
      ];
      return [account, { legs, quantity: String(low.lotSize), type: "limit", limitPrice: "-900" }];
    },
    async cancelExit(started) {
      const extra = { target: { triggerPrice: above(started.sim) }, stopLoss: { triggerPrice: "2", limitPrice: "1" } };
      return [started.account, await place(started, { extra }), "STOPLOSS"];
    },
    enrolTotp: () => [],
    removeTotp: async ({ broker }) => broker.enrolTotp({ save() {} }).then(() => []),
  },
  fyers: {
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

export const writeVerbsOf = (name) => ({ ...SHARED, ...OWN[name] });

/** These make no order, and have no look-up. */
export const LEFT_UNKNOWN = /Alert$|Totp$|^(pause|resume)SmartOrder$|^convertPosition$/;

/** Every other function of every client. A new verb must be added here or above. */
export const NOT_WRITES = new RegExp(
  `^(stream|preview|describe)|^(${[
    "connect|health|logout|close|authorize|beginAuthorization|completeAuthorization",
    "accounts|balances|positions|tradingPositions|holdings|transactions|executions|report|taxReport",
    "orders|gttOrders|smartOrders|alerts",
    "search|screen|instruments|quotes|optionQuotes|strategyQuotes|depth|candles|series|optionChain|bhavcopy",
    "fundamentals|movers|marketHours",
  ].join("|")})$`,
);
