const HIDDEN = "[redacted]";
/** Shorter values would blank out ordinary words. */
const SHORTEST = 4;
/** Rotated tokens pile up in a long-lived process; the oldest are long dead. */
const MOST_ROTATING = 256;

function spellings(value: string): string[] {
  const escaped = JSON.stringify(value).slice(1, -1);
  const formEncoded = new URLSearchParams({ "": value }).toString().slice(1);
  return [value, escaped, formEncoded, formEncoded.replaceAll("+", "%20"), Buffer.from(value).toString("base64")];
}

/** The secrets that one client knows, so that text from outside can be cleaned before it is thrown or logged. */
export class Secrets {
  readonly #lasting = new Set<string>();
  readonly #rotating = new Set<string>();

  /** Registers configured credentials: passwords, PINs, keys. */
  keep(...values: (string | undefined)[]): void {
    for (const value of values) if (value && value.length >= SHORTEST) this.#lasting.add(value);
  }

  /** Registers values that come and go: tokens, cookies, one-time codes. */
  add(...values: (string | undefined)[]): void {
    for (const value of values) {
      if (!value || value.length < SHORTEST) continue;
      this.#rotating.delete(value);
      this.#rotating.add(value);
    }
    for (const oldest of this.#rotating) {
      if (this.#rotating.size <= MOST_ROTATING) break;
      this.#rotating.delete(oldest);
    }
  }

  /** `shortest` spares short secrets, in data where a PIN's digits may as well be part of a price. */
  redact(text: string, shortest = SHORTEST): string {
    const known = [...this.#lasting, ...this.#rotating].filter((secret) => secret.length >= shortest);
    const longestFirst = known.flatMap(spellings).sort((a, b) => b.length - a.length);
    return longestFirst.reduce((cleaned, secret) => cleaned.replaceAll(secret, HIDDEN), text);
  }
}
