import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DESCRIPTION, ibkrSpec, withUniqueIds } from "../harness/ibkr-spec.js";
import { probe } from "../harness/processes.js";
import { interleave } from "../harness/rounds.js";
import { type Row, row, rows } from "../harness/row.js";
import { PROJECT } from "../harness/workspace.js";
import type { GenerateInput, GenerateResult } from "../probes/generate.js";

const generator = (input: GenerateInput) => (): Promise<GenerateResult> => probe("generate", input);

export async function* codegen(): AsyncGenerator<Row[]> {
  yield row("Normalize and generate IBKR / openapi-typescript alone", { atMost: 3 }, async () => {
    const { spec, overlays, note } = ibkrSpec();
    const { ours, stock } = await interleave(
      { rounds: 5, warmUps: 0 },
      {
        ours: generator({ tool: "ours", spec, overlays, out: "generated" }),
        stock: generator({ tool: "stock", spec: withUniqueIds(spec), out: "stock.d.ts" }),
      },
    );
    return { ours: ours.ms, baseline: stock.ms, unit: "ms", note };
  });
}

/** Writes IBKR's description with `copies` of each path and schema, every copy under names of its own. */
function writeMultiplied(copies: number): string {
  const text = readFileSync(DESCRIPTION, "utf8");
  const whole = { ...JSON.parse(text), paths: {}, components: { schemas: {} }, "x-messages": undefined };
  for (let copy = 0; copy < copies; copy++) {
    const renamed = text.replace(/"#\/components\/schemas\/\w+|"operationId": "\w+/g, `$&Copy${copy}`);
    const { paths, components } = JSON.parse(renamed);
    for (const path in paths) whole.paths[`/copy${copy}${path}`] = paths[path];
    for (const name in components.schemas) whole.components.schemas[`${name}Copy${copy}`] = components.schemas[name];
    whole.components = { ...components, schemas: whole.components.schemas };
  }
  const file = join(PROJECT, `ibkr-${copies}.json`);
  writeFileSync(file, JSON.stringify(whole));
  return file;
}

export async function* specScale(): AsyncGenerator<Row[]> {
  const time = "Spec ten times the size, time / IBKR's";
  const memory = "Spec ten times the size, memory / IBKR's";
  yield rows({ [time]: { atMost: 12 }, [memory]: { atMost: 12 } }, async () => {
    const { usual, tenfold } = await interleave(
      { rounds: 3, warmUps: 0 },
      {
        usual: generator({ tool: "ours", spec: writeMultiplied(1), out: "usual" }),
        tenfold: generator({ tool: "ours", spec: writeMultiplied(10), out: "tenfold" }),
      },
    );
    return {
      [time]: { ours: tenfold.ms, baseline: usual.ms, unit: "ms" },
      [memory]: { ours: tenfold.grownMiB, baseline: usual.grownMiB, unit: "MiB" },
    };
  });
}
