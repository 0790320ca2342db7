import type { EmptyError } from "./client-types.js";
import { parseJson } from "./json.js";
import { bodyKind } from "./media-type.js";
import type { Operation } from "./operation.js";

function jsonOrText(text: string): unknown {
  try {
    return parseJson(text);
  } catch {
    return text;
  }
}

function contentType(response: Response): string {
  return response.headers.get("content-type") ?? "text/plain";
}

async function readByContentType(response: Response): Promise<unknown> {
  const kind = bodyKind(contentType(response));
  if (kind === "binary" || kind === "multipart") {
    const blob = await response.blob();
    return blob.size === 0 ? undefined : blob;
  }
  const text = await response.text();
  if (text === "") return undefined;
  return kind === "json" ? jsonOrText(text) : text;
}

/** The body of a successful reply; undefined where it has none. */
export async function readData(response: Response, operation: Operation): Promise<unknown> {
  if (operation.replyAs === "auto") return readByContentType(response);
  if (operation.replyAs !== undefined) return response[operation.replyAs]();
  const text = await response.text();
  if (text.trim() === "") return undefined;
  try {
    return parseJson(text);
  } catch {
    // The parser's own message quotes the body, which may hold a token.
    const reply = `HTTP ${response.status}, ${contentType(response)}`;
    throw new SyntaxError(`The reply to ${operation.method} ${operation.path} (${reply}) is not valid JSON`);
  }
}

/** The `error` of a failed reply, which is never falsy. */
export function errorOf(response: Response, text: string | undefined, parsed: unknown): unknown {
  const body = text === undefined ? parsed : jsonOrText(text);
  // Servers often label a JSON error as text, but a text such as "404" is no number.
  if (text && typeof body !== "object" && bodyKind(contentType(response)) !== "json") return text;
  const empty: EmptyError = { status: response.status, message: `HTTP ${response.status} with an empty body` };
  return body || text || empty;
}
