import type { Validator } from "@brokerline/runtime";
import { internalsOf } from "./quick-check.js";

/** Every property name that a schema declares, at any depth. */
export function declaredKeys(root: Validator | undefined): Set<string> {
  const keys = new Set<string>();
  const schemas = new Set<unknown>([root]);
  // A set's iteration reaches what is added meanwhile, and each schema once.
  for (const schema of schemas) {
    const internals = schema ? internalsOf(schema as Validator) : undefined;
    if (!internals) continue;
    const { shape = {}, ...parts } = internals.def;
    for (const key of Object.keys(shape)) keys.add(key);
    for (const part of [internals.innerType, ...Object.values(shape), ...Object.values(parts).flat()])
      schemas.add(part);
  }
  return keys;
}
