import { join } from "node:path";
import ts from "typescript";
import { scratchFolder } from "../../../../test/support/paths.js";
import { generateClient } from "../../src/generate/index.js";
import { writeClient } from "../../src/generate/write.js";
import { loadClient } from "../../src/round-trip/index.js";

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const object = (properties, required = []) => ({ type: "object", properties, required });
export const json = (schema, value?) => ({
  description: "",
  content: { "application/json": { schema, ...(value !== undefined && { examples: { one: { value } } }) } },
});

export function description(paths, schemas = {}, more = {}) {
  const servers = [{ url: "http://localhost/v1" }];
  return { openapi: "3.1.0", info: { title: "Test", version: "1" }, servers, paths, components: { schemas }, ...more };
}

export function writeGenerated(document, folder = scratchFolder()) {
  writeClient(folder, generateClient(document));
  return folder;
}

export const generateAndLoad = (document) => loadClient(writeGenerated(document));

export const RESOLUTIONS = {
  NodeNext: { module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: ["node"] },
  Bundler: { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler, types: [] },
};

const libraries = new Map();

/** What `tsc --strict` says of a generated folder and any further files in it. */
export function compile(folder, { files = [], resolution = "NodeNext" } = {}) {
  const options = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    noPropertyAccessFromIndexSignature: true,
    noUnusedParameters: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    ...RESOLUTIONS[resolution],
  };
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  // Parsing the libraries' declarations is most of the work.
  host.getSourceFile = (name, ...rest) => {
    if (!name.includes("node_modules")) return read(name, ...rest);
    if (!libraries.has(resolution + name)) libraries.set(resolution + name, read(name, ...rest));
    return libraries.get(resolution + name);
  };
  const roots = ["index.ts", "schemas.ts", "msw.ts", ...files].map((name) => join(folder, name));
  return ts
    .getPreEmitDiagnostics(ts.createProgram(roots, options, host))
    .map((found) => ts.formatDiagnostic(found, host).slice(0, 600));
}

/** Makes a value when it is first asked for. */
export function once(make) {
  let made: unknown;
  return () => (made ??= make());
}
