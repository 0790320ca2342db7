import { BrokerError } from "../core/errors.js";
import type { InstrumentRef } from "../model/market.js";
import { refParts } from "./instruments.js";

/** A comma would split it in a list, and a bar in a socket's topic. */
const SYMBOL = /^[A-Z]+:[^,|:]{1,100}$/;

/** For brokers that write a symbol as `EXCHANGE:NAME`, which is also the instrument's id. */
export function prefixedSymbol(ref: InstrumentRef, title: string, example: string): string {
  const { id, symbol = "", exchange } = refParts(ref);
  const named = (id ?? symbol).toUpperCase();
  const prefix = exchange ? `${exchange.toUpperCase()}:` : "";
  const whole = named.startsWith(prefix) ? named : prefix + named;
  if (SYMBOL.test(whole)) return whole;
  throw new BrokerError("not_found", `${JSON.stringify(whole)} is not a ${title} symbol`, {
    nextStep: `Symbols look like ${example}. Use \`search()\` to find one.`,
    details: { symbols: [whole] },
  });
}
