function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

/** Seeded random numbers (SplitMix32). Not for secrets. */
export class Random {
  readonly #seed: number;
  #count = 0;

  /** @internal */
  constructor(seed: number) {
    this.#seed = mix(seed);
  }

  /** From 0 up to 1. */
  next(): number {
    return this.at(++this.#count);
  }

  /** The value at any place in the sequence, which leaves the sequence where it was. */
  at(index: number): number {
    return mix(this.#seed + Math.imul(index, 0x9e3779b9)) / 2 ** 32;
  }

  /** Both ends included. */
  integer(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.integer(0, items.length - 1)] as T;
  }

  /** A sequence of its own, so that drawing for one purpose does not change what another gets. */
  fork(purpose: string): Random {
    return new Random([...purpose].reduce((seed, letter) => mix(seed + letter.charCodeAt(0)), this.#seed));
  }
}
