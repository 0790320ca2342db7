import fc from "fast-check";
import { expect, test } from "vitest";
import {
  feedFrame,
  liteRecord,
  NO_VALUE,
  snapshotRecord,
  updateRecord,
} from "../../../simulator/src/brokers/fyers/stream/frames.js";
import { Feed } from "../../src/brokers/fyers/stream/data/feed.js";
import { Cursor } from "../../src/brokers/fyers/stream/data/frames.js";
import { readLayout } from "../../src/brokers/fyers/stream/data/layout.js";
import { collect, until } from "../support/broker.js";
import { SBIN, startFyers } from "./support.js";

const SEEDED = { seed: 6, numRuns: 200 };
const HEADER_BYTES = 7;

const values = fc.array(fc.oneof(fc.integer(), fc.constant(NO_VALUE)), { maxLength: 32 });
const id = fc.integer({ min: 1, max: 3 });
const record = fc.oneof(
  fc
    .tuple(id, fc.constantFrom("sf", "if", "dp"), values)
    .map(([n, kind, all]) => snapshotRecord(n, `${kind}|nse_cm|${n}`, all, "X")),
  fc.tuple(id, values).map(([n, all]) => updateRecord(n, all)),
  fc.tuple(id, fc.integer()).map(([n, last]) => liteRecord(n, last)),
);
const records = fc.array(record, { minLength: 1, maxLength: 8 });

function decode(frames, feed = new Feed()) {
  const [read, errors] = [[], []];
  for (const frame of frames) {
    try {
      feed.read(new Cursor(frame.subarray(HEADER_BYTES)), read);
    } catch (error) {
      errors.push(error.code);
    }
  }
  return { read, errors };
}

test("records read the same joined in one frame as split over many", () => {
  const property = fc.property(records, (all) => {
    const joined = decode([feedFrame(1, all)]);
    expect(joined).toEqual({ read: decode(all.map((each) => feedFrame(1, [each]))).read, errors: [] });
  });
  fc.assert(property, SEEDED);
});

test("a frame that is cut off gives its whole records, then a typed error", () => {
  const property = fc.property(records, fc.nat(), (all, cut) => {
    const frame = feedFrame(1, all);
    const { read, errors } = decode([frame.subarray(0, cut % frame.length)]);
    expect({ read, errors }).toEqual({ read: decode([frame]).read.slice(0, read.length), errors: ["invalid_reply"] });
  });
  fc.assert(property, SEEDED);
});

test("corrupt bytes give finite numbers or a typed error", () => {
  const property = fc.property(records, fc.array(fc.tuple(fc.nat(), fc.nat(255))), (all, edits) => {
    const frame = feedFrame(1, all);
    for (const [at, byte] of edits) frame[at % frame.length] = byte;
    const { read, errors } = decode([frame]);
    expect(errors.filter((code) => code !== "invalid_reply")).toEqual([]);
    expect(read.flatMap((each) => Object.values(each.values)).every(Number.isFinite)).toBe(true);
  });
  fc.assert(property, SEEDED);
});

test("every price in paise prints exactly", () => {
  const property = fc.property(fc.integer({ min: 100 }), (paise) => {
    const [{ values }] = decode([feedFrame(1, [snapshotRecord(1, "sf|nse_cm|1", [paise], "X")])]).read;
    expect(String(values.ltp)).toBe(
      String(paise)
        .replace(/\d\d$/, ".$&")
        .replace(/\.?0{0,2}$/, ""),
    );
  });
  fc.assert(property, SEEDED);
});

test("a field that the server adds or moves shifts no other", () => {
  const fields = ["new", "v", "ltp"].map((fld) => ({ fid: `id-${fld}`, fld }));
  const feed = Object.assign(new Feed(), {
    layout: readLayout(JSON.stringify({ fields, scrip: fields.map(({ fid }) => fid) })),
  });
  const { read } = decode([feedFrame(1, [snapshotRecord(1, "sf|nse_cm|1", [7, 30, 12_345], "X")])], feed);
  expect(read[0].values).toEqual({ vol_traded_today: 30, ltp: 123.45 });
  fc.assert(
    fc.property(fc.json(), (json) => readLayout(json).sf.length === 21),
    SEEDED,
  );
});

test("both binary sockets live through random frames", async () => {
  const { sim, broker } = await startFyers();
  const readings = [broker.streamQuotes([SBIN]), broker.stream(broker.topics.fullDepth(SBIN))].map(collect);
  await until(sim, () => readings.every(({ events }) => events.length === 1));
  for (const [index, bytes] of fc.sample(fc.uint8Array({ maxLength: 60, size: "max" }), SEEDED).entries()) {
    bytes[2] = [1, 4, 6, 51, bytes[2]][index % 5];
    sim.streams.send(bytes);
  }
  sim.market.tick(SBIN, 811);
  await until(
    sim,
    () => readings[0].events.at(-1).quote?.last === "811" && readings[1].events.at(-1).data?.bids[0].price === "810.99",
  );
  expect(readings.map(({ ended }) => ended)).toEqual([false, false]);
});
