import { fileURLToPath } from "node:url";
import { createPathsMatcher, getTsconfig } from "get-tsconfig";
import { defineConfig, type Plugin, type TestProjectInlineConfiguration } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** Suites that need more than Node.js and a clone, or more time. A file joins one as `<name>.<suite>.test.ts`. */
const SUITES = ["shared", "stress", "services", "sdks", "package", "runtimes", "peers"];

/** Resolves workspace packages to their source, by the `paths` of tsconfig.json, for tests as well as source. */
function workspaceSource(): Plugin {
  const tsconfig = getTsconfig(fileURLToPath(new URL(".", import.meta.url)));
  const match = tsconfig && createPathsMatcher(tsconfig);
  return { name: "workspace-source", enforce: "pre", resolveId: (id) => match?.(id)[0] };
}

/** Vitest starts with the largest files. The contract's are small and run longest, and would end the run on one core. */
class ContractFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (moduleId.includes("/test/contract/") ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

function suite(name: string, pattern: string, exclude: string[] = []): TestProjectInlineConfiguration {
  return {
    plugins: [workspaceSource()],
    // Node.js 20 has no `await using`.
    esbuild: { target: "node20" },
    test: {
      name,
      include: [`{packages/*/test,examples/*/test,test}/**/${pattern}`],
      exclude: ["**/node_modules/**", ...exclude],
      setupFiles: ["test/support/setup.ts"],
      // Loading the generated clients once per worker, not once per file, halves the run.
      isolate: false,
      testTimeout: name === "unit" ? 60_000 : 600_000,
      hookTimeout: name === "unit" ? 60_000 : 600_000,
    },
  };
}

export default defineConfig({
  test: {
    maxWorkers: "100%",
    sequence: { sequencer: ContractFirst },
    projects: [
      suite("unit", "*.test.ts", [`**/*.{${SUITES.join(",")}}.test.ts`]),
      ...SUITES.map((name) => suite(name, `*.${name}.test.ts`)),
    ],
  },
});
