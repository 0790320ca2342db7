import type { Candidate } from "./candidates.js";
import type { Position } from "./position.js";
import type { Reading } from "./reading.js";

const NEVER = Number.NEGATIVE_INFINITY;
const STATES = /^(?:invalid|expired|required|ready|valid|below|above|here|none|null|sent|wrong|changed|reset|active)$/i;

export function formOfDigits(code: string): number {
  if (/^(?:19[89]|20[0-4])\d$/.test(code)) return -2;
  if (/^20[1-4]\d(?:0[1-9]|1[0-2])[0-3]\d$/.test(code)) return -1;
  if (code.length === 9) return -3;
  if (code.length === 3 || code.length > 9) return -4;
  return code.length === 6 ? 2 : code.length === 4 ? 0 : 1;
}

/** A word is taken only where it is plainly given as the value, and either is in capitals or ends the message. */
function formOfLetters(reading: Reading, { code, end }: Candidate, at: Position): number {
  const isSignature = /-\s?$/.test(at.before);
  if (isSignature || STATES.test(code) || code.length < 5) return NEVER;
  const isCapitals = /^[A-Z]+$/.test(code);
  if (isCapitals && /[^AEIOUY]{4}/.test(code)) return -2;
  if (!at.isIntroduced || !at.endsClause) return NEVER;
  if (isCapitals) return at.before.includes(":") || /[a-z]/.test(at.before) ? -4 : NEVER;
  return /^[a-z]+$/.test(code) && at.before.endsWith(": ") && end === reading.text.length ? -5 : NEVER;
}

/** What the candidate's form adds to its score, or takes from it. */
export function formOf(reading: Reading, candidate: Candidate, at: Position): number {
  const { code, shape } = candidate;
  if (shape === "digits") return formOfDigits(code);
  if (shape === "letters") return formOfLetters(reading, candidate, at);
  if (shape === "split") return at.endsClause ? -4 : NEVER;
  // A word and a number, such as WINTER26, is how offers are named.
  if (/^(?=[A-Z]*[AEIOU])[A-Z]{4,}\d{2,4}$/.test(code)) return -5;
  // Names such as iPhone15, Win11 and 1Password, and measures such as 100MB.
  if (/^(?:\d{1,3}[A-Za-z]+|[A-Za-z]+\d{1,3})$/.test(code)) return /[a-z]/.test(code) ? -4 : -2;
  return /[a-z]/.test(code) ? -2 : -1;
}
