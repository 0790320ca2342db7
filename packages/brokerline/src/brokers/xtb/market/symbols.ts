import { checkText } from "../../../client/arguments.js";
import type { Verbs } from "../../../client/broker.js";
import { unknownSymbol } from "../../../client/instruments.js";
import { isBrokerError } from "../../../core/errors.js";
import { Memo } from "../../../core/memo.js";
import type { AssetClass, Instrument } from "../../../model/market.js";
import { HOUR } from "../../../model/time.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Parts, Schemas } from "../parts.js";

export type SymbolRecord = Schemas["SymbolRecord"];

const FOREX_PROFIT = 5;
const CFD_PROFIT = 6;

/** With its present prices. */
export async function readSymbol(
  { transport }: Parts,
  symbol: string,
  signal: AbortSignal | undefined,
): Promise<SymbolRecord> {
  try {
    return (await transport.call("getSymbol", { body: { symbol }, signal })).returnData;
  } catch (error) {
    throw isBrokerError(error, "not_found") ? unknownSymbol(symbol) : error;
  }
}

function assetClassOf({ categoryName, profitMode }: SymbolRecord): AssetClass {
  if (categoryName === "CRT") return "crypto";
  if (profitMode === FOREX_PROFIT) return "forex";
  return profitMode === CFD_PROFIT ? "cfd" : "other";
}

function toInstrument(raw: SymbolRecord): Instrument<SymbolRecord> {
  const { symbol, description: name, currencyProfit: currency } = raw;
  return { id: symbol, symbol, name, assetClass: assetClassOf(raw), currency, raw };
}

/** xAPI has no search, so this one reads the whole list. An exact match comes first. */
export function searcher({ context, transport }: Parts): Verbs<{ instrument: SymbolRecord }>["search"] {
  const lists = new Memo<readonly SymbolRecord[]>(context.clock, HOUR);
  const readAll = async (): Promise<readonly SymbolRecord[]> =>
    rowsOf((await transport.call("getAllSymbols", {})).returnData, "symbols");
  return async (query, options) => {
    const wanted = checkText("The query", query).trim().toUpperCase();
    const isExact = ({ symbol }: SymbolRecord): number => Number(symbol.toUpperCase() === wanted);
    return (await lists.get("all", readAll, options?.signal))
      .filter(({ symbol, description = "" }) => `${symbol}\n${description}`.toUpperCase().includes(wanted))
      .sort((a, b) => isExact(b) - isExact(a))
      .map(toInstrument);
  };
}
