export type DecimalSeparator = "." | ",";

const MISSING = /^(|null|none|nan|n\/?a|#n\/a|[-–—]+)$/i;
/** Currency signs, and the spaces and apostrophes that group digits. */
const DECORATION = /[\p{Sc}\s'’]/gu;
const SCALES: Readonly<Record<string, number>> = { k: 3, m: 6, b: 9 };
/** Groups have three digits, or two as in India. */
const FORMS = {
  ".": /^\+?(\d*|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.(\d*))?(?:e([+-]?\d+)|([kmb]))?$/i,
  ",": /^\+?(\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d*))?(?:e([+-]?\d+)|([kmb]))?$/i,
};

export const isMissing = (text: string): boolean => MISSING.test(text);

/** NaN where the text is no number with this separator. */
export function parseNumber(text: string, separator: DecimalSeparator): number {
  if (separator === "." && /^\d+\.?\d*$/.test(text)) return Number(text);
  const [, whole = "", fraction = "", exponent, scale = ""] = FORMS[separator].exec(text.replace(DECORATION, "")) ?? [];
  return Number(`${whole.replace(/\D/g, "")}.${fraction}e${exponent ?? SCALES[scale.toLowerCase()] ?? 0}`);
}

/** The separator that a number proves: `1,5` and `1,234.5` prove one, and `1,234` does not. */
export function separatorOf(text: string): DecimalSeparator | undefined {
  const [point, comma] = [parseNumber(text, "."), parseNumber(text, ",")].map(Number.isNaN);
  if (point === comma) return undefined;
  return comma ? "." : ",";
}
