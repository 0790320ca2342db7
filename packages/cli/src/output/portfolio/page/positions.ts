import type { Portfolio, PortfolioInstrument, PortfolioPosition } from "brokerline/portfolio";
import { amount, count, label, money, NONE, profileTitle, signedMoney, titled } from "./format.js";
import { type Content, html } from "./html.js";
import { type Column, table } from "./table.js";

const VALUED_AT = { market_value: undefined, open_profit: "open profit only", in_cash: "already in cash" };

function valueCell(position: PortfolioPosition): Content {
  const { value, currency, valuedAt, unrealizedPnl } = position;
  if (value === undefined) return html`<span class="tag warn">No value</span>`;
  const profit = unrealizedPnl && html`<small class="narrow">${profitCell(position)}</small>`;
  const note = valuedAt && VALUED_AT[valuedAt];
  return html`${amount(value, currency)}${note ? html`<small>${note}</small>` : profit}`;
}

function profitCell({ unrealizedPnl: profit }: PortfolioPosition): Content {
  if (profit === undefined) return NONE;
  return html`<span class="${profit.startsWith("-") ? "loss" : profit === "0" ? "soft" : "gain"}">${signedMoney(profit)}</span>`;
}

function nameCell(position: PortfolioPosition): Content {
  const { symbol, assetClass, quantity } = position;
  const short = quantity.startsWith("-") && "Short";
  return html`${titled(symbol, assetClass && label(assetClass), short)}
    <small class="narrow">${count(quantity)} at <bdi>${profileTitle(position)}</bdi></small>`;
}

export function positions({ positions: rows, grandTotal }: Portfolio): Content {
  if (rows.length === 0) return undefined;
  // Amounts in different currencies are compared only through the grand total's rates.
  const worthOf = (row: PortfolioPosition): string | undefined => (grandTotal ? row.convertedValue : row.value);
  const groupOf = (row: PortfolioPosition): string => (grandTotal ? "" : (row.currency ?? ""));
  const columns: Column<PortfolioPosition>[] = [
    { title: "Instrument", cell: nameCell, sortBy: ({ symbol }) => symbol },
    {
      title: "Account",
      isWide: true,
      cell: (row) => titled(profileTitle(row), row.accountId),
      sortBy: (row) => `${profileTitle(row)} ${row.accountId}`,
    },
    {
      title: "Quantity",
      isNumber: true,
      isWide: true,
      cell: (row) => count(row.quantity),
      sortBy: (row) => row.quantity,
    },
    {
      title: "Open profit",
      isWide: true,
      isNumber: true,
      cell: profitCell,
      sortBy: (row) => row.unrealizedPnl,
      groupBy: (row) => row.currency,
    },
    { title: "Value", isNumber: true, isSorted: true, cell: valueCell, sortBy: worthOf, groupBy: groupOf },
  ];
  if (grandTotal?.rates.length) {
    const cell = ({ convertedValue }: PortfolioPosition): Content => (convertedValue ? money(convertedValue) : NONE);
    columns.push({ title: `In ${grandTotal.currency}`, isNumber: true, isWide: true, cell, sortBy: worthOf });
  }
  const sorted = rows.toSorted(
    (a, b) =>
      Number(!worthOf(a)) - Number(!worthOf(b)) ||
      groupOf(a).localeCompare(groupOf(b)) ||
      Number(worthOf(b) ?? 0) - Number(worthOf(a) ?? 0),
  );
  return table("positions", columns, sorted);
}

/** The instruments that more than one profile holds. */
export function shared({ instruments, positions: all }: Portfolio): Content {
  const titles = new Map(all.map((position) => [position.profile, profileTitle(position)]));
  const holders = ({ profiles }: PortfolioInstrument): string =>
    profiles.map((profile) => titles.get(profile)).join(", ");
  const termsOf = ({ matchedBy, isin, underlying, expiry, strike, right }: PortfolioInstrument): string | undefined =>
    matchedBy === "terms" ? [underlying, expiry, strike, right].filter(Boolean).join(" ") : isin;
  const columns: Column<PortfolioInstrument>[] = [
    {
      title: "Instrument",
      cell: (row) => html`${titled(row.symbols.join(", "), termsOf(row))}<small class="narrow">${holders(row)}</small>`,
    },
    { title: "Held at", isWide: true, cell: holders },
    { title: "Quantity", isNumber: true, cell: ({ quantity }) => (quantity ? count(quantity) : NONE) },
    {
      title: "Value",
      isNumber: true,
      cell: ({ values, partial }) => [
        values.map(({ value, currency }) => html`<div>${amount(value, currency)}</div>`),
        partial && html`<span class="tag warn">Partial</span>`,
      ],
    },
  ];
  const rows = instruments.filter(({ profiles }) => profiles.length > 1);
  return rows.length > 0 ? table("shared", columns, rows) : undefined;
}
