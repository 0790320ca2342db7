const KNOWN = new Set(Intl.supportedValuesOf("currency"));

/** The offshore yuan is a currency to banks, and not to ISO 4217. */
export const isIsoCurrency = (code: string): boolean => KNOWN.has(code) && code !== "CNH";
