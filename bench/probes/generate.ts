import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { importBaseline, input, peakMiB, report } from "../harness/probe.js";
import { timed } from "../harness/rounds.js";

export interface GenerateInput {
  readonly tool: "ours" | "stock";
  readonly spec: string;
  readonly overlays?: readonly string[];
  readonly out: string;
}

/** `ms` and `grownMiB` leave out loading the tool, which is mostly the TypeScript compiler on both sides. */
export type GenerateResult = { ms: number; grownMiB: number };

interface OpenapiTypescript {
  default(spec: URL, options: object): Promise<unknown>;
  astToString(ast: unknown): string;
}

const { tool, spec, overlays = [], out } = input<GenerateInput>();

async function ours(): Promise<() => Promise<void>> {
  const { generateClient, loadOverlay, loadSpec, normalize, writeClient } = await import("@brokerline/codegen");
  return async () => {
    const loaded = await Promise.all(overlays.map((file) => loadOverlay(file)));
    const overlay = loaded[0] && { ...loaded[0], actions: loaded.flatMap(({ actions }) => actions) };
    const { document } = normalize(await loadSpec([spec]), { overlay, prose: overlay ? "drop" : "keep" });
    writeClient(out, generateClient(document));
  };
}

async function stock(): Promise<() => Promise<void>> {
  const { default: generate, astToString } = await importBaseline<OpenapiTypescript>("openapi-typescript");
  return async () => writeFileSync(out, astToString(await generate(pathToFileURL(spec), { silent: true })));
}

const work = await { ours, stock }[tool]();
const before = peakMiB();
const { ms } = await timed(work);
report({ ms, grownMiB: peakMiB() - before } satisfies GenerateResult);
