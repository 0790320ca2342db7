import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Command, Option } from "commander";
import { expect, test } from "vitest";
import { commandBlocks } from "../../scripts/api-report/commands.js";
import { checkReports, writeReports } from "../../scripts/api-report/compare.js";
import { sidecarBlocks } from "../../scripts/api-report/sidecar.js";
import { typeReports } from "../../scripts/api-report/types-report.js";
import { listPackages } from "../../scripts/workspace/packages.js";
import { scratchFolder } from "../support/paths.js";

const SOURCE = `
interface Limits { size: number }
export interface Options { limits?: Limits }
/** Opens it. */
export function open(name: string, options?: Options): Shop { return new Shop(); }
export class Shop { private stock = 1; close(): void {} }
export function unlisted(): void {}`;

const INDEX = 'export { open, type Options, Shop } from "./shop.js";';

/** A workspace of one package, with its reports written. */
function workspace() {
  const root = scratchFolder();
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  const exports = { ".": { types: "./dist/index.d.ts", default: "./dist/index.js" } };
  write("tsconfig.json", JSON.stringify({ compilerOptions: { module: "preserve", noLib: true, types: [] } }));
  write("packages/shop/package.json", JSON.stringify({ name: "@brokerline/shop", exports }));
  const reports = (source, index) => {
    write("packages/shop/src/shop.ts", source);
    write("packages/shop/src/index.ts", index);
    return new Map(typeReports(root, listPackages(root)));
  };
  writeReports(root, reports(SOURCE, INDEX));
  return { root, reports, check: (source, index = INDEX) => checkReports(root, reports(source, index)) };
}

test.each([
  ["a parameter's type", "name: string", "name: number", "+ export function open(name: number"],
  ["an option that becomes required", "limits?:", "limits:", "- Options: limits?: Limits;"],
  ["a type that is reached but not exported", "size: number", "size: string", "+ Limits: size: string;"],
  ["a method that is removed", "close(): void {}", "", "- Shop: close(): void;"],
  ["a doc comment", "Opens it.", "Opens.", "docs/api/shop.md is out of date"],
])("the check names %s, and the command that mends it", (_, from, to, finding) => {
  const findings = workspace().check(SOURCE.replace(from, to));
  expect(findings).toContain(finding);
  expect(findings).toContain("pnpm api:report");
});

test("the check names an export that is added, and passes once the report is written again", () => {
  const { root, reports, check } = workspace();
  const index = 'export * from "./shop.js";';
  expect(check(SOURCE, index)).toContain("+ export function unlisted(): void;");
  writeReports(root, reports(SOURCE, index));
  expect(check(SOURCE, index)).toBeUndefined();
});

test("the check names the report of an entry point that is gone", () => {
  expect(checkReports(workspace().root, new Map())).toContain("api/shop.txt describes something that is gone");
});

test("bodies, private members and internal functions may change", () => {
  const changed = SOURCE.replace("stock = 1", "goods = 2").replace("unlisted()", "unlisted(x: any)");
  expect(workspace().check(changed.replace("return new", "name.trim(); return new"))).toBeUndefined();
});

test.each([
  ["written", "size: number", "size: any", "Limits"],
  ["implied", "name: string", "name", "open"],
])("an `any` that is %s in a public type fails", (_, from, to, name) => {
  expect(() => workspace().check(SOURCE.replace(from, to))).toThrow(`holds \`any\`: ${name} (@brokerline/shop)`);
});

test("the reference has the doc comments, and the report has none", () => {
  const { root } = workspace();
  expect(readFileSync(join(root, "docs/api/shop.md"), "utf8")).toContain("/** Opens it. */\nfunction open(");
  expect(readFileSync(join(root, "api/shop.txt"), "utf8")).not.toContain("Opens it.");
});

function findingsBetween(before, after) {
  const root = scratchFolder();
  writeReports(root, new Map([["api/report.txt", before.join("\n\n")]]));
  return checkReports(root, new Map([["api/report.txt", after.join("\n\n")]]));
}

test("a flag that loses a choice is named with its command", () => {
  const blocks = (choices) =>
    commandBlocks(
      new Command("shop").addCommand(new Command("list").addOption(new Option("--as <x>").choices(choices))),
    );
  expect(findingsBetween(blocks(["json", "csv"]), blocks(["json"]))).toContain(
    "- shop list: --as <x> (one of json, csv)",
  );
});

test("a route's parameter that becomes required is named with its route", () => {
  const blocks = (required) => {
    const parameters = [{ name: "from", in: "query", required, schema: { type: "string" } }];
    return sidecarBlocks({ paths: { "/goods": { get: { operationId: "goods", parameters } } } });
  };
  expect(findingsBetween(blocks(false), blocks(true))).toContain("- GET /goods: query from?:");
});
