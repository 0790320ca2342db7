import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { operationsOf, SpecError } from "../document/index.js";
import { rebuildSpec } from "../project/build.js";
import { loadProject } from "../project/config.js";
import { findDrift, formatDrift } from "../project/drift.js";
import { type InitOptions, planInit } from "../project/init.js";
import { planRefresh } from "../project/refresh/refresh.js";
import { markdownReport, textReport } from "../project/refresh/report.js";
import type { GatherOptions } from "../project/refresh/vendor.js";
import { chooseSpecs, type Spec } from "../project/spec.js";
import { RollbackError, type Writes, writeAll } from "../project/transaction.js";
import { pendingWrites } from "../project/write.js";
import { FAILED, failureText, printable } from "./failure.js";
import { printNotices } from "./warnings.js";

interface Options {
  config?: string;
  changes?: boolean;
}

const say = (text: string): void => void process.stdout.write(`${printable(text)}\n`);

function fileList(title: string, writes: Writes): string {
  return [title, ...Array.from(writes, ([path, text]) => `${path}${text === null ? " (deleted)" : ""}`)].join("\n  ");
}

async function allOrNothing(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (error instanceof RollbackError) throw error;
    throw new SpecError(`${failureText(error)}\nNo file was changed.`, { cause: error });
  }
}

/** A spec that fails does not keep the others from their turn. */
async function forEachSpec(names: string[], { config }: Options, work: (spec: Spec) => Promise<void>): Promise<void> {
  for (const spec of chooseSpecs(loadProject(config), names)) {
    await work(spec).catch((error) => {
      console.error(`error: ${spec.name}: ${failureText(error)}`);
      process.exitCode = FAILED;
    });
  }
}

export function init(sources: string[], options: InitOptions & Options): Promise<void> {
  return allOrNothing(async () => {
    const { build, writes } = await planInit(sources, options);
    const { project, name, out } = build.spec;
    writeAll(project.root, writes);
    printNotices(build.changes, options);
    say(`${name}: ${operationsOf(build.document).length} operations in ${out}, pinned in ${project.file}`);
    say("The client needs openapi-fetch and zod, and its mocks need msw.");
  });
}

export function refresh(
  names: string[],
  options: Options & GatherOptions & { report?: string; allowBreaking?: boolean },
): Promise<void> {
  return allOrNothing(async () => {
    const project = loadProject(options.config);
    const { refreshes, writes } = await planRefresh(project, names, options);
    // Before the project is touched, so that a report which cannot be written leaves it as it was.
    if (options.report !== undefined) {
      mkdirSync(dirname(options.report), { recursive: true });
      writeFileSync(options.report, markdownReport(refreshes));
    }
    writeAll(project.root, writes);
    const ending = writes.size > 0 ? fileList("Wrote:", writes) : "Every file was up to date.";
    say([...refreshes.map(textReport), ending].join("\n\n"));
    if (!options.allowBreaking && refreshes.some(({ release }) => release?.bump === "major")) process.exitCode = 1;
  });
}

export function rebuild(names: string[], options: Options): Promise<void> {
  return forEachSpec(names, options, async (spec) => {
    const build = await rebuildSpec(spec);
    const writes = pendingWrites(build);
    writeAll(spec.project.root, writes);
    if (writes.has(spec.description) || options.changes) printNotices(build.changes, options);
    say(writes.size === 0 ? `${spec.name}: up to date` : fileList(`${spec.name}: updated`, writes));
  });
}

export function drift(names: string[], options: Options): Promise<void> {
  return forEachSpec(names, options, async (spec) => {
    const found = await findDrift(spec);
    say(formatDrift(found));
    if (found.findings.length > 0) process.exitCode ||= 1;
  });
}
