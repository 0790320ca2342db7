import { parseJson } from "../../../kit/index.js";

export interface Codec {
  /** For the upgrade. */
  readonly headers: Readonly<Record<string, string>>;
  encode(frame: object): string | Uint8Array;
  decode(data: Buffer): unknown;
}

export const JSON_CODEC: Codec = {
  headers: {},
  encode: (frame) => JSON.stringify(frame),
  decode: (data) => parseJson(data.toString()),
};

/** A field as JSON would have given it. */
function plain(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString();
  return typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

export async function messagePackCodec(): Promise<Codec> {
  const { Decoder, encode } = await import("@msgpack/msgpack");
  // The ids of crypto trades pass 2^53.
  const decoder = new Decoder({ useBigInt64: true });
  return {
    headers: { "content-type": "application/msgpack" },
    encode: (frame) => encode(frame),
    decode(data) {
      const items = decoder.decode(data) as Record<string, unknown>[];
      for (const item of items) for (const name of Object.keys(item)) item[name] = plain(item[name]);
      return items;
    },
  };
}
