import type { AssetClass } from "../model/market.js";

/** Gold bonds, government paper, and the series and groups of debentures. */
const DEBT = /^(GB|GS|SG|TB|[NYZ][A-Z\d]|F|G)$/;
const FUNDS = /^(MF|ME|SF)$/;

/** What a listing in India's cash markets is. An exchange-traded fund has a share's series, and only its ISIN tells. */
export function cashAssetClass(series: string | undefined, isin?: string | null): AssetClass {
  const code = series?.trim() ?? "";
  if (isin?.startsWith("INF") || FUNDS.test(code)) return "fund";
  return DEBT.test(code) ? "bond" : "stock";
}

/** The lists of instruments write a blank or "N/A" where there is none. */
export const isIsin = (text: unknown): text is string => /^[A-Z]{2}[A-Z\d]{9}\d$/.test(String(text));
