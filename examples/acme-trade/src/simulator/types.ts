import type { SimulatorControls } from "@brokerline/simulator/kit";

export interface AcmeTradeControls extends SimulatorControls<{ readonly baseUrl: string; readonly apiKey: string }> {}
