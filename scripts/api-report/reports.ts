import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Operation } from "@brokerline/runtime";
import { openApiDocument } from "@brokerline/server";
import { createProgram } from "../../packages/cli/src/run.js";
import { EXIT, KINDS } from "../../packages/cli/src/shell/failure.js";
import { processIo } from "../../packages/cli/src/shell/io.js";
import { FAILED } from "../../packages/codegen/src/cli/failure.js";
import { createProgram as createCodegenProgram } from "../../packages/codegen/src/cli/program.js";
import { entryPointsOf, listPackages, type Package } from "../workspace/packages.js";
import { commandBlocks } from "./commands.js";
import type { Reports } from "./compare.js";
import { sidecarBlocks } from "./sidecar.js";
import { GENERATED, typeReports } from "./types-report.js";

const report = (name: string, title: string, blocks: string[]): [string, string] => [
  `api/${name}.txt`,
  `// ${title}\n// ${GENERATED}\n\n${blocks.join("\n\n")}\n`,
];

/** The operations only: `pnpm drift` ties the rest of a generated client to its description. */
async function clientReport(root: string, client: Package): Promise<[string, string]> {
  const table = await import(pathToFileURL(join(root, client.folder, "src/operations.ts")).href);
  const rows = Object.values<Operation>(table.operations).map(({ id, method, path }) => `${id} ${method} ${path}`);
  const entryPoints = entryPointsOf(client).map(({ specifier }) => `import "${specifier}"`);
  const { name } = client.manifest;
  return report(`clients/${basename(client.folder)}`, name, [entryPoints.join("\n"), rows.sort().join("\n")]);
}

function exitBlocks(): string[] {
  return Object.entries(EXIT).map(([kind, status]) => {
    const codes = Object.entries(KINDS).flatMap(([code, ofKind]) => (ofKind === kind ? code : []));
    return [`exit ${status}`, ...codes.sort()].join("\n  ");
  });
}

/** Everything under api/ and docs/api/, by path. */
export async function makeReports(root: string): Promise<Reports> {
  const packages = listPackages(root);
  const clients = packages.filter(({ generated }) => generated);
  const handWritten = packages.filter(({ generated }) => !generated);
  return new Map([
    ...typeReports(root, handWritten),
    ...(await Promise.all(clients.map((client) => clientReport(root, client)))),
    report("cli", "The brokerline command", [...commandBlocks(await createProgram(processIo())), ...exitBlocks()]),
    report("codegen-cli", "The brokerline-codegen command", [
      ...commandBlocks(createCodegenProgram()),
      `exit ${FAILED}\n  failed`,
    ]),
    report("sidecar", "The sidecar's routes", sidecarBlocks(openApiDocument())),
  ]);
}
