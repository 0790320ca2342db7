import type { OtpSource } from "brokerline/otp";
import type { SimulateOptions, SimulatorControls } from "../../kit/index.js";
import type { Mail } from "../../mail/mailbox.js";
import type { HyperliquidControls } from "./hyperliquid.js";
import type { ChainControls } from "./solana.js";
import type { TurnkeyControls } from "./turnkey.js";

export interface AxiomSettings extends SimulateOptions {
  /** A password of your own, which `options` then carries in place of a hash. Hashing it takes a moment. */
  readonly password?: string | undefined;
  /** Also sends each code as an e-mail, to `startMailServer().deliver` say. */
  readonly deliver?: ((mail: Mail) => void | Promise<void>) | undefined;
  /** Refuse password log-ins for want of a human check, as Axiom has since March 2026. */
  readonly humanCheck?: boolean | undefined;
  /** How many interchangeable hosts serve the API, from 1 to 10. Default: 1. */
  readonly hosts?: number | undefined;
  /** Where the first step's reply puts its token. Default: `"body"`. */
  readonly loginTokenIn?: "body" | "cookie" | undefined;
  /** Each refresh spends the refresh token and sets a new one. */
  readonly rotate?: boolean | undefined;
  /** Gives Solana, Hyperliquid, Turnkey, the relays and Axiom's own relay a port each. */
  readonly separateOrigins?: boolean | undefined;
}

export interface AxiomOptions {
  readonly baseUrl: string;
  readonly hosts?: readonly string[];
  readonly rpcUrl?: string;
  readonly sendUrl?: string;
  readonly hyperliquidUrl?: string;
  readonly turnkeyUrl?: string;
  readonly relayUrl?: string;
  readonly email: string;
  readonly password?: string;
  readonly passwordHash?: string;
  readonly otp: OtpSource;
  readonly wallets: readonly string[];
  readonly tls?: { readonly ca: string };
}

export interface TokenPair {
  readonly accessToken: string;
  readonly refreshToken: string;
}

export interface AxiomControls extends SimulatorControls<AxiomOptions> {
  /** For clients that do their own hashing. */
  readonly password: string;
  /** What a log-in's reply gives away. */
  readonly clientSecret: string;
  demandHumanCheck(demanded?: boolean): void;
  /** The cookies of a log-in that a person made in a browser. */
  browserLogin(): TokenPair;
  /** Lists a token, announces it in the room `new_pairs`, and returns its pair's address. */
  listPair(ticker: string): string;
  /** Silences the rooms whose names start with `prefix`. Default: all. */
  retireRooms(prefix?: string): void;
  readonly chain: ChainControls;
  readonly hyperliquid: HyperliquidControls;
  readonly turnkey: TurnkeyControls;
}
