import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { DESCRIPTION, ibkrSpec } from "../harness/ibkr-spec.js";
import { probe } from "../harness/processes.js";
import { interleave } from "../harness/rounds.js";
import { type Figures, type Row, row, rows } from "../harness/row.js";
import { installBaselines, PROJECT } from "../harness/workspace.js";
import type { GenerateInput, GenerateResult } from "../probes/generate.js";

const OUT = { ours: "one-call-ours", "hey-api": "one-call-hey-api" };
const ONE_CALL = 'import { getAllAccounts } from "./index.js"; console.log(await getAllAccounts());';

type Tool = keyof typeof OUT;

async function generation(
  input: Pick<GenerateInput, "spec" | "overlays">,
  folder: (tool: Tool) => string,
): Promise<Figures> {
  installBaselines();
  const side = (tool: Tool) => (): Promise<GenerateResult> =>
    probe("generate", { ...input, tool, out: folder(tool) } satisfies GenerateInput);
  const { ours, theirs } = await interleave({ rounds: 5, warmUps: 0 }, { ours: side("ours"), theirs: side("hey-api") });
  const note = `CPU time: ${Math.round(ours.cpuMs)} ms against ${Math.round(theirs.cpuMs)} ms.`;
  return { ours: ours.ms, baseline: theirs.ms, unit: "ms", note };
}

function bundle(tool: Tool): Uint8Array {
  const stdin = { contents: ONE_CALL, resolveDir: join(PROJECT, OUT[tool]) };
  const [file] = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles;
  if (!file?.text.includes("/portfolio/accounts")) throw new Error(`the bundle of ${tool} lacks the call`);
  return file.contents;
}

export async function* heyApi(): AsyncGenerator<Row[]> {
  yield row("Generate from IBKR's description / hey-api with zod", { atMost: 0.4 }, () =>
    generation({ spec: DESCRIPTION }, (tool) => OUT[tool]),
  );
  yield row("Generate from IBKR's own document and our overlays / hey-api with zod, without them", "none", async () => {
    const { note, ...input } = ibkrSpec();
    const figures = await generation(input, (tool) => `published-${tool}`);
    return { ...figures, note: note ?? figures.note };
  });
  const minified = "Bundle of one IBKR call, minified / hey-api";
  const zipped = "Bundle of one IBKR call, minified and gzipped / hey-api";
  yield rows({ [minified]: { atMost: 1 }, [zipped]: { atMost: 1 } }, async () => {
    const [ours, theirs] = [bundle("ours"), bundle("hey-api")];
    return {
      [minified]: { ours: ours.length, baseline: theirs.length, unit: "bytes" },
      [zipped]: { ours: gzipSync(ours).length, baseline: gzipSync(theirs).length, unit: "bytes" },
    };
  });
}
