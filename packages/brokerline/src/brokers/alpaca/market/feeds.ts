import type { AlpacaOptions } from "../options.js";

/** The source of each kind's prices. Each is named in requests, so that a result can say which it was. */
export interface Feeds {
  readonly stock: NonNullable<AlpacaOptions["stockFeed"]>;
  readonly option: NonNullable<AlpacaOptions["optionFeed"]>;
  /** Alpaca's own exchange, in every plan. */
  readonly crypto: "us";
}

export const feedsOf = ({ stockFeed = "iex", optionFeed = "indicative" }: AlpacaOptions): Feeds => ({
  stock: stockFeed,
  option: optionFeed,
  crypto: "us",
});

export const isDelayed = (feed: string): boolean => feed === "delayed_sip" || feed === "indicative";
