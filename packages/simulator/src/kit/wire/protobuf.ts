/** Numbers, bigints and booleans are varints. A nested message is given as its bytes. */
export type ProtobufValue = number | bigint | boolean | string | Uint8Array | { readonly float32: number };
/** A list is a repeated field. `undefined` is left out. */
export type ProtobufField = ProtobufValue | readonly ProtobufValue[] | undefined;

const [VARINT, DELIMITED, FIXED32] = [0, 2, 5];

export const float32 = (value: number): ProtobufValue => ({ float32: value });

function pushVarint(bytes: number[], value: number | bigint | boolean): void {
  let rest = BigInt.asUintN(64, BigInt(value));
  for (; rest > 127n; rest >>= 7n) bytes.push(Number(rest & 127n) | 128);
  bytes.push(Number(rest));
}

function pushField(bytes: number[], number: number, value: ProtobufValue): void {
  if (typeof value === "string" || value instanceof Uint8Array) {
    const body = Buffer.from(value);
    pushVarint(bytes, number * 8 + DELIMITED);
    pushVarint(bytes, body.length);
    for (const byte of body) bytes.push(byte);
  } else if (typeof value === "object") {
    const body = Buffer.alloc(4);
    body.writeFloatLE(value.float32);
    pushVarint(bytes, number * 8 + FIXED32);
    bytes.push(...body);
  } else {
    pushVarint(bytes, number * 8 + VARINT);
    pushVarint(bytes, value);
  }
}

/** Writes a message from its fields: in order from number 1, or keyed by number. As in proto3, a lone zero is left out. */
export function protobuf(fields: readonly ProtobufField[] | Readonly<Record<number, ProtobufField>>): Buffer {
  const bytes: number[] = [];
  const first = Array.isArray(fields) ? 1 : 0;
  for (const [key, field] of Object.entries(fields)) {
    const values = Array.isArray(field) ? field : field ? [field] : [];
    for (const value of values) pushField(bytes, Number(key) + first, value as ProtobufValue);
  }
  return Buffer.from(bytes);
}
