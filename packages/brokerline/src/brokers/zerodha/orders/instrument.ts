import { type OrderCall, type OrderRequest, type ResolvedInstrument, refOf } from "../../../kit/index.js";
import { quote } from "../market/quotes.js";
import { describe, isCashMarket, split, zerodhaSymbol } from "../market/symbols.js";
import type { Parts } from "../parts.js";

/** Checks the account and names the instrument. It takes no quote and no list, so it works on the free plan and at once. */
export async function instrumentFor(
  { kit, identity, listings }: Parts,
  order: Pick<OrderRequest, "symbol" | "exchange" | "instrumentId">,
  call: OrderCall,
): Promise<ResolvedInstrument> {
  const symbol = zerodhaSymbol(refOf(order));
  await identity.check(call);
  const named = split(symbol);
  const { multiplier, currency } = describe(named);
  return {
    id: symbol,
    symbol,
    multiplier,
    listing: { exchange: named.exchange, currency },
    async otherSymbols() {
      const listing = isCashMarket(named.exchange) ? undefined : await listings.find(symbol, call.signal);
      return [named.tradingsymbol, listing?.underlying];
    },
    async marketPrice() {
      const { ask, last } = await quote(kit, symbol, call.signal);
      return ask ?? last;
    },
  };
}
