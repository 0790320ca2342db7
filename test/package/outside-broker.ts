import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { describe, expect, onTestFinished, test } from "vitest";
import { simulator } from "../../examples/acme-trade/src/simulator/index.js";
import { startSimulator } from "../../packages/simulator/src/kit/index.js";
import { read } from "../docs/pages.js";
import { install, run, USER_ENV } from "./support.js";

const CONFIG = read("docs/adding-a-broker.md").split('title="config.json"\n')[1].split("```")[0];

/** Builds the example in a folder of its own, with its own copy of Brokerline, and uses it from the CLI of `project`. */
export function testOutsideBroker(folder: string, clone: string, tarballs: string, project: string) {
  const [example, configFolder] = [join(folder, "acme-trade"), join(folder, "config")];
  const bin = join(project, "node_modules/.bin/brokerline");

  async function customer() {
    const sim = await startSimulator(simulator, { time: "real", scenario: "realistic" });
    onTestFinished(() => sim.close());
    const config = JSON.parse(CONFIG.replace("~/src/acme-trade", example));
    Object.assign(config.profiles.acme, sim.options, { clock: undefined, store: { type: "memory" } });
    mkdirSync(configFolder, { recursive: true });
    writeFileSync(join(configFolder, "config.json"), JSON.stringify(config), { mode: 0o600 });
    return { sim, env: { BROKERLINE_CONFIG_DIR: configFolder } };
  }

  describe("a broker in a package of its own", () => {
    test("is generated from its spec, compiles and passes the contract suite", async () => {
      cpSync(join(clone, "examples/acme-trade"), example, { recursive: true });
      for (const made of ["src/api", "specs/acme-trade/lock.json"]) rmSync(join(example, made), { recursive: true });
      const needed = readdirSync(tarballs).filter((name) => !/^brokerline-(cli|mcp|server)-/.test(name));
      await install(
        example,
        "npm",
        needed.map((name) => join(tarballs, name)),
      );
      for (const script of ["generate", "build"]) await run(example, "npm", ["run", script]);
      expect(await run(example, "npm", ["test"], { NO_COLOR: "1" })).toMatch(
        /Test Files +2 passed.*Tests +\d{2,} passed/s,
      );
    });

    test("gives its positions in the CLI, and its errors keep their codes", async () => {
      const { sim, env } = await customer();
      const positions = JSON.parse(await run(project, bin, ["positions", "--account", sim.accountId], env));
      expect(positions).toHaveLength(sim.account.positions.length);
      await expect(run(project, bin, ["positions", "--account", "none"], env)).rejects.toThrow('"code":"not_found"');
      expect(JSON.parse(await run(project, bin, ["positions", "--simulate", "acme-trade"], env))).toHaveLength(12);
    });

    test("is served by the MCP server", async () => {
      const { sim, env } = await customer();
      const client = new Client({ name: "test", version: "1" });
      onTestFinished(() => client.close());
      await client.connect(
        new StdioClientTransport({ command: bin, args: ["mcp"], cwd: project, env: { ...USER_ENV, ...env } }),
      );
      const result = await client.callTool({ name: "list_positions", arguments: { accountId: sim.accountId } });
      expect([result.isError ?? false, JSON.stringify(result.structuredContent)]).toEqual([
        false,
        expect.stringContaining("WIDG.B"),
      ]);
    });
  });
}
