import { bodyKind, encodeFields, fieldText, type Operation, stringifyJson } from "@brokerline/runtime";
import { BrokerError } from "../core/errors.js";

export type Values = Readonly<Record<string, unknown>>;

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;
/** The wire sets the first ones itself; the overrides could turn a read into a write behind the guard's back. */
const RESERVED_HEADER = /^(host|connection|content-length|transfer-encoding|upgrade|expect|x-.*(method|-url).*)$/;

function invalid(operation: Operation, problem: string): BrokerError {
  return new BrokerError("invalid_argument", `${operation.id}: ${problem}`, { operation: operation.id });
}

function encodeSegment(operation: Operation, name: string, value: unknown): string {
  const text = value === undefined || value === null ? "" : fieldText(value);
  // A blank or a dot segment would address another resource, such as all orders in place of one.
  if (/^[\s.]*$/.test(text)) throw invalid(operation, `the path parameter ${name} is missing, blank or only dots`);
  if (
    /(^|[/\\])\.\.?($|[/\\])/.test(text.replace(/^\.\//, "")) ||
    (operation.method !== "GET" && /[/\\?#;%]/.test(text))
  ) {
    throw invalid(operation, `the path parameter ${name} holds characters that a server could read as another path`);
  }
  return encodeURIComponent(text).replaceAll("%3A", ":").replaceAll("%2C", ",");
}

export function encodePath(operation: Operation, values: Values | undefined): string {
  if (!operation.path.includes("{")) return operation.path;
  return operation.path.replace(/\{([^}]+)\}/g, (_placeholder, name: string) => {
    const value = values?.[name];
    const items = Array.isArray(value) && value.length > 0 ? value : [Array.isArray(value) ? undefined : value];
    return items.map((item) => encodeSegment(operation, name, item)).join(",");
  });
}

export function encodeQuery(operation: Operation, values: Values | undefined): string {
  return values ? encodeFields(values, operation.parameters) : "";
}

export function encodeBody(operation: Operation, body: unknown, contentType: string): string | Uint8Array {
  if (body instanceof Uint8Array) return body;
  const kind = bodyKind(contentType);
  if (kind === "json") return stringifyJson(body);
  if (typeof body === "string") return body;
  if (kind === "form") return encodeFields(Object(body), operation.formFields);
  throw invalid(operation, `a ${contentType} body must be given as a string or bytes`);
}

/** Adds `values` to `headers` under lower-case names. */
export function addHeaders(operation: Operation, headers: Record<string, string>, values: Values | undefined): void {
  if (!values) return;
  for (const [name, value] of Object.entries(values)) {
    const key = name.toLowerCase();
    if (value === undefined || value === null || RESERVED_HEADER.test(key)) continue;
    const text = Array.isArray(value) ? value.map(fieldText).join(",") : fieldText(value);
    if (!HEADER_NAME.test(key) || !HEADER_VALUE.test(text)) {
      throw invalid(operation, `the header ${JSON.stringify(name)} holds a character that HTTP does not allow`);
    }
    headers[key] = text;
  }
}
