// Runs in a package's folder before it is packed: builds it, and removes the output of sources that are gone.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

// Started in a package, turbo builds only that and what it needs. Standard output belongs to `pack --json`.
const turbo = fileURLToPath(new URL("./turbo.mjs", import.meta.url));
const { status } = spawnSync(process.execPath, [turbo, "build"], { stdio: ["ignore", 2, 2] });
if (status !== 0) process.exit(status ?? 1);

for (const name of readdirSync("dist", { recursive: true })) {
  // Chunks have no one source, and their build removes the old ones.
  if (name.startsWith(`chunks${sep}`)) continue;
  const source = join("src", name.replace(/\.(d\.ts|js)$/, ".ts"));
  if (!existsSync(source) && statSync(join("dist", name)).isFile()) rmSync(join("dist", name));
}
