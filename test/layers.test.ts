import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { arrowsAgainst, circlesIn, importsIn, readSources } from "./support/imports.js";
import { ROOT } from "./support/paths.js";

const ORDERED = ["brokerline", "simulator", "codegen", "server", "mcp", "cli"];
const sourceOf = (name) => `packages/${name}/src`;
const clients = readdirSync(join(ROOT, "packages/clients")).map((broker) => `clients/${broker}`);
const sources = readSources([...[...ORDERED, "runtime", ...clients].map(sourceOf), "scripts"]);
const imports = importsIn(sources);
const importsOf = (name) => imports.filter(({ file }) => file.startsWith(`${sourceOf(name)}/`));

/** The order is stated once, in the manual. */
function layersOf(name) {
  const manual = readFileSync(join(ROOT, "docs/architecture.md"), "utf8");
  const [, order] = new RegExp(`^\\| \`${name}\` \\| (.* → .*) \\|\\r?$`, "m").exec(manual);
  return order.split(" → ").map((layer) => layer.replaceAll("`", "").split(", "));
}

test("no file imports itself, however far round", () => {
  const circles = circlesIn(imports);
  expect(circles, `Move what these files share to a file below them:\n${circles.join("\n")}\n`).toEqual([]);
});

test("every import of a file can be followed", () => {
  expect(imports.filter(({ target }) => target && !sources.has(target))).toEqual([]);
});

test.each(ORDERED)("in %s, every import points down the order of folders", (name) => {
  const faults = arrowsAgainst(layersOf(name), sourceOf(name), imports);
  expect(faults, `The order is in docs/architecture.md:\n${faults.join("\n")}\n`).toEqual([]);
});

const FACADE = sourceOf("brokerline");
const planted = (file, line) => [...imports, ...importsIn(new Map([[`${FACADE}/${file}`, line]]))];

test.each([
  'import { Mutex } from "./planted.js";',
  'import type { Mutex } from "./planted.js";',
  'import "./planted.js";',
  'export * from "./planted.js";',
  'const load = async () => (await import("./planted.js")).Mutex;',
  'type Mutex = import("./planted.js").Mutex;',
])("a circle that is closed by %s is named", (line) => {
  const back = importsIn(new Map([[`${FACADE}/core/planted.ts`, 'import "./errors.js";']]));
  expect(circlesIn([...planted("core/errors.ts", line), ...back])).toContain(
    `${FACADE}/core/errors.ts -> ${FACADE}/core/planted.ts -> ${FACADE}/core/errors.ts`,
  );
});

test.each([
  ["up", "orders/planted.ts", "../client/broker.js", "client is not below orders"],
  ["sideways", "session/planted.ts", "../stores/file-store.js", "stores is not below session"],
  ["up by the package's own name", "http/planted.ts", "brokerline", "index.ts is not below http"],
  ["from a new folder", "planted/index.ts", "../core/errors.js", "planted has no place in the order"],
])("an import that points %s is named", (_, file, specifier, fault) => {
  const withFault = planted(file, `import type { Thing } from "${specifier}";`);
  expect(arrowsAgainst(layersOf("brokerline"), FACADE, withFault).join("\n")).toContain(fault);
});

const brokerOf = (path = "") => /(?:\/src\/brokers|^packages\/clients)\/([^/]+)\//.exec(path)?.[1];

test.each(["brokerline", "simulator"])("in %s, only a broker's own folder imports that broker's code", (name) => {
  const ofBrokers = importsOf(name).filter(({ file, target }) => brokerOf(target) && !file.endsWith("/registry.ts"));
  expect(ofBrokers.length).toBeGreaterThan(100);
  expect(ofBrokers.filter(({ file, target }) => brokerOf(file) !== brokerOf(target))).toEqual([]);
});

test("the simulator takes only types from the facade", () => {
  // The contract suite is no part of a simulated broker: it drives the facade.
  const simulating = importsOf("simulator").filter(({ file }) => !file.includes("/src/contract/"));
  const ofFacade = simulating.filter(({ target }) => target?.startsWith(`${FACADE}/`));
  expect(new Set(ofFacade.map(({ typeOnly }) => typeOnly))).toEqual(new Set([true]));
});

test.each([
  ["runtime", []],
  ["codegen", ["runtime"]],
  ["brokerline", ["clients", "runtime"]],
  ["simulator", ["brokerline", "clients", "runtime"]],
  ["server", ["brokerline", "runtime"]],
  ["mcp", ["brokerline", "runtime"]],
  ["cli", ["mcp", "server", "simulator", "brokerline", "runtime"]],
])("%s imports only the packages below it, and by their names", (name, below) => {
  const outward = importsOf(name).filter(({ target }) => target && !target.startsWith(`${sourceOf(name)}/`));
  const strays = outward.filter(
    ({ specifier, target }) => specifier[0] === "." || !below.includes(target.split("/")[1]),
  );
  expect(strays).toEqual([]);
});
