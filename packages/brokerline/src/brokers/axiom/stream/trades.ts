import { type Decimal, toDecimal } from "../../../model/decimal.js";
import { toDate } from "../../../model/time.js";
import { type Schemas, unreadable } from "../parts.js";

const SIDES = ["buy", "sell"] as const;

/** Axiom sends a bare row. The names of the amounts are inferred from their arithmetic. */
export interface AxiomTrade {
  pairAddress: string;
  signature: string;
  maker: string;
  time: Date;
  side: "buy" | "sell";
  priceSol: Decimal;
  priceUsd?: Decimal | undefined;
  totalSol?: Decimal | undefined;
  totalUsd?: Decimal | undefined;
  tokenAmount?: Decimal | undefined;
  liquiditySol?: Decimal | undefined;
  liquidityToken?: Decimal | undefined;
}

export function toTrade(pairAddress: string, row: Schemas["TradeRow"]): AxiomTrade {
  const [signature, maker, at, sideIndex, ...amounts] = row;
  const [priceSol, priceUsd, totalSol, totalUsd, tokenAmount, liquiditySol, liquidityToken] = amounts.map(toDecimal);
  const [time, side] = [toDate(at), SIDES.find((_side, index) => index === sideIndex)];
  if (!time || !side || !priceSol) throw unreadable("openSocket", "a trade with a time, a side and a price");
  const sizes = { totalSol, totalUsd, tokenAmount, liquiditySol, liquidityToken };
  return { pairAddress, signature, maker, time, side, priceSol, priceUsd, ...sizes };
}

/** The last transaction, as the row that a pair's room would have sent. */
export function tradeRowOf(last: Schemas["LastTransaction"]): unknown[] {
  const what = [
    last.signature,
    last.makerAddress,
    toDate(last.createdAt)?.getTime(),
    SIDES.indexOf(last.type as "buy"),
  ];
  return [
    ...what,
    last.priceSol,
    last.priceUsd,
    last.totalSol,
    last.totalUsd,
    last.tokenAmount,
    last.liquiditySol,
    last.liquidityToken,
  ];
}
