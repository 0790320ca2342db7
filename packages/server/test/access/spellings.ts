import { routes } from "@brokerline/server";
import { expect } from "vitest";
import { bodiesOf } from "../bodies.js";
import { sendAsSpelled, serve } from "../support.js";

export const filled = (path) => path.replace(/\{[^}]+\}/g, "1");
export const operationsOf = (broker, effect) =>
  Object.values(broker.api.operations).filter((operation) => operation.effect === effect && !operation.websocket);

function spellingsOf(path) {
  const last = path.lastIndexOf("/");
  return [
    path,
    `${path}/`,
    `${path};a=b`,
    `${path}.json`,
    `${path}%20`,
    `/${path}`,
    `/x/..${path}`,
    `/x/%2e%2e${path}`,
    path.toUpperCase(),
    path.replace(/[a-z]/, (letter) => `%${letter.charCodeAt(0).toString(16)}`),
    `${path.slice(0, last)}%2F${path.slice(last + 1)}`,
  ];
}

/** Tries every write of a broker, by every route and in many spellings, with trading off. */
export async function expectNoWriteToPass(name) {
  const { sim, broker, sidecar, account, order, call } = await serve(name, {
    client: { trading: false },
    sim: { check: false },
  });
  await call("/v1/accounts");
  const before = sim.counters.requests;
  for (const { method, path, verb } of routes.filter((route) => route.kind === "write")) {
    const body = bodiesOf(order)[verb] ?? order;
    const reply = await call(filled(path.replace("{accountId}", encodeURIComponent(account))), { method, body });
    expect(reply.json.error.code, `${method} ${path}`).toBe(
      verb && !broker[verb] ? "not_supported" : "trading_disabled",
    );
  }
  for (const { method, path } of operationsOf(broker, "write")) {
    const plain = `/v1/raw${filled(path)}`;
    const lines = [
      ...spellingsOf(filled(path)).map((spelling) => `${method} /v1/raw${spelling}`),
      ...["HEAD", "OPTIONS", "TRACE", method.toLowerCase()].map((other) => `${other} ${plain}`),
      `${method} ${sidecar.url}${plain}`,
      `GET ${plain}?_method=${method}`,
    ];
    const replies = await Promise.all(lines.map((line) => sendAsSpelled(sidecar.url, line, {}, "{}")));
    expect(replies[0].text, lines[0]).toContain("trading_disabled");
    for (const [index, { status }] of replies.entries()) expect([400, 403, 404, 405], lines[index]).toContain(status);
  }
  // The client's own keepalive may have run meanwhile.
  const sent = sim.requests.slice(before).filter(({ path }) => !/tickle|ping/.test(path));
  expect(sent.map(({ method, path }) => `${method} ${path}`)).toEqual([]);
}
