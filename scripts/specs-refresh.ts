// Usage: specs-refresh.ts <broker> [--from <file or URL>]... [--report <Markdown file>]
import { ROOT, step } from "./pipeline/script.js";
import { refreshCommand } from "./refresh/command.js";

await step(async () => {
  console.log(await refreshCommand(ROOT, process.argv.slice(2)));
  return true;
});
