import type { BaseUrl } from "./client-types.js";
import { encodeFields, type Fields, fieldText, givenFields } from "./fields.js";
import { stringifyJson } from "./json.js";
import { bodyKind } from "./media-type.js";
import type { Operation } from "./operation.js";

export function baseUrlOf(operation: Operation, baseUrl: BaseUrl | undefined): string {
  const url = typeof baseUrl === "function" ? baseUrl(operation) : (baseUrl ?? operation.server);
  return url.replace(/\/$/, "");
}

function fillSegment(segment: string, values: Fields): string {
  const filled = segment.replace(/\{([^{}]+)\}/g, (_placeholder, name: string) => {
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    if (value === undefined || value === null) throw new TypeError(`The path parameter "${name}" is missing`);
    return [value]
      .flat()
      .map((item) => encodeURIComponent(fieldText(item)))
      .join(",");
  });
  // `/orders/..` and `/orders/` are other operations than `/orders/{id}`.
  if (filled !== segment && /^\.{0,2}$/.test(filled)) {
    throw new TypeError(`The path parameter ${segment} cannot be "${filled}": the URL would name another path`);
  }
  return filled;
}

export function fillPath(template: string, values: Fields = {}): string {
  if (!template.includes("{")) return template;
  return template
    .split("/")
    .map((segment) => fillSegment(segment, values))
    .join("/");
}

/** Header parameters as text, with a list joined by commas. */
export function headerFields(fields: Fields | undefined): Fields {
  const text = (value: unknown): string => [value].flat().map(fieldText).join(",");
  return { ...fields, ...Object.fromEntries(givenFields(fields).map(([name, value]) => [name, text(value)])) };
}

export function cookieHeader(cookies: Fields): string {
  return givenFields(cookies)
    .map(([name, value]) => `${name}=${fieldText(value).replace(/[^!#-+\--:<-[\]-~]/gu, encodeURIComponent)}`)
    .join("; ");
}

function multipart(fields: object): FormData {
  const form = new FormData();
  for (const [name, value] of givenFields(fields)) {
    for (const item of [value].flat()) form.append(name, item instanceof Blob ? item : fieldText(item));
  }
  return form;
}

function isEncoded(body: unknown): boolean {
  return (
    ArrayBuffer.isView(body) || [Blob, FormData, URLSearchParams, ArrayBuffer].some((type) => body instanceof type)
  );
}

/** JSON would turn a price that is NaN into null, which a broker may read as no price at all. */
function jsonBody(body: unknown): string {
  const text = stringifyJson(body);
  if (!text.includes("null")) return text;
  JSON.stringify(body, (key, value: unknown) => {
    if (typeof value === "number" && !Number.isFinite(value)) throw new TypeError(`"${key}" in the body is ${value}`);
    return typeof value === "bigint" ? 0 : value;
  });
  return text;
}

/** A body as `fetch` takes it. One that the caller has already encoded goes as it is. */
export function encodeBody(body: unknown, mediaType: string, operation: Operation): unknown {
  if (isEncoded(body)) return body;
  const kind = bodyKind(mediaType);
  if (kind === "json") return jsonBody(body);
  if (typeof body !== "object" || body === null) return String(body);
  if (kind === "form") return encodeFields(body, operation.formFields);
  return kind === "multipart" ? multipart(body) : stringifyJson(body);
}
