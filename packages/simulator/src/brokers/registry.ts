import type { Simulator } from "../kit/launch.js";
import type { SimulateOptions } from "../kit/settings.js";
import type { AxiomControls, AxiomSettings } from "./axiom/types.js";
import type { BtTradeControls, BtTradeSettings } from "./bt-trade/types.js";
import type { FyersControls, FyersSettings } from "./fyers/types.js";
import type { IbkrControls, IbkrSettings } from "./ibkr/types.js";
import type { NordnetControls } from "./nordnet/types.js";
import type { NubraControls, NubraSettings } from "./nubra/types.js";
import type { QuestradeControls, QuestradeSettings } from "./questrade/types.js";
import type { SchwabControls, SchwabSettings } from "./schwab/types.js";
import type { XtbControls, XtbSettings } from "./xtb/types.js";

/** Each simulator's own settings and controls. Stated here, so that the kit stays out of the public types. */
export interface Simulators {
  ibkr: { settings: IbkrSettings; controls: IbkrControls };
  schwab: { settings: SchwabSettings; controls: SchwabControls };
  nubra: { settings: NubraSettings; controls: NubraControls };
  questrade: { settings: QuestradeSettings; controls: QuestradeControls };
  nordnet: { settings: SimulateOptions; controls: NordnetControls };
  "bt-trade": { settings: BtTradeSettings; controls: BtTradeControls };
  axiom: { settings: AxiomSettings; controls: AxiomControls };
  xtb: { settings: XtbSettings; controls: XtbControls };
  fyers: { settings: FyersSettings; controls: FyersControls };
}

type Modules = {
  readonly [Name in keyof Simulators]: () => Promise<{
    simulator: Simulator<Simulators[Name]["settings"], Simulators[Name]["controls"]>;
  }>;
};

/** Each simulator's module, loaded when it is first asked for. */
export const SIMULATORS: Modules = {
  ibkr: () => import("./ibkr/index.js"),
  schwab: () => import("./schwab/index.js"),
  nubra: () => import("./nubra/index.js"),
  questrade: () => import("./questrade/index.js"),
  nordnet: () => import("./nordnet/index.js"),
  "bt-trade": () => import("./bt-trade/index.js"),
  axiom: () => import("./axiom/index.js"),
  xtb: () => import("./xtb/index.js"),
  fyers: () => import("./fyers/index.js"),
};
