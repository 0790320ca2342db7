import { simulate } from "@brokerline/simulator";
import { expect, it } from "vitest";
import { startProxy } from "../../../brokerline/test/support/network.js";
import { user } from "../support.js";

it("takes the network's settings from a profile, and never shows the proxy's password", async () => {
  await using sim = await simulate("schwab", { time: "real" });
  const [me, { host, tunnels }] = [user(), await startProxy()];
  const { clientId, clientSecret, refreshToken, baseUrl } = sim.options;
  const network = { proxy: `http://me:hunter22@${host}`, ipFamily: 4, localAddress: "127.0.0.1" };
  me.saveConfig({
    profiles: { schwab: { broker: "schwab", clientId, clientSecret, refreshToken, baseUrl, ...network } },
  });
  expect([(await me.cli("accounts")).code, tunnels.length > 0]).toEqual([0, true]);
  expect((await me.cli("config")).stdout).toContain(`********@${host}`);
});
