import { expect, onTestFinished, test } from "vitest";
import { startRedis } from "../../../../test/support/redis.js";
import { EXPIRIES, eightProcesses } from "./processes.js";

test.each(EXPIRIES)(
  "8 processes on a session in Redis that %s make one refresh and share the budget",
  async (_how, ageMs) => {
    const redis = await startRedis();
    onTestFinished(() => redis.close());
    // Without a shared budget the first second alone draws 210. A machine that stalls a call for 2 s can cause a few.
    expect(await eightProcesses({ url: redis.url }, ageMs)).toBeLessThan(30);
  },
);
