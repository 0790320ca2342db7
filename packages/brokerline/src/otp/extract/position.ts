import type { Candidate } from "./candidates.js";
import type { Reading } from "./reading.js";
import type { Span } from "./spans.js";

/** Spaces, quotes, brackets and the like. No letter, digit, blanked noise or end of a clause. */
const FILLER = /^[^\p{L}\p{N}~.,;!?。]{0,8}$/u;
const POINTER = /[:=→>–—-][^\p{L}\p{N}~]{0,4}$/u;
const OPENS = /(?:^|[\n.!?。:,\]】>])[^\p{L}\p{N}~]{0,3}$/u;
const LINE_START = /(?:^|\n)[^\p{L}\p{N}~\n#©]{0,4}$/u;
const LINE_END = /^[^\p{L}\p{N}~\n]{0,4}(?:\n|$)/u;
const ADDRESS_LINES = /(?:\n[^\n.:!?。]{3,40}){2}\n$/;
const LOOK = 8;

/** How a candidate sits among the words around it. */
export class Position {
  readonly before: string;
  readonly after: string;
  readonly sentence: Span;
  readonly #reading: Reading;
  readonly #candidate: Candidate;

  constructor(reading: Reading, candidate: Candidate) {
    const { start, end } = candidate;
    this.#reading = reading;
    this.#candidate = candidate;
    this.before = reading.text.slice(Math.max(0, start - LOOK), start);
    this.after = reading.text.slice(end, end + LOOK);
    // A value on the line after a colon, or after "is", still belongs to the sentence above.
    const lineAbove = this.before.lastIndexOf("\n") - this.before.length + start;
    const continues = this.before.includes("\n") && this.isIntroduced;
    this.sentence = reading.sentenceOf({ start: continues ? lineAbove : start, end });
  }

  /** Whether only filler parts `word` from the candidate. */
  touches(word: Span | undefined): boolean {
    if (!word) return false;
    const { start, end } = this.#candidate;
    return word.end <= start ? this.#isFiller(word.end, start) : this.#isFiller(end, word.start);
  }

  /** Whether the candidate is given as the value of `word`: `word 123`, `word: 123` or `word is 123`. */
  isValueOf(word: Span): boolean {
    const copula = this.#reading.copulas.before(this.#candidate.start, LOOK);
    return (
      this.touches(word) || (copula !== undefined && this.touches(copula) && this.#isFiller(word.end, copula.start))
    );
  }

  /** After a colon or "is". */
  get isIntroduced(): boolean {
    return POINTER.test(this.before) || this.touches(this.#reading.copulas.before(this.#candidate.start, LOOK));
  }

  /** Before "is" or "as". */
  get isExplained(): boolean {
    return this.touches(this.#reading.copulas.after(this.#candidate.end, LOOK));
  }

  /** After "enter" or "use", with at most an article or a pronoun between. */
  get followsVerb(): boolean {
    const { start } = this.#candidate;
    const verb = this.#reading.verbs.before(start, LOOK);
    return (
      verb !== undefined && (this.touches(verb) || /^ \p{L}{2,5} $/u.test(this.#reading.text.slice(verb.end, start)))
    );
  }

  get isBracketed(): boolean {
    return /[([【「"] ?$/.test(this.before) && /^ ?[)\]】」"]/.test(this.after);
  }

  get opensClause(): boolean {
    return OPENS.test(this.before);
  }

  get endsClause(): boolean {
    return /^["')\]]? ?(?:[.,!。\n]|$)/.test(this.after);
  }

  get isAloneOnLine(): boolean {
    return LINE_START.test(this.before) && LINE_END.test(this.after);
  }

  /** Below two short lines that are no sentences, as a postcode is. */
  get endsAddress(): boolean {
    const { start } = this.#candidate;
    return this.before.endsWith("\n") && ADDRESS_LINES.test(this.#reading.text.slice(Math.max(0, start - 84), start));
  }

  #isFiller(from: number, to: number): boolean {
    return from <= to && to - from <= LOOK && FILLER.test(this.#reading.text.slice(from, to));
  }
}
