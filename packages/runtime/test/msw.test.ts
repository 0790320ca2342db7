import { createExampleHandlers } from "@brokerline/runtime/msw";
import { getResponse } from "msw";
import { expect, test } from "vitest";

const row = (id, path) => ({ id, path, method: "GET", server: "http://localhost/v1", effect: "read" });
const operations = {
  one: row("one", "/orders/{id}"),
  open: row("open", "/orders/open"),
  count: row("count", "/orders/open?action=count"),
  bare: row("bare", "/a:b(c)"),
};
const examples = {
  one: [
    { status: 404, name: "gone", body: "0" },
    { status: 200, name: "first", body: "1" },
    { status: 200, name: "the second", body: "2" },
  ],
  count: [{ status: 200, body: "0" }],
  open: [{ status: 200, body: "[]" }],
};

async function get(url, prefer = "", options = {}) {
  const response = await getResponse(
    createExampleHandlers(operations, examples, options),
    new Request(url, { headers: { prefer } }),
  );
  return response && `${response.status} ${await response.text()}`;
}

test("the first success is the default, and Prefer picks another", async () => {
  expect(await get("http://localhost/v1/orders/7?a=b")).toBe("200 1");
  expect(await get("http://localhost/v1/orders/7", "code=404")).toBe("404 0");
  expect(await get("http://localhost/v1/orders/7", "example=the%20second")).toBe("200 2");
});

test("a literal path wins over a template", async () => {
  expect(await get("http://localhost/v1/orders/open")).toBe("200 []");
});

test("an operation without an example answers 501, and its path is matched as text", async () => {
  expect(await get("http://localhost/v1/a:b(c)")).toMatch(/^501 .*bare/);
  expect(await get("http://localhost/v1/axyzc")).toBeUndefined();
});

test("operations at one path are told apart by their fixed query", async () => {
  expect(await get("http://localhost/v1/orders/open?action=count")).toBe("200 0");
  expect(await get("http://localhost/v1/orders/open?action=other")).toBe("200 []");
});

test("baseUrl moves the handlers", async () => {
  const options = { baseUrl: "http://127.0.0.1:8080/" };
  expect(await get("http://127.0.0.1:8080/orders/7", "", options)).toBe("200 1");
  expect(await get("http://localhost/v1/orders/7", "", options)).toBeUndefined();
});
