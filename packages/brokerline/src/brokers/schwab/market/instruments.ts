import { checkText } from "../../../core/arguments.js";
import type { Instrument, InstrumentRef } from "../../../model/market.js";
import type { CallOptions } from "../../../model/options.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { assetClassOf, currencyOf, toSymbol, unlisted } from "../symbols.js";

export type InstrumentRow = Schemas["InstrumentResponse"];
export type FundamentalsRow = Schemas["FundamentalInst"];

export async function lookUp(
  { transport }: Parts,
  symbol: string,
  projection: "symbol-search" | "desc-search" | "fundamental",
  options: CallOptions | undefined,
): Promise<InstrumentRow[]> {
  const reply = await transport.call("getInstruments", { query: { symbol, projection }, signal: options?.signal });
  // No match is an empty object.
  return Object.keys(reply).length === 0 ? [] : rowsOf(reply.instruments, "instruments");
}

/** The exact symbol first, then the instruments whose name holds the text. */
export async function search(parts: Parts, query: string, options?: CallOptions): Promise<Instrument<InstrumentRow>[]> {
  const text = checkText("The query", query).trim().toUpperCase();
  const lists = await Promise.all([
    lookUp(parts, text, "symbol-search", options),
    lookUp(parts, text, "desc-search", options),
  ]);
  const found = new Map<string, Instrument<InstrumentRow>>();
  for (const raw of lists.flat()) {
    const { symbol = raw.cusip, description: name, exchange, assetType } = raw;
    if (!symbol) continue;
    const [assetClass, currency] = [assetClassOf(assetType), currencyOf(symbol)];
    found.set(symbol, { id: symbol, symbol, name, exchange, assetClass, currency, raw });
  }
  return [...found.values()];
}

export async function fundamentals(parts: Parts, ref: InstrumentRef, options?: CallOptions): Promise<FundamentalsRow> {
  const symbol = toSymbol(ref);
  const row = (await lookUp(parts, symbol, "fundamental", options)).find((each) => each.symbol === symbol);
  if (!row?.fundamental) throw unlisted(symbol);
  return row.fundamental;
}
