import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../../../test/support/paths.js";
import { verifyAltered } from "../../../brokerline/test/verify/support.js";
import { codegen, saver } from "../diff/run-codegen.js";

const SAMPLE = join(ROOT, "packages/codegen/test/fixtures/formats/verify-report-v1.json");
const learn = (broker, report) => codegen("learn", join(ROOT, "specs", broker, "openapi.json"), report, "--json");
const sample = () => JSON.parse(readFileSync(SAMPLE, "utf8"));

test("a stored verify report teaches its drift", async () => {
  const { status, stdout } = await learn("questrade", SAMPLE);
  expect(status).toBe(0);
  expect(JSON.parse(stdout).actions).toMatchObject([{ target: expect.stringContaining("isRealTime") }]);
});

test("so does a fresh one whose keys, being symbols, were renamed", async () => {
  const alter = (body, { pathname }) =>
    pathname.endsWith("/quotes") && Object.values(body).map((row) => Object.assign(row, { realtime: "yes" }));
  const { report } = await verifyAltered("schwab", alter);
  expect(report.drift[0].issues[0].path[0]).toBe("key1");
  const { stdout } = await learn("schwab", saver()("report.json", report));
  expect(stdout).toContain("realtime");
});

test("one without drift proposes nothing, and a later version is refused", async () => {
  const save = saver();
  const clean = await learn("questrade", save("clean.json", { ...sample(), drift: [] }));
  expect([clean.status, JSON.parse(clean.stdout).actions]).toEqual([0, []]);
  expect(await learn("questrade", save("later.json", { ...sample(), version: 2 }))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("unknown version"),
  });
});
