import { above } from "../keys/write-arguments.js";

const gtt = ({ sim }) => ({
  symbol: sim.symbols[0],
  side: "buy",
  quantity: "5",
  stopPrice: above(sim),
  limitPrice: above(sim),
});

export const traits = {
  haltedSymbol: "NSE:HALTED",
  reads: ["tradingPositions", "holdings", "gttOrders", "instruments", "authorizeHoldings"],
  quantityField: /"quantity":[\d.]+/,
  sharedDepth: true,
  renewal: { by: "refresh" },
  pastedToken: ["ACCESS", (sim) => sim.issueAccessToken()],
  writes: {
    placeGtt: (started) => [started.account, gtt(started)],
    async modifyGtt(started) {
      const { broker, account } = started;
      return [account, (await broker.placeGtt(account, gtt(started))).id, { quantity: "6" }];
    },
    async convertPosition({ sim, broker, account }) {
      const [symbol] = sim.symbols;
      await broker.placeOrder(account, {
        symbol,
        side: "buy",
        type: "market",
        quantity: "3",
        extra: { product: "MIS" },
      });
      return [account, `${symbol}/MIS`, { to: "CNC" }];
    },
  },
};
