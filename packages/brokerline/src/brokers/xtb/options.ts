import { type BrokerOptions, invalidOption, requiredText } from "../../client/options.js";
import { BrokerError } from "../../core/errors.js";
import { checkEndpoint } from "../../stream/channel/open.js";

export interface XtbOptions extends BrokerOptions {
  /** The main socket: `wss://host/path` or `tls://host:port`. It has no default, since XTB closed its own hosts. */
  readonly baseUrl: string;
  /** The stream socket. Only streams need it. */
  readonly streamUrl?: string | undefined;
  /** The account number. */
  readonly userId: string;
  readonly password: string;
  /** Names your program to the broker. */
  readonly appName?: string | undefined;
}

/** X Open Hub's addresses as the protocol's document gave them, to spread into the options. They may not answer. */
export const xOpenHub = {
  demo: { baseUrl: "wss://ws.xapi.pro/demo", streamUrl: "wss://ws.xapi.pro/demoStream" },
  live: { baseUrl: "wss://ws.xapi.pro/real", streamUrl: "wss://ws.xapi.pro/realStream" },
  demoTls: { baseUrl: "tls://xapia.x-station.eu:5124", streamUrl: "tls://xapia.x-station.eu:5125" },
  liveTls: { baseUrl: "tls://xapia.x-station.eu:5112", streamUrl: "tls://xapia.x-station.eu:5113" },
} as const;

export function missingUrl(name: "baseUrl" | "streamUrl"): BrokerError {
  return new BrokerError(
    "invalid_config",
    `xtb: the option ${name} has no default: XTB closed its hosts in March 2025`,
    {
      broker: "xtb",
      nextStep: "Give your provider's URL, or spread a preset such as `xOpenHub.demo` into the options.",
    },
  );
}

function checkUrl(name: string, text: string, allowInsecure: boolean | undefined): URL {
  const { url } = checkEndpoint("xtb", { url: text, allowInsecure });
  const lacksPort = /^(tls|tcp):$/.test(url.protocol) && !url.port;
  if (!lacksPort && !url.username && !url.password) return url;
  throw invalidOption("xtb", name, "like wss://host/path or tls://host:port, with no credentials");
}

/** Returns the main socket's URL. */
export function checkXtbOptions(options: XtbOptions): URL {
  if (!options?.baseUrl) throw missingUrl("baseUrl");
  const { baseUrl, streamUrl, userId, password, appName, allowInsecure } = options;
  if (!/^\d{1,30}$/.test(requiredText("xtb", "userId", userId))) {
    throw invalidOption("xtb", "userId", "the account number, in digits");
  }
  requiredText("xtb", "password", password);
  if (appName !== undefined) requiredText("xtb", "appName", appName);
  if (streamUrl !== undefined) checkUrl("streamUrl", streamUrl, allowInsecure);
  return checkUrl("baseUrl", baseUrl, allowInsecure);
}

/** Providers serve demo accounts under the path `/demo`, or on the port of the `demoTls` preset. */
export const isDemoUrl = ({ pathname, port }: URL): boolean => /^\/demo\/?$/.test(pathname) || port === "5124";
