import { setImmediate as tick } from "node:timers/promises";
import { expect, test } from "vitest";

export function mapKeychain(entries = new Map()) {
  return {
    entries,
    get: async (name) => entries.get(name),
    set: async (name, value) => {
      if (value.length * 2 > 2560) throw new Error("The entry is too long");
      entries.set(name, value);
    },
    delete: async (name) => void entries.delete(name),
  };
}

/** What every store must do. `openTwo` gives two handles on one new, empty store. */
export function storeContract(openTwo) {
  test("values are written, replaced and deleted", async () => {
    const [store, other] = openTwo();
    expect(await store.read("key")).toBeUndefined();
    for (const value of ["first", "", "păstrează 🔑\n\0".repeat(1000), "last"]) {
      await store.write("key", value);
      expect(await other.read("key")).toBe(value);
    }
    await store.delete("key");
    await store.delete("key");
    expect(await other.read("key")).toBeUndefined();
  });

  test("any text is a key of its own", async () => {
    const [store] = openTwo();
    const keys = ["a/b", "a-b", "A/B", "../a", "con", "ключ", "k".repeat(500), "__proto__"];
    for (const key of keys) await store.write(key, key);
    expect(await Promise.all(keys.map((key) => store.read(key)))).toEqual(keys);
  });

  test("a reader never sees part of a value", async () => {
    const [store, other] = openTwo();
    const values = ["a", "b", "c"].map((letter) => letter.repeat(5000));
    await store.write("key", values[0]);
    let isWriting = true;
    const writing = (async () => {
      for (let turn = 0; turn < 9; turn++) await store.write("key", values[turn % 3]);
      isWriting = false;
    })();
    while (isWriting) expect(values).toContain(await other.read("key"));
    await writing;
  });

  test("the lock admits one holder at a time", async () => {
    const stores = openTwo();
    const count = (store) =>
      store.withLock("count", async () => {
        const seen = Number((await store.read("count")) ?? 0);
        await tick();
        await store.write("count", String(seen + 1));
      });
    await Promise.all(Array.from({ length: 10 }, (_, index) => count(stores[index % 2])));
    expect(await stores[0].read("count")).toBe("10");
  });

  test("work that fails frees the lock, and its error passes through", async () => {
    const [store, other] = openTwo();
    const error = new Error("work failed");
    await expect(store.withLock("key", () => Promise.reject(error))).rejects.toBe(error);
    expect(await other.withLock("key", async () => "next")).toBe("next");
  });

  test("a waiter can give up, and other keys are not held up", async () => {
    const [store, other] = openTwo();
    await store.withLock("key", async () => {
      const waiter = new AbortController();
      const waiting = other.withLock("key", async () => "got in", waiter.signal);
      expect(await other.withLock("another", async () => "free")).toBe("free");
      waiter.abort();
      await expect(waiting).rejects.toMatchObject({ code: "aborted" });
    });
  });
}
