import { describe, expect, test } from "vitest";
import { clone, type Document, valueAt } from "../../src/document/index.js";
import { normalize } from "../../src/normalize/index.js";
import { applyOverlay, type Overlay, parseOverlay, targetOf } from "../../src/overlay/index.js";
import { integer, mendedBy, OPERATION, object, REPLY, ref, spec, string, withReply } from "../normalize/support.js";

function overlayOf(...actions: object[]) {
  return { overlay: "1.0.0", actions: actions.map((action) => ({ description: "Seen live", ...action })) } as Overlay;
}

function applied(document: object, ...actions: object[]) {
  const copy = clone(document) as Document;
  applyOverlay(copy, overlayOf(...actions));
  return copy;
}

describe("an action", () => {
  test.each([
    ["merges objects and extends lists", { target: "$.a", update: { b: 2, list: [4] } }, { b: 2, list: [1, 2, 3, 4] }],
    ["copies a value", { target: "$.a.b", copy: "$.a.list[2]" }, { b: 3, list: [1, 2, 3] }],
    ["removes, whatever else it says", { target: "$.a.b", update: 2, remove: true }, { list: [1, 2, 3] }],
    ["appends an item", { target: "$.a.list", update: 4 }, { b: 1, list: [1, 2, 3, 4] }],
    ["replaces a value", { target: "$.a.list", update: [9], "x-replace": true }, { b: 1, list: [9] }],
    ["removes several items at once", { target: "$.a.list[?@ != 2]", remove: true }, { b: 1, list: [2] }],
    [
      "touches a place once, however often it is selected",
      { target: "$.a.list[0,0]", remove: true },
      { b: 1, list: [2, 3] },
    ],
  ])("%s", (_behaviour, action, a) => {
    expect(applied({ a: { b: 1, list: [1, 2, 3] } }, action)).toEqual({ a });
  });

  test("reads a status or a path after a dot, and leaves texts and fractions alone", () => {
    const document = { "/a/{id}": { 200: [{ n: 1.5, s: "x.1" }, { n: 2 }] } };
    for (const start of ["$./a/{id}.200", "$..200"]) {
      const target = `${start}[?@.n==1.5 && @.s == 'x.1']`;
      expect(applied(document, { target, remove: true })).toEqual({ "/a/{id}": { 200: [{ n: 2 }] } });
    }
  });

  test("treats __proto__ as a key", () => {
    const result = applied({}, { target: "$", update: JSON.parse('{"__proto__": {"polluted": true}}') });
    expect(valueAt(result, "/__proto__/polluted")).toBe(true);
    expect({}).not.toHaveProperty("polluted");
  });

  test("whose target is gone or malformed fails the run, and all such are named", () => {
    const run = (...targets) =>
      normalize(spec(), { overlay: overlayOf(...targets.map((target) => ({ target, remove: true }))) });
    expect(() => run("$.gone", "$.lost")).toThrow(
      /action 1 \(\$\.gone\): its target is gone.*Seen live\nOverlay action 2/,
    );
    expect(() => run("$[", "$]")).toThrow(/action 1 \(\$\[\).*action 2/s);
  });
});

test.each([
  [{ overlay: "2.0.0", actions: [] }, "version 2.0.0"],
  [{ actions: [] }, 'no "overlay" version'],
  [overlayOf({ target: "$", remove: "false" }), "action 1 ($) needs a boolean for remove"],
  [overlayOf({ target: "$", update: {}, copy: "$" }), "has both update and copy"],
  [overlayOf({ target: "$", updates: {} }), 'unknown field "updates"'],
])("a malformed overlay is refused: %#", (data, message) => {
  expect(() => parseOverlay(data, "overlay.yaml")).toThrow(message);
});

test("targetOf selects just what a pointer does", () => {
  const document = { "/a'\"\\": { 200: [1, 2] } };
  const target = targetOf("/~1a'\"\\/200/1", document);
  expect(applied(document, { target, remove: true })).toEqual({ "/a'\"\\": { 200: [1] } });
});

describe("within normalize", () => {
  const source = withReply(ref("item"), { example: { id: 1 } }, { item: object({ id: integer }) });
  const media = targetOf(REPLY, source);
  const id = "$.components.schemas.Item.properties.id";

  test("targets see the normalized document, and what they add is normalized too", async () => {
    const overlay = overlayOf({ target: id, update: { nullable: true } });
    const at = await mendedBy("overlay", source, { overlay });
    expect(at("/components/schemas/Item/properties/id")).toEqual({ type: ["integer", "null"] });
  });

  test("the overlay's own words outlive the dropping of prose, also on a second run", async () => {
    const overlay = overlayOf({ target: targetOf(OPERATION, source), update: { summary: "Ours" } });
    const at = await mendedBy("overlay", source, { overlay, prose: "drop" });
    expect(at(`${OPERATION}/summary`)).toBe("Ours");
    expect(normalize(at("") as Document, { prose: "drop" }).document).toEqual(at(""));
  });

  test("a correction wins over the publisher's example", async () => {
    const overlay = overlayOf({ target: id, update: string, "x-replace": true });
    const at = await mendedBy("corrupt-examples", source, { overlay });
    expect(at("/components/schemas/Item/properties/id")).toEqual(string);
    expect(at(`${REPLY}/x-corrupt-examples/default/value`)).toEqual({ id: 1 });
  });

  test("an example that a correction makes valid comes back", async () => {
    const overlay = overlayOf({ target: `${media}.schema`, update: string, "x-replace": true });
    const at = await mendedBy("corrupt-examples", withReply(integer, { example: "[cut" }), { overlay });
    expect(at(REPLY)).toEqual({ schema: string, examples: { default: { value: "[cut" } } });
  });

  test("an example of the overlay's that does not fit fails the run and says where", () => {
    const overlay = overlayOf({ target: media, update: { examples: { ours: { value: { id: "1" } } } } });
    expect(() => normalize(source, { overlay })).toThrow(/examples\/ours does not fit.*Item\/properties\/id/s);
  });

  test("a reference of the overlay's that leads nowhere fails the run", () => {
    const overlay = overlayOf({ target: id, update: ref("Gone"), "x-replace": true });
    expect(() => normalize(source, { overlay })).toThrow("#/components/schemas/Gone leads nowhere");
  });
});
