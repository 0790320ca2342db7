import { type Span, Spans } from "./spans.js";
import { REPORTING } from "./words/context-words.js";
import { PAID, PAYMENT } from "./words/payment-words.js";

const WITH_SIGN = /\p{Sc} ?\d|\d ?\p{Sc}/u;
/** Two decimals, unless they make a time of day or are part of a date. */
const WITH_CENTS = /(?<![\d.,:/])(?![012]?\d\.[0-5]\d)(?:\d{1,3}(?:[,.]\d{3}){1,4}|\d{1,12})[.,]\d\d(?![.:/]?\d)/;
const MASKED_CARD = /(?:[*•]|[Xx]{2})\d{4}(?!\d)/;
const BESIDE_NUMBER = /(?<=\d ?)[A-Z]{3}\b|\b[A-Z]{3}(?= ?\d)/g;
/** Those that are also words are left out. */
const ISO_CURRENCIES = new Set(
  Intl.supportedValuesOf("currency").filter((code) => !/^(?:ALL|TOP|TRY|CUP|PEN)$/.test(code)),
);
/** What may part "code" from "payment": `código de pago`. */
const LINKING = /^[ -]?(?:(?:de|di|du|da|do|de la) )?$/;

function hasAmount(text: string, currencies: Spans): boolean {
  const touchesNumber = ({ start, end }: Span): boolean =>
    /\d ?$/.test(text.slice(Math.max(0, start - 2), start)) || /^\.? ?\d/.test(text.slice(end, end + 3));
  if (WITH_SIGN.test(text) || WITH_CENTS.test(text) || currencies.all.some(touchesNumber)) return true;
  return text.match(BESIDE_NUMBER)?.some((code) => ISO_CURRENCIES.has(code)) ?? false;
}

/** What a message says of money. Its numbers are then mostly amounts and references, and so are its "codes". */
export class Payment {
  /** It names a payment, or holds an amount or a card's number. */
  readonly isMentioned: boolean;
  /** It tells of money that has already moved. */
  readonly isNotice: boolean;
  /** Words such as "received". */
  readonly outcomes: Spans;
  readonly #folded: string;
  readonly #names: Spans;

  /** `folded` is `text` in lower case, with its amounts and cards blanked out. */
  constructor(text: string, folded: string, currencies: Spans) {
    this.#folded = folded;
    this.#names = new Spans(folded, PAYMENT);
    this.outcomes = new Spans(folded, PAID);
    this.isMentioned = this.#names.all.length > 0 || MASKED_CARD.test(text) || hasAmount(text, currencies);
    this.isNotice = this.isMentioned && (this.outcomes.all.length > 0 || folded.search(REPORTING) >= 0);
  }

  /** Whether a mention of a code reads "payment code" or "transaction code". */
  qualifies({ start, end }: Span): boolean {
    const [before, after] = [this.#names.before(start, 8), this.#names.after(end, 8)];
    const gaps = [before && this.#folded.slice(before.end, start), after && this.#folded.slice(end, after.start)];
    return (
      /[ck]od|код/.test(this.#folded.slice(start, end)) && gaps.some((gap) => gap !== undefined && LINKING.test(gap))
    );
  }
}
