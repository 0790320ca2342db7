import type { Api } from "../../kit/index.js";

/** tastytrade refuses a request that does not name its program and a version. */
export const HEADERS = { "user-agent": "brokerline/1.0" };

export const CONSENT_PAGES = {
  live: "https://my.tastytrade.com/auth.html",
  demo: "https://cert-my.staging-tasty.works/auth.html",
};

/** The backtester has no sandbox. Its calls go to the sandbox's API all the same, so that no token leaves it. */
export const sandboxServer: Api["serverOf"] = ({ server }) =>
  server.startsWith("wss:") ? "wss://streamer.cert.tastyworks.com" : "https://api.cert.tastyworks.com";
