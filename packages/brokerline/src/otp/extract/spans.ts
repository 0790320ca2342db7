export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The places where a pattern occurs in a text, found in one pass and then looked up by position. */
export class Spans {
  readonly all: readonly Span[];

  constructor(text: string, pattern: RegExp) {
    this.all = Array.from(text.matchAll(pattern), ({ index, 0: found }) => ({
      start: index,
      end: index + found.length,
    }));
  }

  /** The last span that ends by `position`, at most `reach` characters before it. */
  before(position: number, reach = Number.POSITIVE_INFINITY): Span | undefined {
    const span = this.all[this.#first(({ end }) => end > position) - 1];
    return span && position - span.end <= reach ? span : undefined;
  }

  /** The first span that starts from `position` on, at most `reach` characters after it. */
  after(position: number, reach = Number.POSITIVE_INFINITY): Span | undefined {
    const span = this.all[this.#first(({ start }) => start >= position)];
    return span && span.start - position <= reach ? span : undefined;
  }

  overlaps(from: number, to: number): boolean {
    const span = this.all[this.#first(({ end }) => end > from)];
    return span !== undefined && span.start < to;
  }

  #first(isPast: (span: Span) => boolean): number {
    let [low, high] = [0, this.all.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (isPast(this.all[middle] as Span)) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
