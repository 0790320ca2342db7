import type { Section } from "./report.js";

/** CSV headings that differ from the XML's name in nothing but case and punctuation. */
const SAME =
  `accountId currency fxRateToBase assetCategory subCategory symbol description conid securityID securityIDType
  cusip isin listingExchange underlyingConid underlyingSymbol multiplier strike expiry putCall tradeID reportDate
  dateTime tradeDate tradeTime settleDate settleDateTarget transactionType exchange quantity tradePrice tradeMoney
  proceeds taxes ibCommission ibCommissionCurrency netCash closePrice mtmPnl origTradeID origTransactionID buySell
  transactionID ibOrderID ibExecID levelOfDetail orderID execID price amount commission commissionCurrency tax code type
  actionID actionDescription value date direction cashTransfer transferPrice salesTax taxType taxableDescription
  taxDescription taxAmount source priorMtmPnl position markPrice positionValue costBasisPrice costBasisMoney side
  fifoPnlUnrealized fromDate toDate startingCash endingCash commissions cashSettlingMtm fxTranslationGainLoss name accountType notes
  fromCurrency toCurrency rate grossRate grossAmount payDate activityCode activityDescription balance totalCommission
  brokerName functionalCurrency collateralAmount total`.split(/\s+/);

const NAMES: ReadonlyMap<string, string> = new Map([
  ...SAME.map((name) => [name.toLowerCase(), name] as const),
  ["clientaccountid", "accountId"],
  ["currencyprimary", "currency"],
  ["assetclass", "assetCategory"],
  ["notescodes", "notes"],
]);

/** The XML's name for a heading that the reader knows. */
export const fieldOf = (heading: string): string | undefined => NAMES.get(heading.toLowerCase().replace(/[^a-z]/g, ""));

const BY_CODE: ReadonlyMap<string, Section> = new Map([
  ["ACCT", "AccountInformation"],
  ["TRNT", "Trade"],
  ["CTRN", "CashTransaction"],
  ["CORP", "CorporateAction"],
  ["TRFR", "Transfer"],
  ["POST", "OpenPosition"],
  ["CRTT", "CashReportCurrency"],
]);

/** Columns of sections that repeat other rows or move no cash: accruals, funds, commission details, loans. */
const REPEATS = `grossRate grossAmount payDate activityCode activityDescription balance totalCommission brokerName
  functionalCurrency collateralAmount`.split(/\s+/);

/** A file need not name its sections, so they are told by their columns. `undefined` for one that is not read. */
export function sectionOf(fields: readonly string[], code: string | undefined): Section | undefined {
  const has = (...names: string[]): boolean => names.some((name) => fields.includes(name));
  const named = BY_CODE.get(code ?? "");
  if (named) return named;
  if (has("startingCash", "endingCash")) return "CashReportCurrency";
  if (has(...REPEATS)) return undefined;
  if (has("taxAmount")) return "TransactionTax";
  if (has("direction", "cashTransfer")) return "Transfer";
  if (has("date") && has("transactionType") && !has("buySell")) return "OptionEAE";
  if (has("date") && has("priorMtmPnl")) return "PriorPeriodPosition";
  if (has("tradePrice", "buySell", "ibCommission", "ibExecID", "execID")) return "Trade";
  if (has("price") && has("quantity") && has("tradeDate", "dateTime")) return "Trade";
  if (has("salesTax")) return "SalesTax";
  if (has("markPrice", "positionValue", "costBasisMoney", "costBasisPrice")) return "OpenPosition";
  if (has("quantity") && has("actionDescription", "actionID", "value", "type")) return "CorporateAction";
  if (has("amount") && !has("quantity") && has("type", "dateTime", "settleDate")) return "CashTransaction";
  if (has("name", "accountType") || fields.join() === "accountId,currency") return "AccountInformation";
  return undefined;
}
