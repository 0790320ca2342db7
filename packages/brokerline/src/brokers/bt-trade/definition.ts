import { defineBroker } from "../../client/definition.js";
import { commonSettings } from "../../client/settings.js";

export const definition = defineBroker({
  name: "bt-trade",
  title: "BT Trade",
  sendsCodes: "sms",
  settings: [
    { key: "username", about: "User name", required: true },
    { key: "password", about: "Password", secret: true, ask: true },
    { key: "refreshToken", about: "The token of a browser's log-in", secret: true },
    commonSettings.environment,
    commonSettings.preferredExchanges,
    commonSettings.baseUrl,
  ],
  capabilities: {
    verbs: [
      "accounts",
      "balances",
      "positions",
      "orders",
      "order",
      "waitForOrder",
      "search",
      "instrument",
      "quotes",
      "previewOrder",
      "placeOrder",
      "closePosition",
    ],
    orderTypes: ["market", "limit"],
    timesInForce: ["day", "gtc"],
    assetClasses: ["stock", "bond", "fund"],
    historyDays: { orders: null, transactions: 0 },
    demo: true,
  },
});
