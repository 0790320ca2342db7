import { type AssetClass, type InstrumentTerms, multiply, toDecimal } from "../../kit/index.js";

export type InstrumentType = "Equity" | "Equity Option" | "Future" | "Future Option" | "Cryptocurrency";

const OPTION = /^(.{6})(\d\d)(\d\d)(\d\d)([CP])(\d{8})$/;
const FUTURE = /^\/(\w+)[FGHJKMNQUVXZ]\d{1,2}$/;
/** The future, the option's own root, and then its terms: `./ESZ7 EW4U7 270924P5650`. Long roots leave no spaces. */
const FUTURE_OPTION = /^\.(\/\w{2,3}[FGHJKMNQUVXZ]\d).*(\d\d)(\d\d)(\d\d)([CP])([\d.]+)$/;
/** A root that ends in a digit is that of an adjusted option. */
const ADJUSTED = /\d *$/;

const CLASSES: Readonly<Record<string, AssetClass>> = {
  Equity: "stock",
  "Equity Option": "option",
  Future: "future",
  "Future Option": "option",
  Cryptocurrency: "crypto",
  Index: "index",
  Bond: "bond",
  "Fixed Income Security": "bond",
};

export const assetClassOf = (type: string): AssetClass => (Object.hasOwn(CLASSES, type) && CLASSES[type]) || "other";

/** Orders and quotes need the type beside a symbol, and each type has its own spelling. An index reads as a share. */
export function typeOf(symbol: string): InstrumentType {
  if (symbol.startsWith("./")) return "Future Option";
  if (symbol.startsWith("/")) return "Future";
  if (OPTION.test(symbol)) return "Equity Option";
  return symbol.endsWith("/USD") ? "Cryptocurrency" : "Equity";
}

export const productOf = (future: string): string | undefined => FUTURE.exec(future)?.[1];

function spelt(symbol: string, type: string): InstrumentTerms {
  if (type === "Equity" || type === "Cryptocurrency") return { multiplier: "1" };
  if (type === "Future") return { underlying: productOf(symbol) };
  const isOnFuture = type === "Future Option";
  const [, root, year, month, day, right, digits] = (isOnFuture ? FUTURE_OPTION : OPTION).exec(symbol) ?? [];
  const strike = toDecimal(Number(digits));
  if (root === undefined || strike === undefined) return {};
  return {
    underlying: root.trimEnd(),
    expiry: `20${year}-${month}-${day}`,
    strike: isOnFuture ? strike : multiply(strike, "0.001"),
    right: right === "C" ? "call" : "put",
    multiplier: isOnFuture || ADJUSTED.test(root) ? undefined : "100",
  };
}

export interface Named extends InstrumentTerms {
  symbol: string;
  instrumentId: string;
  assetClass: AssetClass;
}

/** What a row says of its instrument. An option's root is not always its underlying: SPXW is on SPX. */
export function named(symbol: string, type: string = typeOf(symbol), underlying?: string): Named {
  const terms = spelt(symbol, type);
  const stated = terms.right && underlying ? { underlying } : {};
  return { symbol, instrumentId: symbol, assetClass: assetClassOf(type), currency: "USD", ...terms, ...stated };
}
