import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { listPackages } from "../../scripts/workspace/packages.js";
import { testInstalled } from "./installed.js";
import { dependencyFindings, installedFiles, publintFindings, typeFindings } from "./lint.js";
import { testOwnProject } from "./own-project.js";
import { install, outside } from "./support.js";

const { clone, project, cloneHead } = outside();
const installed = join(project, "node_modules/brokerline");

beforeAll(async () => {
  await cloneHead();
  await install(project, "npm", [`git+${pathToFileURL(clone)}`, "@types/node@20"]);
});

testInstalled(project, "brokerline/", () => listPackages(clone));
testOwnProject(project);

test("it holds the bundle, the licence and the README, and declares what it imports", () => {
  const files = installedFiles(installed);
  const others = [...files.keys()].filter((path) => !path.startsWith("dist/"));
  expect(others.sort()).toEqual(["LICENSE", "README.md", "package.json"]);
  expect(dependencyFindings(files)).toEqual([]);
});

test("publint and are-the-types-wrong find nothing", async () => {
  expect(await publintFindings(installed)).toEqual([]);
  expect(await typeFindings(installedFiles(installed))).toEqual([]);
});
