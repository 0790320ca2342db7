import { above, place } from "../keys/write-arguments.js";

export const traits = {
  haltedSymbol: "HALTED",
  reads: ["holdings", "depth", "series", "bhavcopy"],
  quantityField: /"qty":[\d.]+/,
  sharedDepth: true,
  bookLags: true,
  announcesSocket: true,
  renewal: { by: "refresh" },
  writes: {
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
};
