import type { Portfolio } from "brokerline/portfolio";
import { plainText } from "../../shell/text.js";
import { filledFields } from "../cells.js";
import { tableLines } from "../table.js";
import { gapsOf, rateSource, rateText, remarksOf } from "./notes.js";
import { HOLDINGS } from "./rows.js";

const ORDERS = ["profile", "accountId", "id", "side", "quantity", "symbol", "type", "limitPrice", "stopPrice"];
const AMOUNTS = ["currency", "cash", "positions", "value"];

/** For a terminal. The totals and what they lack come last, where the eye lands. */
export function report(result: Portfolio, room: number | undefined): string {
  const { positions, instruments, orders, accounts, totals, grandTotal, partial } = result;
  const table = (title: string, rows: readonly object[], fields: readonly string[]): string[] =>
    rows.length > 0 ? [title, ...tableLines(rows, filledFields(rows, fields), room)] : [];
  const shared = instruments
    .filter(({ profiles }) => profiles.length > 1)
    .flatMap(({ values, ...instrument }) =>
      (values.length > 0 ? values : [{}]).map((sum, index) => ({
        ...(index === 0 && instrument),
        ...sum,
      })),
    );
  const byAccount = accounts.flatMap(({ profile, id, totals }) =>
    totals.map((sum) => ({ profile, accountId: id, ...sum })),
  );
  const mark = partial ? " (partial)" : "";
  const grand = grandTotal && [
    `Grand total${mark}: ${grandTotal.value} ${grandTotal.currency}`,
    ...grandTotal.rates.map((rate) => `  ${rateText(rate)}, ${rateSource(rate)}`),
  ];
  const sections = [
    table("Positions", positions, HOLDINGS.main),
    table("Held in several profiles", shared, ["symbols", "quantity", "value", "currency", "profiles"]),
    table("Working orders", orders, ORDERS),
    table("Accounts", byAccount, ["profile", "accountId", ...AMOUNTS]),
    totals.length > 0 ? table(`Totals${mark}`, totals, AMOUNTS) : ["There is nothing to add up."],
    (grand ?? []).map(plainText),
    [...remarksOf(result), ...gapsOf(result)].map(plainText),
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n` : [])).join("\n");
}
