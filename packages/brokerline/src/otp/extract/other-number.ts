import type { Candidate } from "./candidates.js";
import type { Position } from "./position.js";
import type { Reading } from "./reading.js";
import type { Span } from "./spans.js";

const LONGEST_CAPTION = 16;

function isQuantity(reading: Reading, { start, end }: Candidate): boolean {
  const following = [reading.currencies, reading.units, reading.durations].map((words) => words.after(end, 1));
  if (following.some((word) => word && /^[ -]?$/.test(reading.text.slice(end, word.start)))) return true;
  const currency = reading.currencies.before(start, 2);
  return currency !== undefined && /^\.? ?$/.test(reading.text.slice(currency.end, start));
}

function isLabelled(reading: Reading, { start }: Candidate, at: Position, mention: Span | undefined): boolean {
  const label = reading.labels.before(start, LONGEST_CAPTION);
  if (!label) return false;
  const gap = reading.text.slice(label.end, start);
  const isAbbreviation = label.end - label.start <= 3 && /^\. ?:? ?$/.test(gap);
  if (isAbbreviation || /^[ -]?$/.test(gap)) return true;
  if (!at.isValueOf(label)) return false;
  // On the line above, a caption labels the number; a sentence that merely ends in such a word does not.
  if (gap.includes("\n") && !at.isIntroduced) return label.start - reading.sentenceOf(label).start <= LONGEST_CAPTION;
  // "The code for your account is 123456" gives a code; "Your account is 123456" does not.
  if (!mention || mention.start < at.sentence.start) return true;
  return /[,;~\d][^,;~\d]{0,16}$/.test(reading.text.slice(mention.end, label.start));
}

/** Whether the words make the candidate an amount, a count, or the number or code of something else. */
export function isOtherNumber(
  reading: Reading,
  candidate: Candidate,
  at: Position,
  mention: Span | undefined,
): boolean {
  if (/[\p{Sc}©°] ?$/u.test(at.before) || /^ ?(?:%|\p{Sc}(?! ?[\d~]))/u.test(at.after)) return true;
  if (mention) {
    const isOfOtherKind = reading.kindOf(mention) === "other";
    if (at.isValueOf(mention)) return isOfOtherKind;
    if (isOfOtherKind && mention.start >= at.sentence.start && !at.isExplained) return true;
  }
  return /# ?$/.test(at.before) || isQuantity(reading, candidate) || isLabelled(reading, candidate, at, mention);
}
