import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/paths.js";

const inFolder = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`);

export const read = (path) => readFileSync(join(ROOT, path), "utf8");

export const PAGES = ["README.md", ...inFolder("docs", ".md")];

/** Every TypeScript block of the manual. One fenced `ts no-run` needs a real account or service. */
export const BLOCKS = PAGES.flatMap((page) => {
  const text = read(page);
  return [...text.matchAll(/^```(?:ts|typescript)( no-run)?\n(.*?)^```$/gms)].map((match) => ({
    name: `${page}:${text.slice(0, match.index).split("\n").length}`,
    code: match[2],
    runs: !match[1],
  }));
});
