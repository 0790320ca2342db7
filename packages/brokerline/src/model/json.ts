export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export interface JsonOptions {
  /** Keeps `raw` and `frame`, the broker's own records. Default: false. */
  readonly raw?: boolean | undefined;
}

/** A result of the facade as plain JSON: times in ISO form, and a `bigint` as a string, which no reader rounds. */
export function toJson(value: unknown, { raw = false }: JsonOptions = {}): Json {
  const text = JSON.stringify(value ?? null, (key, member: unknown) => {
    if (!raw && (key === "raw" || key === "frame")) return undefined;
    return typeof member === "bigint" ? String(member) : member;
  });
  return JSON.parse(text) as Json;
}
