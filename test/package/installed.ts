import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { simulatedBrokers } from "@brokerline/simulator";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, onTestFinished, test } from "vitest";
import { camelCase } from "../../scripts/brokers/names.js";
import { entryPointsOf, type Package } from "../../scripts/workspace/packages.js";
import { ROOT } from "../support/paths.js";
import { install, run, USER_ENV } from "./support.js";

const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

/** What must work however Brokerline was installed into `project`. `scope` is what `@brokerline/` is called there. */
export function testInstalled(project: string, scope: string, packages: () => Package[]) {
  const bin = join(project, "node_modules/.bin/brokerline");
  const write = (name, text) => writeFileSync(join(project, name), text.replaceAll("@brokerline/", scope));
  const importsOf = (needMsw) =>
    packages()
      .flatMap(entryPointsOf)
      // The contract suite runs only under Vitest, as in outside-broker.ts.
      .filter(({ specifier }) => !specifier.endsWith("/contract") && /\/(msw|round-trip)$/.test(specifier) === needMsw)
      .map(({ specifier }, index) => `export * as entry${index} from "${specifier}";\n`)
      .join("");

  async function compile(files, options) {
    const visits = simulatedBrokers
      .toSorted()
      .map((name) => `\nawait visit(simulate("${name}"), (await import("brokerline/${name}")).${camelCase(name)});`);
    write("program.ts", readFileSync(new URL("./fixtures/program.ts", import.meta.url), "utf8") + visits.join(""));
    const compilerOptions = { strict: true, skipLibCheck: false, target: "ES2022", outDir: "out", ...options };
    write("tsconfig.json", JSON.stringify({ files, compilerOptions }));
    expect(await run(project, "node", [TSC])).toBe("");
  }

  test("the demo runs through npx", async () => {
    expect(await run(project, "npx", ["--no", "brokerline", "demo"])).toMatch(/simulated/i);
  });

  test("the CLI reads an account", async () => {
    expect(await run(project, bin, ["--version"])).toMatch(/^\d+\.\d+\.\d+\n$/);
    const positions = JSON.parse(await run(project, bin, ["positions", "--simulate", "schwab"]));
    expect(positions[0]).toMatchObject({ symbol: expect.any(String), quantity: expect.any(String) });
  });

  test("the sidecar serves accounts, keeps history and stops on SIGTERM", async () => {
    const token = "a-token-for-this-test";
    const child = spawn(bin, ["serve", "--simulate", "ibkr", "--port", "0", "--history", "history.db"], {
      cwd: project,
      env: { ...USER_ENV, BROKERLINE_SIDECAR_TOKEN: token },
      stdio: ["ignore", "pipe", "inherit"],
    });
    onTestFinished(() => void child.kill());
    const exit = once(child, "exit");
    const { value: line } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
    const reply = await fetch(`${JSON.parse(line).url}/v1/accounts`, { headers: { authorization: `Bearer ${token}` } });
    expect(await reply.json()).toMatchObject([{ id: expect.any(String) }]);
    child.kill("SIGTERM");
    expect(await exit).toEqual([0, null]);
  });

  test("the MCP server answers a client", async () => {
    const client = new Client({ name: "test", version: "1" });
    onTestFinished(() => client.close());
    const args = ["mcp", "--simulate", "questrade"];
    await client.connect(new StdioClientTransport({ command: bin, args, cwd: project, env: USER_ENV }));
    const result = await client.callTool({ name: "list_accounts", arguments: {} });
    expect(result.isError).toBeFalsy();
    expect(JSON.stringify(result.structuredContent)).toContain('"id":');
  });

  test("under NodeNext, without the DOM's types, every entry point loads and every broker reads an account", async () => {
    write("entries.ts", importsOf(false));
    await compile(["program.ts", "entries.ts"], { module: "NodeNext", lib: ["ES2022"] });
    await run(project, "node", ["out/entries.js"]);
    expect((await run(project, "node", ["out/program.js"])).trim().split("\n")).toEqual(simulatedBrokers.toSorted());
  });

  test("the same program compiles under Bundler", async () => {
    await compile(["program.ts"], { module: "ESNext", moduleResolution: "Bundler", noEmit: true });
  });

  test("the entry points for msw load once it is installed", async () => {
    write("mocks.js", importsOf(true));
    await expect(run(project, "node", ["mocks.js"])).rejects.toThrow("Cannot find package 'msw'");
    await install(project, "npm", ["msw@2"]);
    await run(project, "node", ["mocks.js"]);
  });
}
