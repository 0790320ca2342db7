import { place } from "../keys/write-arguments.js";

export const traits = {
  haltedSymbol: "HALTED",
  reads: ["screen"],
  quantityField: /"qty":[\d.]+/,
  sharedDepth: true,
  bookLags: true,
  renewal: { by: "login" },
  writes: { activateOrder: async (started) => [started.account, await place(started, { extra: { parked: true } })] },
};
