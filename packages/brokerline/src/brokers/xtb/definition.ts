import { defineBroker } from "../../client/definition.js";

export const definition = defineBroker({
  name: "xtb",
  title: "XTB",
  settings: [
    { key: "baseUrl", about: "Main socket, wss://host/path or tls://host:port", route: true, required: true },
    { key: "streamUrl", about: "Stream socket", route: true, ask: true },
    { key: "userId", about: "Account number", required: true },
    { key: "password", about: "Password", secret: true, required: true },
    { key: "appName", about: "Names your program to the broker" },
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
      "previewOrder",
      "placeOrder",
      "modifyOrder",
      "cancelOrder",
      "streamQuotes",
      "streamOrders",
    ],
    orderTypes: ["market", "limit", "stop"],
    timesInForce: ["day", "gtc"],
    orderKinds: ["fractional"],
    assetClasses: ["stock", "forex", "fund", "cfd", "crypto"],
    historyDays: { orders: 0, transactions: null },
    clientOrderIds: "carried",
  },
});
