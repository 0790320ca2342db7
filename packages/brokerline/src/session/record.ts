import { randomUUID } from "node:crypto";
import { BrokerError } from "../core/errors.js";
import type { SessionStrategy } from "./strategy.js";

const VERSION = 1;

/** One link in a chain of tokens. A log-in starts a chain, and each refresh adds a generation. */
export interface Link<Session> {
  readonly value: Session;
  readonly chain: string;
  /** 0 for tokens that were handed to us, whose age is not known. */
  readonly generation: number;
  readonly obtainedAt: number;
  /** When the chain's end last moved. */
  readonly extendedAt: number;
  /** A refresh was sent and no reply was stored, so the token may be spent. */
  readonly unanswered?: boolean | undefined;
  /** The broker refused to refresh it. Its access token may still work. */
  readonly ended?: boolean | undefined;
  /** On a seed, until its first refresh: the session that it replaced, in case the seed was a mistake. */
  readonly replaced?: { readonly link: Link<Session>; readonly bySeed: string } | undefined;
}

export interface Failure {
  readonly at: number;
  readonly step: "login" | "refresh";
  /** The error's code. Absent while the attempt runs, and for good if its process died. */
  readonly code?: string | undefined;
  /** A fingerprint of the credentials that failed. */
  readonly credentials?: string | undefined;
}

/** What the store holds under a session's key. */
export interface SessionRecord<Session> {
  readonly link?: Link<Session> | undefined;
  /** Fingerprints of the seeds that have been used. */
  readonly seeds: readonly string[];
  /** Since the last success. */
  readonly failures: readonly Failure[];
  /** The times of recent log-ins that cost a one-time code. */
  readonly codeLogins: readonly number[];
  readonly remembered: Readonly<Record<string, string>>;
}

export function firstLink<Session>(value: Session, now: number, generation: 0 | 1): Link<Session> {
  return { value, chain: randomUUID(), generation, obtainedAt: now, extendedAt: now };
}

export function isSameLink(a: Link<unknown> | undefined, b: Link<unknown> | undefined): boolean {
  return a?.chain === b?.chain && a?.generation === b?.generation;
}

/** Whether `a` is `b`, or came from it by refreshes. */
export function descendsFrom(a: Link<unknown> | undefined, b: Link<unknown>): boolean {
  return a?.chain === b.chain && a.generation >= b.generation;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `JSON.parse` quotes its input in errors, and ours holds tokens. */
export function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

export function isLink<Session>(link: unknown, strategy: SessionStrategy<Session>): link is Link<Session> {
  return (
    isObject(link) &&
    typeof link.chain === "string" &&
    [link.generation, link.obtainedAt, link.extendedAt].every(Number.isFinite) &&
    strategy.isSession(link.value) &&
    (link.replaced === undefined || (isObject(link.replaced) && isLink(link.replaced.link, strategy)))
  );
}

export function encodeRecord(record: SessionRecord<unknown>): string {
  return JSON.stringify({ version: VERSION, ...record });
}

export function decodeRecord<Session>(
  text: string | undefined,
  key: string,
  strategy: SessionStrategy<Session>,
): SessionRecord<Session> {
  if (text === undefined) return { seeds: [], failures: [], codeLogins: [], remembered: {} };
  const { version, ...record } = parseObject(text) ?? {};
  if (typeof version === "number" && version !== VERSION) {
    throw new BrokerError("store_unreadable", `The stored session ${key} has version ${version}, not ${VERSION}`, {
      nextStep: "The stored session was left as it is. Upgrade Brokerline.",
    });
  }
  const isWhole =
    version === VERSION &&
    (record.link === undefined || isLink(record.link, strategy)) &&
    [record.seeds, record.codeLogins].every(Array.isArray) &&
    Array.isArray(record.failures) &&
    record.failures.every((failure) => isObject(failure) && Number.isFinite(failure.at)) &&
    isObject(record.remembered);
  if (!isWhole) throw new BrokerError("store_unreadable", `The stored session ${key} is damaged`);
  return record as unknown as SessionRecord<Session>;
}
