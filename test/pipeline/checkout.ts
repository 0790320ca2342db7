import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildBroker } from "../../scripts/pipeline/build.js";
import { sha256 } from "../../scripts/pipeline/upstream.js";
import { writeBuild } from "../../scripts/pipeline/write.js";
import { scratchFolder } from "../support/paths.js";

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

/** A small repository with one built broker, "acme", that has a vendored document or a source of our own. */
export async function checkout(kind = "vendored") {
  const root = join(scratchFolder(), "repo");
  const read = (path) => readFileSync(join(root, path), "utf8");
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  write("specs/acme/overlay.yaml", OVERLAY);
  write(kind === "vendored" ? "specs/acme/upstream/acme.json" : "specs/acme/source.yaml", DOCUMENT);
  const documents = [{ file: "acme.json", version: "1", sha256: sha256(DOCUMENT) }];
  if (kind === "vendored") write("specs/acme/upstream.json", JSON.stringify({ version: 1, documents }));
  writeBuild(root, await buildBroker(root, "acme"));
  return { root, read, write, edit: (path, from, to) => write(path, read(path).replace(from, to)) };
}
