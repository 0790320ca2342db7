import { outlineVerbs, type VerbName, type VerbOutline } from "./outline.js";
import * as model from "./schemas/index.js";
import { type VerbEntry, type VerbSchemas, verbTable } from "./table.js";

/** An entry of the verb table, with its schemas. */
export interface Verb extends VerbOutline {
  readonly arguments: readonly model.VerbInput[];
  readonly options: readonly model.VerbInput[];
  readonly output: VerbSchemas["output"];
  /** For a write: the method of `broker.describe` that tells a person what it would do. */
  readonly describe?: string | undefined;
  /** For a write: the read verb that asks the broker what it would cost. */
  readonly preview?: VerbName | undefined;
}

/** The verbs that mean the same at every broker. */
export function listVerbs(): Verb[] {
  return outlineVerbs().map((outline) => {
    const { describe, preview, schemas }: VerbEntry = verbTable[outline.name];
    return { ...outline, describe, preview: preview as VerbName | undefined, options: [], ...schemas(model) };
  });
}
