import type { StoredMessage } from "./mailbox.js";

/** A command that the server turns down. Its message is the tagged reply. */
export class Refusal extends Error {}

const WORD = /"((?:[^"\\]|\\.)*)"|[^\s()"[]+(?:\[[^\]]*\]\S*?(?=[\s)]|$))?/g;

export const quoted = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;

/** The atoms and strings of a command, with its parentheses dropped. */
export function wordsOf(line: string): string[] {
  return Array.from(line.matchAll(WORD), ([atom, text]) => text?.replace(/\\(.)/g, "$1") ?? atom);
}

/** A test for a set such as `1,4:*`. As on real servers, `9:*` takes in the last number even when it is below 9. */
export function sequenceSet(set: string, last: number): (value: number) => boolean {
  if (!/^[\d*]+(?:[:,][\d*]+)*$/.test(set)) throw new Refusal("BAD Invalid message set");
  const ranges = set.split(",").map((range) => range.split(":").map((end) => (end === "*" ? last : Number(end))));
  return (value) => ranges.some((ends) => value >= Math.min(...ends) && value <= Math.max(...ends));
}

function envelope({ raw }: StoredMessage): string {
  const [headers = ""] = raw.toString("latin1").split(/\r?\n\r?\n/, 1);
  const header = (name: string): string => {
    const value = new RegExp(`^${name}: *(.*)`, "im").exec(headers)?.[1];
    return value === undefined ? "NIL" : quoted(value.replace(/[^ -~]/g, "?"));
  };
  return `(${header("Date")} ${header("Subject")} NIL NIL NIL NIL NIL NIL NIL ${header("Message-ID")})`;
}

/** One item of a FETCH reply, in Latin-1 so that every byte passes. */
export function fetchItem(message: StoredMessage, item: string): string {
  const [, day, month, year, time] = message.receivedAt.toUTCString().split(" ");
  if (item === "UID") return `UID ${message.uid}`;
  if (item === "FLAGS") return `FLAGS (${[...message.flags].join(" ")})`;
  if (item === "RFC822.SIZE") return `RFC822.SIZE ${message.raw.length}`;
  if (item === "INTERNALDATE") return `INTERNALDATE "${day}-${month}-${year} ${time} +0000"`;
  if (item === "ENVELOPE") return `ENVELOPE ${envelope(message)}`;
  const body = /^BODY(?:\.PEEK)?\[\](?:<(\d+)\.(\d+)>)?$/.exec(item);
  if (!body) throw new Refusal("BAD Unsupported FETCH item");
  const [, from, length] = body;
  const bytes = from ? message.raw.subarray(Number(from), Number(from) + Number(length)) : message.raw;
  return `BODY[]${from ? `<${from}>` : ""} {${bytes.length}}\r\n${bytes.toString("latin1")}`;
}
