// What the sidecar, the MCP server and the CLI share to offer the table. It is no public API, and it loads no zod.
import type { z } from "zod";
import { BrokerError } from "../core/errors.js";
import type { Verb } from "./verbs.js";

export { abs, add, compare, multiply, negate, toDecimal } from "./decimal.js";
export { outlineVerbs, type VerbOutline } from "./outline.js";
export { addDays, dayIn, fromWallTime, isDay, startOfDay, wallTimeIn } from "./time.js";

/** A verb's arguments and options, by name, as their schemas give them. */
export type VerbValues = Readonly<Record<string, unknown>>;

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

/** A name of the model as separate words: `optionChain` with `"-"` is `option-chain`. */
export function spell(name: string, separator: string): string {
  return name.replace(/[A-Z]/g, (capital) => separator + capital.toLowerCase());
}

const definitionOf = (schema: z.core.$ZodType): z.core.$ZodTypes["_zod"]["def"] =>
  (schema as z.core.$ZodTypes)._zod.def;

/** A schema without its optionality and its default, and as it reads JSON where it transforms it. */
export function bareSchema(schema: z.core.$ZodType): z.core.$ZodType {
  const def = definitionOf(schema);
  if (def.type === "optional" || def.type === "default") return bareSchema(def.innerType);
  return def.type === "pipe" ? bareSchema(def.in) : schema;
}

/** Whether a value of the schema can hold an object, and so does not fit a query parameter or a plain flag. */
export function isNested(schema: z.core.$ZodType): boolean {
  const def = definitionOf(bareSchema(schema));
  if (def.type === "array") return isNested(def.element);
  if (def.type === "union") return def.options.some(isNested);
  return def.type === "object" || def.type === "record" || def.type === "tuple";
}

/** Rates as a flag or a query writes them, such as `EUR=1.08`, in the form that `portfolio` takes. */
export function ratesOf(texts: readonly string[] = []): Record<string, string> {
  const rates = new Map<string, string>();
  for (const text of texts) {
    const [, name, rate] = /^([^=]+)=(.+)$/.exec(text) ?? [];
    if (!name || !rate || rates.has(name)) {
      const message = name ? `There are two rates for ${name}` : `${JSON.stringify(text)} is not a rate`;
      throw new BrokerError("invalid_argument", message, {
        nextStep: "Give each once, as in EUR=1.08 or USD/INR=83.2.",
      });
    }
    rates.set(name, rate);
  }
  return Object.fromEntries(rates);
}
