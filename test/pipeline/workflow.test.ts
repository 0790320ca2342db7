import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { ROOT } from "../support/paths.js";

const workflow = parse(readFileSync(join(ROOT, ".github/workflows/refresh-specs.yml"), "utf8"));
const scriptOf = (job) => job.steps.map(({ run = "" }) => run).join("\n");

test("the job that reads the broker's document cannot write, and the one that can write runs none of our code", () => {
  const { refresh, "pull-request": pullRequest } = workflow.jobs;
  expect([workflow.permissions, refresh.permissions]).toEqual([{}, { contents: "read" }]);
  expect(scriptOf(refresh)).toContain("specs:refresh");
  expect(scriptOf(pullRequest)).toMatch(/gh pr create .*--body-file/);
  expect(scriptOf(pullRequest)).not.toMatch(/\b(npx|pnpm|node)\b/);
});

test("no expression is pasted into a shell script", () => {
  for (const job of Object.values(workflow.jobs)) expect(scriptOf(job)).not.toContain("${{");
});
