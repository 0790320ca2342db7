// Usage: sdk.ts <broker> <typescript-fetch | python | go>

import { sdkCommand } from "./sdk/command.js";
import { ROOT, step } from "./workspace/script.js";

await step(async () => {
  sdkCommand(ROOT, process.argv.slice(2), console.log);
  return true;
});
