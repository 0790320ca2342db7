export const traits = {
  renewal: { by: "refresh" },
  pastedToken: ["REFRESH", (sim) => sim.browserLogin().refreshToken],
};
