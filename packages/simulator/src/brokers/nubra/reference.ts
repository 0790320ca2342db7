import { type Instrument, Reply } from "../../kit/index.js";
import type { Nubra } from "./context.js";
import { digits } from "./listings.js";
import { failure, indianDay, paise } from "./wire.js";

const csv = (rows: readonly unknown[][]): Reply =>
  new Reply(200, rows.map((row) => `${row.join(",")}\r\n`).join(""), { "content-type": "text/csv" });

function masterRow({ kit, listings }: Nubra, instrument: Instrument): object {
  const { asset, type, assetType, optionType, expiry, lot, tick, token, underlying } = listings.terms(instrument);
  return {
    ref_id: instrument.id,
    token,
    zanskar_id: token,
    stock_name: instrument.symbol,
    zanskar_name: `${type}_${instrument.symbol}`,
    asset,
    series: type !== "STOCK" ? "__" : instrument.kind === "bond" ? "GB" : "EQ",
    exchange: instrument.exchange,
    derivative_type: type,
    asset_type: assetType,
    option_type: optionType,
    strike_price: paise(instrument.option?.strike ?? 0),
    expiry: Number(digits(expiry ?? "0")),
    lot_size: lot,
    tick_size: tick,
    isin: instrument.isin ?? "N/A".padEnd(12),
    underlying_prev_close: paise(kit.market.quote(underlying).previousClose),
  };
}

/** Rows that only make the master as large as the real one. They cannot be quoted or traded. */
function padding(model: object, count: number): object[] {
  return Array.from({ length: Math.max(0, count) }, (_, index) => {
    const name = `PAD${index}`;
    return { ...model, ref_id: 5_000_000 + index, token: 5_000_000 + index, stock_name: name, asset: name };
  });
}

export function addReferenceRoutes(nubra: Nubra): void {
  const { kit, api, listings, settings } = nubra;

  api.read("GET /refdata/refdata/{date}", async ({ query, params }) => {
    if (!/^\d{4}-\d\d-\d\d$/.test(params.date ?? "")) throw failure(400, "The date is written YYYY-MM-DD");
    const exchange = query.get("exchange") ?? "NSE";
    // The other exchanges list far less.
    if (settings.masterDelayMs) await kit.sleep(settings.masterDelayMs / (exchange === "NSE" ? 1 : 4));
    const listed = kit.market.instruments.filter((each) => each.exchange === exchange && listings.isTradable(each));
    const rows = listed.map((instrument) => masterRow(nubra, instrument));
    const missing = exchange === "NSE" ? (settings.masterRows ?? 0) - rows.length : 0;
    return { exchange, is_trading_on: true, message: "refdata", refdata: rows.concat(padding(rows[0] ?? {}, missing)) };
  });

  kit.routes.read("GET /public/indexes", () => {
    const indexes = kit.market.instruments.filter(({ kind }) => kind === "index");
    const header = ["EXCHANGE", "INDEX_SYMBOL", "ZANSKAR_INDEX_SYMBOL", "INDEX_NAME"];
    return csv([header, ...indexes.map(({ exchange, symbol, name }) => [exchange, symbol, symbol, name])]);
  });

  api.read("GET /bhavcopy/nse/{date}", ({ query, params: { date = "" }, time }) => {
    const isPublished = date < digits(indianDay(time)) && query.get("type")?.endsWith(date);
    if (!isPublished) throw failure(440, "There is no such report");
    const closes = kit.market.symbols.map((symbol) => [symbol, kit.market.require(symbol).price]);
    return csv([["SYMBOL", "CLOSE"], ...closes]);
  });

  api.read("GET /userinfo", () => ({
    env_info: {
      market_ws_url: `${kit.socketUrl}/apibatch/ws`,
      user_ws_url: `${kit.socketUrl}/ws`,
      order_service_ws_url: `${kit.socketUrl}/oms-socket-latest/ws`,
    },
  }));

  api.read("GET /ipaddress/validate", () => ({
    current_ip_address: "127.0.0.1",
    primary_ip_address: "127.0.0.1",
    secondary_ip_address: "",
    is_matched: true,
  }));
}
