import { SUBSCHEMA_KEYWORDS } from "../document/index.js";

/** What a value is, judging by where it stands. In `data` (an example, a default) a `$ref` key is no reference. */
export type Position = "structure" | "named" | "schemas" | "schema" | "examples" | "example" | "data";

const NAMED = new Set(["paths", "responses", "headers", "content", "parameters", "requestBodies", "x-messages"]);

export function childPosition(position: Position, key: string): Position {
  switch (position) {
    case "schemas":
      return "schema";
    case "schema": {
      const kind = key === "definitions" ? "map" : SUBSCHEMA_KEYWORDS.get(key);
      if (kind === undefined) return "data";
      return kind === "one" ? "schema" : "schemas";
    }
    case "named":
      return "structure";
    case "examples":
      return "example";
    case "structure":
      if (key === "schema" || key === "items") return "schema";
      if (key === "schemas" || key === "definitions") return "schemas";
      if (key === "examples" || key === "example") return key;
      if (NAMED.has(key)) return "named";
      return key.startsWith("x-") ? "data" : "structure";
    default:
      return "data";
  }
}
