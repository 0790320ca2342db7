import { ibkr } from "brokerline/ibkr";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { brokersWith, startAny } from "../contract/brokers.js";
import { collect, start, until } from "../support/broker.js";
import { HAS_SECOND_ADDRESS, startProxy, watchPeers } from "../support/network.js";
import { json, toy } from "../support/toy.js";

const ok = (response) => json(response, {});
const refuse = (status) => (_request, socket) => socket.end(`HTTP/1.1 ${status} No\r\n\r\n`);

function setVariables(values) {
  for (const name of ["HTTPS_PROXY", "HTTP_PROXY", "NO_PROXY"]) {
    for (const spelling of [name, name.toLowerCase()]) vi.stubEnv(spelling, values[spelling]);
  }
  onTestFinished(() => void vi.unstubAllEnvs());
}

test.runIf(HAS_SECOND_ADDRESS).each(brokersWith("streamQuotes"))(
  "%s makes every connection from the local address",
  async (name) => {
    const peers = watchPeers();
    const { sim, broker } = await startAny(name, { sim: { tickMs: 1000 }, client: { localAddress: "127.0.0.2" } });
    await broker.accounts();
    const { events } = collect(broker.streamQuotes([sim.symbols[0]]));
    await until(sim, () => events.length > 0);
    expect([...peers]).toEqual(["127.0.0.2"]);
  },
);

describe("a proxy", () => {
  test("gets its credentials, and the broker does not", async () => {
    const proxy = await startProxy();
    const { api, seen, url } = await toy(ok, { proxy: `http://me:p%40ss@${proxy.host}` });
    await api.GET("/things");
    await api.GET("/things");
    expect(proxy.tunnels).toEqual([{ target: new URL(url).host, authorization: `Basic ${btoa("me:p@ss")}` }]);
    expect(seen.map(({ headers }) => headers["proxy-authorization"])).toEqual([undefined, undefined]);
  });

  test("does not lift the check of the broker's certificate", async () => {
    const proxy = await startProxy();
    const { sim, connect } = await start("ibkr", ibkr, { sim: { https: true }, client: { proxy: proxy.url } });
    await expect(connect({ tls: { pin: "00" } }).accounts()).rejects.toMatchObject({ code: "tls" });
    expect(sim.requests).toEqual([]);
    expect(await connect({ tls: { pin: sim.certificate.fingerprint } }).accounts()).not.toEqual([]);
  });

  test.each([
    [407, "invalid_config"],
    [403, "invalid_config"],
    [502, "network"],
    ["nonsense", "network"],
  ])("that answers %s has sent no order, and is named without its password", async (status, code) => {
    const proxy = await startProxy(status === "nonsense" ? (_request, socket) => socket.end("hello") : refuse(status));
    const { api } = await toy(ok, { trading: true, proxy: `http://me:hunter22@${proxy.host}` });
    const error = await api.POST("/orders", { body: { size: 1 } }).catch((failure) => failure);
    expect(error).toMatchObject({ code, message: expect.stringContaining(proxy.host), details: { sent: false } });
    expect(JSON.stringify(error)).not.toContain("hunter22");
  });

  test("on another machine is not used for this one", async () => {
    const { api } = await toy(ok, { proxy: "http://proxy.invalid:3128" });
    expect((await api.GET("/things")).data).toEqual({});
  });

  test("in the environment is used only when asked for", async () => {
    const proxy = await startProxy();
    setVariables({ https_proxy: proxy.host });
    await (await toy(ok)).api.GET("/things");
    expect(proxy.tunnels).toHaveLength(0);
    await (await toy(ok, { proxy: "env" })).api.GET("/things");
    expect(proxy.tunnels).toHaveLength(1);
  });

  test.each([
    ["*", "api.broker.invalid", false],
    ["other.invalid, Broker.invalid", "api.broker.invalid", false],
    [".broker.invalid", "broker.invalid", false],
    ["*.broker.invalid:443", "api.broker.invalid", false],
    ["broker.invalid:8443", "api.broker.invalid", true],
    ["roker.invalid", "api.broker.invalid", true],
    ["127.0.0.0/8", "127.0.0.1", false],
    ["0.0.1 127.0.0.2 127.0.0.1/99", "127.0.0.1", true],
    ["[::1]:443", "::1", false],
    ["0:0::1", "::1", false],
  ])("NO_PROXY=%s, for %s: %s", async (NO_PROXY, host, isUsed) => {
    setVariables({ HTTPS_PROXY: "http://127.0.0.1:3128", NO_PROXY });
    const { context } = await toy(ok, { proxy: "env" });
    expect(context.network.proxyFor(host, 443, true) !== undefined).toBe(isUsed);
  });
});

test.each([
  { proxy: "socks5://me:hunter22@127.0.0.1:1080" },
  { proxy: "http://me:hunter22%@127.0.0.1" },
  { proxy: "false" },
  { proxy: true },
  { ipFamily: "4" },
  { localAddress: "eth0" },
  { localAddress: "::1", ipFamily: 4 },
  { proxy: "env", fetch },
])("%j is refused when the client is made", (options) => {
  const message = expect.stringMatching(new RegExp(`^(?!.*hunter22).*${Object.keys(options)[0]}`));
  expect(() => ibkr(options)).toThrow(expect.objectContaining({ code: "invalid_config", message }));
});

test("ipFamily decides which of a name's addresses are used", async () => {
  const { url, seen } = await toy(ok);
  const through = async (ipFamily, host) => {
    const { api } = await toy(ok, { ipFamily, retries: 0 }, { baseUrl: () => url.replace("127.0.0.1", host) });
    return api.GET("/things");
  };
  await expect(through(6, "localhost")).rejects.toMatchObject({ code: "network" });
  await expect(through(6, "127.0.0.1")).rejects.toMatchObject({ code: "invalid_config" });
  await through(4, "localhost");
  expect(seen).toHaveLength(1);
});

describe("an order whose connection is slow to open", () => {
  async function stuck() {
    let open = () => {};
    const gate = new Promise<void>((resolve) => {
      open = resolve;
    });
    const proxy = await startProxy(() => gate);
    const { api, clock, seen } = await toy(ok, { trading: true, proxy: proxy.url, maxWaitMs: 5000 });
    const outcome = api.POST("/orders", { body: { size: 1 } }).catch((error) => error);
    await until({ clock }, () => proxy.tunnels.length > 0);
    return { clock, seen, outcome, open };
  }

  test.each(["advance", "jump"])("is not sent once its time has passed (%s)", async (pass) => {
    const { clock, seen, outcome, open } = await stuck();
    await clock[pass](6000);
    open();
    expect(await outcome).toMatchObject({ code: "timeout", details: { sent: false } });
    await clock.settle();
    expect(seen).toEqual([]);
  });

  test("is sent while there is time", async () => {
    const { clock, seen, outcome, open } = await stuck();
    await clock.advance(2000);
    open();
    expect([(await outcome).data, seen.length]).toEqual([{}, 1]);
  });
});
