import { DAY, type Kit, type OptionInstrument, Reply, type Router } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { findInstrument } from "./listings.js";

const TOO_BIG = { faultstring: "Body buffer overflow", detail: { errorcode: "protocol.http.TooBigBody" } };
/** In the realistic scenario, even one expiry of these is too much without a count of strikes. */
const WIDE = ["$SPX", "SPY"];

const daysUntil = (kit: Kit, expiry: string): number => Math.ceil((Date.parse(expiry) - kit.clock.now()) / DAY);

function expiryMap(kit: Kit, contracts: readonly OptionInstrument[]): object {
  const map: Record<string, Record<string, object[]>> = {};
  for (const contract of contracts) {
    const { right, strike, expiry } = contract.option;
    const { bid, ask, last, bidSize, askSize, volume } = kit.market.quote(contract);
    const daysToExpiration = daysUntil(kit, expiry);
    const { impliedVolatility = 0, ...greeks } = kit.market.greeks(contract) ?? {};
    const row = {
      putCall: right.toUpperCase(),
      symbol: contract.symbol,
      description: contract.name,
      ...{ bid, ask, last, mark: last, bidSize, askSize, totalVolume: volume },
      openInterest: contract.id % 5000,
      strikePrice: strike,
      expirationDate: `${expiry}T20:00:00.000+00:00`,
      daysToExpiration,
      multiplier: 100,
      ...greeks,
      volatility: round(impliedVolatility * 100, 3),
    };
    const key = `${expiry}:${daysToExpiration}`;
    map[key] = { ...map[key], [Number.isInteger(strike) ? strike.toFixed(1) : strike]: [row] };
  }
  return map;
}

export function addChainRoutes(kit: Kit, router: Router): void {
  const optionsOn = (symbol: string | null): readonly OptionInstrument[] => {
    const underlying = findInstrument(kit, symbol);
    return underlying && (underlying.kind === "stock" || symbol === "$SPX") ? kit.market.options(underlying) : [];
  };

  router.read("GET /expirationchain", ({ query }) => {
    const expiries = new Set(optionsOn(query.get("symbol")).map(({ option }) => option.expiry));
    const constants = { expirationType: "W", settlementType: "P", optionRoots: query.get("symbol"), standard: true };
    return {
      expirationList: [...expiries].map((date) => ({
        expirationDate: date,
        daysToExpiration: daysUntil(kit, date),
        ...constants,
      })),
    };
  });

  router.read("GET /chains", ({ query }) => {
    const symbol = query.get("symbol") ?? "";
    const isWide = kit.isRealistic
      ? WIDE.includes(symbol) && !query.has("strikeCount")
      : symbol === "$SPX" && query.size === 1;
    if (isWide) throw new Reply(502, { fault: TOO_BIG });
    const all = optionsOn(symbol);
    const underlyingPrice = all[0] ? kit.market.quote(all[0].option.underlying).last : 0;
    const strikes = [...new Set(all.map(({ option }) => option.strike))]
      .filter((strike) => strike === Number(query.get("strike") ?? strike))
      .sort((a, b) => Math.abs(a - underlyingPrice) - Math.abs(b - underlyingPrice))
      .slice(0, Number(query.get("strikeCount") ?? Infinity));
    const wanted = all.filter(
      ({ option: { expiry, strike, right } }) =>
        expiry >= (query.get("fromDate") ?? expiry) &&
        expiry <= (query.get("toDate") ?? expiry) &&
        strikes.includes(strike) &&
        ["ALL", right.toUpperCase()].includes(query.get("contractType") ?? "ALL"),
    );
    const side = (right: string): object =>
      expiryMap(
        kit,
        wanted.filter(({ option }) => option.right === right),
      );
    return {
      symbol,
      status: wanted.length > 0 ? "SUCCESS" : "FAILED",
      underlying: null,
      strategy: "SINGLE",
      isDelayed: false,
      underlyingPrice,
      numberOfContracts: wanted.length,
      isChainTruncated: false,
      callExpDateMap: side("call"),
      putExpDateMap: side("put"),
    };
  });
}
