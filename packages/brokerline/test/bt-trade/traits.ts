export const traits = {
  quantityField: /"SecurityBalance":[\d.]+/,
  renewal: { by: "refresh" },
  pastedToken: ["REFRESH", (sim) => sim.browserToken()],
};
