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

/**
 * A PIN's digits also occur in ids and amounts. Blanking those would spoil an audit record, and show the PIN to
 * anyone who knows the figure. So it is hidden only as a whole number that no field names as such a figure.
 */
function pinPattern(pin: string): RegExp {
  const notAfter = String.raw`(?<!(?<!%\w?)\d|\d\.|(?:qty|quantity|price|volume|order_?id)"?[:=] ?"?)`;
  return new RegExp(String.raw`${notAfter}${pin}(?!\.?\d)`, "gi");
}

/** The secrets that one client knows, so that text from outside can be cleaned before it is thrown or logged. */
export class Secrets {
  readonly #lasting = new Set<string>();
  readonly #rotating = new Set<string>();
  readonly #held = new Map<object, readonly string[]>();
  /** By `shortest`. Made when they are needed, and kept until the secrets change. */
  readonly #patterns = new Map<number, (string | RegExp)[]>();

  /** Registers configured credentials: passwords, PINs, keys. */
  keep(...values: (string | undefined)[]): void {
    for (const value of values) if (value && value.length >= SHORTEST) this.#lasting.add(value);
    this.#patterns.clear();
  }

  /** Registers the tokens that `owner` now uses, in place of its last ones. No number of newer secrets displaces them. */
  hold(owner: object, values: readonly (string | undefined)[]): void {
    this.#held.set(
      owner,
      values.flatMap((value) => (value && value.length >= SHORTEST ? value : [])),
    );
    this.#patterns.clear();
  }

  /** Registers values that come and go: tokens, cookies, one-time codes. */
  add(...values: (string | undefined)[]): void {
    for (const value of values) {
      if (!value || value.length < SHORTEST) continue;
      if (!this.#rotating.delete(value)) this.#patterns.clear();
      this.#rotating.add(value);
    }
    for (const oldest of this.#rotating) {
      if (this.#rotating.size <= MOST_ROTATING) break;
      this.#rotating.delete(oldest);
    }
  }

  /** `shortest` spares short secrets, in data where a PIN's digits may as well be part of a price. */
  redact(text: string, shortest = SHORTEST): string {
    const patterns = this.#patterns.get(shortest) ?? this.#longestFirst(shortest);
    this.#patterns.set(shortest, patterns);
    return patterns.reduce<string>((cleaned, secret) => cleaned.replaceAll(secret, HIDDEN), text);
  }

  #longestFirst(shortest: number): (string | RegExp)[] {
    const known = [...this.#lasting, ...this.#rotating, ...[...this.#held.values()].flat()];
    return [...new Set(known.filter((secret) => secret.length >= shortest).flatMap(spellings))]
      .sort((a, b) => b.length - a.length)
      .map((secret) => (/^\d{4,8}$/.test(secret) ? pinPattern(secret) : secret));
  }
}
