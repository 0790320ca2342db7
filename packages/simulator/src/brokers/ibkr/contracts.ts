import { DAY, type Instrument, jsonFields, type OptionInstrument, type Request } from "../../kit/index.js";
import { commaList } from "../../kit/internal.js";
import { bridge, type Ibkr } from "./context.js";
import {
  definition,
  expiryMonth,
  futuresOptions,
  futuresRootRow,
  maturityOf,
  optionInfo,
  rightOf,
  rootConid,
} from "./contract-rows.js";
import { badRequest, failure } from "./errors.js";
import { securityType, tickerOf, timeDigits } from "./listings.js";

/** What a search by symbol finds. */
const SEARCHABLE: readonly Instrument["kind"][] = ["stock", "fund", "forex", "crypto"];
/** A search also names the issuer of a company's bonds, in a row that is no contract. */
const BOND_ISSUER = {
  conid: "2147483647",
  companyHeader: "Corporate Fixed Income",
  companyName: null,
  symbol: null,
  description: null,
  restricted: null,
  sections: [{ secType: "BOND" }],
};

export function addContractRoutes(ibkr: Ibkr): void {
  const { kit, api, trading } = ibkr;
  const { market } = kit;
  const listed = (symbol: string, kind: Instrument["kind"]): Instrument[] =>
    market.listings(symbol.toUpperCase()).filter((instrument) => instrument.kind === kind);
  /** Where a listing's options trade. Outside the United States, that is its own market alone. */
  const optionsExchange = ({ symbol, currency }: Instrument): string | undefined =>
    market.symbols.includes(symbol) ? { USD: "SMART", CAD: "CDE" }[currency] : undefined;

  const search = ({ symbol, name }: Record<string, unknown>): unknown => {
    if (typeof symbol !== "string" || symbol === "") throw badRequest("symbol is missing");
    const { memory } = bridge(ibkr);
    memory.note(`searched ${symbol.toUpperCase()}`);
    const found =
      String(name) === "true" ? market.search(symbol).slice(0, 25) : SEARCHABLE.flatMap((kind) => listed(symbol, kind));
    const root = futuresRootRow(kit, symbol.toUpperCase());
    if (root && found.length === 0) return [root];
    if (found.length === 0) return { error: "No symbol found" };
    const rows = found.map((instrument) => {
      memory.note(`searched ${instrument.symbol}`);
      const exchange = optionsExchange(instrument);
      const months = exchange && [...new Set(market.options(instrument).map(expiryMonth))].join(";");
      return {
        conid: String(instrument.id),
        companyHeader: `${instrument.name} - ${instrument.exchange}`,
        companyName: instrument.name,
        symbol: instrument.symbol,
        description: instrument.exchange,
        restricted: kit.isRealistic && exchange === "SMART" ? "CFD" : null,
        sections: [{ secType: securityType(instrument) }, ...(months ? [{ secType: "OPT", months, exchange }] : [])],
      };
    });
    return kit.isRealistic && rows.length > 1 ? [...rows, BOND_ISSUER] : rows;
  };
  trading.read("GET /iserver/secdef/search", ({ query }) => search(Object.fromEntries(query)));
  trading.read("POST /iserver/secdef/search", ({ body }) => search(jsonFields(body)));

  /** None until the underlying has been searched for. */
  const optionsOfMonth = ({ query }: Request): OptionInstrument[] => {
    const month = query.get("month")?.toUpperCase();
    if (query.get("sectype") === "FOP") {
      const isAsked = (contract: OptionInstrument): boolean =>
        String(rootConid(contract)) === query.get("conid") && contract.exchange === query.get("exchange");
      const listed = futuresOptions(kit).filter((contract) => isAsked(contract) && expiryMonth(contract) === month);
      return listed.filter((contract) => bridge(ibkr).memory.has(`searched ${tickerOf(contract)}`));
    }
    const underlying = market.byId(query.get("conid"));
    if (!underlying || !bridge(ibkr).memory.has(`searched ${underlying.symbol}`)) return [];
    if (optionsExchange(underlying) !== (query.get("exchange") ?? "SMART")) return [];
    if ((query.get("sectype") ?? query.get("secType")) !== "OPT") return [];
    return market.options(underlying).filter((contract) => expiryMonth(contract) === month);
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
      .map((instrument) => definition(kit, instrument)),
  }));

  const bySymbol = ({ query }: Request, rowsOf: (symbol: string) => object[]): object =>
    Object.fromEntries(commaList(query.get("symbols")).map((symbol) => [symbol, rowsOf(symbol.toUpperCase())]));
  api.read("GET /trsrv/stocks", (request) =>
    bySymbol(request, (symbol) =>
      listed(symbol, "stock").map(({ id, name, exchange, currency }) => ({
        name,
        assetClass: "STK",
        contracts: [{ conid: id, exchange, isUS: currency === "USD" }],
      })),
    ),
  );
  const usualExpiry = timeDigits(kit.clock.now() + 90 * DAY).slice(0, 8);
  api.read("GET /trsrv/futures", (request) =>
    bySymbol(request, (symbol) =>
      market.instruments
        .filter((instrument) => instrument.kind === "future" && tickerOf(instrument) === symbol)
        .map((instrument) => {
          const expirationDate = Number(maturityOf(instrument) ?? usualExpiry);
          return { symbol, conid: instrument.id, expirationDate, ltd: expirationDate };
        }),
    ),
  );
}
