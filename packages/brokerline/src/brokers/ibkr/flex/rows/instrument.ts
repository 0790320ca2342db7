import type { Fill, Transaction } from "../../../../model/account.js";
import type { InstrumentTerms } from "../../../../model/market.js";
import { symbolOf } from "../../market/names.js";
import { assetClassOf } from "../../market/terms.js";
import { type Row, textIn } from "./row.js";

export const UNNAMED = "(unnamed)";

/** Categories of statements, as the security types of the Web API. */
const SECURITY_TYPES: Readonly<Record<string, string>> = { BILL: "BOND", FSFOP: "FOP", FSOPT: "OPT", FXCFD: "CFD" };
const PAIR = /^([A-Z]{3})\.([A-Z]{3})$/;
/** How the description of a dividend or a corporate action starts. */
const PAYER = /^([^()]{1,20}?) ?\(([A-Z]{2}[A-Z\d]{9}\d)\)/;

export interface Named extends InstrumentTerms, Pick<Fill, "instrumentId" | "assetClass"> {
  symbol: string | undefined;
  currency: string;
}

/** The currency that a currency trade's quantity is in. */
export function firstCurrency(row: Row): string | undefined {
  const [, first, second] = PAIR.exec(row.text("symbol") ?? row.text("description") ?? "") ?? [];
  return second === row.currency() && (row.text("assetCategory") ?? "CASH") === "CASH" ? first : undefined;
}

export function instrumentOf(row: Row): Named {
  const isTrade = row.section === "Trade";
  const category = row.text("assetCategory") ?? (isTrade && firstCurrency(row) ? "CASH" : undefined);
  const securityType = category && (SECURITY_TYPES[category] ?? category);
  const assetClass = securityType ? assetClassOf(securityType) : undefined;
  const right = row.text("putCall")?.[0];
  const isDerivative = right !== undefined || /^(OPT|FOP|FUT|CFD|WAR|IOPT)$/.test(securityType ?? "");
  const payer = row.section === "CashTransaction" ? PAYER.exec(row.text("description") ?? "") : undefined;
  const securityId = row.text("securityIDType") === "ISIN" ? row.text("securityID") : undefined;
  const isin = row.text("isin") ?? securityId ?? payer?.[2];
  const instrumentId = row.id("conid");
  const described = isTrade || row.section === "OpenPosition" ? row.text("description") : undefined;
  const name =
    row.text("symbol") ?? textIn(payer?.[1]) ?? (isDerivative ? described : isin) ?? described ?? instrumentId;
  const underlying = isDerivative ? row.text("underlyingSymbol") : undefined;
  const multiplier = row.decimal("multiplier");
  return {
    symbol:
      name && isDerivative
        ? symbolOf({ conid: undefined, securityType, ticker: underlying, description: [name] })
        : name,
    instrumentId,
    assetClass,
    currency: row.currency(),
    // A CFD carries the ISIN of its underlying.
    isin: assetClass === "cfd" ? undefined : isin,
    underlying,
    expiry: isDerivative ? row.day("expiry") : undefined,
    strike: right ? row.decimal("strike") : undefined,
    right: right === "C" ? "call" : right === "P" ? "put" : undefined,
    // A bond's quantity is its face value, and its price a percentage of that.
    multiplier: assetClass === "bond" ? "0.01" : multiplier === "0" ? undefined : multiplier,
  };
}

/** The rate into the account's base currency, which only Account Information names. */
export function rateOf(row: Row): Transaction["exchangeRate"] {
  const [from, rate] = [row.currency(), row.decimal("fxRateToBase")];
  const to = textIn(row.source.sections.AccountInformation?.[0]?.currency);
  return to && to !== from && rate && rate !== "0" && !rate.startsWith("-") ? { from, to, rate } : undefined;
}
