import { defineConfig } from "vitest/config";
import { workspaceSource } from "../../vitest.config.js";

/** The tests that run once for each mutant: those of orders that need no simulator. */
export default defineConfig({
  plugins: [workspaceSource()],
  esbuild: { target: "node20" },
  test: {
    include: ["packages/brokerline/test/orders/*.test.ts"],
    exclude: ["**/{deadline,desk,own-writes}.test.ts", "**/*.*.test.ts"],
    isolate: false,
    testTimeout: 4000,
  },
});
