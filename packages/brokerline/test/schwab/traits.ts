import { restingOrder } from "../contract/brokers.js";

export const traits = {
  reads: ["fundamentals", "movers", "marketHours"],
  quantityField: /"longQuantity":[\d.]+/,
  listsOlderFills: true,
  announcesSocket: true,
  renewal: { by: "refresh" },
  pastedToken: ["REFRESH", (sim) => sim.options.refreshToken],
  writes: {
    placeStrategy: ({ sim, account }) => [account, { oco: [restingOrder(sim), restingOrder(sim, 1)] }],
  },
};
