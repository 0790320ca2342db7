import { once } from "node:events";
import { connect, createServer } from "node:net";
import { SimulatedClock } from "@brokerline/simulator";
import { composeMail, startMailServer } from "@brokerline/simulator/mail";
import { extractCodeFromEmail, gmail, imap, ntfy, waitForCode } from "brokerline/otp";
import { describe, expect, it, onTestFinished } from "vitest";
import { startProxy } from "../support/network.js";
import { serve } from "./web.js";

const frozen = () => new SimulatedClock({ time: "frozen" });
const CODE_MAIL = { from: "login@broker.example", subject: "Log in", text: "Your code is 482913" };
const outcomeOf = (wait) => wait.catch((error) => error.code);

async function mailServer() {
  const server = await startMailServer();
  onTestFinished(() => server.close());
  return server;
}

describe("an IMAP server", () => {
  /** Answers the log-ins in `refused`, counted from 1, with `refusal`. The connection is cut as the code is sent. */
  async function afterRefusal(refusal, refused) {
    const server = await mailServer();
    let logins = 0;
    const front = createServer((near) => {
      const far = connect(server.options.port, "127.0.0.1").on("error", () => near.destroy());
      far.pipe(near).on("error", () => far.destroy());
      near.on("data", (data) => {
        const tag = /^(\S+) LOGIN /i.exec(String(data))?.[1];
        if (tag && refused(++logins)) near.write(`${tag} NO ${refusal}\r\n`);
        else far.write(data);
      });
    });
    await once(front.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void front.close());
    const send = () => {
      server.cutConnections();
      server.deliver(CODE_MAIL);
    };
    const source = imap({ ...server.options, port: front.address().port });
    return [await outcomeOf(waitForCode(source, { send, clock: frozen() })), logins];
  }

  it.each(["[LIMIT] slow down", "[INUSE] wait", "[UNAVAILABLE] later", "[ALERT] Too many simultaneous connections"])(
    "that says %s is tried again, at arming and during the wait",
    async (refusal) => expect(await afterRefusal(refusal, (login) => ![2, 7].includes(login))).toEqual(["482913", 7]),
  );

  it("that refuses with no reason a password that it has just taken, as Outlook does, gets two more tries", async () => {
    expect(await afterRefusal("LOGIN failed.", (login) => login === 2 || login === 3)).toEqual(["482913", 4]);
    expect(await afterRefusal("LOGIN failed.", (login) => login > 1)).toEqual(["otp_unavailable", 4]);
    expect(await afterRefusal("LOGIN failed.", () => true)).toEqual(["otp_unavailable", 1]);
  });

  it.each(["[AUTHENTICATIONFAILED] Wrong. Try again later", "[LIMIT] Too many failed attempts"])(
    "that says %s is not",
    async (refusal) => expect(await afterRefusal(refusal, (login) => login > 1)).toEqual(["otp_unavailable", 2]),
  );

  it("is reached through a proxy", async () => {
    const [server, proxy] = [await mailServer(), await startProxy()];
    const source = imap({ ...server.options, proxy: proxy.url });
    expect(await waitForCode(source, { send: () => server.deliver(CODE_MAIL) })).toBe("482913");
    expect(proxy.tunnels).toHaveLength(1);
  });

  it("gives the code from under 250 other people's, although it was renumbered meanwhile", async () => {
    const server = await mailServer();
    const to = (recipient, code) => `From: a@broker.example\r\nTo: ${recipient}\r\n\r\nYour code is ${code}\r\n`;
    const send = () => {
      server.cutConnections();
      server.deliver(to("me+one@mail.example", "482913"));
      for (let count = 0; count < 250; count++) server.deliver(to("me+two@mail.example", "111111"));
      server.renumber();
    };
    expect(await waitForCode(imap({ ...server.options, to: "me+one@mail.example" }), { send })).toBe("482913");
  });

  it("gives the expected sender's only number, in a language that no list has", async () => {
    const server = await mailServer();
    const send = () => {
      server.deliver({ ...CODE_MAIL, subject: "Fáilte", text: "Cláraigh le 482913" });
      server.deliver({ from: "friend@other.example", subject: "Fáilte", text: "Cláraigh le 111111" });
    };
    expect(await waitForCode(imap(server.options), { send, from: "broker.example" })).toBe("482913");
  });
});

it.each([
  ["To: Me <ME+one@mail.example>", "me+one@mail.example", true],
  ["To: you@mail.example\r\nCc: Team: me@mail.example;", "me@mail.example", true],
  ["To: undisclosed-recipients:;\r\nDelivered-To: me@mail.example", "me@mail.example", true],
  ["To: list@other.example\r\nX-Original-To: <me+one@mail.example>", "me+one@mail.example", true],
  ["To: me+two@mail.example\r\nDelivered-To: me@mail.example", "me@mail.example", false],
  ['To: "me@mail.example" <you@mail.example>', "me@mail.example", false],
])("%j is addressed to %s: %s", async (headers, to, isAddressed) => {
  expect(await extractCodeFromEmail(`${headers}\r\n\r\nYour code is 482913`, { to })).toBe(
    isAddressed ? "482913" : undefined,
  );
});

describe("Gmail", () => {
  /** Refuses the first call of each kind. */
  async function afterRefusal(status, reason, more = {}) {
    const refused = new Set();
    const replies = {
      token: { access_token: "made-up" },
      profile: { historyId: "1" },
      history: { history: [{ messagesAdded: [{ message: { id: "m1" } }] }] },
      m1: { raw: composeMail(CODE_MAIL).toString("base64url") },
    };
    const baseUrl = await serve(({ pathname }, _request, response) => {
      if (refused.has(pathname)) return response.end(JSON.stringify(replies[pathname.split("/").at(-1)]));
      refused.add(pathname);
      return response
        .writeHead(status, { "retry-after": "20" })
        .end(JSON.stringify({ error: { errors: [{ reason }] } }));
    });
    const account = { clientId: "id", clientSecret: "secret", refreshToken: "token" };
    const [source, clock] = [gmail({ ...account, baseUrl, tokenUrl: `${baseUrl}/token`, ...more }), frozen()];
    const startedAt = clock.now();
    return [await outcomeOf(waitForCode(source, { clock })), clock.now() - startedAt >= 80_000];
  }

  it.each([
    [403, "userRateLimitExceeded"],
    [403, "rateLimitExceeded"],
    [400, "failedPrecondition"],
    [429, "any"],
  ])("is given the pause that it asks for with %i %s", async (status, reason) => {
    expect(await afterRefusal(status, reason)).toEqual(["482913", true]);
  });

  it.each(["insufficientPermissions", "dailyLimitExceeded"])("ends the wait with 403 %s", async (reason) => {
    expect(await afterRefusal(403, reason)).toEqual(["otp_unavailable", false]);
  });

  it("is reached through a proxy", async () => {
    const proxy = await startProxy();
    expect(await afterRefusal(429, "any", { proxy: proxy.url })).toEqual(["482913", true]);
    expect(proxy.tunnels).toHaveLength(9);
  });
});

describe("ntfy", () => {
  /** Is busy once. Then it posts each of `messages`, at its `afterMs`. */
  async function codeOf(messages, options = {}) {
    const clock = frozen();
    let [calls, stream] = [0, undefined];
    const baseUrl = await serve(({ searchParams }, _request, response) => {
      if (++calls === 1) return response.writeHead(429).end();
      if (searchParams.has("poll")) return response.end();
      stream = response;
      return response.write('{"event":"open","time":1}\n');
    });
    const send = () => {
      for (const [id, { afterMs = 0, ...message }] of messages.entries()) {
        const post = () => stream.write(`${JSON.stringify({ event: "message", time: 2, id, ...message })}\n`);
        if (afterMs) clock.timer(afterMs, post);
        else post();
      }
      return clock.settle();
    };
    return waitForCode(ntfy({ topic: "made-up", baseUrl, ...options }), { clock, send });
  }
  const NAMED = { message: "Your code is 482913" };

  it("keeps the code under a flood", async () => {
    expect(await codeOf([NAMED, ...Array(250).fill({ message: "Hello" })])).toBe("482913");
  });

  it.each([
    ["a lone number", "Cláraigh le 111111", 500],
    ["a code in a message about money", "Opłata 12,00 zł. Kod: 111111", 8000],
  ])("takes %s only when no better one follows", async (_kind, message, afterMs) => {
    expect(await codeOf([{ message }, { ...NAMED, afterMs }])).toBe("482913");
    expect(await codeOf([{ message }])).toBe("111111");
  });

  it("takes only the named sender's", async () => {
    const messages = [
      { title: "SMS from AD-ACME", message: "Cláraigh le 730184" },
      { ...NAMED, title: "Bank" },
    ];
    expect(await codeOf(messages, { sender: "acme" })).toBe("730184");
  });
});
