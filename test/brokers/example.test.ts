import { expect, test } from "vitest";
import { filesIn } from "../../scripts/workspace/packages.js";
import { read } from "../docs/pages.js";
import { ROOT } from "../support/paths.js";

const EXAMPLE = "examples/acme-trade";
const client = filesIn(ROOT, `${EXAMPLE}/src/client`, ".ts").map(read).join("");

test("the example's client has under 300 lines, and imports only the kit", () => {
  expect((client + read(`${EXAMPLE}/src/index.ts`)).split("\n").length).toBeLessThan(300);
  const packages = [...client.matchAll(/(?:from |import\()"([^.].*?)"/g)].map(([, name]) => name);
  expect(new Set(packages)).toEqual(new Set(["brokerline/kit"]));
});

const BLOCKS = [...read("docs/adding-a-broker.md").matchAll(/^```(?:ts|yaml) title="(.+?)"\n(.*?)^```$/gms)];
const unindented = (text) => text.replace(/^ +/gm, "");

test.each(BLOCKS.map(([, path, code]) => [path, code]))("the manual quotes %s as it is", (path, code) => {
  expect(unindented(read(`${EXAMPLE}/${path}`))).toContain(unindented(code));
});
