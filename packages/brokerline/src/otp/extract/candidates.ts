import type { Span } from "./spans.js";

/**
 * `digits` includes codes written in the usual groups; `split` is in groups that a date or a range could have too;
 * `mixed` has letters and digits; `letters` could be a plain word.
 */
export type Shape = "digits" | "split" | "mixed" | "letters";

export interface Candidate extends Span {
  /** As a person would type it. */
  readonly code: string;
  readonly shape: Shape;
}

/** Text whose digits are never a code. Each pattern is anchored or bounded, so that a scan stays linear. */
const NOISE = [
  /(?:https?:\/\/|www\.)[!-~]+/gi,
  /(?<![\w.+-])[\w.+-]{1,64}@[\w-]+\.[\w.-]+/g,
  /(?<![\w.-])[a-z][\w.-]{0,64}\.[a-z]{2,12}(?:\/[!-~]*|(?<=\.(?:com|net|org|png|jpg|gif|pdf))\b)/gi,
  /(?<!\w)\+\d(?:[ ().-]{0,2}\d){6,13}|\(\d{2,5}\) ?\d{3,5}[ -]\d{2,4}/g, // Phone numbers.
  /(?<![\dA-Za-z])\d+(?:[.,:/']\d+)+/g, // Dates, times, amounts, versions and addresses.
  /(?<![*•A-Za-z\d])\d{0,6}(?:[*•]{1,16}[ -]?|[Xx]{2,16}[ -]?|\.{2,3})\d{2,4}(?![\dA-Za-z])/g, // Masked cards.
  /(?<=\b(?:text|send|sent|reply|sms|call|forward)\b[^\n.:]{0,30} (?:to|on|at) )\d+/gi, // Short numbers.
];

/** Six digits whose halves stand in two table cells, or round a spaced dash. */
const HALVES =
  /(?<![A-Za-z\d]|\d[ -])(\d\s?\d\s?\d)(?:\s[-–·]\s|–|(?<=\d{3})\n(?=\d{3}))(\d\s?\d\s?\d)(?![A-Za-z\d]|[ .,:-]\d)/g;

export function withHalvesJoined(text: string): string {
  return text.replace(HALVES, (_, first: string, second: string) => `${first}${second}`.replace(/\s/g, ""));
}

const TOKEN =
  /(?<![A-Za-z\d])(?:(?:[\dA-Z]\s){3,9}[\dA-Z](?![A-Za-z\d])|\d{1,4}(?: \d{1,4}(?![A-Za-z\d]))+(?:-\d+)*|[A-Za-z\d]+(?:-[A-Za-z\d]+)*)/g;
const GROUPED_DIGITS = /^(?:\d{3}[ -]\d{3}(?:[ -]\d{3})?|\d{4}[ -]\d{4}|\d\d([ -])\d\d\1\d\d|\d(?:[\s-]\d){3,7})$/;
const GROUPED_CAPITALS =
  /^(?!CODE|OTP|PIN)(?:[A-Z\d]{3}(?:-[A-Z\d]{3}){1,2}|[A-Z\d]{4}-[A-Z\d]{4}|[A-Z\d]{5}-[A-Z\d]{5}|[A-Z\d](?:\s[A-Z\d]){3,7})$/;
/** `G-123456`, or two digits that tie the message to one request. */
const PREFIXED = /^(?:[A-Z]{1,2}|\d\d(?=-\d{5}))-(\d{4,8})$/;
/** Digits that are joined to words: `code-123456`, `123456-is`, `OTP123456`, `is123456`. */
const GLUED = /^((?:[A-Za-z]+-)+|[A-Za-z]*(?:code|Code|OTP|PIN)|is)?(\d{4,8})(?:-[A-Za-z]+)*$/;

/** A line break that was lost: `123456Do not share it`. */
const RUN_ON = /^(\d{6})(?:[A-Z][a-z]{2,}|Do|If|It|is)$/;
const SPLIT = /^(?:\d\d-\d\d|[0-3]\d-[0-3]\d-[0-3]\d|\d{3}-\d{5})$/;

export function blank(text: string, pattern: RegExp): string {
  return text.replace(pattern, (found) => "~".repeat(found.length));
}

/** Blanks out what is no code, and keeps every position. */
export function withoutNoise(text: string): string {
  return NOISE.reduce(blank, text);
}

function shapeOf(code: string): Shape {
  if (/^\d+$/.test(code)) return "digits";
  return /\d/.test(code) ? "mixed" : "letters";
}

function read(token: string, start: number): Candidate | undefined {
  const whole = (code: string): Candidate => ({ code, shape: shapeOf(code), start, end: start + token.length });
  if (SPLIT.test(token)) return { ...whole(token.replaceAll("-", "")), shape: "split" };
  if (GROUPED_DIGITS.test(token) || (GROUPED_CAPITALS.test(token) && /[A-Z]/.test(token))) {
    return whole(token.replace(/[\s-]/g, ""));
  }
  const [, prefixed] = PREFIXED.exec(token) ?? [];
  if (prefixed) return whole(prefixed);
  const [, beforeWord] = RUN_ON.exec(token) ?? [];
  if (beforeWord) return { code: beforeWord, shape: "digits", start, end: start + beforeWord.length };
  const [, lead = "", code] = GLUED.exec(token) ?? [];
  if (code) return { code, shape: "digits", start: start + lead.length, end: start + lead.length + code.length };
  return /^(?:\d{3}|[A-Za-z\d]{4,10})$/.test(token) ? whole(token) : undefined;
}

/** Everything in `text` that has the form of a code. */
export function* candidatesIn(text: string): Generator<Candidate> {
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const candidate = token.length <= 40 ? read(token, index) : undefined;
    if (candidate) yield candidate;
  }
}
