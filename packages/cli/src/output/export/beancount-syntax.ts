import type { Decimal } from "brokerline";
import { plainText } from "../../shell/text.js";
import { isIsoCurrency } from "./currencies.js";
import { digest } from "./ids.js";

const COMMODITY = /^(?!(TRUE|FALSE|NULL)$)[A-Z]([A-Z0-9'._-]{0,22}[A-Z0-9])?$/;
const PADDED_OPTION = /^[A-Z][A-Z0-9]{0,5} +\d{6}[CP]\d{8}$/;

/** Keeps what it can of a name. The hash keeps `BRK B` apart from `BRK/B`, whatever else a file holds. */
function respelt(name: string, start: RegExp): string {
  const kept =
    name
      .toUpperCase()
      .match(/[A-Z0-9]+/g)
      ?.join("-") ?? "";
  const stem = (start.test(kept) ? kept : `X${kept}`).slice(0, 17).replace(/-$/, "");
  return `${stem}-${digest(name).slice(0, 6).toUpperCase()}`;
}

export const currencyName = (code: string): string => (COMMODITY.test(code) ? code : respelt(code, /^[A-Z]/));

export function commodityName(symbol: string): string {
  // A share named ALL or USD must not count as money.
  if (isIsoCurrency(symbol)) return respelt(symbol, /^[A-Z]/);
  return currencyName(PADDED_OPTION.test(symbol) ? symbol.replaceAll(" ", "") : symbol);
}

/** The middle of an account's name, such as `BtTrade:12345`. */
export function accountPath(broker: string, accountId: string): string {
  const title = broker.replace(/(?:^|-)([a-z])/g, (_, first: string) => first.toUpperCase());
  const part = (name: string): string => (/^[A-Z0-9][A-Za-z0-9-]*$/.test(name) ? name : respelt(name, /^[A-Z0-9]/));
  return `${part(title)}:${part(accountId)}`;
}

export const quoted = (text: string): string => `"${plainText(text).replace(/[\\"]/g, "\\$&")}"`;

/** Beancount takes its tolerance from the decimal places, and a total shared among three units needs some. */
export function inCents(amount: Decimal): string {
  const [whole, fraction = ""] = amount.split(".");
  return `${whole}.${fraction.padEnd(2, "0")}`;
}
