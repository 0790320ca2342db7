import type { QuoteRow } from "../market/quote-fields.js";

/** Far more fields than IBKR has. */
const MOST_KEYS = 500;

type Row = Record<string | number, unknown>;

const seen = new Set<string>();
/** Every field that a tick has had. Codes are numbers, which V8 looks up without parsing them. */
const keys: (string | number)[] = [];

/** `{ ...before, ...tick }`, which V8 takes three times as long over when the keys are sparse integers, as here. */
export function mergedRow(before: QuoteRow | undefined, tick: QuoteRow): QuoteRow {
  for (const key of Object.keys(tick)) {
    if (seen.has(key) || key in Object.prototype || seen.size === MOST_KEYS) continue;
    seen.add(key);
    keys.push(/^[1-9]\d{0,8}$/.test(key) ? Number(key) : key);
  }
  if (seen.size === MOST_KEYS) return { ...before, ...tick };
  const row: Row = {};
  for (const key of keys) {
    const fresh = (tick as Row)[key];
    const value = fresh === undefined ? (before as Row | undefined)?.[key] : fresh;
    if (value !== undefined) row[key] = value;
  }
  return row as QuoteRow;
}
