import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { BROKER_NAMES, entryOf } from "../../src/profile/brokers.js";
import { COMMON_SETTINGS } from "../../src/profile/common.js";
import { variableFor } from "../../src/profile/resolve.js";
import { EXIT } from "../../src/shell/failure.js";

function section(title, settings, broker?) {
  const rows = settings.map((setting) => {
    const { key, about, type, choices, required, secret, route } = setting;
    const notes = [choices?.join(", ") ?? type, required && "required", secret && "secret", route && "route"];
    return `| \`${key}\` | \`${variableFor(setting, broker)}\` | ${about.replace(/\w+:\/\/\S+/g, "`$&`")} | ${notes.filter(Boolean).join("; ")} |`;
  });
  return `## ${title}\n\n| Setting | Variable | Meaning | Notes |\n| --- | --- | --- | --- |\n${rows.join("\n")}\n`;
}

it("lists every setting in docs/cli-settings.md, which `vitest -u` rewrites", async () => {
  const page = [
    "# CLI settings\n\nWhat a [profile](cli.md#profiles) can set. A dot in a name is a nested object in the config file. A `file` is a path,\nand a `list` has commas between its items in a variable. A `route` decides where credentials go, so a `.env` may set it\nonly [for credentials of its own](cli.md#what-a-env-may-not-do).\n",
    section("Every broker", COMMON_SETTINGS),
    ...BROKER_NAMES.map((name) => section(entryOf(name).title, entryOf(name).settings, name)),
  ];
  await expect(page.join("\n")).toMatchFileSnapshot("../../../../docs/cli-settings.md");
});

it("documents every exit code", () => {
  const manual = readFileSync(new URL("../../../../docs/cli.md", import.meta.url), "utf8");
  expect([...manual.matchAll(/^\| (\d+) \|/gm)].map(([, code]) => Number(code))).toEqual([0, ...Object.values(EXIT)]);
});
