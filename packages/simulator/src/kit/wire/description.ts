import { type Operation, responseSchema, type SchemaTable, stringifyJson, type Validator } from "@brokerline/runtime";
import type { Journal } from "../journal.js";
import { PathTable } from "./path-table.js";
import type { Reply } from "./reply.js";
import { formFields, hasMediaType, isRecord, type Request, tryJson } from "./request.js";

/** A client package's `operations` and `schemas` entry points. */
export type Description = readonly [{ readonly operations: Readonly<Record<string, Operation>> }, SchemaTable];

export type MessageName = (frame: Record<string, unknown>) => string | undefined;

function issues(validator: Validator, value: unknown): string[] {
  const result = validator.safeParse(value);
  return result.success ? [] : result.error.issues.map(({ path, message }) => `/${path.join("/")}: ${message}`);
}

function requestIssues(validator: Validator, request: Request): string[] {
  if (hasMediaType(request, "application/json")) return request.body ? issues(validator, tryJson(request.body)) : [];
  const fields = Object.entries(formFields(request));
  if (fields.length === 0) return [];
  // A form has only text, so a field is at fault when it fails both as text and as the number or flag that it spells.
  const typed = validator.safeParse(Object.fromEntries(fields.map(([name, text]) => [name, tryJson(text) ?? text])));
  const failing = typed.success ? [] : typed.error.issues.map(({ path }) => `/${path.join("/")}:`);
  return issues(validator, Object.fromEntries(fields)).filter((issue) => failing.some((at) => issue.startsWith(at)));
}

/** Notes in the journal whatever goes over the wire that the broker's description does not allow. */
export class DescriptionCheck {
  readonly #operations = new PathTable<Operation>();
  readonly #schemas: SchemaTable;
  readonly #journal: Journal;
  readonly #messageName: MessageName | undefined;

  constructor([{ operations }, schemas]: Description, journal: Journal, messageName?: MessageName) {
    this.#messageName = messageName;
    this.#schemas = schemas;
    this.#journal = journal;
    for (const operation of Object.values(operations)) {
      const prefix = operation.server.replace(/^\w+:\/\/[^/]*/, "");
      this.#operations.add(operation.method, prefix + operation.path, operation, { anyPrefix: true });
    }
  }

  exchange(request: Request, reply: Reply): void {
    const operation = this.#operations.find(request.method, request.path)?.value;
    const schemas = operation && this.#schemas.operationSchemas[operation.id];
    const isSuccess = reply.status < 300;
    if (isSuccess && schemas?.request)
      this.#report(`${request.route} request`, requestIssues(schemas.request, request));
    if (!reply.isJson) return;
    const validator = responseSchema(schemas, reply.status);
    const subject = `${request.route} reply ${reply.status}`;
    if (validator) this.#report(subject, issues(validator, tryJson(reply.body.toString())));
    else if (isSuccess) this.#report(subject, ["it is not described"]);
  }

  /** Checks a frame against the message or the operation's reply called `name`, or without a name against any message. */
  frame(sent: unknown, given: string | undefined): void {
    const frame = tryJson(stringifyJson(sent));
    const name = given ?? (isRecord(frame) ? this.#messageName?.(frame) : undefined);
    const { messageSchemas, operationSchemas } = this.#schemas;
    if (name !== undefined) {
      const validator = messageSchemas[name] ?? responseSchema(operationSchemas[name], 200);
      this.#report(`Frame ${name}`, validator ? issues(validator, frame) : ["it is not described"]);
    } else if (!Object.values(messageSchemas).some((validator) => validator.safeParse(frame).success)) {
      this.#report(`Frame with ${Object.keys(frame as object).join(", ")}`, ["it fits no message"]);
    }
  }

  #report(subject: string, found: readonly string[]): void {
    if (found.length > 0) this.#journal.problem(`${subject}: ${found.slice(0, 5).join("; ")}`);
  }
}
