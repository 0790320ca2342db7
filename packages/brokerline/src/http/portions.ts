const MOST_ROWS = 1000;
/** How far down a reply's rows are looked for, as in `{ data: { candles: [...] } }`. */
const DEEPEST = 3;

function lengthOfLongestList(value: unknown, depth: number): number {
  if (Array.isArray(value)) return value.length;
  if (typeof value !== "object" || value === null || depth === DEEPEST) return 0;
  return Object.values(value).reduce<number>((most, part) => Math.max(most, lengthOfLongestList(part, depth + 1)), 0);
}

function withRowsFrom(value: unknown, start: number, depth: number): unknown {
  if (Array.isArray(value)) {
    const from = Math.min(start, Math.max(0, value.length - MOST_ROWS));
    return value.slice(from, from + MOST_ROWS);
  }
  if (typeof value !== "object" || value === null || depth === DEEPEST) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withRowsFrom(part, start, depth + 1)]));
}

/** A large reply as several of the same shape, with fewer rows. Explaining what is wrong with rows takes many times their memory. */
export function* portionsOf(data: unknown): Generator<unknown> {
  const rows = lengthOfLongestList(data, 0);
  if (rows <= MOST_ROWS) yield data;
  else for (let start = 0; start < rows; start += MOST_ROWS) yield withRowsFrom(data, start, 0);
}
