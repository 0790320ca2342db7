import { mergeHeaders } from "openapi-fetch";
import { encodeFields, givenFields } from "./fields.js";
import { stringifyJson } from "./json.js";
import { bodyKind } from "./media-type.js";
import type { Draft } from "./prepare.js";
import { addCookie, cookieText, parametersIn, styled } from "./request.js";

export function writeQuery({ operation, init, search }: Draft): void {
  if (!init.querySerializer) search.push(encodeFields(init.params?.query, parametersIn(operation, "query")));
}

export function writeCookies({ operation, init, headers }: Draft): void {
  for (const [name, value] of givenFields(init.params?.cookie))
    addCookie(headers, name, styled(name, value, parametersIn(operation, "cookie"), cookieText));
}

/** JSON would turn a price that is NaN into null, which a broker may read as no price at all. */
export function jsonBody(body: unknown): string {
  const text = stringifyJson(body);
  if (!text.includes("null")) return text;
  JSON.stringify(body, (key, value: unknown) => {
    if (typeof value === "number" && !Number.isFinite(value)) throw new TypeError(`"${key}" in the body is ${value}`);
    return typeof value === "bigint" ? 0 : value;
  });
  return text;
}

function mediaTypeOf({ operation, init }: Draft): string {
  return mergeHeaders(init.headers).get("content-type") ?? operation.requestType ?? "application/json";
}

/** Whether the body is ours to encode: the caller has not done so, and has no `bodySerializer`. */
function isPlain({ body, bodySerializer }: Draft["init"]): boolean {
  const isEncoded = [Blob, FormData, URLSearchParams, ArrayBuffer].some((type) => body instanceof type);
  return !bodySerializer && !isEncoded && !ArrayBuffer.isView(body);
}

/** The fields of a body of this kind, where the call has any to encode. */
export function fieldsOf(draft: Draft, kind: "form" | "multipart"): object | undefined {
  const { body } = draft.init;
  const hasFields = typeof body === "object" && body !== null && isPlain(draft.init);
  return hasFields && bodyKind(mediaTypeOf(draft)) === kind ? body : undefined;
}

export function writeForm(draft: Draft): void {
  const fields = fieldsOf(draft, "form");
  if (fields) draft.body = encodeFields(fields, draft.operation.formFields);
}

/** Writes JSON or text, or what the caller has encoded, and states the type. Forms have been written by then. */
export function writeBody(draft: Draft): void {
  const { init, headers } = draft;
  const { body } = init;
  if (body === undefined) return;
  const type = mediaTypeOf(draft);
  const kind = bodyKind(type);
  if (!isPlain(init)) draft.body = body;
  else draft.body ??= kind === "json" || typeof body === "object" ? jsonBody(body) : String(body);
  // `fetch` takes a multipart type from the body, which knows its boundary.
  if (body instanceof FormData || (kind === "multipart" && !type.includes("boundary="))) headers.delete("content-type");
  else headers.set("content-type", type);
}

/** `fetch` sends no body with GET or HEAD, so the fields of one go in the query. */
export function writeBodyAsQuery({ operation, init, search }: Draft): void {
  search.push(encodeFields(Object(init.body), operation.formFields));
}
