import { once } from "node:events";
import { text } from "node:stream/consumers";
import { composeMail, startMailServer } from "@brokerline/simulator/mail";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { runCli, startCli } from "../../../../test/support/cli.js";
import { user } from "../support.js";

const mail = (code) => ({ from: "login@broker.example", subject: "Вход", html: `<p>Ваш код: <b>${code}</b></p>` });
const TOTP = { BROKERLINE_TOTP_SECRET: "GEZDGNBVGY3TQOJQ" };
const exec = (script) => ["otp", "exec", "--prompt", "Token:", "--", process.execPath, "-e", script];

async function mailbox() {
  const server = await startMailServer();
  onTestFinished(() => server.close());
  server.deliver(mail("111111"));
  const variables = Object.entries(server.options).map(([name, value]) => [
    `BROKERLINE_IMAP_${name.toUpperCase()}`,
    String(value),
  ]);
  return { server, env: Object.fromEntries(variables) };
}

describe("brokerline otp extract", () => {
  it.each([
    ["an e-mail", composeMail(mail("4821"))],
    ["UTF-16", Buffer.from("\ufeff验证码：４８２１\r\n", "utf16le")],
    ["a legacy code page", Buffer.from("\xc2\xe0\xf8 \xea\xee\xe4: 4821", "latin1")],
    ["an SMS that opens like a header", "From: Acme\nCode: 4821\n\n"],
  ])("prints the code in %s", async (_, input) => {
    expect(await user().cli("otp extract", { input })).toMatchObject({ code: 0, stdout: "4821\n" });
  });

  it("exits 1 where there is none", async () => {
    expect(await runCli(["otp", "extract"], { input: "Order 482913 has shipped" })).toMatchObject({
      code: 1,
      stdout: "",
    });
  });
});

describe("brokerline otp wait", () => {
  it("prints the code that comes after it is ready", async () => {
    const { server, env } = await mailbox();
    const cli = startCli(["otp", "wait", "--from", "broker.example"], { env });
    cli.stderr.once("data", () => server.deliver(mail("482913")));
    expect(await Promise.all([text(cli.stdout), once(cli, "exit")])).toEqual(["482913\n", [0, null]]);
  });

  it("names the variable that is missing", async () => {
    const { cli } = user();
    vi.stubEnv("BROKERLINE_IMAP_HOST", "127.0.0.1");
    const { code, stderr } = await cli("otp wait");
    expect(code).not.toBe(0);
    expect(stderr).toContain("BROKERLINE_IMAP_USER");
  });
});

describe("brokerline otp exec", () => {
  it("types the code at a split prompt, hides the mailbox's password and passes the exit code on", async () => {
    const { server, env } = await mailbox();
    const cli = startCli(
      exec(`process.stderr.write("Tok");
        process.stdin.once("data", () => {
          process.stderr.write("en: ");
          process.stdin.once("data", (code) => {
            console.log(String(code).trim(), process.env.BROKERLINE_IMAP_PASSWORD);
            process.exitCode = 7;
          });
        });`),
      { env },
    );
    cli.stderr.once("data", () => {
      server.deliver(mail("482913"));
      cli.stdin.end("typed first\n");
    });
    expect(await Promise.all([text(cli.stdout), once(cli, "exit")])).toEqual(["482913 undefined\n", [7, null]]);
  });

  it("passes a signal on", async () => {
    const cli = startCli(
      exec(`process.on("SIGTERM", () => process.exit(9)); console.log("up"); process.stdin.resume()`),
      { env: TOTP },
    );
    cli.stdout.once("data", () => cli.kill("SIGTERM"));
    expect(await once(cli, "exit")).toEqual([9, null]);
  });

  it("reports a program that cannot start", async () => {
    const { code, stderr } = await runCli(["otp", "exec", "--prompt", "x", "--", "./no-such-program"], { env: TOTP });
    expect(code).not.toBe(0);
    expect(stderr).toContain("Cannot run");
  });
});
