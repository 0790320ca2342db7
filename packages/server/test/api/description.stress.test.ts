import { openApiDocument, routes } from "@brokerline/server";
import { simulatedBrokers } from "@brokerline/simulator";
import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { exitPair, fillingOrder, putSpreadAt, restingBracket } from "../../../simulator/src/contract/tickets.js";
import { loadSimulator } from "../../../simulator/src/simulate.js";
import { serve, whileTimePasses } from "../support.js";

const document = openApiDocument();
const ajv = new Ajv({ strict: false, validateFormats: false }).addSchema(document, "sidecar");

function problemsOf({ path, method }, { status, json }) {
  const pointer = `/paths/${encodeURIComponent(path.replaceAll("/", "~1"))}/${method.toLowerCase()}/responses`;
  const validate = ajv.getSchema(
    `sidecar#${pointer}/${status < 300 ? status : "default"}/content/application~1json/schema`,
  );
  return validate(json) ? [] : validate.errors;
}

test("the document is valid OpenAPI 3.1 and has every route", async () => {
  expect(await new Validator().validate(document)).toEqual({ valid: true });
  const ids = Object.values(document.paths).flatMap((item) =>
    Object.values(item).map(({ operationId }) => operationId),
  );
  expect(ids.sort()).toEqual(routes.map(({ id }) => id).sort());
  const { call } = await serve();
  expect((await call("/v1/openapi.json")).json).toEqual(document);
});

test("the document refuses a price that is a number", () => {
  const quotes = routes.find(({ id }) => id === "quotes");
  expect(problemsOf(quotes, { status: 200, json: [{ symbol: "A", bid: 1.5 }] })).not.toEqual([]);
});

test.each(simulatedBrokers)("%s: each verb is served as the document says, or else is 501", async (name) => {
  const { sim, broker, account, order, call } = await serve(name, {
    sim: { limits: false },
    client: { answers: () => true },
  });
  const symbol = encodeURIComponent(sim.symbols[0]);
  const { inOco = (each) => each } = (await loadSimulator(name)).contract ?? {};
  const bodies = {
    Order: order,
    Bracket: broker.placeBracket && restingBracket(sim),
    Oco: broker.placeOco && exitPair(sim, "1", broker.capabilities.orderTypes.includes("stop")).map(inOco),
    Spread: broker.placeSpread && (await putSpreadAt(sim, broker)).resting(),
    modifyOrder: { limitPrice: String(order?.limitPrice - 1) },
    closePosition: { position: { symbol: sim.symbols[0] }, quantity: "1", cancelOrders: true },
  };
  const queries = {
    search: `query=${symbol}`,
    ...Object.fromEntries(
      ["instrument", "depth", "quotes", "candles", "optionChain", "pollQuotes"].map((id) => [id, `symbol=${symbol}`]),
    ),
  };
  const filled = await broker.placeOrder?.(account, fillingOrder(sim, "2"));
  await sim.clock.advance(45_000);
  const held = (await broker.positions?.(account).all())?.find(({ symbol }) => symbol === filled?.symbol);
  bodies.closePosition.position = held ? { ...held, raw: undefined } : bodies.closePosition.position;
  let orderId = filled?.id ?? "1";
  for (const route of routes.filter(({ id }) => !/^(raw|stream|description)/.test(id))) {
    const body = route.method === "GET" ? undefined : bodies[route.id.replace(/^(place|preview)/, "")];
    const path = route.path
      .replace("{accountId}", encodeURIComponent(account))
      .replace("{orderId}", encodeURIComponent(orderId));
    const calling = call(`${path}?${queries[route.id] ?? ""}`, { method: route.method, body });
    const reply = await (route.kind === "listen" ? whileTimePasses(sim, calling) : calling);
    const expected = route.verb && !broker[route.verb] ? 501 : route.id.startsWith("place") ? 201 : 200;
    expect(reply.status, `${route.id}: ${reply.text.slice(0, 300)}`).toBe(expected);
    expect(problemsOf(route, reply), route.id).toEqual([]);
    expect(reply.text).not.toContain('"raw":');
    // Some brokers take no change of a purchase beside a working sale.
    if (route.id === "placeOco")
      for (const { id, side } of sim.orders.ledger) if (side === "sell") sim.orders.cancel(id);
    if (/^(place|modify)Order$/.test(route.id)) orderId = reply.json.id ?? orderId;
  }
});
