import { type VerbEffect, verbTable } from "./table.js";

export type VerbName = keyof typeof verbTable;

export interface VerbOutline {
  readonly name: VerbName;
  readonly effect: VerbEffect;
  readonly summary: string;
}

/** The shared verbs without their schemas, for what must start quickly, such as a command's help. It loads no zod. */
export function outlineVerbs(): VerbOutline[] {
  return Object.entries(verbTable).map(([name, { effect, summary }]) => ({ name: name as VerbName, effect, summary }));
}
