import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../test/support/paths.js";
import { fileNameOf } from "../../src/stores/files.js";
import { fileStore } from "../../src/stores/index.js";
import { acrossProcesses } from "./processes.js";

acrossProcesses(() => ({ folder: scratchFolder() }));

test("a holder on another machine keeps the lock while it gives signs of life, and then loses it", async () => {
  const folder = scratchFolder();
  const lock = join(folder, `${fileNameOf("key")}.lock`);
  const signOfLife = () => writeFileSync(join(lock, "0000000000000000-1-1-000000000000"), "x");
  mkdirSync(lock);
  signOfLife();
  const heartbeat = setInterval(signOfLife, 500);
  let isAlive = true;
  setTimeout(() => {
    clearInterval(heartbeat);
    isAlive = false;
  }, 11_000);
  expect(await fileStore({ folder }).withLock("key", async () => isAlive)).toBe(false);
});
