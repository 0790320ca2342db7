import { startMailServer } from "@brokerline/simulator/mail";
import { axiom, axiomPasswordHash } from "brokerline/axiom";
import { imap } from "brokerline/otp";
import { describe, expect, onTestFinished, test } from "vitest";
import { callsTo, failureOf, startAxiom } from "./support.js";

const MINUTE = 60_000;
const WRONG_HASH = `${"A".repeat(43)}=`;

test.each([
  ["test_password", "ZKZC8pJzit6jtqpSoWpy62UknqgJhXeK6RZIzjSPssk="],
  ["pässwörd", "P8b5XyjdkkXtcEsTU53aPzbid7cfxCDK9b9e75CyaqU="],
])("the hash of %s is the one that other clients compute", async (password, hash) => {
  expect(await axiomPasswordHash(password)).toBe(hash);
});

describe("a log-in", () => {
  test.each(["body", "cookie"])("takes the first step's token from the %s", async (loginTokenIn) => {
    const { sim, broker } = await startAxiom({ loginTokenIn });
    await broker.connect();
    expect(sim.requests.map(({ path, status }) => `${path} ${status}`)).toEqual([
      "/login-password-v2 200",
      "/login-otp 200",
    ]);
    const { expiresAt } = await broker.session.status();
    expect(Math.round((expiresAt - sim.clock.now()) / MINUTE)).toBe(15);
  });

  test("reads its code from a mailbox", async () => {
    const mail = await startMailServer();
    onTestFinished(() => mail.close());
    mail.deliver({ from: "codes@axiom.trade", subject: "Your Axiom security code is 111111" });
    const { sim, broker } = await startAxiom({ time: "real", deliver: mail.deliver }, { otp: imap(mail.options) });
    await broker.connect();
    expect(sim.counters.logins).toBe(1);
  });

  test("with a wrong password, which is HTTP 500, is neither retried nor taken to another host", async () => {
    const { sim, broker } = await startAxiom({ hosts: 3 }, { passwordHash: WRONG_HASH });
    expect(await failureOf(broker.trending())).toMatchObject({
      code: "invalid_credentials",
      status: 500,
      retryable: false,
    });
    await sim.clock.advance(60 * MINUTE);
    expect(await failureOf(broker.trending())).toMatchObject({ code: "invalid_credentials" });
    expect(sim.requests).toHaveLength(1);
  });

  test.each([
    ["/login-password-v2", "status"],
    ["/login-password-v2", "reset"],
    ["/login-otp", "status"],
    ["/login-otp", "reset"],
  ])("sends %s once when it meets a %s fault", async (match, kind) => {
    const { sim, broker } = await startAxiom({ hosts: 3 });
    sim.faults.inject({ kind, match });
    expect((await failureOf(broker.trending())).code).toMatch(/^(unavailable|network)$/);
    expect(callsTo(sim, match)).toHaveLength(1);
  });

  test("that meets any other HTTP 500 does not invite a retry", async () => {
    const { sim, broker } = await startAxiom();
    sim.faults.inject({ kind: "status", status: 500, match: "/login-password-v2" });
    expect(await failureOf(broker.connect())).toMatchObject({ code: "unavailable", retryable: false });
  });

  test("with a wrong code is rejected, which does not condemn the password", async () => {
    let isWrong = true;
    const otp = () => (isWrong ? String((Number(sim.inbox.latest.code) % 900_000) + 100_000) : sim.inbox.latest.code);
    const { sim, broker } = await startAxiom({}, { otp });
    expect(await failureOf(broker.connect())).toMatchObject({ code: "rejected" });
    isWrong = false;
    await broker.connect();
  });

  test("without a source of codes sends nothing", async () => {
    const { sim, broker } = await startAxiom({}, { otp: undefined });
    expect(await failureOf(broker.connect())).toMatchObject({ code: "otp_unavailable" });
    expect(sim.requests).toEqual([]);
  });
});

describe("a human check", () => {
  test("is reported once, is not tried again, and imported tokens get past the log-in", async () => {
    const { sim, broker } = await startAxiom({ humanCheck: true, hosts: 2 });
    expect(await failureOf(broker.connect())).toMatchObject({
      code: "human_check_required",
      retryable: false,
      nextStep: expect.stringMatching(/browser.*importTokens/),
    });
    expect(await broker.health()).toMatchObject({ diagnosis: { step: "login", code: "human_check_required" } });
    expect(callsTo(sim, "/login-password-v2")).toHaveLength(1);
    await broker.importTokens(sim.browserLogin());
    expect(await broker.health()).toMatchObject({ ok: true });
  });

  test.each([200, 403, 500])("is recognized under HTTP %i", async (status) => {
    const { sim, broker } = await startAxiom();
    sim.faults.inject({ kind: "status", status, body: { error: "Turnstile token is required" } });
    expect(await failureOf(broker.connect())).toMatchObject({ code: "human_check_required" });
  });

  test("is not evaded: every request says what it is", async () => {
    const { sim, broker } = await startAxiom();
    await broker.trending();
    const claims = sim.requests.map(({ headers }) => [headers["user-agent"], headers.origin, headers.referer]);
    expect(claims).toEqual(Array(3).fill(["brokerline", undefined, undefined]));
  });
});

test.each([
  [{ password: "secret" }, "email"],
  [{ email: "a@mail.example", password: " " }, "password"],
  [{ email: "a@mail.example", passwordHash: "a plain password" }, "passwordHash"],
  [{ email: "a@mail.example", password: "secret", passwordHash: WRONG_HASH }, "passwordHash"],
  [{ refreshToken: "one\r\ntwo" }, "refreshToken"],
  [{ wallets: ["0xabc"] }, "wallets"],
  [{ hosts: [] }, "hosts"],
  [{ hosts: ["api3"] }, "URL"],
  [{ balancePaths: { sol: "/../other" } }, "balancePaths.sol"],
])("the options %j are refused at once", (options, named) => {
  expect(() => axiom(options)).toThrow(
    expect.objectContaining({ code: "invalid_config", message: expect.stringContaining(named) }),
  );
});
