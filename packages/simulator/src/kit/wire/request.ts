import { parseJson } from "@brokerline/runtime";
import type { Call } from "../journal.js";

/** A request as a transport hands it over. */
export interface RawRequest {
  readonly method: string;
  readonly url: URL;
  readonly headers: Call["headers"];
  readonly body: string;
}

export interface Request extends Call {
  /** As the client addressed it. */
  readonly url: URL;
  /** The route that matched, as it was declared but without its prefix: `GET /orders/{id}`. */
  readonly route: string;
  /** The path's placeholders, decoded. */
  readonly params: Readonly<Record<string, string>>;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Exact JSON, or undefined where the text is not JSON. */
export function tryJson(text: string): unknown {
  try {
    return parseJson(text);
  } catch {
    return undefined;
  }
}

/** The JSON object in a text. Anything else reads as empty, so it fails the broker's own checks of each field. */
export function jsonFields(text: string): Record<string, unknown> {
  const value = tryJson(text);
  return isRecord(value) ? value : {};
}

export function hasMediaType({ headers }: Call, type: string): boolean {
  return headers["content-type"]?.split(";")[0]?.trim().toLowerCase() === type;
}

/** The fields of a form body. Empty unless the request says that it is one. */
export function formFields(request: Call): Record<string, string> {
  const isForm = hasMediaType(request, "application/x-www-form-urlencoded");
  return isForm ? Object.fromEntries(new URLSearchParams(request.body)) : {};
}

/** What follows the scheme in the `Authorization` header. */
export function authorization({ headers }: Call, scheme = "Bearer"): string | undefined {
  const header = headers.authorization ?? "";
  return header.toLowerCase().startsWith(`${scheme.toLowerCase()} `) ? header.slice(scheme.length + 1) : undefined;
}

export function cookie({ headers }: Call, name: string): string | undefined {
  const pairs = headers.cookie?.split(/;\s*/);
  return pairs?.find((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1);
}

/** The items of a comma-separated parameter. */
export function commaList(text: string | null | undefined): string[] {
  return text ? text.split(",").filter(Boolean) : [];
}

/** Percent-decodes, and leaves a malformed text as it is. */
export function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
