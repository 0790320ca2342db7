// Usage: drift.ts [broker...]
import { codegen } from "./workspace/script.js";

await codegen("drift", ...process.argv.slice(2));
