// What Brokerline's own packages share. It is in a folder because standalone clients get a copy of the files above it.

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Takes a URL's `hostname`, or a bare address. */
export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/.test(hostname);
}

/**
 * By the byte order mark, or else by the side on which ASCII characters have their zero byte. The first character is
 * enough for JSON, YAML and keys. Text that may start in any script needs a longer `span`, where two zeros may be strays.
 * A store's key file is read through this, so the default must keep giving the same answers.
 */
export function encodingOf(bytes: Uint8Array, span = 2): "utf-8" | "utf-16le" | "utf-16be" {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const lean = bytes.subarray(0, span).reduce((sum, byte, at) => (byte ? sum : sum + (at % 2 ? 1 : -1)), 0);
  if (Math.abs(lean) < (span > 2 ? 3 : 1)) return "utf-8";
  return lean > 0 ? "utf-16le" : "utf-16be";
}

/** Text with no byte order mark, and with `\n` line ends. */
export function withPlainLines(text: string): string {
  return text.replace(/^\uFEFF+/, "").replace(/\r+\n?/g, (ends) => "\n".repeat(ends.endsWith("\n") ? 1 : ends.length));
}
