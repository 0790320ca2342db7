import { expect, test } from "vitest";
import { hostOf, isAllowed } from "./support/loopback-only.mjs";

// Judged without dialling: a test of the guard must not depend on the guard to stay off the network.
test.each([
  [[{ host: "broker.invalid", port: 443 }], false],
  [[[{ host: "127.0.0.1.invalid", port: 80 }, null]], false],
  [[443, "broker.invalid"], false],
  [[{ host: "127.0.0.1", port: 80 }], true],
  [[{ port: 80 }], true],
  [["/run/some.sock"], true],
])("a connection to %j is allowed: %s", (args, allowed) => expect(isAllowed(hostOf(args))).toBe(allowed));

test("the guard is in this process, and is passed on to its children", async () => {
  const { Socket } = await import("node:net");
  expect(Socket.prototype.connect.name).toBe("guardedConnect");
  expect(process.env.NODE_OPTIONS).toContain("loopback-only.mjs");
});
