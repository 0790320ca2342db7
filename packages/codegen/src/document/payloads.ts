import { isObject } from "./json.js";
import { objectEntries, operationsOf } from "./operations.js";
import { escapeKey } from "./pointer.js";
import type { Document, Header, MediaType, Operation } from "./types.js";

/** A place in an operation that has a schema and examples: a parameter, a response header, or a body's media type. */
export interface Payload {
  holder: MediaType;
  pointer: string;
  place: "parameter" | "request" | "response" | "header";
  /** Absent for a parameter or header that is not given by `content`. */
  mediaType?: string;
}

function addContent(payloads: Payload[], owner: Pick<Header, "content">, at: string, place: Payload["place"]): void {
  for (const [mediaType, holder] of objectEntries(owner.content)) {
    payloads.push({ holder, pointer: `${at}/content/${escapeKey(mediaType)}`, place, mediaType });
  }
}

function addField(payloads: Payload[], holder: Header, pointer: string, place: Payload["place"]): void {
  const count = payloads.length;
  addContent(payloads, holder, pointer, place);
  if (payloads.length === count) payloads.push({ holder, pointer, place });
}

export function payloadsOfOperation(operation: Operation, pointer: string): Payload[] {
  const payloads: Payload[] = [];
  const { parameters, requestBody, responses } = operation;
  for (const [index, parameter] of Array.isArray(parameters) ? parameters.entries() : []) {
    if (isObject(parameter)) addField(payloads, parameter, `${pointer}/parameters/${index}`, "parameter");
  }
  if (isObject(requestBody)) addContent(payloads, requestBody, `${pointer}/requestBody`, "request");
  for (const [status, response] of objectEntries(responses)) {
    const at = `${pointer}/responses/${escapeKey(status)}`;
    addContent(payloads, response, at, "response");
    for (const [name, header] of objectEntries(response.headers)) {
      addField(payloads, header, `${at}/headers/${escapeKey(name)}`, "header");
    }
  }
  return payloads;
}

/** The payloads of every operation. Only schemas may still be references, as in a normalized document. */
export function payloadsOf(document: Document): Payload[] {
  const payloads: Payload[] = [];
  for (const { operation, pointer } of operationsOf(document))
    payloads.push(...payloadsOfOperation(operation, pointer));
  return payloads;
}
