// Runs in a package's folder, and replaces the JavaScript in its dist/.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { emitChunks } from "./workspace/chunks.js";
import { filesIn, readManifest } from "./workspace/packages.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const folder = relative(root, ".").replaceAll("\\", "/");
const files = emitChunks(root, { folder, manifest: readManifest("."), generated: false });

for (const stale of filesIn(".", "dist", ".js")) rmSync(stale);
for (const [file, text] of files) {
  const path = join("dist", relative(`${folder}/src`, file));
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
