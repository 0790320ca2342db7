import type { CurrencyTotal, GrandTotal, Portfolio } from "brokerline/portfolio";
import { gapsOf, rateSource, rateText, remarksOf } from "../notes.js";
import { amount, money, NONE, plural } from "./format.js";
import { type Content, type Html, html } from "./html.js";
import { type Column, table } from "./table.js";

function withCode(line: string): Content {
  return line.split("`").map((part, at) => (at % 2 ? html`<code>${part}</code>` : part));
}

/** What is lacking stands above the figures that lack it. */
export function gaps(result: Portfolio): Content {
  const lines = gapsOf(result);
  const title = result.partial ? "These totals are partial" : "Something is left out";
  return (
    lines.length > 0 &&
    html`<section class="gaps" aria-labelledby="gaps">
      <h2 id="gaps">${title}</h2>
      <ul>${lines.map((line) => html`<li>${withCode(line)}</li>`)}</ul>
    </section>`
  );
}

function grandFigure({ totals: rows }: Portfolio, { value, currency, parts, rates }: GrandTotal, heading: Html): Html {
  const columns: Column<CurrencyTotal>[] = [
    { title: "Currency", cell: (row) => html`<bdi class="name">${row.currency}</bdi>` },
    { title: "Cash", isNumber: true, cell: ({ cash }) => money(cash) },
    { title: "Positions", isNumber: true, isWide: true, cell: ({ positions }) => money(positions) },
    { title: "Total", isNumber: true, cell: (row) => html`<b>${money(row.value)}</b>` },
  ];
  const converted = (row: CurrencyTotal): string =>
    money(parts.find(({ from }) => from === row.currency)?.value ?? "0");
  if (rates.length > 0) columns.push({ title: `In ${currency}`, isNumber: true, isWide: true, cell: converted });
  const shownRates = rates.map((rate) => html`<li>${rateText(rate)} <span>${rateSource(rate)}</span></li>`);
  return html`<div class="headline">
      ${heading}
      <p class="figure grand">${amount(value, currency)}</p>
      ${rates.length > 0 && html`<ul class="rates" aria-label="Exchange rates">${shownRates}</ul>`}
    </div>
    <div class="scroll">${table("totals", columns, rows)}</div>`;
}

/** With no rates, each currency stands by itself. */
function currencyFigures({ totals: rows }: Portfolio, heading: Html): Html {
  const tiles = rows.map(
    ({ currency, cash, positions, value }) => html`<li>
      <p class="figure">${amount(value, currency)}</p>
      <dl><dt>Cash</dt><dd>${money(cash)}</dd><dt>Positions</dt><dd>${money(positions)}</dd></dl>
    </li>`,
  );
  return html`<div class="headline whole">${heading}${rows.length > 0 ? html`<ul class="tiles">${tiles}</ul>` : NONE}</div>`;
}

export function totals(result: Portfolio): Html {
  const { grandTotal, partial, accounts, positions } = result;
  const heading = html`<h2 id="totals">Total value ${partial && html`<span class="tag warn">Partial</span>`}</h2>`;
  const brokers = plural(new Set(accounts.map(({ broker }) => broker)).size, "broker");
  const counts = `${plural(positions.length, "position")} in ${plural(accounts.length, "account")} at ${brokers}.`;
  return html`<section class="card totals" aria-labelledby="totals">
    ${grandTotal ? grandFigure(result, grandTotal, heading) : currencyFigures(result, heading)}
    <p class="remarks">${[counts, ...remarksOf(result)].map((remark) => html`${withCode(remark)} `)}</p>
  </section>`;
}
