import { type Operation, responseSchema, type SchemaTable, type Validator } from "@brokerline/runtime";
import { held } from "../core/clock.js";
import type { Context } from "../core/context.js";
import { BrokerError } from "../core/errors.js";
import { LARGE_REPLY_BYTES } from "./heap.js";
import { portionsOf } from "./portions.js";
import { quickCheck } from "./quick-check.js";
import type { Reply } from "./reply.js";

/** `"warn"` reports drift and returns the data, `"strict"` fails the read, `"off"` does not look. */
export type ValidationMode = "warn" | "strict" | "off";

/** A reply or frame that broke its schema. `codegen learn` reads these. */
export interface DriftReport {
  readonly version: 1;
  readonly broker: string;
  readonly operation?: string;
  readonly status?: number;
  /** The frame's name, in place of an operation and a status. */
  readonly message?: string;
  readonly issues: readonly { readonly path: readonly (string | number)[]; readonly message: string }[];
  /** The data with its keys kept and every value blanked. */
  readonly shape: unknown;
}

export interface ValidationSettings {
  readonly mode: ValidationMode;
  readonly load: () => Promise<SchemaTable>;
  readonly onDrift: (report: DriftReport, summary: string) => void;
}

const MOST_ISSUES = 20;
const MOST_REMEMBERED = 1000;
const DEEPEST_SHAPE = 64;

const brokenSchemas = new WeakMap<DriftReport, Validator | undefined>();

/** The schema that a report's data broke. */
export function schemaOf(report: DriftReport): Validator | undefined {
  return brokenSchemas.get(report);
}

function shapeOf(value: unknown, depth = 0): unknown {
  if (typeof value === "string") return "";
  if (typeof value === "boolean") return false;
  if (typeof value === "number") return Number.isInteger(value) ? 0 : 0.5;
  // As a number, so that a report passes through JSON.stringify.
  if (typeof value === "bigint") return 2 ** 53;
  if (typeof value !== "object" || value === null || depth > DEEPEST_SHAPE) return null;
  if (!Array.isArray(value))
    return Object.fromEntries(Object.entries(value).map(([k, v]) => [k, shapeOf(v, depth + 1)]));
  return value.map((item) => shapeOf(item, depth + 1));
}

function issuesOf(
  schema: Validator | undefined,
  value: unknown,
  typed = (): unknown => value,
): DriftReport["issues"] | undefined {
  try {
    if (!schema || quickCheck(schema)(value)) return undefined;
    const result = schema.safeParse(typed());
    if (result.success) return undefined;
    return result.error.issues.slice(0, MOST_ISSUES).map(({ path, message }) => ({
      path: path.map((key) => (typeof key === "number" ? key : String(key))),
      message,
    }));
  } catch (error) {
    if (error instanceof RangeError) return [{ path: [], message: "Nested too deeply to check" }];
    throw error;
  }
}

function summarize(issues: DriftReport["issues"]): string {
  const lines = issues.map(({ path, message }) => {
    return `${path.map((key) => (typeof key === "number" ? "*" : key)).join(".") || "(body)"}: ${message}`;
  });
  return [...new Set(lines)].slice(0, 3).join("; ");
}

/** Checks data against the description. The schemas load with the first call. */
export class Validation {
  readonly #context: Context;
  readonly #settings: ValidationSettings;
  readonly #reported = new Set<string>();
  #table: SchemaTable | undefined;
  #loading: Promise<void> | undefined;

  constructor(context: Context, settings: ValidationSettings) {
    this.#context = context;
    this.#settings = settings;
  }

  /** A promise while the schemas are still to load. Until it resolves, nothing is checked. */
  ready(): Promise<void> | undefined {
    if (this.#table || this.#settings.mode === "off") return undefined;
    this.#loading ??= held(this.#context.clock, this.#settings.load()).then((table) => {
      this.#table = table;
    });
    return this.#loading;
  }

  /** In strict mode, refuses a body that breaks the operation's request schema. */
  checkRequest(operation: Operation, body: unknown): void {
    if (this.#settings.mode !== "strict" || body === undefined || body instanceof Uint8Array) return;
    const issues = issuesOf(this.#table?.operationSchemas[operation.id]?.request, body);
    if (!issues) return;
    const { broker, secrets } = this.#context;
    const message = secrets.redact(`${broker} ${operation.id}: the body is not valid: ${summarize(issues)}`);
    throw new BrokerError("invalid_argument", message, { broker, operation: operation.id });
  }

  /** Only a read can fail: throwing away the reply to a write or a log-in would lose an order or a token. */
  checkReply(operation: Operation, { status, data: whole, bytes }: Reply): void {
    const schema = responseSchema(this.#table?.operationSchemas[operation.id], status);
    // The verbs keep every digit, so a `bigint` in place of a `number` is ours and no drift.
    const numbers = this.#table?.replyNumbers?.[operation.id];
    for (const data of schema && bytes.length > LARGE_REPLY_BYTES ? portionsOf(whole) : [whole]) {
      const issues = issuesOf(schema, data, () => (numbers ? numbers(data, status) : data));
      if (!issues) continue;
      const summary = this.#report(operation.id, { operation: operation.id, status }, schema, issues, data);
      if (this.#settings.mode !== "strict" || operation.effect !== "read") return;
      const facts = { broker: this.#context.broker, operation: operation.id, status, details: { issues } };
      throw new BrokerError("schema_drift", summary, facts);
    }
  }

  /** Reports a stream frame that breaks the schema of that name under `x-messages`. */
  checkMessage(name: string, frame: unknown): void {
    const schema = this.#table?.messageSchemas[name];
    const issues = issuesOf(schema, frame);
    if (issues) this.#report(name, { message: name }, schema, issues, frame);
  }

  #report(
    name: string,
    source: Partial<DriftReport>,
    schema: Validator | undefined,
    issues: DriftReport["issues"],
    data: unknown,
  ): string {
    const { broker, secrets } = this.#context;
    const summary = secrets.redact(`${broker} ${name} differs from its description: ${summarize(issues)}`);
    if (!this.#reported.has(summary) && this.#reported.size < MOST_REMEMBERED) {
      this.#reported.add(summary);
      const report: DriftReport = { version: 1, broker, ...source, issues, shape: shapeOf(data) };
      brokenSchemas.set(report, schema);
      this.#settings.onDrift(report, summary);
    }
    return summary;
  }
}
