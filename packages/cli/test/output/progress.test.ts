import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { readAll } from "../../src/output/progress.js";
import { warn } from "../../src/shell/failure.js";

const CLEAR = "\r\u001b[K";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** What standard error gets while a list waits `firstMs` for two items, and `thenMs` for the third. */
async function shownBy({ firstMs = 0, thenMs = 0, isTTY = true, stdin = {}, atEnd = (_) => {} }) {
  const written: string[] = [];
  const io = { stdin, stderr: { isTTY, write: (text) => written.push(text) } } as never;
  async function* slowly() {
    vi.advanceTimersByTime(firstMs);
    yield* [1, 2];
    vi.advanceTimersByTime(thenMs);
    atEnd(io);
    yield 3;
  }
  expect(await readAll(slowly(), "positions", io)).toEqual([1, 2, 3]);
  return written;
}

it("counts a long read on a terminal, and clears the line afterwards", async () => {
  expect(await shownBy({ thenMs: 250 })).toEqual([`${CLEAR}Reading positions: 2 so far`, CLEAR]);
});

it("shows the time while the broker has sent nothing", async () => {
  expect(await shownBy({ firstMs: 1000 })).toEqual([`${CLEAR}Reading positions: 1 s`, CLEAR]);
});

it("writes a line of JSON into a pipe every five seconds", async () => {
  expect(await shownBy({ firstMs: 5000, thenMs: 9000, isTTY: false })).toEqual(['{"progress":"positions","read":2}\n']);
});

it("shows nothing for a quick read, or while a question is open", async () => {
  expect(await shownBy({ firstMs: 900 })).toEqual([]);
  expect(await shownBy({ firstMs: 60_000, stdin: { readableFlowing: true } })).toEqual([]);
});

it("makes way for a warning", async () => {
  const written = await shownBy({ thenMs: 250, atEnd: (io) => warn(io, "slow") });
  expect(written.slice(1)).toEqual([CLEAR, "Warning: slow\n"]);
});
