import { byStatus, type NumberReader } from "./operation.js";

export type { NumberReader };

/**
 * Where a type has numbers, and what an integer beyond 2^53 becomes there: 1 a `number`, 2 a string, where the type
 * admits one, and 3 a `bigint`. At 0 the type has no number.
 */
export type NumberPlaces =
  | number
  | (() => NumberPlaces)
  | {
      /** By an object's key or a tuple's index. */
      readonly keys?: Readonly<Record<string, NumberPlaces>>;
      readonly others?: NumberPlaces;
      readonly anyOf?: readonly NumberPlaces[];
      /** The key that tells the members of `anyOf` apart, and each member's values of it. */
      readonly tags?: readonly [key: string, values: readonly (readonly unknown[])[]];
    };

type Resolved = Exclude<NumberPlaces, () => unknown>;

/** What a place says of a value, with a union reduced to the members that the value may be. */
function resolve(places: NumberPlaces | undefined, value: unknown): Resolved[] {
  if (typeof places === "function") return resolve(places(), value);
  if (typeof places !== "object" || !places.anyOf) return places ? [places] : [];
  const { anyOf, tags } = places;
  const named = anyOf.filter((_member, index) => tags?.[1][index]?.includes(Object(value)[tags[0]]));
  return (named.length > 0 ? named : anyOf).flatMap((member) => resolve(member, value));
}

function convert(value: unknown, all: readonly (NumberPlaces | undefined)[]): unknown {
  if (typeof value !== "bigint" && (typeof value !== "object" || value === null)) return value;
  const places = [...new Set(all)].flatMap((one) => resolve(one, value));
  if (typeof value === "bigint") {
    // Where the members of a union differ, the one that keeps the digits wins.
    return [value, Number(value), String(value), value][
      Math.max(0, ...places.filter((one) => typeof one === "number"))
    ];
  }
  const holders = places.filter((one) => typeof one === "object");
  if (holders.length === 0) return value;
  // Only what changes is copied, since a large reply may not fit in the heap twice.
  let copy: object | undefined;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const item: unknown = Reflect.get(value, key);
    if (typeof item !== "bigint" && typeof item !== "object") continue;
    const inner = holders.map(({ keys = {}, others }) => (Object.hasOwn(keys, key) ? keys[key] : others));
    const converted = convert(item, inner);
    if (converted === item) continue;
    copy ??= Array.isArray(value) ? value.slice() : { ...value };
    Reflect.set(copy, key, converted);
  }
  return copy ?? value;
}

/** `places` gives those of each status. It is called only for a reply that may hold a big integer. */
export function numberReader(places: () => Readonly<Record<string, NumberPlaces>>): NumberReader {
  return (data, status) => convert(data, [byStatus(places(), status)]);
}
