import { createHash } from "node:crypto";
import type { Portfolio } from "brokerline/portfolio";
import { accounts, logins, orders } from "./accounts.js";
import { allocation } from "./allocation.js";
import { moment } from "./format.js";
import { type Content, Html, html } from "./html.js";
import { gaps, totals } from "./overview.js";
import { positions, shared } from "./positions.js";
import { SCRIPT } from "./script.js";
import { STYLE } from "./style.js";

export interface PageOptions {
  readonly simulated: boolean;
  /** Whether the working orders were asked for. */
  readonly orders: boolean;
}

const hashOf = (source: string): string => `'sha256-${createHash("sha256").update(source).digest("base64")}'`;

/** Should a broker's text ever pass for markup, it could still run nothing and load nothing. */
const POLICY = `default-src 'none'; script-src ${hashOf(SCRIPT)}; style-src ${hashOf(STYLE)}; img-src data:; base-uri 'none'; form-action 'none'`;

function section(id: string, title: string, content: Content): Content {
  return content && html`<section aria-labelledby="${id}"><h2 id="${id}">${title}</h2>${content}</section>\n`;
}

const card = (content: Content, empty?: string): Content =>
  content ? html`<div class="card scroll">${content}</div>` : empty && html`<p class="card empty">${empty}</p>`;

/** One file that needs nothing else. Without its script it lacks only sorting and local times. */
export function page(result: Portfolio, options: PageOptions): string {
  const noOrders = !options.orders
    ? "Orders were not read."
    : `No order is working${result.missing.length > 0 ? " in what could be read" : ""}.`;
  return html`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${new Html(POLICY)}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="color-scheme" content="light dark">
      <title>Portfolio, ${result.time.toISOString().slice(0, 10)}</title>
      <link rel="icon" href="data:,">
      <style>${new Html(STYLE)}</style>
    </head>
    <body>
      <header>
        <div>
          <h1>Portfolio ${options.simulated && html`<span class="tag">Simulated</span>`}</h1>
          <p class="soft">As of ${moment(result.time)}</p>
        </div>
        <nav aria-label="Sections">
          <a href="#positions">Positions</a><a href="#orders">Orders</a><a href="#accounts">Accounts</a><a href="#logins">Log-ins</a>
        </nav>
      </header>
      <main>
        ${gaps(result)}
        ${totals(result)}
        ${section("allocation", "Allocation", allocation(result))}
        ${section("positions", "Positions", card(positions(result), "There are no positions to show."))}
        ${section("shared", "Held in several profiles", card(shared(result)))}
        ${section("orders", "Working orders", card(orders(result), noOrders))}
        <div class="pair">
          ${section("accounts", "Accounts", card(accounts(result), "No account was read."))}
          ${section("logins", "Log-ins", card(logins(result), "No log-in was found."))}
        </div>
      </main>
      <footer>Made by Brokerline. This page is a snapshot, and loads nothing from the network.</footer>
      <p id="status" class="unseen" role="status"></p>
      <script>${new Html(SCRIPT)}</script>
    </body>
    </html>
  `.markup;
}
