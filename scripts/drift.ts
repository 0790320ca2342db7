// Usage: drift.ts [broker...]
import { codegenAll } from "./workspace/script.js";

await codegenAll("drift", process.argv.slice(2));
