import { randomUUID } from "node:crypto";
import { isObject } from "@brokerline/runtime/internal";
import { BrokerError } from "../core/errors.js";
import { parseObject } from "../core/json.js";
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
  /** When to refresh it again though it has `ended`, since the refusal may not have been the broker's. */
  readonly retryAt?: number | undefined;
  /** It came from the configuration and has not been refreshed yet, so it may be a mistake. */
  readonly untried?: boolean | undefined;
}

export interface Failure {
  readonly at: number;
  readonly step: "login" | "refresh";
  /** The error's code. Absent while the attempt runs, and for good if its process died. */
  readonly code?: string | undefined;
  /** A fingerprint of the credentials that failed. */
  readonly credentials?: string | undefined;
}

/** One log-in's tokens. Each seed starts its own, since two seeds may belong to two people. */
export interface Chain<Session> {
  /** The fingerprint of the seed that started it, if one did. */
  readonly origin?: string | undefined;
  readonly link?: Link<Session> | undefined;
  /** Fingerprints of the seeds that lead to it. */
  readonly seeds: readonly string[];
}

/** What one client sees under a session's key: its own chain, and what all chains share. */
export interface SessionRecord<Session> extends Chain<Session> {
  /** Since the last success. */
  readonly failures: readonly Failure[];
  /** The times of recent log-ins that cost a one-time code. */
  readonly codeLogins: readonly number[];
  readonly remembered: Readonly<Record<string, string>>;
  /** Counts the writes, so that a store that has gone back in time can be told. Absent while nothing is stored. */
  readonly revision?: number | undefined;
}

export const EMPTY_RECORD: SessionRecord<never> = { seeds: [], failures: [], codeLogins: [], remembered: {} };

/** What the store holds: the newest chain, and those before it. */
export interface StoredRecord<Session> extends SessionRecord<Session> {
  readonly earlier?: readonly Chain<Session>[] | undefined;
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

export function isLink<Session>(link: unknown, strategy: SessionStrategy<Session>): link is Link<Session> {
  return (
    isObject(link) &&
    typeof link.chain === "string" &&
    [link.generation, link.obtainedAt, link.extendedAt].every(Number.isFinite) &&
    strategy.isSession(link.value)
  );
}

function isChain<Session>(chain: unknown, strategy: SessionStrategy<Session>): boolean {
  return isObject(chain) && Array.isArray(chain.seeds) && (chain.link === undefined || isLink(chain.link, strategy));
}

export function encodeRecord(record: StoredRecord<unknown>): string {
  return JSON.stringify({ version: VERSION, ...record });
}

export function decodeRecord<Session>(
  text: string | undefined,
  key: string,
  strategy: SessionStrategy<Session>,
): StoredRecord<Session> {
  if (text === undefined) return EMPTY_RECORD;
  const { version, ...record } = parseObject(text) ?? {};
  if (typeof version === "number" && version !== VERSION) {
    throw new BrokerError("store_unreadable", `The stored session ${key} has version ${version}, not ${VERSION}`, {
      nextStep: "The stored session was left as it is. Upgrade Brokerline.",
    });
  }
  const { earlier = [] } = record;
  const isWhole =
    version === VERSION &&
    Array.isArray(earlier) &&
    [record, ...earlier].every((chain) => isChain(chain, strategy)) &&
    Array.isArray(record.codeLogins) &&
    Array.isArray(record.failures) &&
    record.failures.every((failure) => isObject(failure) && Number.isFinite(failure.at)) &&
    isObject(record.remembered);
  if (!isWhole) throw new BrokerError("store_unreadable", `The stored session ${key} is damaged`);
  return { ...record, revision: Number(record.revision) || 0 } as unknown as StoredRecord<Session>;
}
