import { defineBroker } from "../../client/definition.js";
import { commonSettings } from "../../client/settings.js";

export const TIME_ZONE = "Europe/Stockholm";

export const definition = defineBroker({
  name: "nordnet",
  title: "Nordnet",
  settings: [
    { key: "country", about: "Country", choices: ["se", "no", "dk", "fi"], required: true },
    { key: "apiKey", about: "API key", secret: true, required: true },
    { key: "privateKeyFile", about: "File of the Ed25519 private key", type: "file", ask: true },
    { key: "privateKey", about: "The key itself, in place of the file", secret: true },
    { key: "passphrase", about: "The key's passphrase", secret: true, ask: true },
    { key: "language", about: "The language of names and messages" },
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
      "fills",
      "transactions",
      "search",
      "instrument",
      "quotes",
      "depth",
      "placeOrder",
      "placeOco",
      "modifyOrder",
      "cancelOrder",
      "cancelAllOrders",
      "closePosition",
      "streamQuotes",
      "streamOrders",
    ],
    orderTypes: ["limit", "stop_limit"],
    timesInForce: ["day", "gtc", "ioc", "fok"],
    orderKinds: ["good_till_date", "extended_hours"],
    assetClasses: ["stock", "option", "future", "forex", "bond", "fund"],
    historyDays: { orders: 0, fills: 7, transactions: 7 },
    tradesOnlyHistory: true,
    clientOrderIds: "carried",
  },
});
