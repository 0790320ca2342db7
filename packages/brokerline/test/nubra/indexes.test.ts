import fc from "fast-check";
import { expect, test } from "vitest";
import { replaying } from "./support.js";

test("the list of indices is read with a BOM, quotes, blank lines and its columns in any order", async () => {
  const letters = fc.constantFrom(...'ab,"\n&');
  const names = fc
    .sample(fc.string({ unit: letters, maxLength: 8 }), { seed: 6, numRuns: 60 })
    .map((name) => `<${name}>`);
  const rows = names.map((name, at) => `"${name.replaceAll('"', '""')}",IDX${at},NSE,\r\n\r\n`);
  const { broker } = await replaying({
    "/public/indexes": `\uFEFFINDEX_NAME,INDEX_SYMBOL,EXCHANGE,NOTE\n${rows.join("")}`,
  });
  expect((await broker.search("IDX")).map(({ name }) => name)).toEqual(names);
});

test("a text that is not the list of indices is an error", async () => {
  const { broker } = await replaying({ "/public/indexes": 'Back "soon' });
  await expect(broker.search("NIFTY")).rejects.toMatchObject({ code: "invalid_reply" });
});
