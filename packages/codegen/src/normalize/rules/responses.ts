import { childPointer, isObject, objectEntries, operationsOf, type Response } from "../../document/index.js";
import { addMedia, statusText } from "../content.js";
import type { DocumentRule } from "../rule.js";

function statusOf(key: string): string {
  return /^\s*([1-5](\d\d|XX))(?!\d)/i.exec(key)?.[1]?.toUpperCase() ?? "default";
}

function mergeResponse(target: Response, other: Response): void {
  for (const [type, media] of objectEntries(other.content)) {
    target.content ??= {};
    addMedia(target.content, type, media);
  }
}

export const responses: DocumentRule = {
  name: "responses",
  description: "Gives every operation a response, and every response a valid status and a description.",
  apply({ document, report }): void {
    for (const { operation, pointer } of operationsOf(document)) {
      const responses: Record<string, Response> = {};
      for (const [key, given] of Object.entries(isObject(operation.responses) ? operation.responses : {})) {
        const status = statusOf(key);
        const at = childPointer(pointer, "responses", key);
        if (key.startsWith("x-")) {
          report(at, "Removed an extension among the responses");
          continue;
        }
        const response: Response = isObject(given) ? given : {};
        if (status !== key) report(at, `Read the status as ${status}`);
        if (typeof response.description !== "string") {
          response.description = statusText(status);
          report(at, "Added a description");
        }
        if (responses[status]) mergeResponse(responses[status], response);
        else responses[status] = response;
      }
      if (Object.keys(responses).length === 0) {
        responses.default = { description: statusText("default") };
        report(pointer, "Added a default response");
      }
      operation.responses = responses;
    }
  },
};
