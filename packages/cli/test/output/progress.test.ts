import { expect, it } from "vitest";
import { readAll } from "../../src/output/progress.js";
import { until } from "../support.js";

it("counts a long read on standard error, and clears the line afterwards", async () => {
  const written: string[] = [];
  const stderr = { isTTY: true, write: (text) => written.push(text) };
  async function* slowly() {
    yield* [1, 2];
    await until(() => written.length > 0);
    yield 3;
  }
  expect(await readAll(slowly(), "positions", { stderr } as never)).toEqual([1, 2, 3]);
  expect([written[0], written.at(-1)]).toEqual(["\r\u001b[KReading positions: 2 so far", "\r\u001b[K"]);
});
