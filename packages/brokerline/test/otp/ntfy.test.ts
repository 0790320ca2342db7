import { inspect } from "node:util";
import { SimulatedClock } from "@brokerline/simulator";
import { checkSource, ntfy, waitForCode } from "brokerline/otp";
import { describe, expect, it } from "vitest";
import { serve } from "./web.js";

const topic = "planted-topic";

/** Its clock stands still, so every message shares its second with the subscription. */
async function setUp() {
  const time = 1_800_000_000;
  const cache = [];
  const streams = new Set();
  const line = (event) => `${JSON.stringify({ time, topic, ...event })}\n`;
  const baseUrl = await serve(({ searchParams }, request, response) => {
    if (request.headers.authorization !== "Bearer planted-token") return response.writeHead(403).end();
    const replay = searchParams.has("since") ? cache.join("") : "";
    if (searchParams.has("poll")) return response.end(replay);
    streams.add(response);
    return response.write(line({ id: "open", event: "open" }) + replay);
  });
  const post = (message) => {
    cache.push(line({ id: `m${cache.length}`, event: "message", message }));
    for (const stream of streams) stream.write(cache.at(-1));
  };
  const clock = new SimulatedClock({ time: "frozen" });
  const options = { topic, baseUrl, accessToken: "planted-token" };
  const codeAfter = (send, more = {}) => waitForCode(ntfy({ ...options, ...more }), { clock, send });
  return { post, streams, clock, options, codeAfter };
}

describe("ntfy", () => {
  it.each([
    "Codul de autentificare este 31-40918",
    '{"code":"40918","user":"ANA"}',
    '{"sms":"Cod: 31-40918"}',
    "ana:40918",
  ])("reads %s, past other prefixes and other users", async (message) => {
    const { post, clock, codeAfter } = await setUp();
    const send = () => {
      for (const text of [message, "Cod: 77-11111", '{"code":"22222","username":"bob"}', "bob:33333"]) post(text);
      return clock.settle();
    };
    expect(await codeAfter(send, { prefix: "31", user: "ana" })).toBe("40918");
  });

  it("takes a prefix that is learnt only after the message has come", async () => {
    const { post, clock, options } = await setUp();
    const armed = await ntfy(options).arm({ broker: "test", clock, signal: new AbortController().signal });
    post("Cod: 31-40918");
    post("Cod: 77-11111");
    await clock.settle();
    expect(await armed.wait({ prefix: "31" })).toBe("40918");
    await armed.close();
  });

  it("never takes an old code from the replay after a reconnect", async () => {
    const { post, streams, clock, codeAfter } = await setUp();
    post("Your code is 111111");
    const cut = async () => {
      for (const stream of streams) stream.destroy();
      await clock.advance(1000);
      void clock.settle().then(() => post("Your code is 482913"));
    };
    expect(await codeAfter(cut)).toBe("482913");
  });

  it("replaces a silent subscription, and gets what it missed", async () => {
    const { post, streams, clock, codeAfter } = await setUp();
    const hang = () => {
      streams.clear();
      post("Your code is 482913");
      return clock.advance(101_000);
    };
    expect(await codeAfter(hang)).toBe("482913");
  });

  it("reports a refusal without the topic or the token", async () => {
    const { options } = await setUp();
    const source = ntfy({ ...options, accessToken: "planted-wrong" });
    const error = await checkSource(source).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: "otp_unavailable", status: 403, retryable: false });
    expect(inspect([source, error], { depth: null })).not.toContain("planted");
  });

  it.each([{ topic: "a/../b" }, { topic, baseUrl: "http://ntfy.example" }])("refuses the options %o", (options) => {
    expect(() => ntfy(options)).toThrow(expect.objectContaining({ code: "invalid_config" }));
  });
});
