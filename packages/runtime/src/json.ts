/** Sixteen digits in a row where a number can start: the least that can pass 2^53. */
const MAY_HOLD_BIG_INTEGER = /(?:^|[\s:,[-])\d{16}/;
/** Spelled out, since V8 then skips through a text, eight times as fast as for the pattern above. */
const SIXTEEN_DIGITS = new RegExp("\\d".repeat(16));
const NUMBER = /[\d.eE+-]*/y;
const LONG_INTEGER = /^-?[1-9]\d{15,399}$/;

/** An object or array that a scan is inside, and the member that it has reached. */
interface Place {
  /** What was parsed from it. Under a key that is given twice, that can be anything. */
  readonly holder: unknown;
  /** -1 in an object. */
  index: number;
  /** Where the member's key stands in the text, quotes included. `keyEnd` is 0 until the scan has passed it. */
  keyStart: number;
  keyEnd: number;
}

function stringEnd(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); ; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text[quote - 1 - backslashes] === "\\") backslashes++;
    if (backslashes % 2 === 0) return quote + 1;
  }
}

function keyOf(text: string, { index, keyStart, keyEnd }: Place): string | number {
  if (index >= 0) return index;
  const key = text.slice(keyStart + 1, keyEnd - 1);
  return key.includes("\\") ? JSON.parse(`"${key}"`) : key;
}

function member(holder: unknown, key: string | number): unknown {
  return typeof holder === "object" && holder && Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined;
}

function restore(text: string, place: Place, token: string): void {
  const rounded = Number(token);
  if (!LONG_INTEGER.test(token) || Number.isSafeInteger(rounded)) return;
  const key = keyOf(text, place);
  const value = member(place.holder, key);
  if (value === rounded || (typeof value === "bigint" && Number(value) === rounded)) {
    Reflect.set(place.holder as object, key, BigInt(token));
  }
}

/** Follows `text`, which is valid, through what was parsed from it. A marked copy of the text would triple the memory. */
function withExactIntegers(text: string, parsed: unknown): unknown {
  const root = [parsed];
  const outer: Place[] = [];
  let place: Place = { holder: root, index: 0, keyStart: 0, keyEnd: 0 };
  for (let at = 0; at < text.length; ) {
    const start = at++;
    const char = text.charAt(start);
    if (char === '"') {
      at = stringEnd(text, start);
      if (place.keyEnd === 0) [place.keyStart, place.keyEnd] = [start, at];
    } else if (char === ",") {
      if (place.index >= 0) place.index++;
      place.keyEnd = 0;
    } else if (char === "{" || char === "[") {
      outer.push(place);
      place = {
        holder: member(place.holder, keyOf(text, place)),
        index: char === "[" ? 0 : -1,
        keyStart: 0,
        keyEnd: 0,
      };
    } else if (char === "}" || char === "]") {
      place = outer.pop() ?? place;
    } else if (char === "-" || (char >= "0" && char <= "9")) {
      NUMBER.lastIndex = at;
      NUMBER.test(text);
      at = NUMBER.lastIndex;
      if (at - start >= 16) restore(text, place, text.slice(start, at));
    }
  }
  return root[0];
}

/** False where `JSON.parse` is sure to round no integer. */
export function mayHoldBigInteger(text: string): boolean {
  return SIXTEEN_DIGITS.test(text) && MAY_HOLD_BIG_INTEGER.test(text);
}

/** `JSON.parse`, except that an integer beyond 2^53 becomes a `bigint` and is not rounded. */
export function parseJson(text: string): unknown {
  const parsed: unknown = JSON.parse(text);
  return mayHoldBigInteger(text) ? withExactIntegers(text, parsed) : parsed;
}

/** A prefix that no string in the data has, for integers while they pass through `JSON.stringify`. */
function freshMark(): string {
  return `bigint-${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}:`;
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
