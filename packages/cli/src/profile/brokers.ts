import type { Broker } from "brokerline";
import type { Setting } from "./setting.js";

export interface BrokerEntry {
  readonly title: string;
  load(): Promise<(options: never) => Broker>;
  /** Ways of logging in, between which `init` lets the user choose. */
  readonly ways?: readonly string[];
  /** Whether a log-in needs a code that is sent to the user. */
  readonly sendsCodes?: boolean;
  /** The time to leave between two commands, where their calls together could earn a ban. */
  readonly spacingMs?: number;
  readonly settings: readonly Setting[];
}

const url = (key: string, about: string): Setting => ({ key, about, route: true });
const secret = (key: string, about: string, more?: Partial<Setting>): Setting => ({
  key,
  about,
  secret: true,
  ...more,
});
const pem = (option: string, about: string, ask: string): Setting => ({
  key: `${option}File`,
  about,
  type: "file",
  contentAs: option,
  ask,
});
const required = { required: true } as const;
const asked = { ask: true } as const;
const BASE_URL = url("baseUrl", "Replaces the broker's host");
const ENVIRONMENT: Setting = {
  key: "environment",
  about: "Environment",
  choices: ["live", "demo"],
  route: true,
  ...asked,
};
const EXCHANGES: Setting = { key: "preferredExchanges", about: "Exchanges to prefer, best first", type: "list" };

/** Each broker's own settings. Variables, `init`, `config` and the manual's table all follow from these. */
export const BROKERS = {
  ibkr: {
    title: "Interactive Brokers",
    load: async () => (await import("brokerline/ibkr")).ibkr,
    ways: ["gateway", "oauth1", "oauth2"],
    spacingMs: 1000,
    settings: [
      { ...url("gateway", "The gateway's origin, if not https://localhost:5000"), ask: "gateway" },
      { key: "oauth1.consumerKey", about: "Consumer key", ask: "oauth1" },
      secret("oauth1.accessToken", "Access token", { ask: "oauth1" }),
      secret("oauth1.accessTokenSecret", "Access token secret", { ask: "oauth1" }),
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
      EXCHANGES,
      BASE_URL,
    ],
  },
  schwab: {
    title: "Charles Schwab",
    load: async () => (await import("brokerline/schwab")).schwab,
    settings: [
      { key: "clientId", about: "App key", ...required },
      secret("clientSecret", "App secret", required),
      { ...url("redirectUri", "The app's callback URL"), ...asked },
      { key: "pkce", about: "Add a PKCE challenge to the log-in", type: "boolean" },
      secret("refreshToken", "A token from a log-in made elsewhere"),
      { key: "refreshTokenIssuedAt", about: "When that log-in was made", type: "time" },
      BASE_URL,
      url("streamUrl", "Replaces the streamer"),
    ],
  },
  questrade: {
    title: "Questrade",
    load: async () => (await import("brokerline/questrade")).questrade,
    ways: ["token", "app"],
    settings: [
      secret("refreshToken", "Manual token from the API Centre", { ask: "token" }),
      { key: "clientId", about: "A partner app's consumer key", ask: "app" },
      secret("clientSecret", "The app's secret", { ask: "app" }),
      { ...url("redirectUri", "The app's callback URL"), ask: "app" },
      { key: "scopes", about: "What the browser log-in asks for", type: "list" },
      ENVIRONMENT,
      BASE_URL,
      url("apiUrl", "Replaces the API server"),
    ],
  },
  fyers: {
    title: "Fyers",
    load: async () => (await import("brokerline/fyers")).fyers,
    ways: ["browser", "unattended"],
    settings: [
      { key: "clientId", about: "App id, with its suffix", ...required },
      secret("clientSecret", "App secret", asked),
      { ...url("redirectUri", "The app's redirect URL"), ...asked },
      { key: "userId", about: "Fyers id", ask: "unattended" },
      secret("pin", "PIN", { ask: "unattended" }),
      secret("totpSecret", "The authenticator's secret", { ask: "unattended" }),
      secret("accessToken", "Today's token, from a log-in made elsewhere"),
      { key: "plan", about: "Picks the rate limits", choices: ["standard", "prime"] },
      BASE_URL,
    ],
  },
  nubra: {
    title: "Nubra",
    load: async () => (await import("brokerline/nubra")).nubra,
    sendsCodes: true,
    settings: [
      { key: "phone", about: "Mobile number", ...required, unless: "email" },
      { key: "email", about: "In place of phone, for a log-in with the authenticator" },
      secret("mpin", "MPIN", required),
      secret("totpSecret", "The authenticator's secret", asked),
      { key: "login", about: "Which code a log-in uses", choices: ["phone", "totp"] },
      { key: "deviceId", about: "Replaces the stored device id" },
      ENVIRONMENT,
      { key: "exchange", about: "Where symbols are looked for first", choices: ["NSE", "BSE", "MCX"] },
      { key: "orderSocket", about: "Which order socket to open", choices: ["documented", "sdk"] },
      BASE_URL,
      url("streamUrl", "Replaces the market socket"),
      url("orderStreamUrl", "Replaces the order socket"),
    ],
  },
  nordnet: {
    title: "Nordnet",
    load: async () => (await import("brokerline/nordnet")).nordnet,
    settings: [
      { key: "country", about: "Country", choices: ["se", "no", "dk", "fi"], ...required },
      secret("apiKey", "API key", required),
      { key: "privateKeyFile", about: "File of the Ed25519 private key", type: "file", ...asked },
      secret("privateKey", "The key itself, in place of the file"),
      secret("passphrase", "The key's passphrase", asked),
      { key: "language", about: "The language of names and messages" },
      EXCHANGES,
      BASE_URL,
    ],
  },
  xtb: {
    title: "XTB",
    load: async () => (await import("brokerline/xtb")).xtb,
    settings: [
      { ...url("baseUrl", "Main socket, wss://host/path or tls://host:port"), ...required },
      { ...url("streamUrl", "Stream socket"), ...asked },
      { key: "userId", about: "Account number", ...required },
      secret("password", "Password", required),
      { key: "appName", about: "Names your program to the broker" },
    ],
  },
  "bt-trade": {
    title: "BT Trade",
    load: async () => (await import("brokerline/bt-trade")).btTrade,
    sendsCodes: true,
    settings: [
      { key: "username", about: "User name", ...required },
      secret("password", "Password", asked),
      secret("refreshToken", "The token of a browser's log-in"),
      ENVIRONMENT,
      EXCHANGES,
      BASE_URL,
    ],
  },
  axiom: {
    title: "Axiom",
    load: async () => (await import("brokerline/axiom")).axiom,
    sendsCodes: true,
    settings: [
      { key: "email", about: "E-mail address", ...asked },
      secret("password", "Password", asked),
      secret("passwordHash", "In place of the password"),
      secret("accessToken", "The cookie auth-access-token"),
      secret("refreshToken", "The cookie auth-refresh-token"),
      { key: "wallets", about: "Wallet addresses", type: "list", ...asked },
      BASE_URL,
      { ...url("hosts", "Interchangeable API hosts"), type: "list" },
      url("balanceUrl", "Host and prefix of the balance calls"),
      { key: "balancePaths.sol", about: "Path of the SOL balance call" },
      { key: "balancePaths.tokens", about: "Path of the token balance call" },
      url("streamUrl", "Replaces the socket"),
    ],
  },
} as const satisfies Record<string, BrokerEntry>;

export type BrokerName = keyof typeof BROKERS;

export const BROKER_NAMES = Object.keys(BROKERS) as BrokerName[];

export const entryOf = (name: BrokerName): BrokerEntry => BROKERS[name];
