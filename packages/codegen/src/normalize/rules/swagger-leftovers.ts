import {
  asList,
  childPointer,
  clone,
  isObject,
  type JsonObject,
  objectEntries,
  operationsOf,
  payloadsOfOperation,
} from "../../document/index.js";
import { convertResponse } from "../../swagger/convert.js";
import { bodyOf, convertField, isBodyParameter } from "../../swagger/parameters.js";
import type { DocumentRule } from "../rule.js";

export const swaggerLeftovers: DocumentRule = {
  name: "swagger-leftovers",
  description: "Reads Swagger-style parameters, bodies and responses that were left in an OpenAPI 3 document.",
  apply({ document, report }): void {
    for (const { operation, pointer } of operationsOf(document)) {
      const parameters: JsonObject[] = operation.parameters ?? [];
      const body = bodyOf(parameters, asList(operation.consumes).map(String));
      if (body) {
        operation.requestBody ??= clone(body);
        operation.parameters = operation.parameters?.filter((parameter) => !isBodyParameter(parameter));
        report(`${pointer}/parameters`, "Moved body parameters to requestBody");
      }
      for (const { holder, pointer: at, mediaType } of payloadsOfOperation(operation, pointer)) {
        if (mediaType !== undefined || (isObject(holder.schema) && holder.content === undefined)) continue;
        if (typeof holder.schema === "string") holder.type = holder.schema;
        if (!isObject(holder.schema)) delete holder.schema;
        delete holder.content;
        convertField(holder);
        report(at, "Gave it a schema");
      }
      for (const [status, response] of objectEntries(operation.responses)) {
        if (response.schema === undefined) continue;
        convertResponse(response, asList(operation.produces).map(String));
        report(childPointer(pointer, "responses", status), "Moved the schema into content");
      }
    }
  },
};
