import { BrokerError } from "../../../../core/errors.js";
import type { Cursor } from "./frames.js";
import { type Field, type Layout, readLayout } from "./layout.js";

const [SNAPSHOT, UPDATE, LITE] = [0x53, 0x55, 0x4c];
const NO_VALUE = -(2 ** 31);

/** The fields of one topic that a frame gave, named and scaled. */
export interface FeedRecord {
  readonly topic: string;
  readonly isSnapshot: boolean;
  readonly values: Record<string, number>;
}

interface Known {
  readonly topic: string;
  readonly fields: readonly Field[];
  readonly divisor: number;
}

function integers(cursor: Cursor, count: number): number[] {
  const values: number[] = [];
  while (values.length < count) values.push(cursor.signed());
  return values;
}

function toRecord({ topic, fields, divisor }: Known, integers: readonly number[], isSnapshot: boolean): FeedRecord {
  const values: Record<string, number> = {};
  for (let index = 0; index < integers.length; index++) {
    const [field, value] = [fields[index], integers[index] as number];
    // Division is correctly rounded, so a price of at most ten digits prints exactly.
    if (field?.name && value !== NO_VALUE) values[field.name] = field.isPrice ? value / divisor : value;
  }
  return { topic, isSnapshot, values };
}

/** Decodes one connection's feed frames. Only a snapshot names its topic; later records give its 16-bit id. */
export class Feed {
  layout: Layout = readLayout("");
  readonly #known = new Map<number, Known>();

  /** Adds to `records` as it goes, so that those before a fault are not lost. */
  read(cursor: Cursor, records: FeedRecord[]): void {
    for (let left = cursor.unsigned(2); left > 0; left--) {
      const [kind, id] = [cursor.unsigned(1), cursor.unsigned(2)];
      if (kind === SNAPSHOT) records.push(this.#snapshot(cursor, id));
      else if (kind === UPDATE || kind === LITE) {
        const [values, known] = [integers(cursor, kind === LITE ? 1 : cursor.unsigned(1)), this.#known.get(id)];
        if (known) records.push(toRecord(known, values, false));
      } else throw new BrokerError("invalid_reply", `A data frame has a record of the unknown kind ${kind}`);
    }
  }

  #snapshot(cursor: Cursor, id: number): FeedRecord {
    // Should this snapshot be unreadable, its updates must not be taken for those of the id's last topic.
    this.#known.delete(id);
    const topic = cursor.sized(1).toString();
    const values = integers(cursor, cursor.unsigned(1));
    cursor.skip(2);
    const divisor = cursor.unsigned(2) * 10 ** cursor.unsigned(1);
    for (const _label of ["exchange", "token", "symbol"]) cursor.sized(1);
    if (divisor === 0) throw new BrokerError("invalid_reply", "A snapshot has a multiplier of zero");
    const known = { topic, divisor, fields: this.layout[topic.slice(0, 2)] ?? [] };
    this.#known.set(id, known);
    return toRecord(known, values, true);
  }
}
