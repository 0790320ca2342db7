import { commaList, DAY, type Instrument, jsonFields, type OptionInstrument, type Request } from "../../kit/index.js";
import { bridge, type Ibkr } from "./context.js";
import { badRequest, failure } from "./errors.js";
import { securityType, tickerOf, timeDigits } from "./listings.js";

/** Such as `JAN27`. */
function monthOf({ option }: OptionInstrument): string {
  const [, , month = "", year = ""] = new Date(option.expiry).toUTCString().split(" ");
  return month.toUpperCase() + year.slice(2);
}

const rightOf = ({ option }: Instrument): string => (option?.right === "put" ? "P" : "C");
const maturityOf = ({ option }: Instrument): string | null => option?.expiry.replaceAll("-", "") ?? null;

function definition(instrument: Instrument): object {
  const { id, currency, name, exchange, option } = instrument;
  return {
    conid: id,
    currency,
    name,
    ticker: tickerOf(instrument),
    assetClass: securityType(instrument),
    listingExchange: exchange,
    expiry: maturityOf(instrument),
    putOrCall: option ? rightOf(instrument) : null,
    strike: String(option?.strike ?? 0),
    undConid: option?.underlying.id ?? 0,
  };
}

function optionInfo(contract: OptionInstrument): object {
  return {
    conid: contract.id,
    symbol: tickerOf(contract),
    secType: "OPT",
    exchange: "SMART",
    right: rightOf(contract),
    strike: contract.option.strike,
    currency: contract.currency,
    maturityDate: maturityOf(contract),
    multiplier: "100",
    desc2: contract.name,
    validExchanges: "SMART",
  };
}

export function addContractRoutes(ibkr: Ibkr): void {
  const { kit, api, trading } = ibkr;
  const { market } = kit;
  const listed = (symbol: string, kind: Instrument["kind"]): Instrument[] =>
    market.listings(symbol.toUpperCase()).filter((instrument) => instrument.kind === kind);

  const search = ({ symbol, name }: Record<string, unknown>): unknown => {
    if (typeof symbol !== "string" || symbol === "") throw badRequest("symbol is missing");
    const found = String(name) === "true" ? market.search(symbol).slice(0, 25) : listed(symbol, "stock");
    if (found.length === 0) return { error: "No symbol found" };
    return found.map((instrument) => {
      bridge(ibkr).memory.note(`searched ${instrument.id}`);
      const hasOptions = market.symbols.includes(instrument.symbol);
      const months = hasOptions ? [...new Set(market.options(instrument).map(monthOf))].join(";") : "";
      return {
        conid: String(instrument.id),
        companyHeader: `${instrument.name} - ${instrument.exchange}`,
        companyName: instrument.name,
        symbol: instrument.symbol,
        description: instrument.exchange,
        restricted: null,
        sections: [
          { secType: securityType(instrument) },
          ...(months ? [{ secType: "OPT", months, exchange: "SMART" }] : []),
        ],
      };
    });
  };
  trading.read("GET /iserver/secdef/search", ({ query }) => search(Object.fromEntries(query)));
  trading.read("POST /iserver/secdef/search", ({ body }) => search(jsonFields(body)));

  /** None until the underlying has been searched for. */
  const optionsOfMonth = ({ query }: Request): OptionInstrument[] => {
    const underlying = market.byId(query.get("conid"));
    if (!underlying || !bridge(ibkr).memory.has(`searched ${underlying.id}`)) return [];
    if (!market.symbols.includes(underlying.symbol) || (query.get("sectype") ?? query.get("secType")) !== "OPT")
      return [];
    return market.options(underlying).filter((contract) => monthOf(contract) === query.get("month")?.toUpperCase());
  };
  trading.read("GET /iserver/secdef/strikes", (request) => {
    const strikes = [...new Set(optionsOfMonth(request).map(({ option }) => option.strike))];
    return { call: strikes, put: strikes };
  });
  trading.read("GET /iserver/secdef/info", (request) => {
    const [strike, right] = [request.query.get("strike"), request.query.get("right")];
    if (strike === null) throw badRequest("strike is required for options");
    const found = optionsOfMonth(request).filter(
      (contract) => contract.option.strike === Number(strike) && (!right || rightOf(contract) === right),
    );
    if (found.length === 0) throw failure(500, "No Contracts retrieved");
    return found.map(optionInfo);
  });

  trading.read("GET /iserver/contract/{conid}/info", ({ params }) => {
    const instrument = market.byId(params.conid);
    if (!instrument) throw failure(500, "No contract details");
    const { id, name, currency, symbol } = instrument;
    const kind = { instrument_type: securityType(instrument), maturity_date: maturityOf(instrument) };
    return {
      con_id: id,
      symbol: tickerOf(instrument),
      local_symbol: symbol,
      company_name: name,
      currency,
      exchange: "SMART",
      ...kind,
    };
  });

  api.read("GET /trsrv/secdef", ({ query }) => ({
    secdef: commaList(query.get("conids"))
      .flatMap((conid) => market.byId(conid) ?? [])
      .map(definition),
  }));

  const bySymbol = ({ query }: Request, kind: Instrument["kind"], row: (instrument: Instrument) => object): object =>
    Object.fromEntries(commaList(query.get("symbols")).map((symbol) => [symbol, listed(symbol, kind).map(row)]));
  api.read("GET /trsrv/stocks", (request) =>
    bySymbol(request, "stock", ({ id, name, exchange, currency }) => ({
      name,
      assetClass: "STK",
      contracts: [{ conid: id, exchange, isUS: currency === "USD" }],
    })),
  );
  const expirationDate = Number(timeDigits(kit.clock.now() + 90 * DAY).slice(0, 8));
  api.read("GET /trsrv/futures", (request) =>
    bySymbol(request, "future", ({ id, symbol }) => ({ symbol, conid: id, expirationDate, ltd: expirationDate })),
  );
}
