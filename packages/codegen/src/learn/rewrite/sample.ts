import type { Schema } from "../../document/index.js";

/** A captured value, and the schema that describes it. */
export interface Sample {
  readonly schema: Schema;
  readonly pointer: string;
  readonly label: string;
  readonly value: unknown;
}

/** Whether something was seen often enough, among the places that could show it, to hold for those not captured. */
export const isHabit = (seen: number, possible: number): boolean => seen >= 3 && seen >= possible * 0.75;
