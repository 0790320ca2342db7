/** Each simulator's module, loaded when it is first asked for. */
export const SIMULATORS = {
  ibkr: () => import("./ibkr/index.js"),
  schwab: () => import("./schwab/index.js"),
  nubra: () => import("./nubra/index.js"),
  questrade: () => import("./questrade/index.js"),
  nordnet: () => import("./nordnet/index.js"),
  "bt-trade": () => import("./bt-trade/index.js"),
  axiom: () => import("./axiom/index.js"),
  xtb: () => import("./xtb/index.js"),
  fyers: () => import("./fyers/index.js"),
} as const;
