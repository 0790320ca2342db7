import { defineBroker } from "../../client/definition.js";
import { commonSettings, type Setting } from "../../client/settings.js";

export const DEFAULT_GATEWAY = "https://localhost:5000";

const pem = (option: string, about: string, ask: string): Setting => ({
  key: `${option}File`,
  about,
  type: "file",
  contentAs: option,
  ask,
});

export const definition = defineBroker({
  name: "ibkr",
  title: "Interactive Brokers",
  shortTitle: "IBKR",
  loginMethods: ["gateway", "oauth1", "oauth2"],
  spacingMs: 1000,
  gatewayOf: ({ oauth1, oauth2, gateway, baseUrl }) =>
    oauth1 || oauth2 ? undefined : String(gateway ?? baseUrl ?? DEFAULT_GATEWAY),
  settings: [
    { key: "gateway", about: `The gateway's origin, if not ${DEFAULT_GATEWAY}`, route: true, ask: "gateway" },
    { key: "oauth1.consumerKey", about: "Consumer key", ask: "oauth1" },
    { key: "oauth1.accessToken", about: "Access token", secret: true, ask: "oauth1" },
    { key: "oauth1.accessTokenSecret", about: "Access token secret", secret: true, ask: "oauth1" },
    pem("oauth1.signingKey", "File of the private signature key", "oauth1"),
    pem("oauth1.encryptionKey", "File of the private encryption key", "oauth1"),
    pem("oauth1.dhPrime", "The dhparam file", "oauth1"),
    { key: "oauth1.realm", about: "OAuth realm" },
    { key: "oauth2.clientId", about: "Client id", ask: "oauth2" },
    { key: "oauth2.keyId", about: "Key id", ask: "oauth2" },
    pem("oauth2.privateKey", "File of the private key", "oauth2"),
    { key: "oauth2.username", about: "User name", ask: "oauth2" },
    { key: "oauth2.ip", about: "The public address that requests come from", ask: "oauth2" },
    {
      key: "answers",
      about: "Ids of the order questions to say yes to",
      type: "list",
      safety: "loosens",
      toOption: (ids) => Object.fromEntries((ids as string[]).map((id) => [id, true])),
    },
    { key: "compete", about: "Take the session from another program", type: "boolean" },
    { key: "futures.manualIndicator", about: "Mark futures orders as manual", type: "boolean" },
    { key: "futures.extOperator", about: "The operator of futures orders" },
    commonSettings.preferredExchanges,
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
      "streamPnl",
    ],
    orderTypes: ["market", "limit", "stop", "stop_limit"],
    timesInForce: ["day", "gtc", "ioc"],
    orderKinds: ["fractional"],
    assetClasses: ["stock", "option", "future", "forex", "bond", "fund", "index", "cfd", "crypto"],
    historyDays: { orders: 0, transactions: 6 },
    clientOrderIds: "unique",
    orderQuestions: true,
  },
});
