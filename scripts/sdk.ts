// Usage: sdk.ts <broker> <typescript-fetch | python | go>
import { ROOT, step } from "./pipeline/script.js";
import { sdkCommand } from "./sdk/command.js";

await step(async () => {
  sdkCommand(ROOT, process.argv.slice(2), console.log);
  return true;
});
