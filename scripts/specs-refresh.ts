// Usage: specs-refresh.ts <broker> [--from <file or URL>]... [--report <Markdown file>]
import { ROOT, returnToCaller, step } from "./pipeline/script.js";
import { refreshCommand } from "./refresh/command.js";

returnToCaller("specs:refresh");
await step(async () => {
  console.log(await refreshCommand(ROOT, process.argv.slice(2)));
  return true;
});
