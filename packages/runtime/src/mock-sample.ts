import { parseJson, stringifyJson } from "./json.js";
import { type Random, type ScalarSample, sampleScalar } from "./mock-scalars.js";

/** What a mock is built from where the description has no example: a schema, reduced to what building needs. */
export type Sample =
  ScalarSample | { values: unknown[] } | { ref: string } | { anyOf: Sample[] } | ArraySample | ObjectSample;

interface ArraySample {
  prefix?: Sample[] | undefined;
  items?: Sample | undefined;
  min: number;
  max?: number | undefined;
}

interface ObjectSample {
  fields: Record<string, Sample>;
  optional?: string[] | undefined;
  others?: Sample | undefined;
}

/** The JSON of a `Sample` for each named schema. */
export type Samples = Readonly<Record<string, string>>;

/** Past either, only what is required is built, so that schemas which all refer to each other give a small value. */
const MOST_LEVELS = 8;
const MOST_VALUES = 2000;
const USUAL_ITEMS = 2;

/** FNV-1a for the seed, then a linear congruential generator. */
function seeded(seed: string): Random {
  let state = 0x811c9dc5;
  for (const character of seed) state = Math.imul(state ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}

/** Each method gives undefined where the value would have to hold itself. */
class Builder {
  readonly #samples: Samples;
  readonly #random: Random;
  readonly #open = new Set<string>();
  #count = 0;

  constructor(samples: Samples, seed: string) {
    this.#samples = samples;
    this.#random = seeded(seed);
  }

  build(sample: Sample, name: string, level: number): unknown {
    this.#count++;
    if ("type" in sample) return sampleScalar(sample, name, this.#random);
    if ("values" in sample) return sample.values[this.#random(sample.values.length)];
    if ("ref" in sample) return this.#named(sample.ref, name, level);
    if ("anyOf" in sample) return this.#member(sample.anyOf, name, level);
    return "fields" in sample ? this.#object(sample, level + 1) : this.#array(sample, name, level + 1);
  }

  #hasRoom(level: number): boolean {
    return level <= MOST_LEVELS && this.#count <= MOST_VALUES;
  }

  #named(ref: string, name: string, level: number): unknown {
    if (this.#open.has(ref)) return undefined;
    this.#open.add(ref);
    const value = this.build(parseJson(this.#samples[ref] ?? "") as Sample, name, level);
    this.#open.delete(ref);
    return value;
  }

  /** Null is the last resort, since it shows nothing. */
  #member(members: readonly Sample[], name: string, level: number): unknown {
    const first = this.#random(members.length);
    let fallback: null | undefined;
    for (const member of [...members.slice(first), ...members.slice(0, first)]) {
      const value = this.build(member, name, level);
      if (value === null) fallback = null;
      else if (value !== undefined) return value;
    }
    return fallback;
  }

  #object({ fields, optional = [], others }: ObjectSample, level: number): unknown {
    const entries: [string, unknown][] = [];
    const extra = others && Object.keys(fields).length === 0 ? [[`key${this.#random(100)}`, others] as const] : [];
    for (const [name, field] of [...Object.entries(fields), ...extra]) {
      const isRequired = field !== others && !optional.includes(name);
      const value = isRequired || this.#hasRoom(level) ? this.build(field, name, level) : undefined;
      if (value !== undefined) entries.push([name, value]);
      else if (isRequired) return undefined;
    }
    return Object.fromEntries(entries);
  }

  #array({ prefix = [], items, min, max = Infinity }: ArraySample, name: string, level: number): unknown {
    const list = prefix.map((item) => this.build(item, name, level));
    const wanted = Math.min(max, Math.max(min, prefix.length === 0 && this.#hasRoom(level) ? USUAL_ITEMS : 0));
    // Items are distinct where they can be, which also satisfies `uniqueItems`.
    const seen = new Set<string>();
    for (let repeats = 0; items && list.length < wanted; ) {
      const value = this.build(items, name, level);
      if (value === undefined) break;
      const isNew = seen.size < seen.add(stringifyJson(value)).size;
      if (!isNew && list.length >= min) break;
      if (isNew || ++repeats > 10 * min) list.push(value);
    }
    return list.length < min || list.includes(undefined) ? undefined : list;
  }
}

/** A value that fits `sample`, and is the same for the same seed. */
export function buildSample(sample: string, samples: Samples, seed: string): unknown {
  return new Builder(samples, seed).build(parseJson(sample) as Sample, "text", 0);
}
