import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { sha256 } from "../../src/generate/banner.js";
import { download } from "../../src/project/download.js";
import { checkout, DOCUMENT } from "./checkout.js";
import { changesets, refreshCommand, serve, snapshot } from "./support.js";

const get = { get: { responses: { 204: { description: "" } } } };
const OTHER_API = JSON.stringify({ openapi: "3.0.3", info: { version: "7" }, paths: { "/pets": get, "/toys": get } });

function revised(change, text = DOCUMENT) {
  const document = JSON.parse(text);
  change(document);
  return JSON.stringify(document);
}

const withNews = revised((document) => {
  document.info.version = "2";
  document.paths["/news"] = get;
});
const sending = (text) => (_request, response) => response.end(text);

async function refreshFrom(handler, ...flags) {
  const tree = await checkout();
  return { ...tree, report: await refreshCommand(tree.root, ["acme", "--from", await serve(handler), ...flags]) };
}

describe("a refresh", () => {
  test("downloads from the pinned URL, vendors, regenerates and reports, and a second one does nothing", async () => {
    const { root, read, edit, run, spec } = await checkout();
    const url = await serve(sending(withNews));
    edit("brokerline-codegen.json", '"version":"1"', `"from":"${url}","version":"1"`);
    const markdown = join(root, "../out/report.md");
    const report = await refreshCommand(root, ["acme", "--report", markdown]);

    expect(report).toMatch(/^acme 2: 3 operations[\s\S]*GET \/news\n +operation added[\s\S]*Wrote:/);
    expect(readFileSync(markdown, "utf8")).toContain("- `GET /news`");
    expect(read("specs/acme/upstream/acme.json")).toBe(withNews);
    expect(spec().documents).toEqual([
      { file: "specs/acme/upstream/acme.json", from: url, version: "2", sha256: sha256(withNews) },
    ]);
    expect(read("packages/clients/acme/src/operations.ts")).toContain("/news");
    expect((await run("drift")).status).toBe(0);

    const before = snapshot(root);
    expect(await refreshCommand(root, ["acme"])).toContain("Every file was up to date.");
    expect(snapshot(root)).toEqual(before);
  });

  test.each([
    ["a removed operation", revised((document) => delete document.paths["/quote"].put), "major"],
    ["a schema's new name, which the package exports", DOCUMENT.replace(/(["/])Quote"/g, '$1Price"'), "major"],
    ["an added operation", withNews, "minor"],
    ["only a new version number", DOCUMENT.replace('"version":"1"', '"version":"1.1"'), "patch"],
    ["only the broker's words", DOCUMENT.replace("broker's sentence", "other sentence"), undefined],
    ["the broker's new id for an operation", DOCUMENT.replace("getQuote", "fetchQuote"), undefined],
  ])("the changeset for %s", async (_name, text, bump) => {
    const { root } = await refreshFrom(sending(text));
    const heads = changesets(root).map((changeset) => changeset.split("\n\n")[0]);
    expect(heads).toEqual(bump ? [`---\n"@brokerline/acme-api": ${bump}\n---`] : []);
  });

  test("rebuilds a broker that we describe ourselves, and takes no --from for it", async () => {
    const { root, write } = await checkout("source");
    write("specs/acme/source.yaml", withNews);
    await expect(refreshCommand(root, ["acme", "--from", "x.json"])).rejects.toThrow("Edit specs/acme/source.yaml");
    expect(await refreshCommand(root, ["acme"])).toContain("minor release");
  });

  test("keeps a long report within what a pull request takes", async () => {
    const paths = Array.from({ length: 80 }, (_, index) => [`/p${index}/${"x".repeat(900)}`, get]);
    const many = revised((document) => {
      for (const [index, [path, item]] of paths.entries()) {
        document.paths[path] = { get: { ...item.get, operationId: `op${index}` } };
      }
    });
    const { root } = await checkout();
    await refreshCommand(root, ["acme", "--from", await serve(sending(many)), "--report", join(root, "report.md")]);
    const report = readFileSync(join(root, "report.md"), "utf8");
    expect(report.length).toBeLessThan(65_536);
    expect(report).toContain("more changes are not listed");
  });
});

describe("leaves every file as it was and says why", () => {
  const status = (code) => (_request, response) => response.writeHead(code).end(withNews);
  const hangUp = (_request, response) => {
    response.writeHead(200, { "content-length": withNews.length });
    response.write(withNews.slice(0, 100), () => response.destroy());
  };
  const expanding = (_request, response) =>
    response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(Buffer.alloc(33 * 2 ** 20), { level: 1 }));

  test.each([
    ["a log-in page", sending("\n<!DOCTYPE html><title>Sign in</title>"), "log-in page"],
    ["a refusal", status(403), "HTTP 403"],
    ["part of a document", status(206), "HTTP 206"],
    ["a dropped connection", hangUp, "cut off"],
    ["a document that stops short", sending(withNews.slice(0, -9)), "cut off"],
    ["nothing", sending(""), "is empty"],
    ["an error in JSON", sending('{"error":"not signed in"}'), "not an OpenAPI"],
    ["a document without operations", sending('{"openapi":"3.0.3","paths":{}}'), "no operations"],
    ["another API's document", sending(OTHER_API), "another API"],
    ["a lost overlay target", sending(revised((document) => delete document.paths["/quote"].get)), "target is gone"],
    ["a body that expands past the limit", expanding, "larger than the limit"],
  ])("%s", async (_name, handler, reason) => {
    const { root } = await checkout();
    const before = snapshot(root);
    const error = await refreshCommand(root, ["acme", "--from", `${await serve(handler)}?key=s3cret`]).catch(String);
    expect(error).toContain(reason);
    expect(error).toMatch(/No file was changed\.$/);
    expect(error).not.toContain("s3cret");
    expect(snapshot(root)).toEqual(before);
  });

  test("a failure at the last write", async () => {
    const { root, write } = await checkout();
    write(".changeset", "A file where the folder should be.");
    write("packages/clients/acme/src/stray.ts", "To be deleted by a refresh that succeeds.");
    const before = snapshot(root);
    const refresh = refreshCommand(root, ["acme", "--from", await serve(sending(withNews))]);
    await expect(refresh).rejects.toThrow(/\.changeset[\s\S]*No file was changed/);
    expect(snapshot(root)).toEqual(before);
  });

  test("a download that never ends", async () => {
    const url = new URL(await serve((_request, response) => response.write("{")));
    await expect(download(url, { bytes: 100, milliseconds: 50 })).rejects.toThrow("did not finish within 0.05 s");
  });
});

describe("two documents behind a log-in", () => {
  async function twoDocuments() {
    const tree = await checkout();
    const pin = (file, text) => ({
      file: `specs/acme/upstream/${file}`,
      from: "http://localhost/docs",
      login: true,
      version: "1",
      sha256: sha256(text),
    });
    const documents = [pin("acme.json", DOCUMENT), pin("pets.json", OTHER_API)];
    tree.edit("brokerline-codegen.json", /"specs":.*/, `"specs":${JSON.stringify({ acme: { documents } })}}`);
    tree.write("specs/acme/upstream/pets.json", OTHER_API);
    rmSync(join(tree.root, "specs/acme/openapi.json"));
    const refresh = (...texts) => {
      for (const [index, text] of texts.entries()) tree.write(`../saved-${index}`, text);
      const flags = texts.flatMap((_, index) => ["--from", join(tree.root, `../saved-${index}`)]);
      return refreshCommand(tree.root, ["acme", ...flags]);
    };
    await refresh(DOCUMENT);
    const vendored = () => ["acme", "pets"].map((name) => tree.read(`specs/acme/upstream/${name}.json`));
    return { ...tree, refresh, vendored };
  }
  const newPets = OTHER_API.replace('"7"', '"8"');

  test("are never downloaded; each may be given alone, or both in any order", async () => {
    const { refresh, vendored } = await twoDocuments();
    await expect(refresh()).rejects.toThrow("--from <acme.json> --from <pets.json>");
    await refresh(newPets);
    expect(vendored()).toEqual([DOCUMENT, newPets]);
    await refresh(OTHER_API, withNews);
    expect(vendored()).toEqual([withNews, OTHER_API]);
    await expect(refresh(DOCUMENT, withNews)).rejects.toThrow("two copies of the same document");
  });

  test("are both needed on a fresh clone", async () => {
    const { root, refresh, vendored } = await twoDocuments();
    rmSync(join(root, "specs/acme/upstream"), { recursive: true });
    await expect(refresh(withNews)).rejects.toThrow("--from <acme.json> --from <pets.json>");
    await refresh(newPets, DOCUMENT);
    expect(vendored()).toEqual([DOCUMENT, newPets]);
  });
});
