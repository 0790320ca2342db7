import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "../../../../test/support/paths.js";

/** Writes files into a new folder, objects as JSON, and returns a function that gives the path of one. */
export function writeFiles(files: Record<string, string | Uint8Array | object>) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return (name: string) => join(folder, name);
}
