import { convertSwagger } from "../../swagger/convert.js";
import type { DocumentRule } from "../rule.js";

export const swagger2: DocumentRule = {
  name: "swagger-2",
  description:
    "Converts Swagger 2.0: hosts, body and form parameters, list formats, responses and security definitions.",
  apply({ document, report }): void {
    if (document.swagger === undefined) return;
    convertSwagger(document);
    report("", "Converted from Swagger 2.0");
  },
};
