/** Runs in the page: it sorts tables, and restates times for the reader. It only ever writes text. */
export const SCRIPT = `
"use strict";
const collator = new Intl.Collator([], { numeric: true });

function sortBy(heading) {
  const isNumber = heading.classList.contains("number");
  const before = heading.getAttribute("aria-sort");
  const isAscending = before ? before === "descending" : !isNumber;
  const body = heading.closest("table").tBodies[0];
  const rows = Array.from(body.rows, (row) => ({ row, ...row.cells[heading.cellIndex].dataset }));
  const compare = (a, b) => (isNumber ? a - b : collator.compare(a, b)) * (isAscending ? 1 : -1);
  rows.sort((a, b) => !a.sort - !b.sort || collator.compare(a.group ?? "", b.group ?? "") || compare(a.sort ?? 0, b.sort ?? 0));
  body.replaceChildren();
  for (const { row } of rows) body.append(row);

  const order = isAscending ? "ascending" : "descending";
  for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", order);
  document.getElementById("status").textContent = "Sorted by " + heading.textContent + ", " + order;
}

for (const button of document.querySelectorAll("th button")) {
  button.addEventListener("click", () => sortBy(button.parentElement));
}

const local = new Intl.DateTimeFormat([], { dateStyle: "medium", timeStyle: "short" });
for (const time of document.querySelectorAll("time")) {
  time.title = time.textContent;
  time.textContent = local.format(new Date(time.dateTime));
}

const relative = new Intl.RelativeTimeFormat("en");
for (const note of document.querySelectorAll("[data-until]")) {
  const minutes = (new Date(note.dataset.until) - Date.now()) / 60000;
  const [unit, length] = Math.abs(minutes) >= 2880 ? ["day", 1440] : Math.abs(minutes) >= 120 ? ["hour", 60] : ["minute", 1];
  note.textContent = relative.format(Math.round(minutes / length), unit);
}
`;
