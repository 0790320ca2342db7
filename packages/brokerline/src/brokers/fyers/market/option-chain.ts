import { arrangeContracts, chooseExpiry } from "../../../client/option-chain.js";
import { BrokerError } from "../../../core/errors.js";
import { multiply, toDecimal, unlessZero } from "../../../model/decimal.js";
import type { Greeks, InstrumentRef, OptionChain, OptionContract } from "../../../model/market.js";
import type { OptionChainOptions } from "../../../model/options.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { describe, fyersSymbol } from "./symbols.js";

type Row = Schemas["ChainRow"];

/** On each side of the money. */
const MOST_STRIKES = 50;

function greeksOf({ delta, gamma, theta, vega, iv }: NonNullable<Row["greeks"]>): Greeks {
  const percent = unlessZero(iv);
  return {
    delta: toDecimal(delta),
    gamma: toDecimal(gamma),
    theta: toDecimal(theta),
    vega: toDecimal(vega),
    impliedVolatility: percent && multiply(percent, "0.01"),
  };
}

function toContracts(raw: Row, expiry: string): OptionContract<Row>[] {
  const { symbol, option_type: kind } = raw;
  const strike = toDecimal(raw.strike_price);
  if (!strike || (kind !== "CE" && kind !== "PE")) return [];
  const market = {
    bid: unlessZero(raw.bid),
    ask: unlessZero(raw.ask),
    last: unlessZero(raw.ltp),
    openInterest: toDecimal(raw.oi),
    multiplier: describe(raw).multiplier,
    greeks: raw.greeks && greeksOf(raw.greeks),
  };
  return [{ id: symbol, symbol, right: kind === "CE" ? "call" : "put", strike, expiry, ...market, raw }];
}

export async function optionChain(
  { transport }: Parts,
  ref: InstrumentRef,
  options: OptionChainOptions = {},
): Promise<OptionChain<Row>> {
  const { strikes, signal } = options;
  const symbol = fyersSymbol(ref);
  if (strikes !== undefined && strikes > 2 * MOST_STRIKES) {
    throw new BrokerError("invalid_argument", `Fyers serves ${2 * MOST_STRIKES} strikes at most`, {
      nextStep: 'Read `instruments("NSE_FO")` for every contract.',
    });
  }
  const query = { symbol, strikecount: MOST_STRIKES, greeks: 1 } as const;
  let { data } = await transport.call("getOptionChain", { query, signal });
  const stamps = new Map(
    rowsOf(data?.expiryData, "expiries").map((row) => [row.date.split("-").reverse().join("-"), row.expiry]),
  );
  const expiries = [...stamps.keys()].sort();
  const expiry = chooseExpiry(symbol, expiries, options.expiry);
  if (expiry !== expiries[0]) {
    ({ data } = await transport.call("getOptionChain", {
      query: { ...query, timestamp: String(stamps.get(expiry)) },
      signal,
    }));
  }
  const rows = rowsOf(data?.optionsChain, "options");
  const spot = unlessZero(rows.find((row) => !row.option_type)?.ltp);
  const contracts = rows.flatMap((row) => toContracts(row, expiry));
  return { underlying: symbol, expiries, contracts: arrangeContracts(contracts, spot, strikes) };
}
