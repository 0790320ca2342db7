import { defineBroker } from "../../client/definition.js";
import { commonSettings } from "../../client/settings.js";

export const definition = defineBroker({
  name: "schwab",
  title: "Charles Schwab",
  shortTitle: "Schwab",
  settings: [
    { key: "clientId", about: "App key", required: true },
    { key: "clientSecret", about: "App secret", secret: true, required: true },
    { key: "redirectUri", about: "The app's callback URL", route: true, ask: true },
    { key: "pkce", about: "Add a PKCE challenge to the log-in", type: "boolean" },
    { key: "refreshToken", about: "A token from a log-in made elsewhere", secret: true },
    { key: "refreshTokenIssuedAt", about: "When that log-in was made", type: "time" },
    commonSettings.baseUrl,
    { key: "streamUrl", about: "Replaces the streamer", route: true },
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
    assetClasses: ["stock", "option", "future", "forex", "bond", "fund", "index"],
    historyDays: { orders: null, transactions: null },
  },
});
