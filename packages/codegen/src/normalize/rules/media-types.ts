import {
  childPointer,
  type Document,
  dereference,
  isEqual,
  isJsonMediaType,
  isObject,
  type MediaType,
  objectEntries,
  operationsOf,
  type RequestBody,
} from "../../document/index.js";
import { isReference } from "../../document/inline.js";
import { addMedia } from "../content.js";
import type { DocumentRule, RuleContext } from "../rule.js";

const ESSENCE = /^\s*([\w.+*-]+\/[\w.+*-]+)/;
const WELL_FORMED = /^[\w.+*-]+\/[\w.+*-]+(\s*;\s*[\w-]+=("[^"]*"|[\w.+-]+))*$/;

function isText(document: Document, { schema }: MediaType): boolean {
  return isObject(schema) && /^(string|file)$/.test(String(dereference(document, schema)?.type));
}

function mendedType(given: string, media: MediaType, isRequest: boolean, document: Document): string {
  const essence = ESSENCE.exec(given)?.[1]?.toLowerCase() ?? (/json/i.test(given) ? "application/json" : "*/*");
  if (essence === "application/*+json") return "application/json";
  if (essence === "*/*" || essence === "application/*") {
    if (isObject(media.schema) && !isText(document, media)) return "application/json";
    return isRequest ? "application/octet-stream" : essence;
  }
  // A request's parameters, such as its charset, go over the wire.
  return isRequest && WELL_FORMED.test(given) ? given.replace(ESSENCE, essence) : essence;
}

function mendContent(owner: RequestBody, pointer: string, isRequest: boolean, { document, report }: RuleContext): void {
  const given = Object.entries(isObject(owner.content) ? owner.content : {});
  const hasRealType = given.some(([type]) => WELL_FORMED.test(type));
  const content: Record<string, MediaType> = {};
  for (const [type, value] of given) {
    const at = childPointer(pointer, "content", type);
    if (isRequest && hasRealType && /\(.*\)/.test(type)) {
      report(at, "Removed a remark that poses as a second media type");
      continue;
    }
    const media: MediaType = isReference(value) ? { schema: value } : isObject(value) ? value : {};
    const mended = mendedType(type, media, isRequest, document);
    if (mended !== type || media !== value) report(at, `Read as ${mended}`);
    addMedia(content, mended, media);
  }
  const rank = (type: string): number => (type === "application/json" ? 0 : isJsonMediaType(type) ? 1 : 2);
  const types = Object.keys(content);
  // Clients send the first type of a request, so that order stays.
  const ordered = isRequest ? types : types.toSorted((a, b) => rank(a) - rank(b));
  if (!isEqual(ordered, types)) report(`${pointer}/content`, "Listed JSON first");
  if (types.length > 0) owner.content = Object.fromEntries(ordered.map((type) => [type, content[type] as MediaType]));
  else delete owner.content;
}

export const mediaTypes: DocumentRule = {
  name: "media-types",
  description:
    "Mends malformed and wildcard media types, merges those of a body that mean the same, and lists JSON first.",
  apply(context): void {
    for (const { operation, pointer } of operationsOf(context.document)) {
      if (isObject(operation.requestBody)) mendContent(operation.requestBody, `${pointer}/requestBody`, true, context);
      if (operation.requestBody !== undefined && operation.requestBody?.content === undefined) {
        delete operation.requestBody;
        context.report(`${pointer}/requestBody`, "Removed a request body without content");
      }
      for (const [status, response] of objectEntries(operation.responses)) {
        if (response.content !== undefined) mendContent(response, `${pointer}/responses/${status}`, false, context);
      }
    }
  },
};
