import { type Candidate, candidatesIn } from "./candidates.js";
import { formOfDigits } from "./form.js";
import { isOtherNumber } from "./other-number.js";
import { Position } from "./position.js";
import type { Reading } from "./reading.js";

/** Beyond this, a message has a footer, whose numbers are told from a code only by where they stand. */
const LONGEST_PLAIN_MESSAGE = 320;
const CLAUSE_BREAK = /[,;،、，]/;
/** `, Navi Mumbai 400703` and `Street 5, 10115 Berlin`. */
const TOWN_BEFORE = /,(?: \p{Lu}\p{L}*){1,3} ?[-–]? ?$/u;
const STREET_BEFORE = /\p{L} \d{1,3}[a-z]?[,\n] ?$/u;
/** A word and a number, added after a sentence, are a caption and its reference: `It is on its way. Trace 123456`. */
const CAPTION_BEFORE = /\p{L}[.。] \p{Lu}\p{L}+:? $/u;
const LOOK = 48;

/** Some languages write a case ending straight on to a number. */
function* numbersIn(text: string): Generator<Candidate> {
  for (const candidate of candidatesIn(
    text.replace(/(?<=(?<![A-Za-z\d])\d{6})[a-z]{3,8}\b/g, (ending) => " ".repeat(ending.length)),
  )) {
    const { code, shape } = candidate;
    const isYear = code.length === 4 && formOfDigits(code) < 0;
    if (shape === "digits" && code.length > 3 && !isYear) yield candidate;
  }
}

function isPostcode({ text }: Reading, { start, end }: Candidate, at: Position): boolean {
  const before = text.slice(Math.max(0, start - LOOK), start);
  if (at.endsAddress || (TOWN_BEFORE.test(before) && at.endsClause)) return true;
  return STREET_BEFORE.test(before) && /^ \p{Lu}/u.test(text.slice(end, end + 2));
}

function isCaptioned(reading: Reading, { start, end }: Candidate): boolean {
  const isAsked = reading.verbs.before(start, 2) ?? reading.mentions.before(start, 2);
  const isLast = /^\.?$/.test(reading.text.slice(end, end + 2));
  return isLast && !isAsked && CAPTION_BEFORE.test(reading.text.slice(Math.max(0, start - LOOK), start));
}

function sharesClauseWithOrder(reading: Reading, { start, end }: Candidate, { sentence }: Position): boolean {
  const [before, after] = [reading.orders.before(start), reading.orders.after(end)];
  const isJoined = (from: number, to: number): boolean => !CLAUSE_BREAK.test(reading.text.slice(from, to));
  if (before && before.start >= sentence.start && isJoined(before.end, start)) return true;
  return after !== undefined && after.end <= sentence.end && isJoined(end, after.start);
}

/** "With the number 123456" says nothing of what it is, unless the word before does. */
function isOnlyCalledNumber(reading: Reading, { start }: Candidate): boolean {
  const label = reading.bareLabels.before(start, 2);
  return label !== undefined && !reading.labels.before(label.start, 12) && !reading.contacts.before(label.start, 24);
}

function showsOtherUse(reading: Reading, candidate: Candidate): boolean {
  const { code, start, end } = candidate;
  const at = new Position(reading, candidate);
  const mayBePhone = code.length > 6 && end - start > code.length;
  if (mayBePhone || isPostcode(reading, candidate, at) || sharesClauseWithOrder(reading, candidate, at)) return true;
  if (isCaptioned(reading, candidate) || reading.contacts.before(start, 4) || reading.payment.outcomes.before(start, 1))
    return true;
  return (
    !isOnlyCalledNumber(reading, candidate) && isOtherNumber(reading, candidate, at, reading.mentions.before(start))
  );
}

/**
 * The only number of a message from the sender whose code is awaited. No word needs to say that it is a code, so this
 * serves any language; the words can only say that it is something else.
 */
export function loneNumber(reading: Reading, fits: (code: string) => boolean): string | undefined {
  if (reading.isAboutOtherThings || reading.isAboutBusiness) return undefined;
  if (reading.mentions.all.some((mention) => reading.kindOf(mention) === "other")) return undefined;
  const isPlain = reading.text.length <= LONGEST_PLAIN_MESSAGE;
  const numbers = [...numbersIn(reading.text)].filter(
    (number) => isPlain || new Position(reading, number).isAloneOnLine,
  );
  const code = numbers[0]?.code;
  if (code === undefined || formOfDigits(code) < 0 || !fits(code)) return undefined;
  return numbers.every((number) => number.code === code && !showsOtherUse(reading, number)) ? code : undefined;
}
