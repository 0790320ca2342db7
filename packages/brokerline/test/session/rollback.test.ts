import { describe, expect, test } from "vitest";
import { MINUTE, seedOf, toyBroker } from "./toy-broker.js";

const KEY = "toy/live";

/** Each takes a snapshot, and returns what brings the store back to it. */
const SETBACKS = {
  "goes back to an older token": async ({ store }) => {
    const snapshot = await store.read(KEY);
    return () => store.write(KEY, snapshot);
  },
  "is emptied": async ({ store }) => {
    return () => store.delete(KEY);
  },
};

describe.each(Object.entries(SETBACKS))("when the store %s", (_name, snapshot) => {
  async function setBack() {
    const toy = toyBroker();
    const client = toy.client();
    await client.access();
    const restore = await snapshot(toy);
    await client.session.refresh();
    await restore();
    return { toy, client };
  }

  test("the next refresh uses the newer token", async () => {
    const { toy, client } = await setBack();
    await client.session.refresh();
    expect([await toy.client().access(), toy.sent]).toEqual(["access-3", ["seed-token", "refresh-1", "refresh-2"]]);
  });

  test("a client in use writes it back in about a minute", async () => {
    const { toy, client } = await setBack();
    await toy.clock.advance(MINUTE);
    await client.access();
    await toy.clock.advance(1000);
    expect(await toy.client().access()).toBe("access-2");
  });

  test("closing writes it back, over another client's verdict that the session is dead", async () => {
    const { toy, client } = await setBack();
    const other = toy.client();
    await expect(other.session.refresh()).rejects.toMatchObject({ code: "login_required" });
    await client.close();
    await other.session.refresh();
    expect(await other.access()).toBe("access-3");
  });

  test("the token is not spent until the store can be written, since another client may hold it too", async () => {
    const { toy, client } = await setBack();
    toy.store.failing.add("write");
    await expect(client.session.refresh()).rejects.toMatchObject({ code: "store_unavailable" });
    expect(toy.sent).toHaveLength(2);
  });
});

test("a log-in is put back over the one before it, and beside another person's", async () => {
  const toy = toyBroker();
  toy.live.set("second-seed", Infinity);
  await toy.client().access();
  const restore = await SETBACKS["goes back to an older token"](toy);
  await toy.clock.advance(1000);
  const second = toy.client({ seed: seedOf("second-seed") });
  await second.access();
  await restore();
  await second.close();
  const clients = [toy.client(), toy.client({ seed: seedOf("second-seed") })];
  expect([await clients[0].access(), await clients[1].access(), toy.sent.length]).toEqual(["access-1", "access-2", 2]);
});

test("another client's log-out, and a log-in after the store was emptied, are not undone", async () => {
  const toy = toyBroker();
  const [first, second] = [toy.loginClient(), toy.loginClient()];
  await first.access();
  await second.manager.logout();
  expect((await first.session.status()).state).toBe("logged_out");
  await first.session.login();
  await toy.store.delete(KEY);
  await toy.clock.advance(1000);
  const latest = await toy.loginClient().access();
  await first.close();
  expect(await toy.loginClient().access()).toBe(latest);
});
