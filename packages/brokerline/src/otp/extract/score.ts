import type { Candidate } from "./candidates.js";
import { formOf } from "./form.js";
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
/** A code on a line of its own may stand a paragraph or two from its name. */
const REACH_OF_LINE = 600;

function tieToMention(reading: Reading, candidate: Candidate, at: Position, mention: Span | undefined): number {
  const kind = mention && reading.kindOf(mention);
  if (!mention || kind === "other") return TIE.none;
  const bonus = kind === "one-time" ? 1 : 0;
  const precedes = mention.end <= candidate.start;
  if (precedes && at.isValueOf(mention)) return TIE.named + bonus;
  if (mention.start < at.sentence.start || mention.end > at.sentence.end) {
    const { start, end } = reading.sentenceOf(mention);
    if (at.endsAddress && reading.warnings.overlaps(start, end)) return TIE.none;
    if (at.isAloneOnLine) return (precedes ? TIE.stated : TIE.implied) + bonus;
    // The warning at the end of a payment notice names a code, and the notice has none.
    if (reading.payment.isNotice) return TIE.none;
    if (at.followsVerb) return TIE.implied;
    const isNext = precedes && kind === "one-time" && candidate.start - mention.end < 100;
    return (isNext && at.isIntroduced) || (at.opensClause && at.endsClause) ? TIE.near + bonus : TIE.none;
  }
  const isStated = precedes ? at.isIntroduced : at.isExplained || at.opensClause || at.followsVerb;
  if (isStated) return TIE.stated + bonus;
  const distance = precedes ? candidate.start - mention.end : mention.start - candidate.end;
  if (distance > (kind === "one-time" ? 60 : 30)) return TIE.none;
  // Languages that put the verb last, or have none, leave only a few words between the name and the value.
  const isInClause = precedes && !/[,;،]/.test(reading.text.slice(mention.end, candidate.start));
  const isLikely =
    candidate.code.length === 6 || kind === "one-time" || reading.warns || reading.confirmations.all.length > 0;
  return isInClause && (at.endsClause || at.isExplained || (isLikely && distance <= 30)) ? TIE.implied : TIE.near;
}

/** For messages that never name the code, or name it in a word that is not listed. */
function tieToPurpose(reading: Reading, candidate: Candidate, at: Position): number {
  if (reading.payment.isNotice && !at.isAloneOnLine) return TIE.none;
  const { start, end } = at.sentence;
  const proves = reading.purposes.overlaps(start, end) || reading.confirmations.overlaps(start, end);
  if ((proves && at.followsVerb) || (reading.isForAnApp && candidate.shape === "digits")) return TIE.implied;
  const { isShort } = reading;
  const isGuarded = isShort && (reading.warns || reading.durations.after(candidate.end) !== undefined);
  if (!at.isAloneOnLine) {
    if (!isShort || !(at.isIntroduced || at.isExplained || at.isBracketed)) return TIE.none;
    return proves || isGuarded ? TIE.near : TIE.none;
  }
  if (isGuarded && candidate.start === 0) return TIE.implied;
  if (at.endsAddress) return TIE.none;
  // A postcode has a line of its own too, but below a short line of an address.
  const above = reading.sentenceOf({ start: candidate.start - 2, end: candidate.start - 2 });
  const isAsked = (at.isIntroduced || above.end - above.start > 24) && reading.purposes.before(candidate.start, REACH);
  return isGuarded || isAsked ? TIE.near : TIE.none;
}

/** The strength of the evidence that `candidate` is the code. */
export function score(reading: Reading, candidate: Candidate): number {
  const { start, end } = candidate;
  if (candidate.shape === "letters" && /[a-z]/.test(candidate.code) && end < reading.text.length) return 0;
  const at = new Position(reading, candidate);
  const reach = at.isAloneOnLine && candidate.code.length === 6 && !at.endsAddress ? REACH_OF_LINE : REACH;
  const [before, after] = [reading.mentions.before(start, reach), reading.mentions.after(end, REACH)];
  if (isOtherNumber(reading, candidate, at, before)) return 0;
  const ties = [before, after].map((mention) => tieToMention(reading, candidate, at, mention));
  const tie = Math.max(...ties, tieToPurpose(reading, candidate, at));
  return tie === TIE.none ? 0 : tie + formOf(reading, candidate, at);
}
