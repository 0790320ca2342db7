import type { Instrument, Kit, Listing, MarketProfile } from "../../../kit/index.js";
import { AMERICAN_LISTINGS } from "../../../kit/internal.js";
import { SPACES, uuid } from "../wire.js";

const COIN = {
  exchange: "CRYPTO",
  kind: "crypto",
  hours: "always",
  lotSize: 0.000001,
} as const satisfies Partial<Listing>;

export const MARKET: MarketProfile = {
  listings: [
    ...AMERICAN_LISTINGS,
    { symbol: "BRK.B", name: "Berkshire Hathaway Class B", exchange: "NYSE", price: 460 },
    { symbol: "BTC/USD", name: "Bitcoin in US dollars", price: 64_000, ...COIN },
    { symbol: "ETH/USD", name: "Ether in US dollars", price: 3200, ...COIN },
  ],
  termsOfOwn: (symbol) => (symbol.includes("/") ? COIN : {}),
  optionSymbol: ({ underlying, expiry, right, strike }) =>
    [
      underlying.symbol.replace(".", ""),
      expiry.replaceAll("-", "").slice(2),
      right === "call" ? "C" : "P",
      String(Math.round(strike * 1000)).padStart(8, "0"),
    ].join(""),
};

export const classOf = ({ kind }: Instrument): "us_option" | "crypto" | "us_equity" =>
  kind === "option" ? "us_option" : kind === "crypto" ? kind : "us_equity";

export const assetIdOf = ({ id }: Instrument): string => uuid(SPACES.asset, id);

/** By symbol or id. It also finds a pair without its slash, and an option whose chain nobody has asked for yet. */
export function findAsset({ market }: Kit, name: unknown): Instrument | undefined {
  if (typeof name !== "string") return undefined;
  if (name.startsWith(uuid(SPACES.asset, 0).slice(0, 24))) return market.byId(name.slice(24));
  const root = /^([A-Z]+)\d{6}[CP]\d{8}$/.exec(name)?.[1];
  const underlying = root && (market.bySymbol(root) ?? market.bySymbol(root.replace(/.$/, ".$&")));
  if (underlying) market.options(underlying);
  return market.bySymbol(name) ?? market.bySymbol(name.replace(/USD$/, "/USD"));
}
