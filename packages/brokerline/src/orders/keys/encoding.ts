import { BrokerError, type BrokerErrorCode, type BrokerErrorFacts } from "../../core/errors.js";

const DEEPEST = 40;

type Tagged =
  | { $: "bigint" | "bytes"; value: string }
  | { $: "date"; value: number | null }
  | { $: "error"; value: BrokerErrorFacts & { code: BrokerErrorCode; message: string } }
  | { $: "object"; value: [string, unknown][] };

/** A copy of arrays and objects, with `convert` asked first about every value in them. */
export function mapDeep(
  value: unknown,
  convert: (value: unknown, name: string, descend: (value: unknown) => unknown) => unknown,
  name = "",
  depth = 0,
): unknown {
  if (depth > DEEPEST) throw new BrokerError("invalid_argument", `The terms are more than ${DEEPEST} levels deep`);
  const descend = (within: unknown): unknown => {
    if (Array.isArray(within)) return within.map((item) => mapDeep(item, convert, "", depth + 1));
    if (typeof within !== "object" || within === null || within instanceof Date) return within;
    return Object.fromEntries(
      Object.entries(within).map(([key, member]) => [key, mapDeep(member, convert, key, depth + 1)]),
    );
  };
  return convert(value, name, descend);
}

/** JSON that keeps what results hold and JSON would lose: times, big integers, bytes and errors. Functions are dropped. */
export function encode(value: unknown): string {
  return JSON.stringify(
    mapDeep(value, (item, _name, descend) => {
      if (typeof item === "bigint") return { $: "bigint", value: String(item) };
      if (item instanceof Date) return { $: "date", value: item.getTime() };
      if (item instanceof Uint8Array) return { $: "bytes", value: Buffer.from(item).toString("base64") };
      if (item instanceof BrokerError) return { $: "error", value: descend({ ...item.toJSON(), name: undefined }) };
      // A broker's own field of that name must not pass for a tag.
      if (item instanceof Object && "$" in item) return { $: "object", value: descend(Object.entries(item)) };
      return descend(item);
    }),
  );
}

function revive(_key: string, item: unknown): unknown {
  const tagged = item as Tagged | null;
  switch (tagged?.$) {
    case "bigint":
      return BigInt(tagged.value);
    case "date":
      return new Date(tagged.value ?? Number.NaN);
    case "bytes":
      return Buffer.from(tagged.value, "base64");
    case "object":
      return Object.fromEntries(tagged.value);
    case "error": {
      const { code, message, ...facts } = tagged.value;
      return new BrokerError(code, message, facts);
    }
    default:
      return item;
  }
}

export function decode(text: string): unknown {
  return JSON.parse(text, revive);
}
