import { type JsonObject, objectEntries, operationsOf, walkSchemas } from "../../document/index.js";
import { statusText } from "../content.js";
import { forEachObject } from "../objects.js";
import type { DocumentRule } from "../rule.js";

const PROSE = /^(description|summary|title|examples?|externalDocs|\$comment|termsOfService|contact|license|x-.*)$/;
const OWN_EXTENSIONS = /^x-(effect|rate-limits?|websocket|other-tags|messages)$/;

/** Says that whatever prose the document has was added afterwards, so that a second run leaves it. */
const MARK = "x-publisher-prose";

export const publisherProse: DocumentRule = {
  name: "publisher-prose",
  description: 'With `prose: "drop"`, removes the sentences, titles, examples and extensions of the publisher.',
  apply({ document, prose, report }): void {
    if (prose === "keep" || document[MARK] === "dropped") return;
    const strip = (object: JsonObject): void => {
      for (const key in object) if (PROSE.test(key) && !OWN_EXTENSIONS.test(key)) delete object[key];
    };
    walkSchemas(document, strip);
    forEachObject(document, strip);
    for (const [, message] of objectEntries(document["x-messages"])) strip(message);
    for (const { operation } of operationsOf(document)) {
      for (const [status, response] of objectEntries(operation.responses)) response.description = statusText(status);
    }
    for (const [, { flows }] of objectEntries(document.components?.securitySchemes)) {
      for (const [, flow] of objectEntries(flows as Record<string, JsonObject>)) {
        flow.scopes = Object.fromEntries(Object.keys(flow.scopes as JsonObject).map((scope) => [scope, ""]));
      }
    }
    document.info = { title: "API", ...document.info };
    document[MARK] = "dropped";
    report("", "Removed the publisher's prose and examples");
  },
};
