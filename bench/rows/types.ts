import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ibkrSpec, withUniqueIds } from "../harness/ibkr-spec.js";
import { node, probe } from "../harness/processes.js";
import { interleave, timed } from "../harness/rounds.js";
import { type Row, row } from "../harness/row.js";
import { PROJECT } from "../harness/workspace.js";
import type { GenerateInput } from "../probes/generate.js";

const TSC = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const FLAGS = "--noEmit --strict --target es2023 --lib es2023 --module nodenext --types node".split(" ");

const CALLS = `
const accounts = await api.GET("/portfolio/accounts");
const accountId: string = accounts.data?.[0]?.accountId ?? "";
const summary = await api.GET("/portfolio/{accountId}/summary", { params: { path: { accountId } } });
const session = await api.POST("/iserver/auth/ssodh/init", { body: { publish: true, compete: false } });
const amount: number | null | undefined = summary.data?.netliquidation?.amount;
console.log(amount, session.response.status);
// @ts-expect-error The types are real, and not "any".
await api.GET("/no/such/path");
`;
const CONSUMERS = {
  "ours.ts": `import { ibkr } from "brokerline/ibkr";
const broker = ibkr();
const { api } = broker;${CALLS}
for await (const position of broker.positions(accountId)) console.log(position.quantity, position.raw.conid);`,
  "stock.ts": `import createClient from "openapi-fetch";
import type { paths } from "./stock-types.js";
const api = createClient<paths>();${CALLS}`,
};

export async function* types(): AsyncGenerator<Row[]> {
  let generated: Promise<unknown> | undefined;
  for (const skipLibCheck of [true, false]) {
    const name = `Type-check a consumer of brokerline/ibkr, skipLibCheck ${skipLibCheck} / stock openapi-typescript`;
    yield row(name, { atMost: 1.5 }, async () => {
      const { spec, note } = ibkrSpec();
      generated ??= probe("generate", {
        tool: "stock",
        spec: withUniqueIds(spec),
        out: "stock-types.d.ts",
      } satisfies GenerateInput);
      await generated;
      for (const [file, text] of Object.entries(CONSUMERS)) writeFileSync(join(PROJECT, file), text);
      const check = (file: string) => () => timed(() => node(TSC, ...FLAGS, "--skipLibCheck", `${skipLibCheck}`, file));
      const sides = { ours: check("ours.ts"), stock: check("stock.ts") };
      const { ours, stock } = await interleave({ rounds: 3, warmUps: 0 }, sides);
      return { ours: ours.ms, baseline: stock.ms, unit: "ms", note };
    });
  }
}
