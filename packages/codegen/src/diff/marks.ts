import { type Document, isEqual, type JsonObject, type OperationEntry } from "../document/index.js";
import type { Finding, SpecChange } from "./change.js";
import { pairEntries } from "./pair.js";
import { show } from "./schema/facets.js";

export function compareMarks(before: OperationEntry, after: OperationEntry): Finding[] {
  const findings: Finding[] = [];
  const compare = (name: string, breaking: boolean, read: (entry: OperationEntry) => unknown): void => {
    const [was, is] = [read(before), read(after)];
    if (isEqual(was, is)) return;
    findings.push({ kind: "mark", breaking, message: `${name} changed from ${show(was)} to ${show(is)}` });
  };
  // Either way matters: towards `write` the trading guard starts to refuse a call; away from it, stops.
  compare("x-effect", true, ({ operation, method }) => operation["x-effect"] ?? (method === "get" ? "read" : "write"));
  compare("x-websocket", true, ({ operation }) => operation["x-websocket"] === true);
  compare("x-rate-limit", false, ({ operation }) => operation["x-rate-limit"]?.toSorted() ?? []);
  compare("deprecated", false, ({ operation }) => operation.deprecated === true);
  return findings;
}

export function compareRateLimits(before: Document, after: Document): SpecChange[] {
  const limitsOf = (document: Document): JsonObject | undefined => document["x-rate-limits"] as JsonObject | undefined;
  const { removed, added, kept } = pairEntries(limitsOf(before), limitsOf(after));
  const change = (name: string, was: unknown, is: unknown): SpecChange => ({
    kind: "mark",
    breaking: false,
    subject: `rate limit ${name}`,
    message: `changed from ${show(was)} to ${show(is)}`,
  });
  return [
    ...removed.map(([name, was]) => change(name, was, undefined)),
    ...added.map(([name, is]) => change(name, undefined, is)),
    ...kept.flatMap(([[name, was], [, is]]) => (isEqual(was, is) ? [] : [change(name, was, is)])),
  ];
}
