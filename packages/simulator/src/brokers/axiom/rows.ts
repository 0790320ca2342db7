import type { components } from "@brokerline/axiom-api";
import type { Quote } from "../../kit/index.js";
import { round } from "../../kit/internal.js";
import { addressOf, CREATOR, identityOf, PROTOCOL, SOL_PRICE_USD, SUPPLY, WALLET } from "./listings.js";

type Schemas = components["schemas"];

export const CREATED_AT = "2026-01-05T12:00:00.000Z";
const POOL_TOKENS = 20_000;

export function liquidityOf({ last }: Quote): { liquiditySol: number; liquidityToken: number } {
  return { liquiditySol: round(last * POOL_TOKENS, 6), liquidityToken: POOL_TOKENS };
}

export const marketCapOf = ({ last }: Quote): number => round(last * SUPPLY, 6);

/** Every simulated trade is the account's own, so that its wallet's room has something to tell. */
export function lastTransaction(quote: Quote): Required<Schemas["LastTransaction"]> {
  const { instrument, last, lastSize, volume, time } = quote;
  return {
    signature: addressOf(`${instrument.symbol} ${volume} ${last}`, 64),
    pairAddress: instrument.symbol,
    makerAddress: WALLET,
    type: last >= quote.previousClose ? "buy" : "sell",
    createdAt: new Date(time).toISOString(),
    priceSol: last,
    priceUsd: round(last * SOL_PRICE_USD, 6),
    tokenAmount: lastSize,
    totalSol: round(last * lastSize, 6),
    totalUsd: round(last * lastSize * SOL_PRICE_USD, 6),
    ...liquidityOf(quote),
    innerIndex: 0,
    outerIndex: 1,
    f: 0.0002,
  };
}

export function tradeRow(quote: Quote): unknown[] {
  const trade = lastTransaction(quote);
  const what = [trade.signature, trade.makerAddress, quote.time, trade.type === "buy" ? 0 : 1];
  const amounts = [trade.priceSol, trade.priceUsd, trade.totalSol, trade.totalUsd, trade.tokenAmount];
  return [...what, ...amounts, trade.liquiditySol, trade.liquidityToken, trade.innerIndex, trade.outerIndex];
}

export function pairInfo({ instrument }: Quote): Schemas["PairInfo"] {
  return {
    ...identityOf(instrument),
    protocol: PROTOCOL,
    displayProtocol: PROTOCOL,
    protocolDetails: { creator: CREATOR },
    deployerAddress: CREATOR,
    tokenDecimals: 6,
    supply: SUPPLY,
    createdAt: CREATED_AT,
    tokenImage: `https://tokens.example/${instrument.id}.png`,
    website: null,
    twitter: null,
    telegram: null,
    dexPaid: false,
  };
}

export function trendingRow(quote: Quote, rank: number): unknown[] {
  const { pairAddress, tokenAddress, tokenName, tokenTicker, tokenImage, protocolDetails } = pairInfo(quote);
  const { liquiditySol, liquidityToken } = liquidityOf(quote);
  const [buys, sells, slot, cap] = [400 + rank, 300, 420_000_000 + rank, marketCapOf(quote)];
  const details = JSON.stringify(protocolDetails);
  const runs = {
    0: [pairAddress, tokenAddress, tokenName, tokenTicker, tokenImage, null, 6, PROTOCOL, details, CREATED_AT],
    18: [SUPPLY],
    22: [buys + sells, quote.volume, cap, buys, sells, liquiditySol, liquidityToken, quote.last],
    42: [JSON.stringify([[quote.time, cap]])],
    // Live rows give the slot now as a number, now as text.
    44: [addressOf(pairAddress, 64), rank % 2 === 0 ? slot : String(slot)],
    49: [addressOf(`${pairAddress} sol`), addressOf(`${pairAddress} token`)],
  };
  const row: unknown[] = Array(52).fill(null);
  for (const [start, values] of Object.entries(runs)) row.splice(Number(start), values.length, ...values);
  return row;
}

export function lighthouse(): Schemas["Lighthouse"] {
  const over = (minutes: number): Record<string, Schemas["Activity"]> => {
    const activity = { totalTransactions: 700 * minutes, totalTraders: 90 * minutes, totalVolume: 52_000 * minutes };
    return { All: activity, [PROTOCOL]: activity };
  };
  return { "5m": over(5), "1h": over(60), "6h": over(360), "24h": over(1440) };
}
