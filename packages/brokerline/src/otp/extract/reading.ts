import { withHalvesJoined, withoutNoise } from "./candidates.js";
import { escapeRegExp, fold, unaccented } from "./normalize.js";
import { Payment } from "./payment.js";
import { type Span, Spans } from "./spans.js";
import { BUSINESS } from "./words/business-words.js";
import { CODE, CONFIRMING, COPULA, ENTERING, PURPOSE, SECRECY } from "./words/code-words.js";
import { AUTHORIZING, CONTACTING, REPORTING } from "./words/context-words.js";
import {
  CURRENCY,
  DURATION,
  LABEL,
  NUMBER,
  ORDER,
  OTHER_KIND,
  SELLING,
  TRAILING_LABEL,
  UNIT,
} from "./words/other-words.js";

/** The full stop of an abbreviation, such as `Rs.`, `Nr.` or `руб.`, ends no sentence. */
const SENTENCE_END = /(?<!\b(?:[b-df-hj-np-tv-z]{1,3}|no|ref|tel)| (?:р|руб|грн|лв|тел))\.(?= |$)|[!?。।؟۔\n]/g;
/** What may part a code's name from the word that tells its kind: `code de réduction`, `booking confirmation code`. */
const LINKING = /^[ -]?(?:(?:de|di|du|del|della|da|do|de la|d'|van|confirmation|de confirmacion|de confirmation) ?)?$/;
const PRICE_CUT = /\d ?%|%\d|\d off\b|\bsave \p{Sc}?\d/iu;

/** Android hands an SMS to the app that it names with a mark or a hash, and only codes are sent so. */
const FOR_AN_APP = /^(?:<#>|\[#\])|\s(?=\S*[a-z]\S*[A-Z])(?=\S*[\d+/])[A-Za-z\d+/]{11}$/;
const SHORT_MESSAGE = 200;

/** What a mention of a code names: surely a one-time code, perhaps one, or some other code. */
export type Kind = "one-time" | "plain" | "other";

/** A message with its words of each class located. */
export class Reading {
  /** Unaccented, with noise blanked out. */
  readonly text: string;
  readonly #folded: string;
  readonly #sells: boolean;
  readonly #asks: boolean;
  readonly #reports: boolean;
  readonly #authorizations: Spans;
  readonly #otherKinds: Spans;
  readonly #sentenceEnds: Spans;
  readonly mentions: Spans;
  readonly purposes: Spans;
  readonly confirmations: Spans;
  readonly verbs: Spans;
  readonly copulas: Spans;
  readonly labels: Spans;
  readonly trailingLabels: Spans;
  readonly orders: Spans;
  readonly bareLabels: Spans;
  readonly currencies: Spans;
  readonly durations: Spans;
  readonly units: Spans;
  readonly contacts: Spans;
  readonly warnings: Spans;
  readonly warns: boolean;
  readonly payment: Payment;
  readonly isShort: boolean;
  readonly isForAnApp: boolean;

  /** The user's `phrase` counts as one more name for a code. */
  constructor(tidyText: string, phrase?: string) {
    const text = withHalvesJoined(withoutEmphasis(unaccented(tidyText)));
    this.durations = new Spans(fold(text), DURATION);
    this.text = withoutNoise(withoutDurations(text, this.durations));
    this.#folded = fold(this.text);
    const find = (pattern: RegExp): Spans => new Spans(this.#folded, pattern);
    this.mentions = find(phrase ? new RegExp(`${escapeRegExp(phrase)}|${CODE.source}`, CODE.flags) : CODE);
    this.purposes = find(PURPOSE);
    this.confirmations = find(CONFIRMING);
    this.verbs = find(ENTERING);
    this.copulas = find(COPULA);
    this.labels = find(LABEL);
    this.trailingLabels = find(TRAILING_LABEL);
    this.orders = find(ORDER);
    this.bareLabels = find(NUMBER);
    this.currencies = find(CURRENCY);
    this.units = find(UNIT);
    this.warnings = find(SECRECY);
    this.warns = this.warnings.all.length > 0;
    this.contacts = find(CONTACTING);
    this.isShort = text.length <= SHORT_MESSAGE;
    this.isForAnApp = this.isShort && FOR_AN_APP.test(text);
    // A bill is due in days; a code lasts for less.
    const expires = this.durations.all.some(({ start, end }) => this.#folded.slice(start, end) !== "days");
    this.#asks = this.warns || this.verbs.all.length > 0 || expires;
    this.payment = new Payment(text, this.#folded, this.currencies);
    this.#reports = !this.#asks && (this.payment.isNotice || this.#folded.search(REPORTING) >= 0);
    this.#authorizations = find(AUTHORIZING);
    this.#otherKinds = find(OTHER_KIND);
    this.#sentenceEnds = find(SENTENCE_END);
    this.#sells = !this.warns && (this.#folded.search(SELLING) >= 0 || PRICE_CUT.test(text));
  }

  /** An offer, a parcel or a receipt. */
  get isAboutOtherThings(): boolean {
    return this.#sells || this.#reports;
  }

  get isAboutBusiness(): boolean {
    return this.payment.isMentioned || this.#folded.search(BUSINESS) >= 0;
  }

  sentenceOf({ start, end }: Span): Span {
    return {
      start: this.#sentenceEnds.before(start)?.end ?? 0,
      end: this.#sentenceEnds.after(end)?.start ?? this.text.length,
    };
  }

  kindOf(mention: Span): Kind {
    const { start, end } = mention;
    const sentence = this.sentenceOf(mention);
    // A receipt quotes its authorization code bare. One that is to be typed says what it is for.
    const isBare = /^(?: [^\s\d]+){0,2}:? ?\d+\.?$/.test(this.#folded.slice(end, Math.min(end + 48, sentence.end)));
    const isReceipt = this.#reports || (this.payment.isMentioned && !this.#asks && isBare);
    if (isReceipt && this.#authorizations.overlaps(start - 2, end + 5)) return "other";
    if (this.purposes.overlaps(start - 2, end + 5)) return "one-time";
    const [before, after] = [this.#otherKinds.before(start, 20), this.#otherKinds.after(end, 20)];
    const isOther =
      this.#otherKinds.overlaps(start, end) ||
      (before && LINKING.test(this.#folded.slice(before.end, start))) ||
      (after && LINKING.test(this.#folded.slice(end, after.start)));
    if (isOther) return "other";
    if (this.purposes.overlaps(sentence.start, sentence.end)) return "one-time";
    if (this.#reports || (this.payment.qualifies(mention) && (this.payment.isNotice || !this.#asks))) return "other";
    return this.#sells && !this.confirmations.overlaps(start - 2, end + 5) ? "other" : "plain";
  }
}

/** Plain-text mail marks bold with asterisks, which would read as a masked card number. */
function withoutEmphasis(text: string): string {
  return text.replace(/(?<![*\d])(\*{1,2})([A-Za-z\d][A-Za-z\d -]{2,12})\1(?![*\d])/g, " $2 ");
}

/** Blanks the 10 of `123456,10 minutes`, which would otherwise read as part of one number. */
function withoutDurations(text: string, durations: Spans): string {
  return text.replace(/(?<![A-Za-z\d])\d{1,2}(?!\d)/g, (number, index: number) =>
    durations.after(index + number.length, 1) ? "~".repeat(number.length) : number,
  );
}
