import { htmlPage, type Instrument, multiplierOf, Reply, type Request } from "../../../kit/index.js";
import type { Fyers } from "../context.js";
import {
  expiryEpoch,
  expiryOf,
  FREEZE_QUANTITY,
  INDEX_NAMES,
  lotOf,
  placeOf,
  rootOf,
  TICK_SIZE,
  tokenOf,
  typeOf,
} from "../listings.js";
import { bodyOf, demand, type Fields, ok } from "../wire.js";

/** By the first four digits of their instruments' tokens. */
const MASTERS = new Map(
  Object.entries({
    NSE_CM: 1010,
    NSE_FO: 1011,
    NSE_CD: 1012,
    NSE_COM: 1020,
    MCX_COM: 1120,
    BSE_CM: 1210,
    BSE_FO: 1211,
  }),
);

function masterRow(instrument: Instrument): Fields {
  const { id, name, option } = instrument;
  const expiry = expiryOf(instrument);
  return {
    fyToken: tokenOf(instrument),
    exToken: id,
    symDetails: name,
    isin: instrument.isin ?? "",
    ...placeOf(instrument),
    exInstType: typeOf(instrument),
    minLotSize: lotOf(instrument),
    tickSize: TICK_SIZE,
    qtyMultiplier: multiplierOf(instrument),
    expiryDate: expiry ? expiryEpoch(expiry) : "",
    strikePrice: option?.strike ?? -1,
    optType: option ? instrument.symbol.slice(-2) : "XX",
    underSym: rootOf(option?.underlying ?? instrument),
    qtyFreeze: option ? String(FREEZE_QUANTITY) : "",
  };
}

function csvLine(instrument: Instrument): string {
  const row = masterRow(instrument);
  const underlying = instrument.option?.underlying ?? instrument;
  return [
    row.fyToken,
    row.symDetails,
    row.exInstType,
    row.minLotSize,
    row.tickSize,
    row.isin,
    "0915-1530",
    "",
    row.expiryDate,
    instrument.symbol,
    row.exchange,
    row.segment,
    row.exToken,
    row.underSym,
    underlying.id,
    row.strikePrice,
    row.optType,
    tokenOf(underlying),
    "",
    "",
    "\n",
  ].join();
}

export function addMasterRoutes({ kit, data }: Fyers): void {
  const { market } = kit;
  const files = kit.routes.under("/sym_details");

  function contents({ params }: Request): Instrument[] {
    const prefix = MASTERS.get(params.master ?? "");
    if (!prefix) throw htmlPage(404, "Not found");
    if (params.master === "NSE_FO") for (const symbol of market.symbols) market.options(market.require(symbol));
    return market.instruments.filter((instrument) => tokenOf(instrument).startsWith(String(prefix)));
  }

  files.read("GET /{master}_sym_master.json", (request) =>
    Object.fromEntries(contents(request).map((instrument) => [instrument.symbol, masterRow(instrument)])),
  );
  files.read(
    "GET /{master}.csv",
    (request) => new Reply(200, contents(request).map(csvLine).join(""), { "content-type": "text/csv" }),
  );
  files.read("GET /index_hsm_mapping.json", () => INDEX_NAMES);

  data.read("POST /symbol-token", (request) => {
    const { symbols } = bodyOf(request);
    demand(Array.isArray(symbols), "No symbols are given");
    const known = symbols.flatMap((symbol) => market.bySymbol(symbol) ?? []);
    return ok({
      validSymbol: Object.fromEntries(known.map((instrument) => [instrument.symbol, tokenOf(instrument)])),
      invalidSymbol: symbols.filter((symbol) => !market.bySymbol(symbol)),
    });
  });
}
