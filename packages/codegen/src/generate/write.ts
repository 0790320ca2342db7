import { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Document, SpecError } from "../document/index.js";
import { bannerHash, sha256 } from "./banner.js";

/** A file's text; undefined where nothing is there, and empty for a folder or a link, which is never ours. */
function existing(path: string): string | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (stats === undefined) return undefined;
  return stats.isFile() ? readFileSync(path, "utf8") : "";
}

/** A source file is ours by its banner, and `openapi.json` by the hash in the banner of `index.ts`. */
export function foreignFiles(folder: string, files: ReadonlyMap<string, string>): string[] {
  const descriptionHash = bannerHash(existing(join(folder, "index.ts")) ?? "");
  return [...files.keys()].filter((name) => {
    const text = existing(join(folder, name))?.replaceAll("\r\n", "\n");
    if (text === undefined || text === files.get(name)) return false;
    return name === "openapi.json" ? sha256(text) !== descriptionHash : bannerHash(text) === undefined;
  });
}

export function inTheWay(paths: readonly string[]): SpecError {
  return new SpecError(
    `Nothing was written, because it would replace what the generator did not write: ${paths.join(", ")}. Move that, or choose another folder.`,
  );
}

/** The description that an earlier run wrote into a folder; undefined where there is none, or it was edited. */
export function generatedDescription(folder: string): Document | undefined {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return undefined;
  const text = existing(join(folder, "openapi.json"));
  const isOurs = text !== undefined && foreignFiles(folder, new Map([["openapi.json", ""]])).length === 0;
  return isOurs && text ? (JSON.parse(text) as Document) : undefined;
}

/** Writes generated files into a folder. If one would replace a file that was not generated, none is written. */
export function writeClient(folder: string, files: ReadonlyMap<string, string>): void {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new SpecError(`${folder} is a file, not a folder`);
  const foreign = foreignFiles(folder, files).map((name) => join(folder, name));
  if (foreign.length > 0) throw inTheWay(foreign);
  // Everything is written aside first, so that a full disk leaves the old client whole.
  const aside = (name: string): string => join(folder, `${name}.${process.pid}.tmp`);
  const staged: string[] = [];
  try {
    for (const [name, text] of files) {
      mkdirSync(dirname(aside(name)), { recursive: true });
      staged.push(name);
      writeFileSync(aside(name), text);
    }
    for (const name of staged) renameSync(aside(name), join(folder, name));
  } finally {
    for (const name of staged) rmSync(aside(name), { force: true });
  }
}
