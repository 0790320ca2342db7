const FORM = "application/x-www-form-urlencoded";

/** How a body of some media type is written and read. */
export type BodyKind = "json" | "form" | "multipart" | "text" | "binary";

export function bodyKind(mediaType: string): BodyKind {
  const essence = mediaType.replace(/;.*/s, "").trim().toLowerCase();
  if (/[/+]json$/.test(essence)) return "json";
  if (essence === FORM) return "form";
  if (essence === "multipart/form-data") return "multipart";
  return /^text\/|(xml|yaml|csv|jwt|jose|ndjson|jsonl|javascript)$/.test(essence) ? "text" : "binary";
}
