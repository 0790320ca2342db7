/** Text as an editor or a shell's redirection saved it: UTF-8 or UTF-16, with or without a byte order mark. */
export function savedText(content: string | Uint8Array): string {
  if (typeof content === "string") return content.replace(/^\uFEFF/, "");
  const [first, second] = content;
  if ((first === 0xff && second === 0xfe) || (first && second === 0))
    return new TextDecoder("utf-16le").decode(content);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second))
    return new TextDecoder("utf-16be").decode(content);
  return new TextDecoder().decode(content);
}
