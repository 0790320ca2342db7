export const NO_VALUE = -(2 ** 31);

const short = (value: number): Buffer => Buffer.from([value >> 8, value]);
const text = (value: string): Buffer => Buffer.concat([Buffer.from([Buffer.byteLength(value)]), Buffer.from(value)]);
const sized = (...parts: Buffer[]): Buffer =>
  Buffer.concat([short(parts.reduce((sum, { length }) => sum + length, 0)), ...parts]);

export function integers(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeInt32BE(value | 0, 4 * index);
  return bytes;
}

/** Fields are numbered from 1. */
export function controlFrame(type: number, ...fields: (string | Buffer)[]): Buffer {
  const encoded = fields.flatMap((field, index) => [Buffer.from([index + 1]), sized(Buffer.from(field))]);
  return sized(Buffer.from([type, fields.length]), ...encoded);
}

/** A client's frame. Its length is ignored, as official clients send wrong ones. */
export function readControl(frame: Buffer): { type: number | undefined; fields: Buffer[] } {
  const fields: Buffer[] = [];
  for (let at = 4; at + 3 <= frame.length; ) {
    const end = at + 3 + frame.readUInt16BE(at + 1);
    fields[frame[at] as number] = frame.subarray(at + 3, end);
    at = end;
  }
  return { type: frame[2], fields };
}

export function readTopics(field: Buffer | undefined = Buffer.alloc(0)): string[] {
  const topics: string[] = [];
  for (let at = 2; at < field.length; at += 1 + (field[at] as number)) {
    topics.push(field.toString("utf8", at + 1, at + 1 + (field[at] as number)));
  }
  return topics;
}

export function feedFrame(number: number, records: readonly Buffer[]): Buffer {
  return sized(Buffer.from([6]), integers(number), short(records.length), ...records);
}

export function snapshotRecord(id: number, topic: string, values: number[], symbol: string): Buffer {
  const [, segment = "", token = ""] = topic.split("|");
  const [multiplier, precision] = [short(1), Buffer.from([2])];
  return Buffer.concat([
    Buffer.from("S"),
    short(id),
    text(topic),
    Buffer.from([values.length]),
    integers(...values),
    short(0),
    multiplier,
    precision,
    text(segment),
    text(token),
    text(symbol),
  ]);
}

export function updateRecord(id: number, values: number[]): Buffer {
  return Buffer.concat([Buffer.from("U"), short(id), Buffer.from([values.length]), integers(...values)]);
}

export function liteRecord(id: number, last: number): Buffer {
  return Buffer.concat([Buffer.from("L"), short(id), integers(last)]);
}
