import { isObject } from "./json.js";
import { objectEntries, operationsOf } from "./operations.js";
import { childPointer } from "./pointer.js";
import type { Document, Header, MediaType, Operation } from "./types.js";

/** A place in an operation that has a schema and examples: a parameter, a response header, or a body's media type. */
export interface Payload {
  holder: MediaType;
  pointer: string;
  place: "parameter" | "request" | "response" | "header";
  /** Absent for a parameter or header that is not given by `content`. */
  mediaType?: string;
}

export function payloadsOfOperation(operation: Operation, pointer: string): Payload[] {
  const payloads: Payload[] = [];
  const addContent = (owner: Pick<Header, "content">, at: string, place: Payload["place"]): void => {
    for (const [mediaType, holder] of objectEntries(owner.content)) {
      payloads.push({ holder, pointer: childPointer(at, "content", mediaType), place, mediaType });
    }
  };
  const addField = (holder: Header, at: string, place: Payload["place"]): void => {
    if (isObject(holder.content)) addContent(holder, at, place);
    else payloads.push({ holder, pointer: at, place });
  };
  if (Array.isArray(operation.parameters)) {
    for (const [index, parameter] of operation.parameters.entries()) {
      if (isObject(parameter)) addField(parameter, `${pointer}/parameters/${index}`, "parameter");
    }
  }
  if (isObject(operation.requestBody)) addContent(operation.requestBody, `${pointer}/requestBody`, "request");
  for (const [status, response] of objectEntries(operation.responses)) {
    const at = childPointer(pointer, "responses", status);
    addContent(response, at, "response");
    for (const [name, header] of objectEntries(response.headers)) {
      addField(header, childPointer(at, "headers", name), "header");
    }
  }
  return payloads;
}

/** The payloads of every operation. Only schemas may still be references, as in a normalized document. */
export function payloadsOf(document: Document): Payload[] {
  return operationsOf(document).flatMap(({ operation, pointer }) => payloadsOfOperation(operation, pointer));
}
