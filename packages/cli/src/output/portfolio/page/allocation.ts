import type { Allocation, Portfolio } from "brokerline/portfolio";
import { brokerTitle, label, money, NONE, percent } from "./format.js";
import { type Content, type Html, html } from "./html.js";

const BREAKDOWNS = {
  assetClass: { title: "By asset class", nameOf: label },
  currency: { title: "By currency", nameOf: String },
  broker: { title: "By broker", nameOf: brokerTitle },
};

/** The bars are drawn, since the page's policy allows no style in an attribute. */
function bars(all: readonly Allocation[], by: Allocation["by"]): Html {
  const slices = all.filter((slice) => slice.by === by);
  const sizes = slices.map(({ value }) => Number(value));
  // A full bar is the total, unless a loan lets one slice pass it.
  const full = Math.max(
    sizes.reduce((sum, size) => sum + size, 0),
    ...sizes.map(Math.abs),
  );
  const items = slices.map(({ name, value, percent: share }) => {
    const width = value === "0" ? 0 : Math.max(1, (100 * Math.abs(Number(value))) / full);
    return html`<li${value.startsWith("-") && html` class="owed"`}>
      <bdi>${BREAKDOWNS[by].nameOf(name)}</bdi>
      <span class="soft">${money(value)}</span>
      <b>${share ? `${percent(share)}%` : NONE}</b>
      <svg aria-hidden="true"><rect width="${width.toFixed(1)}%" height="100%" rx="3"/></svg>
    </li>`;
  });
  return html`<ul class="bars ${by}">${items}</ul>`;
}

/** A card for each breakdown of the grand total. Where there is none, a card for each currency. */
export function allocation({ allocation: all, grandTotal }: Portfolio): Content {
  if (all.length === 0) return undefined;
  if (grandTotal) {
    const cards = (["assetClass", "currency", "broker"] as const).map(
      (by) => html`<div class="card">
        <h3>${BREAKDOWNS[by].title} <span class="unit">${grandTotal.currency}</span></h3>${bars(all, by)}
      </div>`,
    );
    return html`<div class="allocation">${cards}</div>`;
  }
  const cards = [...new Set(all.map(({ currency }) => currency))].map((unit) => {
    const own = all.filter(({ currency }) => currency === unit);
    const parts = (["assetClass", "broker"] as const).map(
      (by) => html`<h4>${BREAKDOWNS[by].title}</h4>${bars(own, by)}`,
    );
    return html`<div class="card"><h3>${unit}</h3>${parts}</div>`;
  });
  return html`<div class="allocation stacked">${cards}</div>`;
}
