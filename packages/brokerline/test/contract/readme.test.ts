import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../../../test/support/paths.js";
import { brokersWith } from "./brokers.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

const section = read("README.md").split("## Brokers")[1].split("\n## ")[0];
const [[, ...links], _rule, ...rows] = section
  .split("\n")
  .filter((line) => line.startsWith("|"))
  .map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll("`", "")),
  );
const brokers = links.map((link) => /brokers\/(.+)\.md/.exec(link)[1]);

test("the README's table has every broker, and every shared verb", () => {
  const declared = read("packages/brokerline/src/client/broker.ts").split("export interface Verbs")[1].split("\n}")[0];
  const verbs = [...declared.matchAll(/^ {2}(\w+)\(/gm)].map(([, verb]) => verb);
  expect(["accounts", ...rows.map(([verb]) => verb)]).toEqual(verbs);
  expect(brokers.toSorted()).toEqual(brokersWith("connect", "health", "accounts", "logout", "close", "api").toSorted());
});

test.each(rows)("it marks exactly the brokers that have %s", (verb, ...marks) => {
  expect(brokers.filter((_name, index) => marks[index] === "✓").toSorted()).toEqual(brokersWith(verb).toSorted());
});
