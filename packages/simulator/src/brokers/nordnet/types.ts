import type { SimulatorControls } from "../../kit/index.js";

/** What `sim.options` holds for `nordnet()`. */
export interface NordnetCredentials {
  readonly baseUrl: string;
  readonly country: "se";
  readonly apiKey: string;
  /** The content of an OpenSSH key file, made anew for each simulation. */
  readonly privateKey: string;
  readonly preferredExchanges?: readonly string[];
  readonly tls?: { readonly ca: string };
}

export interface NordnetControls extends SimulatorControls<NordnetCredentials> {
  /** An account that holds nothing in the default scenario. It swaps `accid` with the main one at each log-in. */
  readonly secondAccountId: string;
  /** Also accepts log-ins signed with this key, given as the line in its `.pub` file. */
  uploadKey(publicKey: string): void;
  /** Publishes an article from news source 1. */
  publishNews(headline: string): void;
}
