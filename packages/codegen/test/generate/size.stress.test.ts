import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile, description, json, object, writeGenerated } from "./support.js";

const fields = (name) => object({ [name]: { type: "string" } });

test("a client of 1,000 operations can be called", () => {
  const paths = Array.from({ length: 1000 }, (_one, at) => {
    const parameters = [{ name: `q${at}`, in: "query", schema: { type: "string" } }];
    const responses = { 200: json(fields(`b${at}`)), 400: json(fields(`e${at}`)) };
    return [
      `/p${at}`,
      { post: { operationId: `op${at}`, parameters, requestBody: json(fields(`a${at}`)), responses } },
    ];
  });
  const folder = writeGenerated(description(Object.fromEntries(paths)));
  const use = `import { createClient, op5 } from "./index.js";
    const client = createClient();
    (await client.POST("/p7", { body: { a7: "x" } })).data?.b7;
    (await client.request("post", "/p8", { params: { query: { q8: "x" } } })).error?.e8;
    (await op5({ client, body: { a5: "x" } })).data?.b5;
    await client.POST("/p7", { body: { a8: "x" } });`;
  writeFileSync(join(folder, "use.ts"), use);
  expect(compile(folder, { files: ["use.ts"] })).toEqual([expect.stringMatching(/use\.ts\(6,.*a8/)]);
});
