import { commonSettings, defineBroker } from "brokerline/kit";

export const definition = defineBroker({
  name: "acme-trade",
  title: "Acme Trade",
  settings: [{ key: "apiKey", about: "API key", secret: true, required: true }, commonSettings.baseUrl],
  capabilities: {
    verbs: [
      "accounts",
      "balances",
      "positions",
      "orders",
      "order",
      "waitForOrder",
      "search",
      "quotes",
      "previewOrder",
      "placeOrder",
      "modifyOrder",
      "cancelOrder",
      "cancelAllOrders",
      "closePosition",
      "streamQuotes",
    ],
    orderTypes: ["market", "limit"],
    timesInForce: ["day", "gtc"],
    assetClasses: ["stock"],
    clientOrderIds: "carried",
  },
});
