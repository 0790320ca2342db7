import { parseJson } from "@brokerline/runtime";
import { type Decimal, toDecimal } from "../../../model/decimal.js";
import { toDate } from "../../../model/time.js";
import { isAddress } from "../address.js";
import { type Schemas, unreadable } from "../parts.js";

const ROW_LENGTH = 52;

/** Axiom sends a bare row of 52 values. These names are inferred from live rows; the rest are only in `raw`. */
export interface AxiomTrendingPair {
  pairAddress: string;
  tokenAddress: string;
  name: string;
  ticker: string;
  image?: string | undefined;
  metadataUri?: string | undefined;
  decimals: number;
  protocol: string;
  /** Varies by protocol. */
  protocolDetails?: unknown;
  createdAt?: Date | undefined;
  website?: string | undefined;
  twitter?: string | undefined;
  telegram?: string | undefined;
  supply?: Decimal | undefined;
  /** Present where the token came from another protocol. */
  migration?: unknown;
  trades: number;
  buys: number;
  sells: number;
  /** In an unconfirmed unit. */
  volume?: Decimal | undefined;
  marketCapSol?: Decimal | undefined;
  liquiditySol?: Decimal | undefined;
  liquidityToken?: Decimal | undefined;
  priceSol: Decimal;
  chart?: { time: Date; value: Decimal }[] | undefined;
  signature: string;
  slot?: string | undefined;
  poolAccounts: string[];
  raw: Schemas["TrendingRow"];
}

function embeddedJson(text: string | null): unknown {
  try {
    return text ? (parseJson(text) ?? undefined) : undefined;
  } catch {
    return undefined;
  }
}

/** Every point, or no chart. */
function chartOf(points: unknown): AxiomTrendingPair["chart"] {
  if (!Array.isArray(points)) return undefined;
  const chart = points.flatMap((point) => {
    const [time, value] = [toDate(point?.[0]), toDecimal(point?.[1])];
    return time && value ? { time, value } : [];
  });
  return chart.length === points.length ? chart : undefined;
}

export function toTrendingPair(row: Schemas["TrendingRow"]): AxiomTrendingPair {
  // Only position names a value, so a row whose columns have moved must not be read.
  const isKnown = Array.isArray(row) && row.length >= ROW_LENGTH && isAddress(row[0]) && isAddress(row[1]);
  const priceSol = isKnown && row[22] === row[25] + row[26] && toDecimal(row[29]);
  if (!priceSol) throw unreadable("trending", `made of the ${ROW_LENGTH} columns that are known`);
  return {
    pairAddress: row[0],
    tokenAddress: row[1],
    name: row[2],
    ticker: row[3],
    image: row[4] ?? undefined,
    metadataUri: row[5] ?? undefined,
    decimals: row[6],
    protocol: row[7],
    protocolDetails: embeddedJson(row[8]),
    createdAt: toDate(row[9]),
    website: row[10] ?? undefined,
    twitter: row[11] ?? undefined,
    telegram: row[12] ?? undefined,
    supply: toDecimal(row[18]),
    migration: embeddedJson(row[21]),
    trades: row[22],
    volume: toDecimal(row[23]),
    marketCapSol: toDecimal(row[24]),
    buys: row[25],
    sells: row[26],
    liquiditySol: toDecimal(row[27]),
    liquidityToken: toDecimal(row[28]),
    priceSol,
    chart: chartOf(embeddedJson(row[42])),
    signature: row[44],
    slot: toDecimal(row[45]),
    poolAccounts: [row[49], row[50]].filter(isAddress),
    raw: row,
  };
}
