import { type Instrument, jsonFields, type Kit, type Listing, type Router } from "../../kit/index.js";
import { NOT_FOUND, parameter, portfolioIn } from "./wire.js";

export const LOCAL_LISTINGS: readonly Listing[] = [
  { symbol: "TLV", name: "Banca Transilvania", price: 210 },
  { symbol: "SNP", name: "OMV Petrom", price: 175 },
  { symbol: "H2O", name: "Hidroelectrica", price: 320 },
  { symbol: "SNG", name: "Romgaz", price: 260 },
  { symbol: "BRD", name: "BRD Groupe Societe Generale", price: 195 },
];

/** These can be traded, but the default account does not start with them. */
export const FOREIGN_LISTINGS: readonly Listing[] = [
  { symbol: "AAPL", name: "Apple Inc", exchange: "US", currency: "USD", price: 190 },
  { symbol: "SAP", name: "SAP SE", exchange: "XETRA", currency: "EUR", price: 220 },
  { symbol: "SAP", name: "SAP SE ADR", exchange: "US", currency: "USD", price: 240 },
];

/** Holdings are valued in the first. */
export const CURRENCIES = [
  { ID: 1, Name: "RON", Rate: 1 },
  { ID: 2, Name: "EUR", Rate: 5 },
  { ID: 3, Name: "USD", Rate: 4.5 },
];
const EXCHANGES = ["BVB", "XETRA", "US"];

export const marketIdOf = ({ exchange }: Instrument): number => EXCHANGES.indexOf(exchange) + 1;
export const segmentOf = ({ exchange }: Instrument): string => (exchange === "BVB" ? "REGS" : exchange);
export const lookupOf = (names: readonly string[]): object[] => names.map((name, index) => ({ id: index + 1, name }));

/** The listing that a request's `{ code, marketId }` names. */
export function listingOf({ market }: Kit, key: unknown): Instrument {
  const { code, marketId } = Object(key);
  const listing = market.listings(String(code)).find((each) => marketIdOf(each) === marketId);
  if (!listing) throw NOT_FOUND;
  return listing;
}

export function addMarketRoutes(kit: Kit, api: Router): void {
  const currencies = lookupOf(CURRENCIES.map(({ Name }) => Name));
  const lists = {
    Exchanges: lookupOf(EXCHANGES),
    Currencies: currencies,
    CurrenciesForEvaluation: currencies,
    AccountTypes: lookupOf(["Numerar"]),
    TradeTypes: lookupOf(["Cumparare", "Vanzare"]),
  };
  for (const [name, list] of Object.entries(lists)) api.read(`GET /Nomenclatures/Get${name}`, () => list);

  api.read("GET /PersonalLists/Instrument/GetInstrumentsByCode", (request) =>
    kit.market.listings(parameter(request, "code")).map((listing) => {
      const { symbol, name, exchange, currency, isin = null } = listing;
      const place = { marketId: marketIdOf(listing), market: segmentOf(listing), exchange };
      return { code: symbol, ...place, currency, name, isin };
    }),
  );
  api.read("POST /PersonalLists/Instrument/GetBySymbol", (request) => {
    portfolioIn(kit, request);
    const listing = listingOf(kit, jsonFields(request.body));
    const { bid, ask } = kit.market.quote(listing);
    const { currency, name } = listing;
    return { bid, ask, currency, name, market: segmentOf(listing), status: "Deschis", allowMarket: true };
  });
}
