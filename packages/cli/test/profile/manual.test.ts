import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { BROKER_NAMES, entryOf } from "../../src/profile/brokers.js";
import { COMMON_SETTINGS } from "../../src/profile/common.js";
import { variableFor } from "../../src/profile/resolve.js";
import { EXIT } from "../../src/shell/failure.js";

/** A page's lines, without the padding of its tables. */
const linesOf = (page) =>
  readFileSync(new URL(`../../../../docs/${page}`, import.meta.url), "utf8")
    .replace(/ +/g, " ")
    .split("\n");

function section(title, settings, broker?) {
  const rows = settings.map((setting) => {
    const { key, about, type, choices, required, secret, route } = setting;
    const notes = [choices?.join(", ") ?? type, required && "required", secret && "secret", route && "route"];
    const meaning = about.replace(/\w+:\/\/\S+/g, "`$&`");
    return `| \`${key}\` | \`${variableFor(setting, broker)}\` | ${meaning} | ${notes.filter(Boolean).join("; ")} |`;
  });
  return [`## ${title}`, ...rows.map((row) => row.replace(/ +/g, " "))];
}

it("documents exactly the settings that there are", () => {
  expect(linesOf("cli-settings.md").filter((line) => /^(## |\| `)/.test(line))).toEqual([
    ...section("Every broker", COMMON_SETTINGS),
    ...BROKER_NAMES.flatMap((name) => section(entryOf(name).title, entryOf(name).settings, name)),
  ]);
});

it("documents every exit code", () => {
  const codes = linesOf("cli.md").flatMap((line) => /^\| (\d+) \|/.exec(line)?.[1] ?? []);
  expect(codes.map(Number)).toEqual([0, ...Object.values(EXIT)]);
});
