/** A whole number from 0 to just below `count`. */
export type Random = (count: number) => number;

export interface ScalarSample {
  type: "string" | "number" | "integer" | "boolean";
  format?: string;
  /** Bounds on a number, or on a string's length. */
  min?: number;
  max?: number;
  above?: number;
  below?: number;
  multipleOf?: number;
}

const SECONDS_A_YEAR = 365 * 24 * 60 * 60;
const USUAL_SPAN = 1000;

const instant = (random: Random): string => new Date(Date.UTC(2025, 0, 1, 0, 0, random(SECONDS_A_YEAR))).toISOString();
const hex = (random: Random): string => random(16).toString(16);
const address = (random: Random): string => `https://example.com/${random(1000)}`;
const decimal = (random: Random): string => (random(100_000) / 100).toFixed(2);
const digits = (random: Random): string => String(1 + random(100_000));

/** Hosts and addresses are those that are reserved for documentation. */
const FORMATS = new Map<string | undefined, (random: Random) => string>([
  ["date-time", instant],
  ["date", (random) => instant(random).slice(0, 10)],
  ["time", (random) => instant(random).slice(11)],
  ["duration", (random) => `P${1 + random(30)}D`],
  ["uuid", (random) => "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, () => hex(random))],
  ["email", (random) => `user${random(1000)}@example.com`],
  ["hostname", (random) => `host${random(1000)}.example.com`],
  ["ipv4", (random) => `192.0.2.${random(256)}`],
  ["ipv6", (random) => `2001:db8::${hex(random)}`],
  ["byte", (random) => btoa(digits(random))],
  ...["uri", "url", "uri-reference", "iri"].map((format) => [format, address] as const),
  ...["decimal", "double", "float"].map((format) => [format, decimal] as const),
  ...["int32", "int64", "uint64"].map((format) => [format, digits] as const),
]);

function sampleNumber(sample: ScalarSample, random: Random): number {
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = sample;
  const step = sample.multipleOf ?? (sample.type === "integer" ? 1 : 0.01);
  // Counted in steps.
  const least = Math.max(Math.ceil(min / step), Math.floor(above / step) + 1);
  const most = Math.min(Math.floor(max / step), Math.ceil(below / step) - 1);
  if (least > most) return (Math.max(min, above) + Math.min(max, below)) / 2;
  const span = Math.ceil(USUAL_SPAN / step);
  const from = Math.max(least, most < 1 ? most - span : 1);
  const value = (from + random(Math.min(most - from + 1, span))) * step;
  return sample.type === "integer" ? Math.round(value) : Number(value.toPrecision(15));
}

/** `name` is that of the field, which makes a text easy to place. */
export function sampleScalar(sample: ScalarSample, name: string, random: Random): unknown {
  if (sample.type === "boolean") return random(2) === 1;
  if (sample.type !== "string") return sampleNumber(sample, random);
  const text = FORMATS.get(sample.format)?.(random) ?? `${name}-${random(1000)}`;
  return text.padEnd(sample.min ?? 0, "x").slice(0, sample.max);
}
