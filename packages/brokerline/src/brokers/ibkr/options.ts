import { type BrokerOptions, invalidOption } from "../../client/options.js";
import type { OAuth1Credentials, OAuth2Credentials } from "./auth/credentials.js";
import { DEFAULT_GATEWAY } from "./definition.js";
import type { FlexOptions } from "./flex/options.js";
import type { IbkrAnswers } from "./orders/questions.js";
import type { FuturesFields } from "./orders/venue.js";

export interface IbkrOptions extends BrokerOptions {
  /** The Client Portal Gateway's origin. Default, without OAuth credentials: `https://localhost:5000`. */
  readonly gateway?: string | undefined;
  readonly oauth1?: OAuth1Credentials | undefined;
  readonly oauth2?: OAuth2Credentials | undefined;
  /** Replaces `https://api.ibkr.com` under OAuth. */
  readonly baseUrl?: string | undefined;
  /** With this, `transactions` and `fills` reach back four years. */
  readonly flex?: FlexOptions | undefined;
  /** Take the brokerage session from TWS, the app or another program that has it. Default: false. */
  readonly compete?: boolean | undefined;
  /** Answers to the questions that IBKR asks before it takes an order. Without an answer, the order is discarded. */
  readonly answers?: IbkrAnswers | undefined;
  /** Sent with each order for a future and with each cancellation. US futures exchanges require them. */
  readonly futures?: FuturesFields | undefined;
  /** Chooses between the listings of a symbol, best first, such as `["NASDAQ", "NYSE", "ARCA"]`. */
  readonly preferredExchanges?: readonly string[] | undefined;
}

/** The origin that requests go to. */
export function originOf({ gateway, oauth1, oauth2, baseUrl }: IbkrOptions): string {
  if ([gateway, oauth1, oauth2].filter((way) => way !== undefined).length > 1) {
    throw invalidOption("ibkr", "gateway, oauth1 or oauth2", "given alone");
  }
  const fallback = oauth1 || oauth2 ? "https://api.ibkr.com" : DEFAULT_GATEWAY;
  // Other clients want the path too, so users often bring it along.
  return (gateway ?? baseUrl ?? fallback).replace(/(\/v1\/api)?\/*$/, "");
}
