import type { EmptyError } from "./client-types.js";
import { mayHoldBigInteger, parseJson } from "./json.js";
import { bodyKind } from "./media-type.js";
import type { NumberReader, Operation } from "./operation.js";
import type { Draft } from "./prepare.js";

export interface Result {
  data?: unknown;
  error?: unknown;
  response: Response;
}

/** A reply while it is being read. */
export interface Reading {
  readonly operation: Operation;
  readonly response: Response;
  /** Throws where `text` is not JSON. */
  parse(text: string): unknown;
  /** Gives a value that was parsed from `text` the described type. */
  typed(value: unknown, text: string): unknown;
  checked(data: unknown): unknown;
}

/** What only some replies need. It is handed in, so that a bundle holds it only for those. */
export interface Readers {
  auto?: (reading: Reading, readers: Readers) => Promise<unknown>;
  events?: (reading: Reading) => unknown;
  numbers?: NumberReader | undefined;
}

function contentType(response: Response): string {
  return response.headers.get("content-type") ?? "text/plain";
}

function jsonOrText(text: string, reading: Reading): unknown {
  try {
    return reading.typed(parseJson(text), text);
  } catch {
    return text;
  }
}

export function emptyError({ status }: Response): EmptyError {
  return { status, message: `HTTP ${status} with an empty body` };
}

/** The `error` of a failed reply, which is never falsy. */
async function readError(reading: Reading): Promise<unknown> {
  const { response } = reading;
  const text = await response.text();
  const body = jsonOrText(text, reading);
  // Servers often label a JSON error as text, but a text such as "404" is no number.
  if (text && typeof body !== "object" && !contentType(response).includes("json")) return text;
  return body || text || emptyError(response);
}

export async function readByContentType(reading: Reading, { events }: Readers): Promise<unknown> {
  const { operation, response } = reading;
  if (operation.events && /(?<!octet-)stream/.test(contentType(response))) return events?.(reading);
  const kind = bodyKind(contentType(response));
  if (kind === "binary" || kind === "multipart") {
    const blob = await response.blob();
    return blob.size === 0 ? undefined : blob;
  }
  const text = await response.text();
  return kind === "json" && text ? reading.checked(jsonOrText(text, reading)) : text || undefined;
}

/** `data` after a 2xx status, which is undefined where there is no body; else `error`. */
export async function readReply(
  response: Response,
  { operation, init, headers }: Draft,
  readers: Readers,
): Promise<Result> {
  const { method, accept } = operation;
  const { parseAs = "json" } = init;
  const reading: Reading = {
    operation,
    response,
    parse(text) {
      try {
        return parseJson(text);
      } catch {
        // The parser's own message quotes the body, which may hold a token.
        const reply = `HTTP ${response.status}, ${contentType(response)}`;
        throw new SyntaxError(`The reply to ${method} ${operation.path} (${reply}) is not valid JSON`);
      }
    },
    typed: (value, text) =>
      readers.numbers && mayHoldBigInteger(text) ? readers.numbers(value, response.status) : value,
    checked(data) {
      init.validate?.({ operation, data, response });
      return data;
    },
  };
  if (!response.ok) return { error: await readError(reading), response };
  // A caller who asks for another media type gets what comes.
  const described = accept && headers.get("accept") !== accept[parseAs] ? "auto" : operation.replyAs;
  const readAs = parseAs === "json" ? described : parseAs;
  let data: unknown;
  if (response.status === 204 || method === "HEAD") data = undefined;
  else if (readAs === "auto" || readAs === "events") data = await readers[readAs]?.(reading, readers);
  else if (readAs) data = await (readAs === "stream" ? response.body : response[readAs]());
  else {
    const text = await response.text();
    data = reading.checked(text.trim() ? reading.typed(reading.parse(text), text) : undefined);
  }
  return { data, response };
}
