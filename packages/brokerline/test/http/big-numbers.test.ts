import { createHandlers } from "@brokerline/ibkr-api/msw";
import { SimulatedClock } from "@brokerline/simulator";
import { ibkr } from "brokerline/ibkr";
import { getResponse } from "msw";
import { expect, onTestFinished, test } from "vitest";

const SUPPLY = 420690000000000001n;

function connect(validate) {
  const gateway = "https://localhost:5000";
  const huge = ({ data, path }) => (Number(path.pageId ?? 0) === 0 ? [{ ...data[0], position: SUPPLY }] : []);
  const overrides = { getPaginatedPositions: huge, getUncachedPositions: huge };
  const handlers = createHandlers({ baseUrl: `${gateway}/v1/api`, overrides });
  const fetch = (url, init) => getResponse(handlers, new Request(url, init));
  const broker = ibkr({ gateway, fetch, clock: new SimulatedClock({ time: "frozen" }), validate });
  onTestFinished(() => broker.close());
  return broker;
}

test.each(["strict", "off"])(
  "with validation %s, a verb keeps every digit of an amount, and the raw API gives the number that its type says",
  async (validate) => {
    const broker = connect(validate);
    const [{ id }] = await broker.accounts();
    expect(await broker.positions(id).all()).toMatchObject([{ quantity: String(SUPPLY) }]);
    const params = { path: { accountId: id, pageId: 0 } };
    const { data } = await broker.api.GET("/portfolio/{accountId}/positions/{pageId}", { params });
    expect(data[0].position).toBe(Number(SUPPLY));
  },
);
