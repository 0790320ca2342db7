/** The keywords of JSON Schema that hold no other schema. Each speaks only of values of its own type. */

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Blob);
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

/** The keys that would be sent. */
export function keysOf(value: Record<string, unknown>): string[] {
  return Object.keys(value).filter((key) => value[key] !== undefined);
}

/** The same for two values that are equal as JSON. A file equals only itself. */
function identity(value: unknown): unknown {
  if (Array.isArray(value)) return `[${value.map(identity).join()}]`;
  if (value instanceof Blob) return value;
  if (!isRecord(value)) return typeof value === "string" ? JSON.stringify(value) : String(value);
  const keys = keysOf(value).sort();
  return `{${keys.map((key) => `${identity(key)}:${identity(value[key])}`).join()}}`;
}

export function isMultiple(value: number | bigint, step: number | bigint): boolean {
  const isWhole = (one: number | bigint): boolean => typeof one === "bigint" || Number.isSafeInteger(one);
  if (isWhole(value) && isWhole(step) && Number(step) !== 0) return BigInt(value) % BigInt(step) === 0n;
  const times = Number(value) / Number(step);
  // The rounding error of the division grows with its result.
  return Math.abs(times - Math.round(times)) < Math.max(1e-9, 4 * Number.EPSILON * Math.abs(times));
}

const LIMITS: Record<string, (value: unknown, limit: never) => boolean> = {
  enum: (value, values: unknown[]) => values.map(identity).includes(identity(value)),
  const: (value, constant) => identity(value) === identity(constant),
  pattern: (value, pattern) => typeof value !== "string" || new RegExp(pattern, "u").test(value),
  minLength: (value, limit) => typeof value !== "string" || [...value].length >= limit,
  maxLength: (value, limit) => typeof value !== "string" || [...value].length <= limit,
  minimum: (value, limit) => !isNumeric(value) || value >= limit,
  maximum: (value, limit) => !isNumeric(value) || value <= limit,
  exclusiveMinimum: (value, limit) => !isNumeric(value) || value > limit,
  exclusiveMaximum: (value, limit) => !isNumeric(value) || value < limit,
  multipleOf: (value, step) => !isNumeric(value) || isMultiple(value, step),
  minItems: (value, limit) => !Array.isArray(value) || value.length >= limit,
  maxItems: (value, limit) => !Array.isArray(value) || value.length <= limit,
  uniqueItems: (value, unique) =>
    !unique || !Array.isArray(value) || new Set(value.map(identity)).size === value.length,
  minProperties: (value, limit) => !isRecord(value) || keysOf(value).length >= limit,
  maxProperties: (value, limit) => !isRecord(value) || keysOf(value).length <= limit,
};

/** Whether a value breaks such a keyword. Any other keyword is not broken. */
export function breaksLimit(keyword: string, limit: unknown, value: unknown): boolean {
  return Object.hasOwn(LIMITS, keyword) && LIMITS[keyword]?.(value, limit as never) === false;
}
