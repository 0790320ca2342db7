import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/paths.js";
import { PAGES, read } from "./pages.js";

const prose = (page) => read(page).replace(/^```.*?^```$/gms, "");
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const broken = [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(ROOT, target))) return true;
    return anchor && ![...prose(target).matchAll(/^#+ (.*)$/gm)].some(([, heading]) => anchorOf(heading) === anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README links to every page", () => {
  const unlisted = PAGES.slice(1).filter(
    (page) => !page.startsWith("docs/api/") && !read("README.md").includes(`(${page})`),
  );
  expect(unlisted).toEqual([]);
});

test("the page of errors has every code", () => {
  const codes = [...read("packages/brokerline/src/core/errors.ts").matchAll(/^ {2}(\w+): \[/gm)].map(
    ([, code]) => code,
  );
  const documented = [
    ...read("docs/errors.md")
      .split(/^\| Code +\|/m)[1]
      .matchAll(/^\| `(\w+)`/gm),
  ].map(([, code]) => code);
  expect(documented).toEqual(codes);
});
