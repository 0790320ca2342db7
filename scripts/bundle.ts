// Usage: bundle.ts [--manifest]
import { fileURLToPath } from "node:url";
import { writeBundle, writeManifest } from "./bundle/write.js";

const root = fileURLToPath(new URL("..", import.meta.url));
if (process.argv.includes("--manifest")) writeManifest(root);
else writeBundle(root);
