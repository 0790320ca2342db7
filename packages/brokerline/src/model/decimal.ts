import { BrokerError } from "../core/errors.js";

/** An exact number in plain notation, such as `"-1234.5"`. */
export type Decimal = string;

const PLAIN = /^-?\d{1,60}(\.\d{1,60})?$/;
const CANONICAL = /^(?!-0$)-?(0|[1-9]\d*)(\.\d*[1-9])?$/;
const ANY_NOTATION = /^([+-]?)(?=\.?\d)(\d{0,400})(?:\.(\d{0,400}))?(?:e([+-]?\d{1,3}))?$/i;

/** `units` divided by ten to the power of `scale`. */
interface Scaled {
  units: bigint;
  scale: number;
}

function parse(text: string): Scaled | undefined {
  const [matched, sign, whole = "", fraction = "", exponent = "0"] = ANY_NOTATION.exec(text) ?? [];
  if (matched === undefined) return undefined;
  return { units: BigInt(`${sign === "-" ? "-" : ""}${whole}${fraction}`), scale: fraction.length - Number(exponent) };
}

function scaled(value: Decimal): Scaled {
  const parsed = parse(value);
  if (!parsed) throw new BrokerError("invalid_argument", `${JSON.stringify(value)} is not a decimal number`);
  return parsed;
}

function format({ units, scale }: Scaled): Decimal {
  if (scale <= 0) return String(units * 10n ** BigInt(-scale));
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, "0");
  const fraction = digits.slice(-scale).replace(/0+$/, "");
  return `${units < 0n ? "-" : ""}${digits.slice(0, -scale)}${fraction && "."}${fraction}`;
}

function aligned(left: Decimal, right: Decimal): [left: bigint, right: bigint, scale: number] {
  const [a, b] = [scaled(left), scaled(right)];
  const scale = Math.max(a.scale, b.scale);
  return [a.units * 10n ** BigInt(scale - a.scale), b.units * 10n ** BigInt(scale - b.scale), scale];
}

const CENTS = Array.from({ length: 100 }, (_, cents) => String(cents / 100).slice(1));

/** As `String`, which is slow for fractions. Most prices are whole cents, and can be printed as integers. */
function printed(value: number): string {
  const cents = Math.round(value * 100);
  const isInCents = !Number.isInteger(value) && value > 0 && value < 1e7 && cents / 100 === value;
  return isInCents ? `${Math.trunc(value)}${CENTS[cents % 100]}` : `${value}`;
}

const [ZERO, NINE, POINT] = [0x30, 0x39, 0x2e];

/** The canonical form of a text such as `"180.50"`, in one pass; `undefined` for any other notation. */
function plainPrice(text: string): Decimal | undefined {
  let isFraction = false;
  let end = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === POINT && index > 0 && !isFraction) isFraction = true;
    else if (code < ZERO || code > NINE || (index === 1 && text.charCodeAt(0) === ZERO)) return undefined;
    else if (!isFraction || code !== ZERO) end = index + 1;
  }
  return end === text.length ? text || undefined : text.slice(0, end);
}

/** Whether a user's value is a decimal string in plain notation. */
export function isDecimal(value: unknown): value is Decimal {
  return typeof value === "string" && PLAIN.test(value);
}

/** A broker's number, bigint or numeric text in canonical form; `undefined` for anything else. */
export function toDecimal(value: unknown): Decimal | undefined {
  // A number prints in canonical form unless it needs an exponent, and quote streams convert millions of them.
  if (typeof value === "number" && Math.abs(value) >= 1e-6 && Math.abs(value) < 1e21) return printed(value);
  if (typeof value !== "number" && typeof value !== "string" && typeof value !== "bigint") return undefined;
  const text = String(value);
  const plain = plainPrice(text) ?? (CANONICAL.test(text) ? text : undefined);
  if (plain !== undefined) return plain;
  const parsed = parse(text.trim());
  return parsed && format(parsed);
}

/** An amount in minor units, in major ones: `fromMinorUnits(12345, 2)` is `"123.45"`. */
export function fromMinorUnits(value: unknown, places: number): Decimal | undefined {
  const decimal = toDecimal(value);
  return decimal && multiply(decimal, `1e${-places}`);
}

/** The reverse of `fromMinorUnits`. It refuses to round. */
export function toMinorUnits(value: Decimal, places: number): bigint {
  const minor = multiply(value, `1e${places}`);
  if (minor.includes(".")) throw new BrokerError("invalid_argument", `${value} has more than ${places} decimal places`);
  return BigInt(minor);
}

/** For brokers that take JSON numbers. It refuses a value that a double would change. */
export function toNumber(value: Decimal): number {
  const number = Number(value);
  if (toDecimal(number) !== format(scaled(value))) {
    throw new BrokerError("invalid_argument", `${value} has too many digits to be sent exactly`);
  }
  return number;
}

export function add(left: Decimal, right: Decimal): Decimal {
  const [a, b, scale] = aligned(left, right);
  return format({ units: a + b, scale });
}

export function subtract(left: Decimal, right: Decimal): Decimal {
  return add(left, negate(right));
}

export function negate(value: Decimal): Decimal {
  return multiply(value, "-1");
}

export function abs(value: Decimal): Decimal {
  return value.replace(/^-/, "");
}

export function multiply(left: Decimal, right: Decimal): Decimal {
  const [a, b] = [scaled(left), scaled(right)];
  return format({ units: a.units * b.units, scale: a.scale + b.scale });
}

/** Negative, zero or positive, as for `Array.prototype.sort`. */
export function compare(left: Decimal, right: Decimal): number {
  const [a, b] = aligned(left, right);
  return Number(a > b) - Number(a < b);
}

/** For fields in which a broker writes zero for "none". */
export function unlessZero(value: unknown): Decimal | undefined {
  const decimal = toDecimal(value);
  return decimal === "0" ? undefined : decimal;
}
