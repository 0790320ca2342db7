import type { Candidate } from "./candidates.js";
import type { Position } from "./position.js";
import type { Reading } from "./reading.js";
import type { Span } from "./spans.js";

const LONGEST_CAPTION = 16;
const CONTACT_REACH = 24;

function isQuantity(reading: Reading, { start, end }: Candidate): boolean {
  const following = [reading.currencies, reading.units, reading.durations].map((words) => words.after(end, 1));
  if (following.some((word) => word && /^[ -]?$/.test(reading.text.slice(end, word.start)))) return true;
  const currency = reading.currencies.before(start, 2);
  return currency !== undefined && /^\.? ?$/.test(reading.text.slice(currency.end, start));
}

function isLabelled(reading: Reading, { start }: Candidate, at: Position, mention: Span | undefined): boolean {
  const label = reading.labels.before(start, LONGEST_CAPTION);
  if (!label) return false;
  // "Enter the number 4821" and "verifying your number (482913)" give codes.
  const isGiven = reading.verbs.before(label.start, 5) || (at.isBracketed && reading.purposes.before(label.start, 16));
  if (isGiven && reading.bareLabels.overlaps(label.start, label.end)) return false;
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

/** The first number of "the code for 4412 is 73019". */
function isSubject(reading: Reading, { end }: Candidate, at: Position): boolean {
  const copula = at.isExplained ? reading.copulas.after(end) : undefined;
  return copula !== undefined && /^:? ?\d{4}/.test(reading.text.slice(copula.end, copula.end + 6));
}

/** Hotlines seldom have six digits, and codes mostly do. */
function isHotline(reading: Reading, { start, code }: Candidate, at: Position, mention: Span | undefined): boolean {
  const contact = reading.contacts.before(start, CONTACT_REACH);
  if (!contact || code.length === 6 || at.isExplained) return false;
  return contact.start >= Math.max(at.sentence.start, mention?.end ?? 0) && at.endsClause;
}

/** Whether the words make the candidate an amount, a count, or the number or code of something else. */
export function isOtherNumber(
  reading: Reading,
  candidate: Candidate,
  at: Position,
  mention: Span | undefined,
): boolean {
  if (/[\p{Sc}©°] ?$/u.test(at.before) || /^ ?(?:%|\p{Sc}(?! ?[\d~]))/u.test(at.after)) return true;
  if (reading.trailingLabels.after(candidate.end, 1)) return true;
  if (mention) {
    const isOfOtherKind = reading.kindOf(mention) === "other";
    if (at.isValueOf(mention)) return isOfOtherKind;
    if (isOfOtherKind && mention.start >= at.sentence.start && !at.isExplained) return true;
  }
  if (/# ?$/.test(at.before) || isQuantity(reading, candidate) || isSubject(reading, candidate, at)) return true;
  return isLabelled(reading, candidate, at, mention) || isHotline(reading, candidate, at, mention);
}
