import { bracket, contracts } from "../keys/write-arguments.js";

export const traits = {
  reads: ["executions", "optionQuotes", "strategyQuotes"],
  quantityField: /"openQuantity":[\d.]+/,
  listsOlderFills: true,
  renewal: { by: "refresh" },
  pastedToken: ["REFRESH", (sim) => sim.options.refreshToken],
  writes: {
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
};
