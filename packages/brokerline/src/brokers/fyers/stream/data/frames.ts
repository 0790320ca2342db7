import { BrokerError } from "../../../../core/errors.js";

export const TYPES = {
  auth: 1,
  ack: 3,
  subscribe: 4,
  unsubscribe: 5,
  feed: 6,
  resume: 8,
  mode: 12,
  notice: 51,
} as const;
export const PING = Uint8Array.of(0, 1, 11);

/** Reads a frame from its start to its end, and never past that. */
export class Cursor {
  readonly #bytes: Buffer;
  #at = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  unsigned(size: 1 | 2 | 4): number {
    return this.#bytes.readUIntBE(this.skip(size), size);
  }

  signed(): number {
    return this.#bytes.readInt32BE(this.skip(4));
  }

  /** Bytes that follow their own length. */
  sized(size: 1 | 2): Buffer {
    const start = this.skip(this.unsigned(size));
    return this.#bytes.subarray(start, this.#at);
  }

  /** Returns where the skipped bytes start. */
  skip(size: number): number {
    if (this.#at + size > this.#bytes.length) throw new BrokerError("invalid_reply", "A data frame is cut off");
    this.#at += size;
    return this.#at - size;
  }
}

/** The fields of a control frame, by id. */
export function readFields(cursor: Cursor): Map<number, Buffer> {
  const fields = new Map<number, Buffer>();
  for (let left = cursor.unsigned(1); left > 0; left--) fields.set(cursor.unsigned(1), cursor.sized(2));
  return fields;
}

export function bigEndian(value: number, size: number): Buffer {
  return Buffer.from(value.toString(16).padStart(2 * size, "0"), "hex");
}

const withLength = (bytes: Buffer, size: 1 | 2): Buffer => Buffer.concat([bigEndian(bytes.length, size), bytes]);

export function request(type: number, ...fields: readonly (string | Buffer)[]): Buffer {
  const numbered = fields.flatMap((field, index) => [bigEndian(index + 1, 1), withLength(Buffer.from(field), 2)]);
  return withLength(Buffer.concat([Uint8Array.of(type, fields.length), ...numbered]), 2);
}

export function topicList(topics: readonly string[]): Buffer {
  return Buffer.concat([bigEndian(topics.length, 2), ...topics.map((topic) => withLength(Buffer.from(topic), 1))]);
}
