import type { BrokerParts } from "@brokerline/simulator/kit";

export interface AcmeTradeControls extends BrokerParts<{ readonly baseUrl: string; readonly apiKey: string }> {}
