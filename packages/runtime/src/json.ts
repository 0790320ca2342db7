/** Sixteen digits in a row where a number can start: the least that can pass 2^53. */
const MAY_HOLD_BIG_INTEGER = /(?:^|[\s:,[-])\d{16}/;
/** Spelled out, since V8 then skips through a text, eight times as fast as for the pattern above. */
const SIXTEEN_DIGITS = new RegExp("\\d".repeat(16));
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*/gs;
const LONG_INTEGER = /^-?[1-9]\d{15,399}$/;

/** A prefix that no string in the data has, for integers while they pass through the built-in JSON functions. */
function freshMark(): string {
  return `bigint-${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}:`;
}

/** `JSON.parse`, except that an integer beyond 2^53 becomes a `bigint` and is not rounded. */
export function parseJson(text: string): unknown {
  if (!SIXTEEN_DIGITS.test(text) || !MAY_HOLD_BIG_INTEGER.test(text)) return JSON.parse(text);
  const mark = freshMark();
  let marks = 0;
  const marked = text.replace(STRING_OR_NUMBER, (token) => {
    if (!LONG_INTEGER.test(token) || Number.isSafeInteger(Number(token))) return token;
    marks++;
    return `"${mark}${token}"`;
  });
  if (marks === 0) return JSON.parse(text);
  return JSON.parse(marked, (key, value: unknown) => {
    if (key.startsWith(mark)) throw new SyntaxError("A JSON object key must be a string");
    return typeof value === "string" && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value;
  });
}

/** `JSON.stringify`, except that a `bigint` is written as a bare integer. */
export function stringifyJson(value: unknown, indent?: number): string {
  let mark: string | undefined;
  const text = JSON.stringify(
    value,
    (_key, item: unknown) => {
      if (typeof item !== "bigint") return item;
      mark ??= freshMark();
      return `${mark}${item}`;
    },
    indent,
  );
  return mark === undefined ? text : text.replace(new RegExp(`"${mark}(-?\\d+)"`, "g"), "$1");
}
