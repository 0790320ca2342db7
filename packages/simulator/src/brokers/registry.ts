/** Each simulator's module, loaded when it is first asked for. */
export const SIMULATORS = {
  ibkr: () => import("./ibkr/index.js"),
} as const;
