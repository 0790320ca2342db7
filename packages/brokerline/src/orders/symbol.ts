import { BrokerError } from "../core/errors.js";
import type { OrderRequest } from "../model/order.js";
import type { ResolvedInstrument } from "./venue.js";

/** Letter case and padding are not part of a symbol. */
const plain = (symbol: string): string => symbol.toUpperCase().replace(/\s+/g, " ").trim();

/** `NSE:SBIN-EQ` is also `SBIN-EQ`, and `SHOP@TSE` is `SHOP`. */
function isSymbol(given: string, known: string | undefined): boolean {
  if (known === undefined) return false;
  const spellings = [plain(known), plain(known).replace(/^[A-Z]+:/, "")];
  return [plain(given), plain(given).replace(/@[^@]+$/, "")].some((spelling) => spellings.includes(spelling));
}

/** The id decides what is traded, while people read the symbol. So the two must agree. */
export async function checkSymbol(
  { symbol, instrumentId }: Pick<OrderRequest, "symbol" | "instrumentId">,
  instrument: ResolvedInstrument,
): Promise<void> {
  if (instrumentId === undefined || isSymbol(symbol, instrument.symbol) || isSymbol(symbol, instrumentId)) return;
  const others = (await instrument.otherSymbols?.()) ?? [];
  if (others.some((other) => isSymbol(symbol, other))) return;
  const found = `instrumentId ${JSON.stringify(instrumentId)} is ${instrument.symbol}, not ${JSON.stringify(symbol)}`;
  throw new BrokerError("order_invalid", `The order is not valid: ${found}`, {
    nextStep: "Give the symbol of that instrument or of its underlying, or leave the id out. Nothing was sent.",
    details: { symbol, instrumentId, resolvedSymbol: instrument.symbol },
  });
}
