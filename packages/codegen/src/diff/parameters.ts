import { type Header, type OperationEntry, type Parameter, placeholdersOf, type Schema } from "../document/index.js";
import type { Finding } from "./change.js";
import { pairBy } from "./pair.js";
import type { SchemaComparer } from "./schema/comparer.js";

export function compareParameters(before: OperationEntry, after: OperationEntry, schemas: SchemaComparer): Finding[] {
  const findings: Finding[] = [];
  const add = (parameter: Parameter, breaking: boolean, message: string): void => {
    findings.push({ kind: "parameter", breaking, location: placeOf(parameter), message });
  };
  const { removed, added, kept } = pairBy(keyedParameters(before), keyedParameters(after), ([key]) => key);
  for (const [, parameter] of removed) add(parameter, true, "removed");
  for (const [, parameter] of added) {
    add(parameter, isRequired(parameter), `added as ${isRequired(parameter) ? "required" : "optional"}`);
  }
  for (const [[, old], [, now]] of kept) {
    if (isRequired(old) !== isRequired(now)) {
      add(now, isRequired(now), isRequired(now) ? "now required" : "now optional");
    }
    if (now.deprecated && !old.deprecated) add(now, false, "deprecated");
    const structured = schemas.wasStructured(schemaOf(old));
    const [was, is] = [encodingOf(old, structured), encodingOf(now, structured)];
    if (was !== is) add(now, true, `encoding changed from ${was} to ${is}`);
    for (const flag of ["allowReserved", "allowEmptyValue"]) {
      const [had, has] = [old[flag] === true, now[flag] === true];
      if (had !== has) add(now, had, `${flag} changed from ${had} to ${has}`);
    }
    findings.push(...schemas.compare(schemaOf(old), schemaOf(now), "request", placeOf(now)));
  }
  return findings;
}

export function schemaOf({ schema, content }: Header): Schema | undefined {
  return schema ?? Object.values(content ?? {})[0]?.schema;
}

/** On the wire a path parameter is known by its position, and a header by its name in any case. */
function keyedParameters({ path, operation }: OperationEntry): [string, Parameter][] {
  return (operation.parameters ?? []).map((parameter) => {
    if (parameter.in === "path") return [`path ${placeholdersOf(path).indexOf(parameter.name)}`, parameter];
    return [`${parameter.in} ${parameter.in === "header" ? parameter.name.toLowerCase() : parameter.name}`, parameter];
  });
}

function placeOf(parameter: Parameter): string {
  return `${parameter.in} parameter ${parameter.name}`;
}

function isRequired(parameter: Parameter): boolean {
  return parameter.in === "path" || parameter.required === true;
}

export function encodingOf(parameter: Parameter, structured: boolean): string {
  if (parameter.content) return Object.keys(parameter.content).join();
  const style = parameter.style ?? (parameter.in === "query" || parameter.in === "cookie" ? "form" : "simple");
  if (!structured) return style === "label" || style === "matrix" ? style : "plain";
  return (parameter.explode ?? style === "form") ? `exploded ${style}` : style;
}
