import type { components, operations, paths } from "@brokerline/tastytrade-api";
import type { Kit, KitOptions } from "../../kit/index.js";
import type { definition } from "./definition.js";

export interface TastytradeOptions extends KitOptions {
  /** Of the OAuth app that you made on tastytrade's website, or on the sandbox's. */
  readonly clientSecret: string;
  /** Of your personal grant to that app. It never expires. Default: `BROKERLINE_TASTYTRADE_REFRESH_TOKEN`. */
  readonly refreshToken?: string | undefined;
  /** These two are only for `authorize`, which tastytrade opens to apps that it has approved. */
  readonly clientId?: string | undefined;
  readonly redirectUri?: string | undefined;
  /** Default: the DXLink socket that tastytrade names. */
  readonly streamUrl?: string | undefined;
}

export type Schemas = components["schemas"];

export interface Session {
  readonly refreshToken: string;
  readonly accessToken?: string | undefined;
  readonly expiresAt: number;
}

export type TastytradeKit = Kit<typeof definition, paths, operations, Session>;
