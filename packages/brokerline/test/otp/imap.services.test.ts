import { checkSource, imap, waitForCode } from "brokerline/otp";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { startDovecot } from "../../../../test/support/dovecot.js";

const mail = (code, from = "login@broker.example") => ({
  from,
  subject: "Log in",
  html: `<p>Your code:</p><b>${code}</b>`,
});

describe("imap on Dovecot", () => {
  let dovecot: Awaited<ReturnType<typeof startDovecot>>;
  beforeAll(async () => {
    dovecot = await startDovecot();
    dovecot.deliver(mail("111111"));
  });
  afterAll(() => dovecot?.close());

  const codeAfter = (send, options = {}) =>
    waitForCode(imap({ ...dovecot.options, from: "broker.example", ...options }), { send, timeoutMs: 60_000 });

  it("takes the new code beside an older one and another sender's, and marks nothing", async () => {
    const send = () => {
      dovecot.deliver(mail("222222", "login@other.example"));
      dovecot.deliver(mail("482913"));
    };
    expect(await codeAfter(send)).toBe("482913");
    expect(dovecot.countSeen()).toBe(0);
  });

  it("finds the code when the connection is cut during the wait", async () => {
    const send = () => {
      expect(dovecot.cutConnections()).toBeGreaterThan(0);
      dovecot.deliver(mail("730184"));
    };
    expect(await codeAfter(send)).toBe("730184");
  });

  it("upgrades with STARTTLS, and marks the message when asked", async () => {
    const options = { port: dovecot.startTlsPort, secure: false, markSeen: true };
    expect(await codeAfter(() => dovecot.deliver(mail("605193")), options)).toBe("605193");
    expect(dovecot.countSeen()).toBe(1);
  });

  it.each([
    ["a certificate that it does not trust", { ca: undefined }, /certificate/],
    ["a wrong password", { password: "planted-secret" }, /log in/],
  ])("refuses for good %s", async (_, wrong, reason) => {
    await expect(checkSource(imap({ ...dovecot.options, ...wrong }))).rejects.toMatchObject({
      code: "otp_unavailable",
      retryable: false,
      message: expect.stringMatching(reason),
    });
  });

  it("finds the new code among thousands of old ones", async () => {
    dovecot.fill(5000);
    expect(await codeAfter(() => dovecot.deliver(mail("918273")), { from: undefined })).toBe("918273");
  });
});
