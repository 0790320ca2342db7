import type { Portfolio, PortfolioAccount, PortfolioLogin } from "brokerline/portfolio";
import { amount, brokerTitle, count, label, moment, NONE, price, profileTitle, titled } from "./format.js";
import { type Content, html } from "./html.js";
import { type Column, table } from "./table.js";

type Order = Portfolio["orders"][number];

const DAY = 86_400_000;

function priceCell({ limitPrice, stopPrice, netPrice, type }: Order): Content {
  const prices = Object.entries({ limit: limitPrice, stop: stopPrice, ...netPrice });
  const shown = prices.flatMap(([name, value]) =>
    value ? html`<div><span class="unit">${name}</span> ${price(value)}</div>` : [],
  );
  return shown.length > 0 ? shown : type === "other" ? NONE : label(type);
}

function sizeCell({ side, quantity, amount: cash, filledQuantity = "0", currency }: Order): Content {
  const size = cash && quantity === "0" ? amount(cash, currency) : count(quantity);
  return html`${side && label(side)} ${size}${filledQuantity !== "0" && html`<small>${count(filledQuantity)} filled</small>`}`;
}

const ORDERS: readonly Column<Order>[] = [
  {
    title: "Instrument",
    cell: (row) => html`${titled(row.symbol, row.id)}<small class="narrow"><bdi>${profileTitle(row)}</bdi></small>`,
  },
  { title: "Account", isWide: true, cell: (row) => titled(profileTitle(row), row.accountId) },
  {
    title: "Status",
    isWide: true,
    cell: (row) => titled(label(row.status), label(row.type), row.timeInForce?.toUpperCase()),
  },
  { title: "Order", isNumber: true, cell: sizeCell },
  { title: "Price", isNumber: true, cell: priceCell },
];

export const orders = ({ orders: rows }: Portfolio): Content =>
  rows.length > 0 ? table("orders", ORDERS, rows) : undefined;

const ACCOUNTS: readonly Column<PortfolioAccount>[] = [
  {
    title: "Account",
    cell: (row) => titled(row.id, profileTitle(row), row.name, row.type, row.environment === "demo" && "Paper"),
  },
  {
    title: "Value",
    isNumber: true,
    cell({ totals }) {
      const held = totals.filter(({ value }) => value !== "0");
      return held.length > 0 ? held.map(({ value, currency }) => html`<div>${amount(value, currency)}</div>`) : NONE;
    },
  },
];

export const accounts = ({ accounts: rows }: Portfolio): Content =>
  rows.length > 0 ? table("accounts", ACCOUNTS, rows) : undefined;

export function logins({ logins: rows, time }: Portfolio): Content {
  const endCell = ({ state, endsAt }: PortfolioLogin): Content => {
    if (state === "logged_out") return html`<span class="tag warn">Logged out</span>`;
    if (!endsAt) return html`<span class="soft">No end is known</span>`;
    const isSoon = endsAt.getTime() - time.getTime() < DAY;
    return html`${moment(endsAt)}<small${isSoon && html` class="soon"`} data-until="${endsAt.toISOString()}"></small>`;
  };
  const columns: Column<PortfolioLogin>[] = [
    {
      title: "Profile",
      cell: (row) => titled(profileTitle(row), row.profile !== row.broker && brokerTitle(row.broker)),
    },
    { title: "Ends", isNumber: true, cell: endCell },
  ];
  return rows.length > 0 ? table("logins", columns, rows) : undefined;
}
