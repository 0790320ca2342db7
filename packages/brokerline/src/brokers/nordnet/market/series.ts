// Nordic exchanges name a derivative by its underlying, the last digit of its year and a letter for its month: A to L
// for calls and futures, and M to X for puts. So `VOLVB7M270` is a put on VOLV B for January 2027.
import type { AskedContract } from "../../../model/contract.js";
import type { OptionRight } from "../../../model/market.js";

function monthCode(expiry: string, right: OptionRight | undefined): string {
  const letters = right === "put" ? "MNOPQRSTUVWX" : "ABCDEFGHIJKL";
  return `${expiry[3]}${letters[Number(expiry.slice(5, 7)) - 1]}`;
}

/** How the contract's name starts. */
export function seriesPrefix({ symbol, expiry, right }: AskedContract): string {
  return symbol.replaceAll(" ", "").toUpperCase() + monthCode(expiry, right);
}

/** Nordnet has no field for it. The name counts only where its year and month are those of the expiry. */
export function rightOf(symbol: string, expiry: string): OptionRight | undefined {
  const code = /(\d[A-X])(?:\d\dY)?\d[\d.]*[A-Z]?$/.exec(symbol)?.[1];
  return (["call", "put"] as const).find((right) => code === monthCode(expiry, right));
}
