import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { importBaseline, input, peakMiB, report } from "../harness/probe.js";
import { timed } from "../harness/rounds.js";

export interface GenerateInput {
  readonly tool: "ours" | "stock" | "hey-api";
  readonly spec: string;
  readonly overlays?: readonly string[];
  readonly out: string;
}

/** All three leave out loading the tool. */
export type GenerateResult = { ms: number; cpuMs: number; grownMiB: number };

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

async function heyApi(): Promise<() => Promise<unknown>> {
  const { createClient } = await importBaseline<{ createClient(config: object): Promise<unknown> }>(
    "@hey-api/openapi-ts",
  );
  const plugins = ["@hey-api/typescript", "@hey-api/sdk", "@hey-api/client-fetch", "zod"];
  return () => createClient({ input: spec, output: out, plugins, logs: { level: "silent", file: false } });
}

const work = await { ours, stock, "hey-api": heyApi }[tool]();
const [before, cpuBefore] = [peakMiB(), process.cpuUsage()];
const { ms } = await timed(work);
const { user, system } = process.cpuUsage(cpuBefore);
report({ ms, cpuMs: (user + system) / 1000, grownMiB: peakMiB() - before } satisfies GenerateResult);
