import { defineBroker } from "../../client/definition.js";
import { commonSettings } from "../../client/settings.js";

export const definition = defineBroker({
  name: "questrade",
  title: "Questrade",
  loginMethods: ["token", "app"],
  settings: [
    { key: "refreshToken", about: "Manual token from the API Centre", secret: true, ask: "token" },
    { key: "clientId", about: "A partner app's consumer key", ask: "app" },
    { key: "clientSecret", about: "The app's secret", secret: true, ask: "app" },
    { key: "redirectUri", about: "The app's callback URL", route: true, ask: "app" },
    { key: "scopes", about: "What the browser log-in asks for", type: "list" },
    commonSettings.environment,
    commonSettings.baseUrl,
    { key: "apiUrl", about: "Replaces the API server", route: true },
  ],
  capabilities: {
    verbs: [
      "accounts",
      "balances",
      "positions",
      "orders",
      "transactions",
      "search",
      "quotes",
      "candles",
      "optionChain",
      "previewOrder",
      "placeOrder",
      "modifyOrder",
      "cancelOrder",
      "streamQuotes",
      "streamOrders",
    ],
    orderTypes: ["market", "limit", "stop", "stop_limit"],
    timesInForce: ["day", "gtc", "ioc", "fok"],
    assetClasses: ["stock", "option", "bond", "fund", "index"],
    historyDays: { orders: null, transactions: null },
    demo: true,
  },
});
