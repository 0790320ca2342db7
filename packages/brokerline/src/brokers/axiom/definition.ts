import { defineBroker } from "../../client/definition.js";
import { commonSettings } from "../../client/settings.js";

export const definition = defineBroker({
  name: "axiom",
  title: "Axiom",
  sendsCodes: "email",
  settings: [
    { key: "email", about: "E-mail address", ask: true },
    { key: "password", about: "Password", secret: true, ask: true },
    { key: "passwordHash", about: "In place of the password", secret: true },
    { key: "accessToken", about: "The cookie auth-access-token", secret: true },
    { key: "refreshToken", about: "The cookie auth-refresh-token", secret: true },
    { key: "wallets", about: "Wallet addresses, if not the log-in's own", type: "list", ask: true },
    commonSettings.baseUrl,
    { key: "hosts", about: "Interchangeable API hosts", route: true, type: "list" },
    { key: "balanceUrl", about: "Host and prefix of the balance calls", route: true },
    { key: "balancePaths.sol", about: "Path of the SOL balance call" },
    { key: "balancePaths.tokens", about: "Path of the token balance call" },
    { key: "streamUrl", about: "Replaces the socket", route: true },
    { key: "rpcUrl", about: "A Solana node, with any key", secret: true, route: true },
    { key: "maxPricedTokens", about: "How many tokens of a wallet are priced", type: "number" },
    { key: "sendUrl", about: "Replaces Axiom's host for signed transactions", route: true },
    { key: "hyperliquidUrl", about: "Replaces Hyperliquid's host", route: true },
    { key: "turnkeyUrl", about: "Replaces Turnkey's host", route: true },
    { key: "relayUrl", about: "Replaces the relays' hosts", route: true },
  ],
  capabilities: {
    verbs: ["accounts", "balances", "positions", "search", "instrument", "quotes", "streamQuotes"],
    assetClasses: ["crypto", "future"],
  },
});
