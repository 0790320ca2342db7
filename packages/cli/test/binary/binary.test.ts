import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { expect, it, onTestFinished } from "vitest";
import { runCli, startCli } from "../../../../test/support/cli.js";

function home() {
  const cwd = mkdtempSync(join(tmpdir(), "brokerline-cli-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  return { cwd, env: { BROKERLINE_CONFIG_DIR: cwd } };
}

it("runs the demo, and writes nothing to the config folder", { timeout: 60_000 }, async () => {
  const options = home();
  const { code, stdout } = await runCli(["demo"], options);
  expect(stdout).toMatch(
    /is simulated.*250 positions.*1 order, cancelled.*ended the session.*Axiom.*code \d{6} from an IMAP/s,
  );
  expect([code, readdirSync(options.cwd)]).toEqual([0, []]);
});

it("serves a simulator to another process over HTTPS, until SIGTERM", { timeout: 60_000 }, async () => {
  const options = home();
  const server = startCli(["simulate", "schwab", "--https"], options);
  onTestFinished(() => void server.kill());
  const [line] = await once(createInterface(server.stdout), "line");
  const { url, dotenv } = JSON.parse(line);
  const placed = await runCli(
    [..."order place buy 1 AAPL --limit 100 --trading --yes --dotenv".split(" "), dotenv],
    options,
  );
  expect([url, JSON.parse(placed.stdout).symbol]).toEqual([expect.stringMatching(/^https:/), "AAPL"]);
  server.kill("SIGTERM");
  expect([await once(server, "exit"), existsSync(dotenv)]).toEqual([[0, null], false]);
});

it("ends quietly when its reader leaves", { timeout: 60_000 }, async () => {
  const cli = startCli(["watch", "AAPL", "--simulate", "schwab"], home());
  cli.stdout.once("data", () => cli.stdout.destroy());
  expect(await Promise.all([text(cli.stderr), once(cli, "exit")])).toEqual(["", [0, null]]);
});
