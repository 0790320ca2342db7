import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { describe, expect, it } from "vitest";
import { runCli, startCli } from "../../../../test/support/cli.js";

const env = { BROKERLINE_TOTP_SECRET: "otpauth://totp/a?secret=GEZDGNBVGY3TQOJQ&period=300", SHELL: "/no/such/shell" };
const exec = (...words) => ["otp", "exec", "--tty", "--prompt", "Token:", "--", "sh", "-c", ...words];
const hasScript = process.platform === "linux" && spawnSync("script", ["--version"]).status === 0;

describe.runIf(hasScript)("brokerline otp exec --tty", () => {
  it("answers a prompt on /dev/tty, keeps arguments as they are and passes the exit code on", async () => {
    const program = 'printf Token: >/dev/tty; read code </dev/tty; echo "[$code] [$0] [$SHELL]"; exit 7';
    const { code, stdout } = await runCli(exec(program, "it's $HOME; `a b`"), { env });
    expect(stdout).toMatch(/\[\d{6}\] /);
    expect(stdout).toContain("[it's $HOME; `a b`] [/no/such/shell]");
    expect(code).toBe(7);
  });

  it("ends the program when it is ended", async () => {
    const cli = startCli(exec("echo $$; exec sleep 60"), { env });
    const [line] = await once(cli.stdout, "data");
    cli.kill("SIGTERM");
    expect(await once(cli, "exit")).toEqual([143, null]);
    // A process that has ended has no command line, even before it is reaped.
    expect(await readFile(`/proc/${Number(String(line))}/cmdline`, "utf8").catch(() => "")).toBe("");
  });
});
