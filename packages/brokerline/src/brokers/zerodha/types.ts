import type { components, operations, paths } from "@brokerline/zerodha-api";
import type { Kit, KitOptions } from "../../kit/index.js";
import type { definition } from "./definition.js";

export type Schemas = components["schemas"];

export interface ZerodhaOptions extends KitOptions {
  readonly apiKey: string;
  /** Needed to log in, and not with an `accessToken`. */
  readonly apiSecret?: string | undefined;
  /** The redirect URL in the app's settings. */
  readonly redirectUri?: string | undefined;
  /** Today's token, from a log-in made elsewhere. Default: `BROKERLINE_ZERODHA_ACCESS_TOKEN`. */
  readonly accessToken?: string | undefined;
  /** Zerodha gives one only to platforms that it has approved. Default: `BROKERLINE_ZERODHA_REFRESH_TOKEN`. */
  readonly refreshToken?: string | undefined;
}

export interface Session {
  readonly accessToken?: string | undefined;
  readonly refreshToken?: string | undefined;
  /** These two are not known of a token from elsewhere. */
  readonly userId?: string | undefined;
  readonly expiresAt?: number | undefined;
}

export type ZerodhaKit = Kit<typeof definition, paths, operations, Session>;
