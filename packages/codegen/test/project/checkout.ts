import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT, scratchFolder } from "../../../../test/support/paths.js";
import { sha256 } from "../../src/generate/banner.js";
import { CONFIG_NAME, loadProject } from "../../src/project/config.js";
import { specOf } from "../../src/project/spec.js";
import { codegen } from "../diff/run-codegen.js";

const quote = { type: "object", required: ["price"], properties: { price: { type: "number" } } };
const content = { "application/json": { schema: { $ref: "#/components/schemas/Quote" }, example: { price: 12.5 } } };

export const DOCUMENT = JSON.stringify({
  openapi: "3.0.3",
  info: { title: "Acme", version: "1" },
  servers: [{ url: "http://localhost" }],
  paths: {
    "/quote": {
      get: {
        operationId: "getQuote",
        description: "The broker's sentence.",
        responses: { 200: { description: "", content } },
      },
      put: { operationId: "putQuote", requestBody: { content }, responses: { 204: { description: "" } } },
    },
  },
  components: { schemas: { Quote: quote } },
});

const OVERLAY = JSON.stringify({
  overlay: "1.0.0",
  info: { title: "Acme", version: "1" },
  actions: [
    { target: "$.paths['/quote'].get", description: "Our summary.", update: { summary: "Reads a quote" } },
    {
      target: "$",
      description: "A frame.",
      update: { "x-messages": { tick: { direction: "receive", schema: quote } } },
    },
  ],
});

/** An empty folder, and the command line for a config file in it. */
export function emptyProject() {
  const root = join(scratchFolder(), "repo");
  const read = (path) => readFileSync(join(root, path), "utf8");
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  return {
    root,
    read,
    write,
    edit: (path, from, to) => write(path, read(path).replace(from, to)),
    run: (...args) => codegen(...args, "--config", join(root, CONFIG_NAME)),
    spec: (name = "acme") => specOf(loadProject(join(root, CONFIG_NAME)), name),
  };
}

/** A project laid out as this repository, with one built spec, "acme": a pinned document or a source of its own. */
export async function checkout(kind = "vendored") {
  const project = emptyProject();
  const file = kind === "vendored" ? "specs/acme/upstream/acme.json" : "specs/acme/source.yaml";
  const acme =
    kind === "vendored" ? { prose: "drop", documents: [{ file, version: "1", sha256: sha256(DOCUMENT) }] } : {};
  project.write("specs/acme/overlay.yaml", OVERLAY);
  project.write(file, DOCUMENT);
  project.write(CONFIG_NAME, JSON.stringify({ ...loadProject(join(ROOT, CONFIG_NAME)).config, specs: { acme } }));
  await project.run("rebuild");
  return project;
}
