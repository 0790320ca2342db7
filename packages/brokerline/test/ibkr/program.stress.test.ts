import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { bareGateway, ROW } from "./bare-gateway.js";

const PROGRAM = fileURLToPath(new URL("program.ts", import.meta.url));

test.each([
  ["ibkr", "true,AAPL,1"],
  ["schwab", "true,AAPL,1"],
  ["unclosed", "order"],
  ["silentFetch", "timeout"],
])("a program ends by itself, and no sooner than its work: %s", { timeout: 60_000 }, async (scenario, printed) => {
  const { gateway } = await bareGateway({}, [{ topic: "sor", args: [ROW] }]);
  const command = ["--import", "tsx", PROGRAM, scenario, gateway];
  const { stdout } = await promisify(execFile)(process.execPath, command, { timeout: 45_000 });
  expect(stdout.trim()).toBe(printed);
});
