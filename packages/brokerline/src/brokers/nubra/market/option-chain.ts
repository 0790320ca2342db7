import { arrangeContracts, chooseExpiry } from "../../../client/option-chain.js";
import { BrokerError } from "../../../core/errors.js";
import { toDecimal, unlessZero } from "../../../model/decimal.js";
import type { Greeks, InstrumentRef, OptionChain, OptionContract } from "../../../model/market.js";
import type { OptionChainOptions } from "../../../model/options.js";
import type { Schemas } from "../api.js";
import type { Catalog } from "../instruments/catalog.js";
import { type Family, familyFor } from "../instruments/helpers.js";
import { multiplierAt } from "../instruments/master.js";
import { expiriesOf } from "../instruments/selection.js";
import type { Parts } from "../parts.js";
import { listed } from "../portfolio.js";
import { compactDay, dashedDay, price, rupees } from "../units.js";

export type OptionRow = Schemas["ChainOption"];

/** One expiry of one asset's options. */
export interface ChainTarget extends Family {
  readonly expiry: string;
  readonly expiries: string[];
  /** By `ref_id`. */
  readonly symbols: ReadonlyMap<string, string>;
}

export async function chainTarget(
  catalog: Catalog,
  ref: InstrumentRef,
  options: OptionChainOptions = {},
): Promise<ChainTarget> {
  const family = await familyFor(catalog, ref, options.signal);
  const expiries = expiriesOf(family.rows);
  const symbols = new Map(family.rows.map(({ id, symbol }) => [id, symbol]));
  return { ...family, expiries, symbols, expiry: chooseExpiry(family.asset, expiries, options.expiry) };
}

type Option = Partial<
  Record<
    "ref_id" | "sp" | "ltp" | "oi" | "iv" | "delta" | "gamma" | "theta" | "vega",
    number | bigint | null | undefined
  >
>;

/** Nubra writes zeros where it has worked out none. */
function greeksOf({ iv, delta, gamma, theta, vega }: Option): Greeks | undefined {
  if (!iv && !delta) return undefined;
  return {
    delta: toDecimal(delta),
    gamma: toDecimal(gamma),
    theta: toDecimal(theta),
    vega: toDecimal(vega),
    impliedVolatility: unlessZero(iv),
  };
}

export function toContracts<Row extends Option>(
  target: ChainTarget,
  calls: readonly Row[],
  puts: readonly Row[],
): OptionContract<Row>[] {
  const contract = (raw: Row, right: "call" | "put"): OptionContract<Row> => {
    const [id, strike] = [String(raw.ref_id), rupees(raw.sp)];
    if (!raw.ref_id || strike === undefined) throw new BrokerError("invalid_reply", "An option has no id or no strike");
    const market = {
      last: price(raw.ltp),
      openInterest: toDecimal(raw.oi),
      multiplier: multiplierAt(target.exchange),
      greeks: greeksOf(raw),
    };
    return { id, symbol: target.symbols.get(id), right, strike, expiry: target.expiry, ...market, raw };
  };
  return [...calls.map((raw) => contract(raw, "call")), ...puts.map((raw) => contract(raw, "put"))];
}

export async function optionChain(
  parts: Parts,
  ref: InstrumentRef,
  options?: OptionChainOptions,
): Promise<OptionChain<OptionRow>> {
  const target = await chainTarget(parts.catalog, ref, options);
  const { asset, exchange, expiry, expiries } = target;
  const query = { exchange, expiry: compactDay(expiry) };
  const chain = (await parts.transport.call("getOptionChain", { path: { asset }, query, signal: options?.signal }))
    ?.chain;
  if (dashedDay(chain?.expiry) !== expiry) {
    throw new BrokerError("invalid_reply", `The reply holds no chain of ${asset} for ${expiry}`);
  }
  const contracts = toContracts(target, listed(chain.ce, "calls"), listed(chain.pe, "puts"));
  return { underlying: asset, expiries, contracts: arrangeContracts(contracts, price(chain.cp), options?.strikes) };
}
