import { parseArgs } from "node:util";
import { codegen, returnToCaller } from "./workspace/script.js";

const USAGE = "Usage: pnpm specs:refresh <broker> [--from <file or URL>]... [--report <Markdown file>]";
const options = {
  from: { type: "string" },
  report: { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;
const { values, positionals } = parseArgs({ options, strict: false });

returnToCaller("specs:refresh");
if (values.help) console.log(USAGE);
else if (positionals.length > 0) await codegen("refresh", "--allow-breaking", ...process.argv.slice(2));
else {
  // With no name, the command would download every broker's document.
  console.error(`error: ${USAGE}`);
  process.exitCode = 1;
}
