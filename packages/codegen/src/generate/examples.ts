import { stringifyJson } from "@brokerline/runtime";
import type { ExampleReply } from "@brokerline/runtime/msw";
import { type Document, dereference, type MediaType, type Operation, objectEntries } from "../document/index.js";
import { type Body, concreteStatus, isOpaque, replyBodiesOf } from "./bodies.js";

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

/** A structure is no example of a text or a file, whatever its schema says; nor is a stream's raw text one of an event. */
export function bodyExamplesOf(document: Document, body: Body): NamedExample[] {
  const fits = ({ value }: NamedExample): boolean => {
    if (body.events) return typeof value === "string" ? isOpaque(body) && !/^data:/m.test(value) : !isOpaque(body);
    return body.form === "data" || typeof value === "string";
  };
  return examplesOf(document, body.holder).filter(fits);
}

/** The data of the events that an example of a stream stands for. */
export function eventsIn({ events }: Body, value: unknown): unknown[] {
  return events?.data === "items" ? [value].flat() : [value];
}

/** A reply without its body. */
export function replyHead(status: number, { mediaType, form }: Body): ExampleReply {
  return {
    status,
    type: mediaType === "application/json" ? undefined : mediaType,
    form: form === "data" ? undefined : form,
  };
}

/** A value as the body of a reply. */
export function wireReply(status: number, body: Body, { name, value }: NamedExample): ExampleReply {
  const isText = !body.events && isOpaque(body) && typeof value === "string";
  const text = isText ? value : stringifyJson(body.events ? eventsIn(body, value) : value);
  return { ...replyHead(status, body), name, body: text };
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
