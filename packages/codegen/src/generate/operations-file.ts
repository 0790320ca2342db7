import type { Operation as Row } from "@brokerline/runtime";
import type { Model } from "./model.js";
import { rowOf } from "./rows.js";
import type { RuntimeModule } from "./runtime-files.js";
import { block, key, literal } from "./source.js";

/** Prints rows. The ways to authenticate are few and long, so each becomes a constant that its rows share. */
export class RowSource {
  readonly #security = new Map<string, string>();

  /** The constants of the rows printed so far, for a file that imports the type `operationType`. */
  constants(operationType: string): string {
    const type = `NonNullable<${operationType}["security"]>`;
    return Array.from(this.#security, ([source, name]) => `const ${name}: ${type} = ${source};\n\n`).join("");
  }

  of({ parameters, security, ...plain }: Row): string {
    const lines = Object.entries(plain)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `${name}: ${literal(value)}`);
    if (parameters) lines.push(`parameters: ${block("[", parameters.map(literal), "]")}`);
    if (security) {
      const source = literal(security);
      if (!this.#security.has(source)) this.#security.set(source, `$security${this.#security.size + 1}`);
      lines.push(`security: ${this.#security.get(source)}`);
    }
    return block("{", lines, "}");
  }
}

export function operationsFile(model: Model, runtime: RuntimeModule): string {
  const { document, operations } = model;
  const source = new RowSource();
  const rows = operations.map((operation) => `${key(operation.id)}: ${source.of(rowOf(model, operation))}`);
  const limits = Object.entries(document["x-rate-limits"] ?? {}).map(
    ([name, list]) => `${key(name)}: ${literal(list)}`,
  );
  return `import type { Operation, RateLimits } from "${runtime("index")}";

export type OperationId =${operations.map(({ id }) => `\n  | ${literal(id)}`).join("") || " never"};

${source.constants("Operation")}/** Every operation, by id. */
export const operations: { readonly [Id in OperationId]: Operation } = ${block("{", rows, "}")};

/** The limits of each rate-limit bucket. */
export const rateLimits: RateLimits = ${block("{", limits, "}")};
`;
}
