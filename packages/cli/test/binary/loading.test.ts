import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { brokers } from "brokerline/brokers";
import { expect, test } from "vitest";
import { CLI } from "../../../../test/support/cli.js";
import { ROOT } from "../../../../test/support/paths.js";

const moduleOf = (code) => `data:text/javascript,${encodeURIComponent(code)}`;

const HOOKS = moduleOf(`
  import { writeSync } from "node:fs";
  export async function load(url, context, next) {
    const loaded = await next(url, context);
    if (url.includes("/node_modules/zod/")) writeSync(2, "[zod]");
    if (/verbTable =/.test(loaded.source)) writeSync(2, "[table]");
    return loaded;
  }`);

/** Which of zod and the verb table a run of Node.js loads. */
function loadedBy(...args) {
  const register = moduleOf(`import { register } from "node:module"; register(${JSON.stringify(HOOKS)});`);
  const options = { cwd: join(ROOT, "packages/cli"), encoding: "utf8" } as const;
  const { status, stderr } = spawnSync(process.execPath, ["--import", register, ...args], options);
  expect(status, stderr).toBe(0);
  return ["table", "zod"].filter((name) => stderr.includes(`[${name}]`));
}

test("the list of commands needs no zod, which only a verb's own command loads", () => {
  expect(loadedBy(...CLI, "--help")).toEqual(["table"]);
  expect(loadedBy(...CLI, "positions", "--help")).toEqual(["table", "zod"]);
});

test("importing the facade and its brokers loads neither zod nor the verb table", () => {
  const entries = ["brokerline", ...brokers.map(({ definition }) => `brokerline/${definition.name}`)];
  expect(loadedBy("--input-type=module", "-e", entries.map((entry) => `import "${entry}";`).join(""))).toEqual([]);
});
