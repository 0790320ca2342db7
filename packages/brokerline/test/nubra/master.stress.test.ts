import { expect, test } from "vitest";
import { begin, calls } from "./support.js";

test("a master of 75,000 rows is read once for 20,000 look-ups", async () => {
  const { sim, broker } = await begin({ masterRows: 75_000, check: false });
  for (let index = 0; index < 20_000; index++) {
    expect((await broker.instruments.underlying(`PAD${index * 3}`)).id).toBe(String(5_000_000 + index * 3));
  }
  expect(calls(sim, "/refdata")).toHaveLength(1);
});
