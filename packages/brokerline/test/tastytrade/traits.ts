export const traits = {
  quantityField: /"quantity":[\d.]+/,
  listsOlderFills: true,
  announcesSocket: true,
  renewal: { by: "refresh" },
  pastedToken: ["REFRESH", (sim) => sim.options.refreshToken],
};
