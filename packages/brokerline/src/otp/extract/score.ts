import type { Candidate } from "./candidates.js";
import { isOtherNumber } from "./other-number.js";
import { Position } from "./position.js";
import type { Reading } from "./reading.js";
import type { Span } from "./spans.js";

/** How firmly the words tie a candidate to a code. */
const TIE = {
  /** `code: 123456` */
  named: 10,
  /** `the code for your log-in is 123456`, `123456 is your code`, or a line of its own near a mention. */
  stated: 8,
  /** `enter 123456 to log in`, or a statement in the sentence after a mention. */
  implied: 6,
  /** In the sentence of a mention, and no more. */
  near: 4,
  none: 0,
} as const;

/** The least score of a code. Only a six-digit number reaches it by being `near`. */
export const ENOUGH = 6;
const REACH = 300;
const SHORT_MESSAGE = 200;
const STATES = /^(?:invalid|expired|required|ready|valid|below|above|here|none|null|sent|wrong|changed|reset|active)$/i;

function tieToMention(reading: Reading, candidate: Candidate, at: Position, mention: Span | undefined): number {
  const kind = mention && reading.kindOf(mention);
  if (!mention || kind === "other") return TIE.none;
  const bonus = kind === "one-time" ? 1 : 0;
  const precedes = mention.end <= candidate.start;
  if (precedes && at.isValueOf(mention)) return TIE.named + bonus;
  if (mention.start < at.sentence.start || mention.end > at.sentence.end) {
    if (at.isAloneOnLine) return (precedes ? TIE.stated : TIE.implied) + bonus;
    if (at.followsVerb) return TIE.implied;
    const isNext = precedes && kind === "one-time" && candidate.start - mention.end < 100;
    return (isNext && at.isIntroduced) || (at.opensClause && at.endsClause) ? TIE.near + bonus : TIE.none;
  }
  const isStated = precedes ? at.isIntroduced : at.isExplained || at.opensClause || at.followsVerb;
  if (isStated) return TIE.stated + bonus;
  const distance = precedes ? candidate.start - mention.end : mention.start - candidate.end;
  if (distance > (kind === "one-time" ? 60 : 30)) return TIE.none;
  // Languages that put the verb last, or have none, leave only a few words between the name and the value.
  return precedes && (distance <= 30 || at.endsClause) ? TIE.implied : TIE.near;
}

/** For messages that never name the code, or name it in a word that is not listed. */
function tieToPurpose(reading: Reading, candidate: Candidate, at: Position): number {
  const { start, end } = at.sentence;
  const proves = reading.purposes.overlaps(start, end) || reading.confirmations.overlaps(start, end);
  if (proves && at.followsVerb) return TIE.implied;
  const isShort = reading.text.length <= SHORT_MESSAGE;
  const isGuarded = isShort && (reading.warns || reading.durations.after(candidate.end) !== undefined);
  if (!at.isAloneOnLine) {
    return isShort && (proves || isGuarded) && (at.isIntroduced || at.isExplained) ? TIE.near : TIE.none;
  }
  if (isGuarded && candidate.start === 0) return TIE.implied;
  // A postcode has a line of its own too, but below a short line of an address.
  const above = reading.sentenceOf({ start: candidate.start - 2, end: candidate.start - 2 });
  const isAsked = (at.isIntroduced || above.end - above.start > 24) && reading.purposes.before(candidate.start, REACH);
  return isGuarded || isAsked ? TIE.near : TIE.none;
}

function formOfDigits(code: string): number {
  if (/^(?:19[89]|20[0-4])\d$/.test(code)) return -2;
  if (/^20[1-4]\d(?:0[1-9]|1[0-2])[0-3]\d$/.test(code)) return -1;
  if (code.length === 3 || code.length > 8) return -4;
  return code.length === 6 ? 2 : code.length === 4 ? 0 : 1;
}

/** A word is taken only where it is plainly given as the value, and either is in capitals or ends the message. */
function formOfLetters(reading: Reading, { code, end }: Candidate, at: Position): number {
  if (STATES.test(code) || code.length < 5) return -TIE.named;
  const isCapitals = /^[A-Z]+$/.test(code);
  if (isCapitals && /[^AEIOUY]{4}/.test(code)) return -2;
  if (!at.isIntroduced || !at.endsClause) return -TIE.named;
  if (isCapitals) return at.before.includes(":") || /[a-z]/.test(at.before) ? -4 : -TIE.named;
  return /^[a-z]+$/.test(code) && at.before.endsWith(": ") && end === reading.text.length ? -5 : -TIE.named;
}

function formOf(reading: Reading, candidate: Candidate, at: Position): number {
  const { code, shape } = candidate;
  if (shape === "digits") return formOfDigits(code);
  if (shape === "letters") return formOfLetters(reading, candidate, at);
  // Names such as iPhone15, Win11 and 1Password, and measures such as 100MB.
  if (/^(?:\d{1,3}[A-Za-z]+|[A-Za-z]+\d{1,3})$/.test(code)) return /[a-z]/.test(code) ? -4 : -2;
  return /[a-z]/.test(code) ? -2 : -1;
}

/** The strength of the evidence that `candidate` is the code. */
export function score(reading: Reading, candidate: Candidate): number {
  const { start, end } = candidate;
  if (candidate.shape === "letters" && /[a-z]/.test(candidate.code) && end < reading.text.length) return 0;
  const at = new Position(reading, candidate);
  const [before, after] = [reading.mentions.before(start, REACH), reading.mentions.after(end, REACH)];
  if (isOtherNumber(reading, candidate, at, before)) return 0;
  const ties = [before, after].map((mention) => tieToMention(reading, candidate, at, mention));
  const tie = Math.max(...ties, tieToPurpose(reading, candidate, at));
  return tie === TIE.none ? 0 : tie + formOf(reading, candidate, at);
}
