import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { simulate } from "@brokerline/simulator";
import { expect, it, onTestFinished } from "vitest";
import { runCli } from "../../../../test/support/cli.js";
import { customerOf } from "../support.js";

// The simulator's clock stands still, so a command that waited out IBKR's five seconds would be refused again.
it("runs one IBKR command a second after another, without waiting for IBKR's limits", { timeout: 60_000 }, async () => {
  await using sim = await simulate("ibkr", { time: "frozen" });
  const cwd = mkdtempSync(join(tmpdir(), "brokerline-cli-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const env = { BROKERLINE_CONFIG_DIR: cwd, BROKERLINE_BROKER: "ibkr", BROKERLINE_IBKR_GATEWAY: sim.url };

  expect(await runCli(["balances"], { cwd, env })).toMatchObject({ code: 0, stderr: "" });
  await sim.clock.advance(1001);
  const { stdout, stderr } = await runCli(["positions"], { cwd, env });
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toHaveLength(sim.account.positions.length);
  expect(sim.requests.filter(({ status }) => status === 429).length).toBeLessThanOrEqual(1);
});

it("keeps the calls of two IBKR commands out of the same second, in which more than ten earn a ban", async () => {
  const { cli, sim } = await customerOf("ibkr", { limits: true });
  for (const command of ["order preview buy 1 AAPL --limit 100", "positions"])
    expect((await cli(command)).code).toBe(0);
  expect(sim.requests.filter(({ path, status }) => status === 429 && !path.endsWith("/portfolio/accounts"))).toEqual(
    [],
  );
});
