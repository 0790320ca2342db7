import { above, buyAtMarket } from "../keys/write-arguments.js";

const ofXtbPosition = async (started) => [started.account, await buyAtMarket(started)];

export const traits = {
  writes: {
    closePosition: ofXtbPosition,
    modifyPosition: async (started) => [...(await ofXtbPosition(started)), { takeProfit: above(started.sim) }],
  },
};
