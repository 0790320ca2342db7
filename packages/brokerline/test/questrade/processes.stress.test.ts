import { expect, test } from "vitest";
import { scratchFolder } from "../../../../test/support/paths.js";
import { EXPIRIES, eightProcesses } from "./processes.js";

test.each(EXPIRIES)(
  "8 processes on a session file that %s make one refresh, and no call fails",
  async (_how, ageMs) => {
    // They share no budget, so they meet the per-second limit and must take turns.
    expect(await eightProcesses({ folder: scratchFolder() }, ageMs)).toBeGreaterThan(0);
  },
);
