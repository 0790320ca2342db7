import { encodingOf } from "@brokerline/runtime/internal";

/** Text as an editor or a shell's redirection saved it: UTF-8 or UTF-16, with or without a byte order mark. */
export function savedText(content: string | Uint8Array): string {
  if (typeof content === "string") return content.replace(/^\uFEFF/, "");
  return new TextDecoder(encodingOf(content)).decode(content);
}
