import { noticeIn } from "../notice.js";
import type { FlexRow } from "../types.js";
import { readElements } from "./elements.js";
import { checkRowCount, notFlex, type ParsedFile, quoted, type Report, type Section, unreadable } from "./report.js";

/** For the element around each section: the section, and the elements that are its rows. */
const CONTAINERS: ReadonlyMap<string, readonly [Section, ...string[]]> = new Map([
  ["Trades", ["Trade"]],
  ["TradeConfirms", ["Trade", "TradeConfirm"]],
  ["CashTransactions", ["CashTransaction"]],
  ["CorporateActions", ["CorporateAction"]],
  ["Transfers", ["Transfer"]],
  ["OptionEAE", ["OptionEAE"]],
  ["SalesTaxes", ["SalesTax"]],
  ["TransactionTaxes", ["TransactionTax"]],
  ["PriorPeriodPositions", ["PriorPeriodPosition"]],
  ["OpenPositions", ["OpenPosition"]],
  ["CashReport", ["CashReportCurrency"]],
]);
const ROOTS = ["FlexQueryResponse", "FlexStatements", "FlexStatement"];
/** Totals of executions. They are not read, but show that there were trades. */
const TRADE_TOTALS = ["Order", "Lot", "SymbolSummary", "AssetSummary"];

export function parseXml(text: string): ParsedFile {
  const notice = noticeIn(text);
  if (notice) throw unreadable(`it is the web service's notice ${quoted(notice.errorMessage ?? "of a request")}`);
  const reports: Report[] = [];
  let count = 0;
  function rowsOf(section: Section): FlexRow[] {
    checkRowCount(++count);
    const { sections } = reports.at(-1) ?? noStatement();
    sections[section] ??= [];
    return sections[section];
  }

  readElements(text, (name, parents) => {
    const parent = parents.at(-1);
    if (parent === undefined && !ROOTS.includes(name)) throw notFlex(`its root element is ${quoted(name)}`);
    if (name === "FlexStatement") return (header) => reports.push({ header, sections: {} });
    if (parent === "FlexStatement") {
      if (name === "AccountInformation") return (row) => rowsOf(name).push(row);
      const [section] = CONTAINERS.get(name) ?? [];
      if (section) rowsOf(section);
      return undefined;
    }
    const container = CONTAINERS.get(parent ?? "");
    if (container?.includes(name)) return (row) => rowsOf(container[0]).push(row);
    if (container?.[0] === "Trade" && TRADE_TOTALS.includes(name)) rowsOf("Trade").push({ levelOfDetail: name });
    return undefined;
  });
  return { reports: reports.length > 0 ? reports : noStatement(), messages: [] };
}

function noStatement(): never {
  throw notFlex("it has no FlexStatement element");
}
