// The checks allow for prices that move between two reads, so doubles are exact enough here.

export function isNear(actual: number, expected: number, share: number, slack = 0): boolean {
  return Math.abs(actual - expected) <= Math.abs(expected) * share + slack;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Says how two figures differ without giving either away. */
export function difference(actual: number, expected: number): string {
  const ratio = actual / expected;
  if (ratio < 0) return "has the opposite sign";
  const power = Math.round(Math.log10(ratio));
  if (Number.isFinite(power) && power !== 0 && isNear(ratio, 10 ** power, 0.1)) {
    return `is ${10 ** Math.abs(power)} times too ${power > 0 ? "large" : "small"}, as with a wrong unit or multiplier`;
  }
  return `is ${Math.abs(ratio - 1) > 0.5 ? "far " : ""}too ${actual > expected ? "high" : "low"}`;
}

/** For each row, whether an earlier one has the same key. A row without a key repeats nothing. */
export function repeats<Row>(rows: readonly Row[], keyOf: (row: Row) => string | undefined): boolean[] {
  const seen = new Set<string>();
  return rows.map(keyOf).map((key) => key !== undefined && seen.size === seen.add(key).size);
}
