import type { Link } from "./record.js";
import type { SessionStrategy } from "./strategy.js";

const MARGIN = { share: 0.2, mostMs: 300_000 };
const WARNING = { share: 0.25, mostMs: 86_400_000 };
/** A token that seems to be born expired shows that our clock is ahead of the broker's. It is used for this long. */
const SKEWED_LIFE_MS = 60_000;

export interface Schedule {
  readonly usableUntil: number;
  readonly renewAt: number;
  readonly endsAt: number | undefined;
  readonly warnAt: number;
}

function ahead(start: number, end: number, lead: { share: number; mostMs: number }): number {
  return end - Math.min(lead.mostMs, Math.max(0, end - start) * lead.share);
}

function known(time: number | undefined): number | undefined {
  return Number.isFinite(time) ? time : undefined;
}

export function dateOf(time: number | undefined): Date | undefined {
  return time && Number.isFinite(time) ? new Date(time) : undefined;
}

export function scheduleOf<Session>(link: Link<Session>, strategy: SessionStrategy<Session>): Schedule {
  const { value, obtainedAt, extendedAt } = link;
  const expiresAt = known(strategy.expiresAt(value));
  const isSkewed = link.generation > 0 && expiresAt !== undefined && expiresAt <= obtainedAt;
  const usableUntil = isSkewed ? obtainedAt + SKEWED_LIFE_MS : (expiresAt ?? Infinity);
  const endsAt = known(strategy.endsAt?.(value)) ?? (strategy.refresh ? undefined : expiresAt);
  // A chain that lapses when unused is also renewed half-way to its end, however long its access token lives.
  const halfWay = endsAt === undefined ? Infinity : (extendedAt + endsAt) / 2;
  const renewAt = Math.min(ahead(obtainedAt, usableUntil, MARGIN), halfWay > obtainedAt ? halfWay : Infinity);
  return {
    usableUntil,
    renewAt: strategy.refresh && !link.ended ? renewAt : (link.retryAt ?? Infinity),
    endsAt,
    warnAt: endsAt === undefined ? Infinity : ahead(extendedAt, endsAt, WARNING),
  };
}

export function nextLink<Session>(
  link: Link<Session>,
  value: Session,
  now: number,
  strategy: SessionStrategy<Session>,
): Link<Session> {
  const extendedAt = strategy.endsAt?.(value) === strategy.endsAt?.(link.value) ? link.extendedAt : now;
  return { value, chain: link.chain, generation: link.generation + 1, obtainedAt: now, extendedAt };
}
