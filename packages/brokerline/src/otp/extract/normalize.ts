const DIGIT = /\p{Nd}/u;
/** Latin, Greek and Cyrillic accents, Hebrew and Arabic vowel points, the Arabic stretch and the Devanagari dot. */
const OPTIONAL_MARKS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0640|\u093c/g;
const LOOK_ALIKES: Readonly<Record<string, string>> = {
  ı: "i",
  ł: "l",
  đ: "d",
  ø: "o",
  ð: "d",
  ς: "σ",
  ي: "ی",
  ى: "ی",
  ك: "ک",
};
const LOOK_ALIKE = new RegExp(`[${Object.keys(LOOK_ALIKES).join("")}]`, "g");

/** Unicode lays every script's digits out in runs of ten, from zero. */
function asciiDigit(digit: string): string {
  const codePoint = digit.codePointAt(0) ?? 0;
  let offset = 0;
  while (DIGIT.test(String.fromCodePoint(codePoint - offset - 1))) offset++;
  return String(offset % 10);
}

/** The same words with ASCII digits and dashes, single spaces and line breaks, and nothing invisible. */
export function tidy(text: string): string {
  return text
    .replace(/\p{Cf}/gu, "")
    .replace(/(\p{M}{8})\p{M}+/gu, "$1") // Normalizing a long run of marks takes quadratic time.
    .normalize("NFKC")
    .replace(/(?![0-9])\p{Nd}/gu, asciiDigit)
    .replace(/[\u2010-\u2012\u2212]/g, "-")
    .replace(/\s+/g, (space) => (/[\r\n]/.test(space) ? "\n" : " "))
    .trim();
}

/** SMS gateways often strip accents, so words are compared without them. */
export function unaccented(text: string): string {
  return text.normalize("NFD").replace(OPTIONAL_MARKS, "").normalize("NFC");
}

/** Lower case with one spelling of each letter. On unaccented text it keeps every position. */
export function fold(text: string): string {
  return text.toLowerCase().replace(LOOK_ALIKE, (letter) => LOOK_ALIKES[letter] ?? letter);
}

export function comparable(text: string): string {
  return fold(unaccented(tidy(text))).replaceAll("\n", " ");
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}
