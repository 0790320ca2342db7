import { jsonFields, type Transaction } from "../../kit/index.js";
import { round } from "../../kit/internal.js";
import type { Nubra } from "./context.js";
import { failure, IST_OFFSET_MS, indianDay } from "./wire.js";

/** The back office's rows are in rupees, and know neither Nubra's ids nor the charges. */
function tradeRow({ listings }: Nubra, { id, time, type, instrument, quantity, price }: Transaction): object {
  const { asset, type: kind, optionType, expiry = "" } = listings.terms(instrument);
  return {
    trade_no: id,
    order_no: `11000000${id}`,
    trade_date: indianDay(time),
    trade_time: new Date(time + IST_OFFSET_MS).toISOString().slice(11, 19),
    trade_type: type === "buy" ? "B" : "S",
    symbol: asset,
    exchange: instrument.exchange,
    segment: kind === "STOCK" ? "CM" : "FO",
    expiry_date: expiry,
    option_type: instrument.option ? optionType : "",
    strike_price: instrument.option?.strike ?? 0,
    quantity,
    price,
    amount: round(quantity * price),
  };
}

export function addTradebookRoute(nubra: Nubra): void {
  const { kit, api } = nubra;
  api.read("POST /report/tradebook-report", ({ body }) => {
    const { from_date, to_date, action_type } = jsonFields(body);
    const [from, to] = [Date.parse(String(from_date)), Date.parse(String(to_date))];
    if (!(from <= to) || action_type !== "VIEW") throw failure(400, "The dates or the action are not valid");
    const isWanted = ({ type, time }: Transaction): boolean =>
      type !== "dividend" && indianDay(time) >= indianDay(from) && indianDay(time) <= indianDay(to);
    const rows = kit.account.transactions.filter(isWanted).map((trade) => tradeRow(nubra, trade));
    return { status: "success", data: rows.length > 0 ? rows : null };
  });
}
