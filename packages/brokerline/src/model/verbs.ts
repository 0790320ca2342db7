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

/** A verb's arguments and options, by name, as their schemas give them. */
export type VerbValues = Readonly<Record<string, unknown>>;

/** The verbs that mean the same at every broker. */
export function listVerbs(): Verb[] {
  return outlineVerbs().map((outline) => {
    const { describe, preview, schemas }: VerbEntry = verbTable[outline.name];
    return { ...outline, describe, preview: preview as VerbName | undefined, options: [], ...schemas(model) };
  });
}

/**
 * Calls a method that takes a verb's inputs: the verb itself, its `preview` or its `describe`. `control` has the options
 * that steer the call, such as `signal`. It gives `undefined` where `target` has no such method.
 */
export function callWith(
  target: object | undefined,
  method: string | undefined,
  verb: Verb,
  values: VerbValues,
  control: object,
): unknown {
  const found: unknown = target && method && Reflect.get(target, method);
  if (typeof found !== "function") return undefined;
  const options = Object.fromEntries(verb.options.map(({ name }) => [name, values[name]]));
  return found.call(target, ...verb.arguments.map(({ name }) => values[name]), { ...options, ...control });
}

/** Whether a result is a list that is read page by page. */
export function isPaged(result: unknown): result is AsyncIterable<object> {
  return typeof result === "object" && result !== null && Symbol.asyncIterator in result;
}
