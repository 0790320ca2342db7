import type { MediaType, Operation, Response } from "../document/index.js";
import type { Direction, Finding } from "./change.js";
import { pairBy, pairEntries } from "./pair.js";
import { schemaOf } from "./parameters.js";
import type { SchemaComparer } from "./schema/comparer.js";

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

export function compareResponses(before: Operation, after: Operation, schemas: SchemaComparer): Finding[] {
  const { removed, added, kept } = pairEntries(before.responses, after.responses, { caseless: true });
  const finding = (status: string, breaking: boolean, message: string): Finding => ({
    kind: "response",
    breaking,
    location: `response ${status}`,
    message,
  });
  const hadSuccess = Object.keys(before.responses ?? {}).some((status) => status.startsWith("2"));
  const isSuccess = (status: string): boolean => /^[123]/.test(status) || (status === "default" && !hadSuccess);
  return [
    ...removed.map(([status]) => finding(status, isSuccess(status), "removed")),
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
    ...kept.flatMap(([[, old], [type, now]]) =>
      schemas.compare(old.schema, now.schema, direction, kept.length > 1 ? `${location} (${type})` : location),
    ),
  ];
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
