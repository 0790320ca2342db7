export interface BackoffPolicy {
  readonly firstMs: number;
  readonly mostMs: number;
}

/** The wait before retry number `attempt` (from 0): doubling, and jittered so that clients do not retry in step. */
export function backoffMs(attempt: number, policy: BackoffPolicy): number {
  const ceiling = Math.min(policy.mostMs, policy.firstMs * 2 ** attempt);
  return Math.round(ceiling * (0.5 + Math.random() / 2));
}
