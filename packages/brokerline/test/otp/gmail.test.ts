import { text } from "node:stream/consumers";
import { inspect } from "node:util";
import { SimulatedClock } from "@brokerline/simulator";
import { composeMail } from "@brokerline/simulator/mail";
import { checkSource, gmail, waitForCode } from "brokerline/otp";
import { describe, expect, it } from "vitest";
import { serve } from "./web.js";

/** A mailbox whose history has one record a page. */
async function setUp() {
  const state = { messages: [], token: 0, faults: [] };
  const answer = ({ pathname, searchParams }) => {
    if (pathname.endsWith("/profile")) return { historyId: String(state.messages.length) };
    if (!pathname.endsWith("/history")) return state.messages[pathname.split("/").at(-1)].body;
    const index = Number(searchParams.get("pageToken") ?? searchParams.get("startHistoryId"));
    if (index >= state.messages.length) return {};
    const message = { id: String(index), labelIds: [state.messages[index].label] };
    return { history: [{ messagesAdded: [{ message }] }], nextPageToken: String(index + 1) };
  };
  const baseUrl = await serve(async (url, request, response) => {
    if (url.pathname === "/token") {
      const isKnown = new URLSearchParams(await text(request)).get("refresh_token") === "planted-refresh";
      return response.writeHead(isKnown ? 200 : 400).end(JSON.stringify({ access_token: `token-${++state.token}` }));
    }
    const status =
      state.faults.shift() ?? (request.headers.authorization === `Bearer token-${state.token}` ? 200 : 401);
    const body = status === 200 ? answer(url) : {};
    return response.writeHead(body ? status : 404).end(JSON.stringify(body));
  });
  const deliver = (code, label = "INBOX") => {
    const raw = composeMail({ from: "login@broker.example", subject: `Your code is ${code}` }).toString("base64url");
    state.messages.push({ label, body: { raw } });
  };
  const options = {
    baseUrl,
    tokenUrl: `${baseUrl}/token`,
    clientId: "id",
    clientSecret: "planted-secret",
    refreshToken: "planted-refresh",
  };
  const codeAfter = (send) => waitForCode(gmail(options), { send, clock: new SimulatedClock({ time: "frozen" }) });
  return { state, deliver, options, codeAfter };
}

describe("gmail", () => {
  it("takes the new code, past old mail, spam and a deleted message", async () => {
    const { state, deliver, codeAfter } = await setUp();
    deliver("111111");
    const send = () => {
      deliver("222222", "SPAM");
      state.messages.push({ label: "INBOX" });
      deliver("482913");
    };
    expect(await codeAfter(send)).toBe("482913");
  });

  it("takes the newer of two codes that one poll finds", async () => {
    const { deliver, codeAfter } = await setUp();
    expect(await codeAfter(() => ["111111", "482913"].map((code) => deliver(code)))).toBe("482913");
  });

  it("is unavailable when the function for its token fails", async () => {
    const { options } = await setUp();
    const accessToken = () => Promise.reject(new Error("vault is sealed"));
    await expect(checkSource(gmail({ ...options, accessToken }))).rejects.toMatchObject({
      code: "otp_unavailable",
      message: expect.stringContaining("vault is sealed"),
    });
  });

  it("outlasts faults and an expired access token", async () => {
    const { state, deliver, codeAfter } = await setUp();
    const send = () => {
      state.faults.push(503, 429);
      state.token++;
      deliver("482913");
    };
    expect(await codeAfter(send)).toBe("482913");
  });

  it("ends the wait when access is withdrawn", async () => {
    const { state, codeAfter } = await setUp();
    await expect(codeAfter(() => state.faults.push(401, 401))).rejects.toMatchObject({
      code: "otp_unavailable",
      status: 401,
    });
  });

  it("reports a dead refresh token without showing it", async () => {
    const { options } = await setUp();
    const source = gmail({ ...options, refreshToken: "planted-dead" });
    const error = await checkSource(source).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: "otp_unavailable", status: 400, retryable: false });
    expect(inspect([source, error], { depth: null })).not.toContain("planted");
  });
});
