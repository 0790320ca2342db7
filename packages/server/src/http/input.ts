import type { IncomingMessage } from "node:http";
import { parseJson } from "@brokerline/runtime";
import { encodingOf, messageOf } from "@brokerline/runtime/internal";
import { bareSchema } from "brokerline/model/internal";
import { z } from "zod";
import { Refusal } from "../errors.js";

const MAX_DEPTH = 32;
const MOST_ISSUES = 5;

/** The whole body. It is refused as soon as it is known to pass `limit`. */
export async function readBody(request: IncomingMessage, limit: number): Promise<Buffer> {
  const tooLarge = (): Refusal => new Refusal("body_too_large", `The body has more than ${limit} bytes`);
  if (Number(request.headers["content-length"]) > limit) throw tooLarge();
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of request.iterator({ destroyOnReturn: false })) {
      size += (chunk as Buffer).length;
      if (size > limit) break;
      chunks.push(chunk as Buffer);
    }
  } catch {
    throw new Refusal("invalid_request", "The body was cut short");
  }
  if (size > limit) throw tooLarge();
  return Buffer.concat(chunks);
}

function check<Value>(schema: z.ZodType<Value>, value: unknown, what: string): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const issues = result.error.issues
    .slice(0, MOST_ISSUES)
    .map(({ path, message }) => [...path, message].join(": ").slice(0, 200));
  throw new Refusal("invalid_request", `The ${what} is not valid. ${issues.join("; ")}`);
}

function isNestedPast(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((member) => isNestedPast(member, depth - 1));
}

/** JSON as an editor or a shell may have saved it: in UTF-8 or UTF-16. */
export function parseBody<Value>(schema: z.ZodType<Value>, bytes: Buffer): Value {
  let value: unknown;
  try {
    value = parseJson(new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes));
  } catch (error) {
    throw new Refusal("invalid_request", `The body is not JSON: ${messageOf(error)}`);
  }
  if (isNestedPast(value, MAX_DEPTH))
    throw new Refusal("invalid_request", `The body is nested more than ${MAX_DEPTH} deep`);
  return check(schema, value, "body");
}

/** A parameter's texts as the type that its schema wants. What does not convert is left for the schema to refuse. */
function typed(declared: z.core.$ZodType | undefined, texts: string[]): unknown {
  const schema = declared && bareSchema(declared);
  const [text = ""] = texts;
  if (schema instanceof z.ZodArray || texts.length > 1) return texts;
  if (schema instanceof z.ZodNumber && /^\d+$/.test(text)) return Number(text);
  if (schema instanceof z.ZodBoolean && /^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return text;
}

export function parseQuery<Schema extends z.ZodObject>(schema: Schema, query: URLSearchParams): z.output<Schema> {
  const entries = [...new Set(query.keys())].map((name) => [name, typed(schema.shape[name], query.getAll(name))]);
  return check(schema, Object.fromEntries(entries), "query") as z.output<Schema>;
}
