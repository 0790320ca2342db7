import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkRoundTrips } from "../../src/round-trip/check.js";
import { DOCUMENT, emptyProject } from "./checkout.js";
import { changesets, serve, snapshot } from "./support.js";

/** A new required field, and an example that nobody updated. */
const STALE = DOCUMENT.replace('"required":["price"]', '"required":["price","route"]').replace(
  '"properties":{',
  '"properties":{"route":{"type":"string"},',
);

function starter() {
  const project = emptyProject();
  const at = (path) => join(project.root, path);
  project.write("api.json", DOCUMENT);
  const init = (source = at("api.json"), ...flags) => project.run("init", source, "--out", at("src/acme"), ...flags);
  return { ...project, at, init };
}

test("init pins a spec and generates a client that has not drifted", async () => {
  const { init, run, read } = starter();
  expect(await init()).toMatchObject({ status: 0, stdout: expect.stringContaining("acme: 2 operations in src/acme") });
  expect(JSON.parse(read("brokerline-codegen.json")).specs.acme).toEqual({
    documents: [{ file: "specs/acme/published.json", from: "api.json", version: "1", sha256: expect.any(String) }],
    overlays: ["specs/acme/overlay*.yaml"],
    out: "src/acme",
  });
  expect(read("specs/acme/published.json")).toBe(DOCUMENT);
  expect(await run("drift")).toMatchObject({ status: 0, stdout: "acme: up to date\n" });
});

test("refresh reports a break that a stale example hides, and exits 1", async () => {
  const { root, init, run, read, write } = starter();
  write("package.json", '{"name": "shop"}');
  await init(undefined, "--changeset");
  write("api.json", STALE);
  expect(await run("drift")).toMatchObject({ status: 1, stdout: expect.stringContaining("api.json has changed") });

  const { status, stdout } = await run("refresh");
  expect(status).toBe(1);
  expect(stdout).toMatch(/Breaking:.*route: required property added.*Set the example aside/s);
  expect(changesets(root)).toEqual([expect.stringContaining('"shop": major')]);
  expect(read("src/acme/types.ts")).toContain("route: string");
  expect((await run("drift")).status).toBe(0);
});

test("--from leaves the first file as it is, and a later refresh does not go back to it", async () => {
  const { root, at, init, run, read, write } = starter();
  await init();
  write("next.json", STALE);
  expect((await run("refresh", "--from", at("next.json"), "--allow-breaking")).status).toBe(0);
  expect([read("api.json"), changesets(root)]).toEqual([DOCUMENT, []]);
  expect(await run("refresh")).toMatchObject({ status: 0, stdout: expect.stringContaining("up to date") });
});

test("a spec of several files is pinned whole", async () => {
  const { at, init, run, write } = starter();
  write("api.json", DOCUMENT.replaceAll("#/components/schemas/Quote", "parts/price.yaml"));
  write("parts/price.yaml", "type: object");
  await init();
  write("parts/price.yaml", "type: object\nrequired: [size]");
  expect((await run("drift")).status).toBe(1);
  expect((await run("refresh")).stdout).toContain("size: required property added");
  for (const path of ["api.json", "parts"]) rmSync(at(path), { recursive: true });
  expect((await run("drift")).stdout).toBe("acme: up to date\n");
});

test("several specs are refreshed together, or not at all", async () => {
  const { root, at, init, run, write } = starter();
  let served = DOCUMENT;
  await init();
  await run("init", await serve((_request, response) => response.end(served)), "--out", at("src/other"));
  write("api.json", STALE);
  served = "<html>";
  const before = snapshot(root);
  expect((await run("refresh")).status).toBe(2);
  expect((await run("refresh", "--from", at("api.json"))).stderr).toContain("Name it: acme, other");
  expect(snapshot(root)).toEqual(before);
  served = STALE;
  await run("refresh");
  expect((await run("drift")).stdout).toBe("acme: up to date\nother: up to date\n");
});

test("the project's own files beside the client are neither replaced nor deleted", async () => {
  const { root, at, init, run, read, write } = starter();
  write("src/acme/index.ts", "mine");
  const before = snapshot(root);
  expect(await init()).toMatchObject({ status: 2, stderr: expect.stringContaining("src/acme/index.ts") });
  expect(snapshot(root)).toEqual(before);

  rmSync(at("src/acme/index.ts"));
  write("src/acme/notes.ts", "mine");
  await init();
  write("src/acme/types.ts", "edited");
  expect(await run("drift")).toMatchObject({ status: 1, stdout: expect.not.stringContaining("notes.ts") });
  await run("rebuild");
  expect([(await run("drift")).status, read("src/acme/notes.ts")]).toEqual([0, "mine"]);
  expect((await init()).stderr).toContain('has a spec "acme" already');
});

test("a client that moves leaves none of its code behind", async () => {
  const { at, init, run, edit } = starter();
  await init();
  edit("brokerline-codegen.json", '"src/acme"', '"src/moved"');
  await run("rebuild");
  expect(["acme", "moved"].map((name) => existsSync(at(`src/${name}/index.ts`)))).toEqual([false, true]);
});

test("a checkout with CRLF has not drifted", async () => {
  const { root, init, run, write } = starter();
  write("api.json", JSON.stringify(JSON.parse(DOCUMENT), null, 2));
  await init();
  for (const [path, text] of Object.entries(snapshot(root))) {
    write(path, Buffer.from(text.replaceAll("\n", "\r\n"), "latin1"));
  }
  expect((await run("drift")).stdout).toBe("acme: up to date\n");
});

test("the exported round-trip test passes, and names what an edit breaks", async () => {
  const trips = async (change) => {
    const { at, init, edit } = starter();
    await init();
    edit("src/acme/openapi.json", /12\.5/g, change);
    return checkRoundTrips({ client: at("src/acme"), load: (file) => import(file) });
  };
  expect(await trips("12.5")).toEqual({ passed: 4, setAside: [] });
  await expect(trips('"high"')).rejects.toThrow(/round trips failed.*~1quote\/put\/requestBody/s);
});
