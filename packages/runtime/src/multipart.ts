// Written here because FormData can give a part a media type only by making a file of it.
import { fieldPairs, fieldText, givenFields, isRecord, ruleFor } from "./fields.js";
import { bodyKind } from "./media-type.js";
import type { FieldRule } from "./operation.js";
import type { Draft } from "./prepare.js";
import { fieldsOf, jsonBody } from "./writers.js";

interface Part {
  name: string;
  content: string | Blob;
  type?: string | undefined;
}

const isFile = (value: unknown): boolean =>
  value instanceof Blob || value instanceof ArrayBuffer || ArrayBuffer.isView(value);

/** A file's own type counts where the description allows it, or names none. */
function typeOf(stated: string | undefined, own = ""): string | undefined {
  const allowed = stated?.split(",").map((type) => type.trim()) ?? ["*/*"];
  const fits = allowed.some((type) => own.startsWith(type.replace(/\*.*/, "")));
  return (fits && own) || allowed.find((type) => !type.includes("*")) || own || undefined;
}

function partsOf(name: string, value: unknown, rule: FieldRule | undefined): Part[] {
  const items = [value].flat();
  const type = typeOf(rule?.contentType);
  if (!items.some(isFile)) {
    if (rule?.separator ?? rule?.style)
      return fieldPairs(name, value, rule, String).map(([key, content]) => ({ name: key, content }));
    if (type && bodyKind(type) === "json") return [{ name, content: jsonBody(value), type }];
  }
  return items.map((item): Part => {
    if (isFile(item)) {
      const content = item instanceof Blob ? item : new Blob([item as ArrayBuffer]);
      return { name, content, type: typeOf(rule?.contentType, content.type) ?? "application/octet-stream" };
    }
    if (isRecord(item) || Array.isArray(item))
      return { name, content: jsonBody(item), type: type ?? "application/json" };
    return { name, content: fieldText(item), type };
  });
}

function head({ name, content, type }: Part): string {
  const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const file = content instanceof Blob ? `; filename=${quoted("name" in content ? String(content.name) : "blob")}` : "";
  const typeLine = type ? `Content-Type: ${type.replace(/[\r\n]/g, " ")}\r\n` : "";
  return `Content-Disposition: form-data; name=${quoted(name)}${file}\r\n${typeLine}\r\n`;
}

/** Writes a multipart/form-data body as a `Blob`, whose type holds the boundary. */
export function writeMultipart(draft: Draft): void {
  const fields = fieldsOf(draft, "multipart");
  if (!fields) return;
  const boundary = `part-${crypto.getRandomValues(new Uint32Array(4)).join("")}`;
  const chunks = givenFields(fields)
    .flatMap(([name, value]) => partsOf(name, value, ruleFor(draft.operation.formFields, name)))
    .flatMap((part) => [`--${boundary}\r\n${head(part)}`, part.content, "\r\n"]);
  draft.body = new Blob([...chunks, `--${boundary}--\r\n`], { type: `multipart/form-data; boundary=${boundary}` });
}
