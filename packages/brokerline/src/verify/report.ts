import type { DriftReport } from "../http/validation.js";

/** One assumption, and what became of it. No field holds a secret, a name, an account id, a holding or an amount. */
export interface VerifyCheck {
  /** Stable, such as `"positions.value"`. */
  readonly name: string;
  /** The account's place in `accounts()`, from 1. */
  readonly account?: number | undefined;
  readonly outcome: "held" | "mismatch" | "unchecked";
  /** What held, the cause of a mismatch, or why it could not be checked. */
  readonly detail: string;
}

/** Safe to paste into a bug report. `codegen learn` reads it as JSON. */
export interface VerifyReport {
  readonly version: 1;
  readonly broker: string;
  /** False when any check is a mismatch. */
  readonly ok: boolean;
  readonly checks: readonly VerifyCheck[];
  /** Replies that broke the description, with values blanked and with only the keys that the description has. */
  readonly drift: readonly DriftReport[];
}

export type Verdict = Pick<VerifyCheck, "outcome" | "detail">;

export const held = (detail: string): Verdict => ({ outcome: "held", detail });
export const mismatch = (detail: string): Verdict => ({ outcome: "mismatch", detail });
export const unchecked = (detail: string): Verdict => ({ outcome: "unchecked", detail });

/** Holds `claim` unless `faultOf` names a fault. A row is named by its place, since its symbol is private. */
export function everyRow<Row>(
  rows: readonly Row[],
  { claim, none }: { claim: string; none: string },
  faultOf: (row: Row, index: number) => string | undefined,
): Verdict {
  if (rows.length === 0) return unchecked(none);
  const faults = rows.flatMap((row, index) => faultOf(row, index) ?? []);
  const [first] = faults;
  if (first === undefined) return held(claim);
  return mismatch(faults.length === 1 ? first : `${first}, and ${faults.length - 1} more like it`);
}
