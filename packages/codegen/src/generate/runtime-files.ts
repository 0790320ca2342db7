import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** How generated code imports an entry point of the runtime. */
export type RuntimeModule = (name: "index" | "client" | "conditions" | "functions" | "msw" | "numbers") => string;

/** The source of @brokerline/runtime, which its package ships for this purpose. */
export function runtimeFiles(): [name: string, text: string][] {
  // The install from git is one package, and has a copy here.
  const copy = fileURLToPath(new URL("../../runtime-source", import.meta.url));
  const folder = existsSync(copy)
    ? copy
    : join(dirname(createRequire(import.meta.url).resolve("@brokerline/runtime/package.json")), "src");
  return readdirSync(folder)
    .filter((name) => name.endsWith(".ts"))
    .sort()
    .map((name) => [`runtime/${name}`, readFileSync(join(folder, name), "utf8")]);
}
