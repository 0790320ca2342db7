import { bodyKind } from "@brokerline/runtime";
import { getOwn, type Header, type MediaType, type Operation, type Response } from "../document/index.js";
import { isSuccess } from "../generate/bodies.js";
import type { Direction, Finding } from "./change.js";
import { pairBy, pairEntries } from "./pair.js";
import { encodingOf, schemaOf } from "./parameters.js";
import type { SchemaComparer } from "./schema/comparer.js";
import { show } from "./schema/facets.js";

type Content = Record<string, MediaType> | undefined;

export function compareRequestBodies(before: Operation, after: Operation, schemas: SchemaComparer): Finding[] {
  const [old, now] = [before.requestBody, after.requestBody];
  const location = "request body";
  const required = now?.required === true;
  const finding = (breaking: boolean, message: string): Finding[] => [
    { kind: "request-body", breaking, location, message },
  ];
  if (!now) return old ? finding(true, "removed") : [];
  if (!old) return finding(required, `added as ${required ? "required" : "optional"}`);
  return [
    ...(required === (old.required === true) ? [] : finding(required, required ? "now required" : "now optional")),
    ...compareContent(old.content, now.content, "request", location, schemas),
  ];
}

/** Each response with the status that it means: `default` stands for success where no 2xx is listed. */
function repliesOf(operation: Operation): [status: string, response: Response, code: string][] {
  return Object.entries(operation.responses ?? {}).map(([status, response]) => [
    status,
    response,
    status === "default" && isSuccess(operation, status) ? "2XX" : status.toUpperCase(),
  ]);
}

export function compareResponses(before: Operation, after: Operation, schemas: SchemaComparer): Finding[] {
  const [olds, nows] = [repliesOf(before), repliesOf(after)];
  // `2XX` on one side only is the other side's success, stated more loosely.
  const isRespelled = olds.some(([, , code]) => code === "2XX") !== nows.some(([, , code]) => code === "2XX");
  const { removed, added, kept } = pairBy(
    olds,
    nows,
    ([, , code]) => code,
    ([, , code]) => (isRespelled && code.startsWith("2") ? "2XX" : code),
  );
  const finding = (status: string, breaking: boolean, message: string): Finding => ({
    kind: "response",
    breaking,
    location: `response ${status}`,
    message,
  });
  return [
    ...removed.map(([status, , code]) => finding(status, /^[123]/.test(code), "removed")),
    ...added.map(([status]) => finding(status, false, "added")),
    ...kept.flatMap(([[, old], [status, now]]) => [
      ...compareContent(old.content, now.content, "response", `response ${status}`, schemas),
      ...compareHeaders(old, now, `response ${status}`, schemas),
    ]),
  ];
}

function compareContent(
  before: Content,
  after: Content,
  direction: Direction,
  location: string,
  schemas: SchemaComparer,
): Finding[] {
  const kind = direction === "request" ? "request-body" : "response";
  const { removed, added, kept } = pairBy(
    Object.entries(before ?? {}),
    Object.entries(after ?? {}),
    ([type]) => type,
    ([type]) => type.replace(/\s*;.*/s, "").toLowerCase(),
  );
  return [
    ...removed.map(([type]): Finding => ({ kind, breaking: true, location, message: `media type ${type} removed` })),
    ...added.map(([type]): Finding => ({ kind, breaking: false, location, message: `media type ${type} added` })),
    ...kept.flatMap(([[, old], [type, now]]) => [
      ...schemas.compare(old.schema, now.schema, direction, kept.length > 1 ? `${location} (${type})` : location),
      ...(direction === "request" && bodyKind(type) === "form" ? compareFormFields(old, now, schemas) : []),
      ...(direction === "request" && bodyKind(type) === "multipart" ? compareParts(old, now, schemas) : []),
    ]),
  ];
}

/** A form's fields are written as query parameters are. */
function compareFormFields(before: MediaType, after: MediaType, schemas: SchemaComparer): Finding[] {
  return schemas.structuredProperties(before.schema).flatMap((name): Finding[] => {
    const [was, is] = [before, after].map(({ encoding }) => {
      const field = getOwn(encoding as Record<string, Header> | undefined, name);
      return encodingOf({ ...field, name, in: "query" }, true);
    });
    const message = `encoding changed from ${was} to ${is}`;
    return was === is ? [] : [{ kind: "request-body", breaking: true, location: `request body: ${name}`, message }];
  });
}

function compareParts(before: MediaType, after: MediaType, schemas: SchemaComparer): Finding[] {
  const [old, now] = [before, after].map(({ encoding }) => (encoding ?? {}) as Record<string, Header>);
  return schemas.propertiesOf(before.schema).flatMap((name) =>
    ["contentType", "style", "explode"].flatMap((field): Finding[] => {
      const [was, is] = [old, now].map((parts) => show(getOwn(parts, name)?.[field]));
      const message = `${field} changed from ${was} to ${is}`;
      return was === is ? [] : [{ kind: "request-body", breaking: true, location: `request body: ${name}`, message }];
    }),
  );
}

function compareHeaders(before: Response, after: Response, place: string, schemas: SchemaComparer): Finding[] {
  const { removed, added, kept } = pairEntries(before.headers, after.headers, { caseless: true });
  const finding = (name: string, breaking: boolean, message: string): Finding => ({
    kind: "response",
    breaking,
    location: `${place} header ${name}`,
    message,
  });
  return [
    ...removed.map(([name]) => finding(name, true, "removed")),
    ...added.map(([name]) => finding(name, false, "added")),
    ...kept.flatMap(([[, old], [name, now]]) => [
      ...(old.required && !now.required ? [finding(name, true, "now optional")] : []),
      ...schemas.compare(schemaOf(old), schemaOf(now), "response", `${place} header ${name}`),
    ]),
  ];
}
