// npm runs `prepare` twice in an install from git, and no other script. One bundle will do, and a pnpm checkout needs none.
import { existsSync } from "node:fs";

const has = (path) => existsSync(new URL(`../${path}`, import.meta.url));

if (!has("node_modules/.pnpm") && !has("dist")) {
  const { tsImport } = await import("tsx/esm/api");
  await tsImport("./bundle.ts", import.meta.url);
}
