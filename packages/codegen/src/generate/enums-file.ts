import { pascalCase } from "../document/index.js";
import { INDEX_NAMES } from "./index-file.js";
import type { Model } from "./model.js";
import { Names } from "./names.js";
import type { Literal, Shape } from "./shape/shape.js";
import { childrenOf } from "./shape/walk.js";
import { block, key, literal } from "./source.js";

/** Names that a value may have and a type may not. */
const TYPE_NAMES = "any as bigint boolean keyof never number object string symbol unknown".split(" ");

interface Found {
  name: string;
  /** Whether it is a named schema, and not a field of one. */
  isNamed: boolean;
  values: Set<Literal>;
}

/** The enums in some shapes of one owner. Those that a union or both directions have at one place are joined. */
function enumsIn(owner: string, isSchema: boolean, shapes: readonly Shape[]): Found[] {
  const found = new Map<string, Found>();
  const visit = (shape: Shape, path: readonly string[]): void => {
    if (shape.kind === "object") for (const [name, field] of shape.properties) visit(field.shape, [...path, name]);
    else for (const child of childrenOf(shape)) visit(child, path);
    if (shape.kind !== "enum") return;
    const place = JSON.stringify(path);
    const name = owner + path.map(pascalCase).join("");
    const entry = found.get(place) ?? { name, isNamed: isSchema && path.length === 0, values: new Set() };
    found.set(place, entry);
    for (const value of shape.values) if (typeof value !== "boolean") entry.values.add(value);
  };
  for (const shape of shapes) visit(shape, []);
  return [...found.values()].filter(({ isNamed, values }) => values.size > (isNamed ? 0 : 1));
}

/** `1` and `"1"` would have one key, which the first keeps. */
function objectSource(values: Iterable<Literal>): string {
  const entries = new Map<string, string>();
  for (const value of values) if (!entries.has(String(value))) entries.set(String(value), literal(value));
  return block(
    "{",
    Array.from(entries, ([name, value]) => `${key(name)}: ${value}`),
    "}",
  );
}

export function enumsFile({ definitions, operations }: Model): string {
  // A schema's second direction lists the same values.
  const schemas = definitions.all.filter(({ typeKey, source }) => typeKey === source);
  const found = [
    ...schemas.flatMap(({ source, shape }) => enumsIn(source, true, [shape])),
    ...operations.flatMap(({ id, parameters, request, replies }) => [
      ...enumsIn(pascalCase(id), false, [...Object.values(parameters), ...(request ? [request.shape] : [])]),
      ...enumsIn(
        `${pascalCase(id)}Reply`,
        false,
        replies.flatMap(({ bodies }) => bodies.map(({ shape }) => shape)),
      ),
    ]),
  ].sort((a, b) => Number(b.isNamed) - Number(a.isNamed));
  const names = new Names("Enum", [
    ...INDEX_NAMES,
    ...operations.map(({ functionName }) => functionName),
    ...TYPE_NAMES,
  ]);
  const printed = new Map<string, string>();
  const declarations = found.map(({ name: wanted, values }) => {
    const name = names.claim(wanted);
    const source = objectSource(values);
    const twin = printed.get(source);
    if (!twin) printed.set(source, name);
    const value = twin ? `: typeof ${twin} = ${twin}` : ` = ${source} as const`;
    return `export const ${name}${value};\nexport type ${name} = (typeof ${name})[keyof typeof ${name}];\n`;
  });
  return declarations.join("\n") || "export {};\n";
}
