import { defineBroker } from "../../client/definition.js";
import { commonSettings } from "../../client/settings.js";

export const definition = defineBroker({
  name: "fyers",
  title: "Fyers",
  loginMethods: ["browser", "unattended"],
  settings: [
    { key: "clientId", about: "App id, with its suffix", required: true },
    { key: "clientSecret", about: "App secret", secret: true, ask: true },
    { key: "redirectUri", about: "The app's redirect URL", route: true, ask: true },
    { key: "userId", about: "Fyers id", ask: "unattended" },
    { key: "pin", about: "PIN", secret: true, ask: "unattended" },
    { key: "totpSecret", about: "The authenticator's secret", secret: true, ask: "unattended" },
    { key: "accessToken", about: "Today's token, from a log-in made elsewhere", secret: true },
    { key: "plan", about: "Picks the rate limits", choices: ["standard", "prime"] },
    commonSettings.baseUrl,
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
    timesInForce: ["day", "ioc"],
    assetClasses: ["stock", "option", "future", "bond", "fund", "index"],
    historyDays: { orders: null, transactions: null },
    clientOrderIds: "carried",
  },
});
