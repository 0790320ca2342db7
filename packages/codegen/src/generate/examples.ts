import { stringifyJson } from "@brokerline/runtime";
import type { ExampleReply } from "@brokerline/runtime/msw";
import { type Document, dereference, type MediaType, type Operation, objectEntries } from "../document/index.js";
import { type Body, concreteStatus, replyBodiesOf, statusesOf } from "./bodies.js";

export interface NamedExample {
  name: string;
  value: unknown;
}

/** The examples of a body or parameter: its own, or else those of its schema. */
export function examplesOf(document: Document, holder: MediaType): NamedExample[] {
  const own = objectEntries(holder.examples).filter(([, example]) => example.value !== undefined);
  if (own.length > 0) return own.map(([name, { value }]) => ({ name, value }));
  const values = holder.schema?.examples ?? (holder.schema && dereference(document, holder.schema)?.examples) ?? [];
  return values.map((value, index) => ({ name: `schema-${index + 1}`, value }));
}

/** A structure is no example of a text or a file, whatever its schema says. */
export function bodyExamplesOf(document: Document, body: Body): NamedExample[] {
  return examplesOf(document, body.holder).filter(({ value }) => body.form === "data" || typeof value === "string");
}

/** A value as the body of a reply. */
export function wireReply(status: number, body: Body, { name, value }: NamedExample): ExampleReply {
  const text = body.form !== "data" && typeof value === "string" ? value : stringifyJson(value);
  return { status, name, type: body.mediaType === "application/json" ? undefined : body.mediaType, body: text };
}

export interface ReplyExample extends NamedExample {
  status: number;
  body: Body;
}

/** An operation's reply examples, with names that are distinct within each status. */
export function replyExamplesOf(document: Document, operation: Operation, status: string): ReplyExample[] {
  const names = new Set<string>();
  return replyBodiesOf(document, operation, status).flatMap((body) =>
    bodyExamplesOf(document, body).map(({ name: wanted, value }) => {
      const name = names.has(wanted) ? `${wanted} ${body.mediaType}` : wanted;
      names.add(name);
      return { name, value, body, status: concreteStatus(operation, status) };
    }),
  );
}

/** All that an operation's handler can answer: its examples, and the statuses that have no body. */
export function handlerReplies(document: Document, operation: Operation): ExampleReply[] {
  return statusesOf(operation).flatMap((key) => {
    const status = concreteStatus(operation, key);
    if (status < 200) return [];
    if (replyBodiesOf(document, operation, key).length === 0) return [{ status }];
    return replyExamplesOf(document, operation, key).map((example) => wireReply(status, example.body, example));
  });
}
