/** Every colour of text has a contrast of at least 4.5 to 1 with its background, in both schemes. */
export const STYLE = `
:root {
  --page: #f5f6f8; --card: #fff; --line: #e3e6eb; --track: #eef0f4; --text: #161a22; --soft: #5d6675;
  --accent: #3b5bdb; --second: #0c8599; --third: #7950f2; --gain: #0a7347; --loss: #c22f2f;
  --warn: #7d4b00; --warn-fill: #fff5df; --warn-line: #eed7a0;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #0e1116; --card: #171b22; --line: #282e39; --track: #222833; --text: #e9ecf1; --soft: #99a2b2;
    --accent: #8199ff; --second: #3bc0d4; --third: #ab92f8; --gain: #53cf97; --loss: #ff8a8a;
    --warn: #f3c877; --warn-fill: #29210f; --warn-line: #54431c;
  }
}
* { box-sizing: border-box; }
h1, h2, h3, h4, p, ul, dl, dd { margin: 0; padding: 0; }
ul { list-style: none; }
body {
  max-width: 72rem; margin: 0 auto; padding: 2rem 1.5rem 3rem; background: var(--page); color: var(--text);
  font: 0.875rem/1.45 Inter, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif; overflow-wrap: anywhere;
  -webkit-text-size-adjust: 100%;
}
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; border-radius: 4px; }
header { display: flex; flex-wrap: wrap; gap: 0.75rem 2rem; align-items: end; justify-content: space-between; margin-bottom: 1.25rem; }
h1 { font-size: 1.5rem; font-weight: 650; letter-spacing: -0.02em; }
h2 { margin-bottom: 0.625rem; font-size: 1rem; font-weight: 600; letter-spacing: -0.01em; scroll-margin-top: 1rem; }
h3 { display: flex; justify-content: space-between; font-size: inherit; font-weight: 600; }
h4 { margin: 0.25rem 0 -0.25rem; color: var(--soft); font-size: 0.75rem; font-weight: 500; }
ul + h4 { margin-top: 1.125rem; }
b, .name { font-weight: 550; }
small { display: block; color: var(--soft); font-size: 0.75rem; font-weight: 400; }
code { font: 0.95em ui-monospace, Menlo, Consolas, monospace; }
nav { display: flex; flex-wrap: wrap; margin: 0 -0.625rem; }
nav a { padding: 0.375rem 0.625rem; border-radius: 6px; color: var(--soft); font-weight: 500; text-decoration: none; }
nav a:hover { background: var(--line); color: var(--text); }
main { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1.75rem; }
footer { margin-top: 2rem; color: var(--soft); font-size: 0.75rem; text-align: center; }

.card { border: 1px solid var(--line); border-radius: 12px; background: var(--card); }
.empty { padding: 1.25rem; color: var(--soft); }
.soft, .unit { color: var(--soft); font-weight: 400; }
.unit { font-size: 0.75rem; }
.gain { color: var(--gain); }
.loss { color: var(--loss); }
.soon { color: var(--warn); font-weight: 600; }
.narrow { display: none; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.tag {
  display: inline-block; padding: 0.0625rem 0.5rem; border: 1px solid var(--line); border-radius: 1rem; background: var(--card);
  color: var(--soft); font-size: 0.75rem; font-weight: 500; letter-spacing: 0; vertical-align: middle; white-space: nowrap;
}
.tag.warn, .gaps { border: 1px solid var(--warn-line); background: var(--warn-fill); color: var(--warn); }
.gaps { margin-bottom: -0.75rem; padding: 1rem 1.25rem; border-radius: 12px; }
.gaps h2 { margin: 0; font-size: inherit; }
.gaps li { margin-top: 0.25rem; }

.totals { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); }
.totals .scroll { padding: 0.5rem 0; border-left: 1px solid var(--line); }
.headline { padding: 1.25rem; }
.headline h2 { margin-bottom: 0.25rem; color: var(--soft); font-size: inherit; font-weight: 500; }
.figure { font-size: 1.375rem; font-weight: 600; letter-spacing: -0.02em; }
.whole { grid-column: 1 / -1; }
.tiles { display: grid; grid-template-columns: repeat(auto-fill, minmax(11.5rem, 1fr)); gap: 1rem 2rem; }
.tiles dl { display: grid; grid-template-columns: auto 1fr; margin-top: 0.25rem; padding-top: 0.375rem; border-top: 1px solid var(--line); color: var(--soft); font-size: 0.8125rem; }
.tiles dd { font-variant-numeric: tabular-nums; text-align: right; }
.figure .unit { font-size: 0.875rem; font-weight: 500; letter-spacing: 0; }
.grand { font-size: clamp(1.75rem, 8.5vw, 2.5rem); line-height: 1.15; }
.rates { margin-top: 1rem; font-size: 0.75rem; line-height: 1.6; }
.rates span { margin-left: 0.25rem; color: var(--soft); }
.remarks { grid-column: 1 / -1; padding: 0.625rem 1.25rem; border-top: 1px solid var(--line); color: var(--soft); font-size: 0.75rem; }

.allocation { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr)); gap: 1rem; }
.allocation .card { padding: 1rem 1.25rem 1.25rem; fill: var(--accent); }
.stacked { display: block; columns: 18rem; }
.stacked .card { break-inside: avoid; }
.stacked .card + .card { margin-top: 1rem; }
.allocation .currency { fill: var(--second); }
.allocation .broker { fill: var(--third); }
.bars li {
  display: grid; grid-template-columns: 1fr auto minmax(3.5rem, auto); gap: 0.25rem 0.5rem; margin-top: 0.625rem;
  font-size: 0.8125rem; font-variant-numeric: tabular-nums;
}
.bars b { text-align: right; }
.bars svg { grid-column: 1 / -1; width: 100%; height: 6px; border-radius: 3px; background: var(--track); }
.bars .owed { fill: var(--loss); }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr)); gap: 1.75rem 1rem; }

table { width: 100%; border-spacing: 0; }
th, td { padding: 0.5rem 0.75rem; font-weight: 400; text-align: left; }
tr > :first-child { padding-left: 1.25rem; }
tr > :last-child { padding-right: 1.25rem; }
thead th { padding-block: 0.625rem; color: var(--soft); font-size: 0.75rem; font-weight: 500; white-space: nowrap; }
tbody tr > * { border-top: 1px solid var(--line); }
tbody th { min-width: 6.5rem; }
td:not(.number) { min-width: 9rem; }
.number { font-variant-numeric: tabular-nums; text-align: right; white-space: nowrap; }
th button { position: relative; margin: -0.5rem 0; padding: 0.5rem 0; border: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
th button::after {
  content: ""; position: absolute; top: calc(50% - 2px); left: calc(100% + 5px); width: 8px; height: 5px;
  background: currentColor; clip-path: polygon(0 0, 100% 0, 50% 100%); opacity: 0.3;
}
th.number button::after { left: -13px; }
th button:hover, th[aria-sort] { color: var(--text); }
th[aria-sort] button::after { background: var(--accent); opacity: 1; }
th[aria-sort="ascending"] button::after { transform: scaleY(-1); }

@media (min-width: 60.01rem) {
  .card > table > thead th { position: sticky; top: 0; border-radius: 12px 12px 0 0; background: var(--card); }
}
@media (max-width: 60rem) {
  .scroll { overflow-x: auto; }
  .totals { grid-template-columns: minmax(0, 1fr); }
  .totals .scroll { padding: 0; border-top: 1px solid var(--line); border-left: 0; }
}
@media screen and (max-width: 44rem) {
  body { padding: 1.25rem 0.75rem 2rem; }
  .wide { display: none; }
  .narrow { display: block; }
  th small:has(+ .narrow) { display: none; }
  td.number { font-size: 0.8125rem; }
  th, td { padding-inline: 0.375rem; }
  tr > :first-child { padding-left: 1rem; }
  tr > :last-child, tr > :has(+ .wide:last-child) { padding-right: 1rem; }
  .headline, .gaps, .remarks, .allocation .card { padding-inline: 1rem; }
}
@media print {
  body { padding: 0; background: none; }
  nav { display: none; }
  tr, .allocation .card, .totals { break-inside: avoid; }
}
`;
