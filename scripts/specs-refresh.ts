// Usage: specs-refresh.ts <broker> [--from <file or URL>]... [--report <Markdown file>]
import { codegen, returnToCaller } from "./workspace/script.js";

returnToCaller("specs:refresh");
await codegen("refresh", "--allow-breaking", ...process.argv.slice(2));
