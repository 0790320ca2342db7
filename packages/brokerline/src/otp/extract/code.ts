import { BrokerError } from "../../core/errors.js";
import { isAskedFor } from "./asked-for.js";
import { type Candidate, candidatesIn } from "./candidates.js";
import { visibleText } from "./html.js";
import { loneNumber } from "./lone-number.js";
import { comparable, escapeRegExp, tidy } from "./normalize.js";
import { Reading } from "./reading.js";
import { ENOUGH, score } from "./score.js";

export interface ExtractOptions {
  /** The number of characters in the code, without spaces and hyphens. */
  readonly length?: number | undefined;
  /** Text that stands just before the code and is not part of it, such as `25` in `25-74456`. */
  readonly prefix?: string | undefined;
  /** Words that the message must contain, in any case and with or without accents. */
  readonly phrase?: string | undefined;
  /** Replaces the built-in rules. The code is its first group, or the whole match. */
  readonly pattern?: RegExp | undefined;
  /**
   * The message is from the sender whose code is awaited. Its only number is then the code, in any language, unless
   * something shows it to be another thing. Default: true for an e-mail that `from` has let through.
   */
  readonly expected?: boolean | undefined;
}

const MOST_CHARACTERS = 2_000_000;
/** A winner by less than this is a guess. */
const LEAD = 2;
/** The last line of an SMS that is bound to a site: `@example.com #123456`. */
const ORIGIN_BOUND = /(?<!\S)@[a-z\d-]+(?:\.[a-z\d-]+)+ #([A-Za-z\d]{4,10})(?: [@%]\S+)?$/gim;

export function theOnly(codes: Iterable<string>): string | undefined {
  const distinct = [...new Set(codes)];
  return distinct.length === 1 ? distinct[0] : undefined;
}

function matchesOf(text: string, pattern: RegExp): string[] {
  const everywhere = new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}g`);
  return Array.from(text.matchAll(everywhere), (match) => match[1] ?? match[0]).filter(Boolean);
}

function afterPrefix(prefix: string): RegExp {
  const code = "(?=[A-Za-z]{0,9}\\d)[A-Za-z\\d]{3,10}";
  return new RegExp(
    `(?<![A-Za-z\\d]|\\d[-:./])${escapeRegExp(prefix)}(?: ?[-–:] ?| |(?<!\\d))(${code})(?![A-Za-z\\d]|[-:./]\\d)`,
  );
}

/** A message that is a code and nothing else, or that opens with one in the `G-123456` form. */
function selfEvident(text: string): Candidate | undefined {
  const [first] = candidatesIn(text.slice(0, 40));
  if (first?.start !== 0 || !/^(?:digits|mixed)$/.test(first.shape) || first.code.length < 4 || first.code.length > 8)
    return undefined;
  const isAll = /^\.?$/.test(text.slice(first.end, first.end + 2)) && !/[a-z]/.test(first.code);
  return isAll || /^G-\d{6}\b/.test(text) ? first : undefined;
}

/** Where no number is tied to a name, a message that asks for something to be typed can only mean its one number. */
function onlyNumber(reading: Reading, fits: (code: string) => boolean): string | undefined {
  if (!reading.isShort) return undefined;
  const possible = [...candidatesIn(reading.text)].filter((candidate) => isAskedFor(reading, candidate));
  return theOnly(possible.map(({ code }) => code).filter(fits));
}

function bestScored(reading: Reading, fits: (code: string) => boolean): string | undefined {
  const best = new Map<string, number>();
  const repeated = new Set<string>();
  for (const candidate of candidatesIn(reading.text)) {
    const points = fits(candidate.code) ? score(reading, candidate) : 0;
    if (points < ENOUGH) continue;
    if (best.has(candidate.code)) repeated.add(candidate.code);
    best.set(candidate.code, Math.max(points, best.get(candidate.code) ?? 0));
  }
  const [first, second] = [...best]
    .map(([code, points]) => ({ code, points: points + (repeated.has(code) ? LEAD : 0) }))
    .sort((a, b) => b.points - a.points);
  if (!first) return onlyNumber(reading, fits);
  return !second || first.points - second.points >= LEAD ? first.code : undefined;
}

export function refuseLongText(text: string): void {
  if (text.length <= MOST_CHARACTERS) return;
  throw new BrokerError(
    "invalid_argument",
    `The message has ${text.length} characters; the limit is ${MOST_CHARACTERS}`,
  );
}

/** Finds the code in text without markup. */
export function findCode(subject: string, plainBody: string, options: ExtractOptions): string | undefined {
  const body = tidy(plainBody);
  const text = `${tidy(subject)}\n${body}`.trim();
  const phrase = options.phrase && comparable(options.phrase);
  const prefix = options.prefix?.replace(/-$/, "");
  const fits = (code: string): boolean => options.length === undefined || code.length === options.length;

  if (phrase && !comparable(text).includes(phrase)) return undefined;
  if (options.pattern) return theOnly(matchesOf(text, options.pattern).filter(fits));
  if (prefix) {
    // Someone who forwards a code by hand sends it bare, or joined to its prefix, which only its length can show.
    const withoutPrefix = body.startsWith(prefix) && !fits(body) ? body.slice(prefix.length) : body;
    const codes = /^\d{4,8}$/.test(body) ? [withoutPrefix] : matchesOf(text, afterPrefix(prefix));
    return theOnly(codes.filter(fits));
  }
  const evident = theOnly(matchesOf(body, ORIGIN_BOUND)) ?? selfEvident(body)?.code;
  if (evident && fits(evident)) return evident;
  const reading = new Reading(text, phrase);
  return bestScored(reading, fits) ?? (options.expected ? loneNumber(reading, fits) : undefined);
}

/** Whether a text speaks of money, and not of proving who one is. */
export function isAboutPayment(text: string): boolean {
  const { payment, purposes } = new Reading(tidy(text));
  return payment.isMentioned && purposes.all.length === 0;
}

/** The one-time code in an SMS or any other text or HTML, as a person would type it. Nothing rather than a guess. */
export function extractCode(text: string, options: ExtractOptions = {}): string | undefined {
  if (typeof text !== "string") throw new BrokerError("invalid_argument", "`extractCode` takes a string");
  refuseLongText(text);
  return findCode("", visibleText(text), options);
}
