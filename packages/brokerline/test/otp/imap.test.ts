import { inspect } from "node:util";
import { SimulatedClock } from "@brokerline/simulator";
import { startMailServer } from "@brokerline/simulator/mail";
import { checkSource, imap, waitForCode } from "brokerline/otp";
import { describe, expect, it, onTestFinished } from "vitest";

const mail = (code, from = "login@broker.example") => ({ from, subject: "Log in", text: `Your code is ${code}` });

async function setUp(serverOptions = {}) {
  const server = await startMailServer(serverOptions);
  onTestFinished(() => server.close());
  const clock = new SimulatedClock({ time: "frozen" });
  /** `act` runs once the source is armed and has gone quiet. */
  const codeAfter = (act, options = {}) =>
    waitForCode(imap({ ...server.options, ...options }), { clock, send: () => clock.settle().then(act) });
  return { server, clock, codeAfter };
}

describe("imap", () => {
  it("takes the new code, not an older one or another sender's, and leaves the mailbox as it was", async () => {
    const { server, clock, codeAfter } = await setUp();
    server.deliver(mail("111111"));
    const deliver = () => {
      server.deliver(mail("482913"));
      server.deliver(mail("222222", '"login@broker.example" <a@other.example>'));
    };
    expect(await codeAfter(deliver, { from: "broker.example" })).toBe("482913");
    expect(server.commands).toContain("EXAMINE");
    expect(server.flags()).toEqual([[], [], []]);
    await clock.settle();
    expect([server.connections, clock.pendingTimers]).toEqual([0, 0]);
  });

  it("takes the newer of two codes that came while it was cut off", async () => {
    const { server, codeAfter } = await setUp();
    const deliver = () => {
      server.cutConnections();
      for (const code of ["111111", "482913"]) server.deliver(mail(code));
    };
    expect(await codeAfter(deliver)).toBe("482913");
  });

  it("finds mail that arrives before IDLE starts", async () => {
    const { server, clock } = await setUp();
    void server.nextCommand("EXAMINE").then(() => server.deliver(mail("482913")));
    expect(await waitForCode(imap(server.options), { clock })).toBe("482913");
  });

  it.each([
    ["never announces it", {}],
    ["has no IDLE", { idle: false }],
  ])("finds mail by polling where the server %s", async (_, serverOptions) => {
    const { server, clock, codeAfter } = await setUp(serverOptions);
    server.withholdExists();
    const deliver = () => {
      server.deliver(mail("482913"));
      return clock.advance(3000);
    };
    expect(await codeAfter(deliver)).toBe("482913");
  });

  it("reconnects when the connection is cut, and finds what came meanwhile", async () => {
    const { server, codeAfter } = await setUp();
    const cut = () => {
      server.cutConnections();
      server.deliver(mail("482913"));
    };
    expect(await codeAfter(cut)).toBe("482913");
  });

  it("reconnects when the socket stays open but times out", async () => {
    const { server, clock, codeAfter } = await setUp();
    const hang = () => {
      server.goSilent();
      server.deliver(mail("482913"));
      return clock.advance(20_000);
    };
    expect(await codeAfter(hang)).toBe("482913");
  });

  it.each([1, 900])("keeps its place when the folder is renumbered from UID %i", async (firstUid) => {
    const { server, clock, codeAfter } = await setUp();
    server.renumber(500);
    server.deliver(mail("111111"));
    const rebuild = async () => {
      server.renumber(firstUid);
      await clock.advance(1000);
    };
    const code = codeAfter(() => rebuild().then(() => void clock.settle().then(() => server.deliver(mail("482913")))));
    expect(await code).toBe("482913");
  });

  it("ignores old mail that is moved into the folder, and mail that cannot be read", async () => {
    const { server, clock, codeAfter } = await setUp();
    server.deliver(mail("111111"));
    const deliver = async () => {
      server.deliver(mail("482913"));
      server.deliver(mail("222222"), { receivedAt: new Date(Date.now() - 3_600_000) });
      server.deliver(
        Array.from({ length: 40 }, (_, n) => `Content-Type: multipart/mixed; boundary=b${n}\r\n\r\n--b${n}\r\n`).join(
          "",
        ),
      );
      await clock.settle();
    };
    expect(await codeAfter(deliver)).toBe("482913");
  });

  it("reads the beginning of a huge message", async () => {
    const { server, codeAfter } = await setUp();
    const parts = [
      "\r\nYour code is 482913",
      `Content-Type: image/png\r\n\r\n${`${"A".repeat(998)}\r\n`.repeat(3000)}`,
    ];
    const huge = `Content-Type: multipart/mixed; boundary=b\r\n\r\n--b\r\n${parts.join("\r\n--b\r\n")}--b--`;
    expect(await codeAfter(() => server.deliver(huge))).toBe("482913");
  });

  it("watches several folders, and marks the taken message when asked", async () => {
    const { server, codeAfter } = await setUp({ folders: ["Junk mail"] });
    server.deliver(mail("111111"), { folder: "Junk mail" });
    const deliver = () => server.deliver(mail("482913"), { folder: "Junk mail" });
    expect(await codeAfter(deliver, { folders: ["INBOX", "Junk mail"], markSeen: true })).toBe("482913");
    expect(server.flags("Junk mail")).toEqual([[], ["\\Seen"]]);
  });

  it("logs in with XOAUTH2", async () => {
    const { server, codeAfter } = await setUp();
    const oauth = { password: undefined, accessToken: async () => server.accessToken };
    expect(await codeAfter(() => server.deliver(mail("482913")), oauth)).toBe("482913");
  });

  it("tries a wrong password once, and shows it nowhere", async () => {
    const { server } = await setUp({ folders: ["Junk"] });
    const source = imap({ ...server.options, password: "planted-secret", folders: ["INBOX", "Junk"] });
    const error = await checkSource(source).catch((thrown) => thrown);
    expect(error).toMatchObject({
      code: "otp_unavailable",
      retryable: false,
      message: expect.stringMatching(/log in/),
    });
    expect(server.commands.filter((name) => name === "LOGIN")).toHaveLength(1);
    expect(inspect([source, error], { depth: null, showHidden: true }) + JSON.stringify([source, error])).not.toContain(
      "planted",
    );
  });

  it("names a folder that does not exist", async () => {
    const { server } = await setUp();
    await expect(checkSource(imap({ ...server.options, folders: ["Nope"] }))).rejects.toMatchObject({
      retryable: false,
      message: expect.stringContaining("Nope"),
    });
  });

  it("sends no password where TLS is required and not offered", async () => {
    const { server } = await setUp();
    await expect(checkSource(imap({ ...server.options, ca: "" }))).rejects.toThrow(/STARTTLS/);
    expect(server.commands).not.toContain("LOGIN");
  });

  it.each([{ host: "" }, { password: undefined }, { folders: [] }, { pollMs: 0 }])(
    "refuses the options %o",
    (wrong) => {
      const options = { host: "127.0.0.1", user: "me", password: "secret", ...wrong };
      expect(() => imap(options)).toThrow(expect.objectContaining({ code: "invalid_config" }));
    },
  );
});
