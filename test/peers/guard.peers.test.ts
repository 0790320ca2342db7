import { expect, test } from "vitest";
import { PYTHON } from "./support/install.js";
import { startNodePeer, startPeer } from "./support/peer.js";

test("the guard takes only loopback addresses for loopback", async () => {
  const { call } = startPeer(PYTHON, "drive_guard");
  for (const host of ["127.0.0.1", "127.8.9.1", "::1"]) expect(await call("is_loopback", host), host).toBe(true);
  for (const host of ["broker.invalid", "127.0.0.1.invalid", "localhost", "192.0.2.1", "0.0.0.0", "::", "", null]) {
    expect(await call("is_loopback", host), host).toBe(false);
  }
});

// These are audit events with no operation behind them.
test.each([
  ["socket.getaddrinfo", (host) => [host, 443, 0, 0, 0]],
  ["socket.gethostbyname", (host) => [host]],
  ["socket.connect", (host) => [null, [host, 443]]],
  ["socket.sendto", (host) => [null, [host, 53]]],
])("a refused %s fails the test, although the client swallows the error", async (event, argumentsFor) => {
  const { call } = startPeer(PYTHON, "drive_guard");
  await call("announce", event, ...argumentsFor("127.0.0.1"));
  await expect(call("announce", event, ...argumentsFor("broker.invalid"))).rejects.toThrow("reach broker.invalid");
});

// What that guard refuses is in test/loopback-only.test.ts.
test("a Node.js client runs under the tests' own guard, and its refusals are noted", async () => {
  const { call } = startNodePeer(import.meta.dirname, "drive_guard");
  expect(await call("guards")).toEqual(["notingConnect", true]);
});
