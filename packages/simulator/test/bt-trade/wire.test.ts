import { operations } from "@brokerline/bt-trade-api/operations";
import { simulate } from "@brokerline/simulator";
import { describe, expect, onTestFinished, test } from "vitest";

async function setUp() {
  const sim = await simulate("bt-trade", { time: "frozen", check: true });
  onTestFinished(() => sim.close());
  async function send(path, body, token) {
    const isForm = body instanceof URLSearchParams;
    const response = await fetch(sim.url + path, {
      method: body ? "POST" : "GET",
      headers: {
        ...(!isForm && { "content-type": "application/json" }),
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body: isForm ? body : JSON.stringify(body),
    });
    const isJson = response.headers.get("content-type")?.includes("json");
    return { status: response.status, body: await (isJson ? response.json() : response.text()) };
  }
  const grant = (wrapped) => ({
    grant_type: "refresh_token",
    client_id: "bttrade",
    refresh_token: JSON.parse(wrapped).Token,
  });
  const { access_token } = (await send("/api/RefreshToken", new URLSearchParams(grant(sim.browserToken())))).body;
  return { sim, send, grant, api: (path, body) => send(`/api/api${path}`, body, access_token) };
}

describe("the BT Trade simulator", () => {
  test("wants the password encoded, and lets a new code cancel the one before", async () => {
    const { sim, send } = await setUp();
    const { username, password } = sim.options;
    const body = { grant_type: "password", client_id: "bttrade", username, password: encodeURIComponent(password) };
    expect(await send("/api/RefreshToken", { ...body, password })).toMatchObject({ status: 400 });
    const begin = async () => {
      const { access_token, prefix } = (await send("/api/RefreshToken", body)).body;
      const { code, text } = sim.inbox.latest;
      expect(text).toContain(`${prefix}-${code}`);
      return async () => (await send(`/api/RefreshToken?code=${code}`, body, access_token)).status;
    };
    const [first, second] = [await begin(), await begin()];
    expect([await first(), await second(), await second()]).toEqual([401, 200, 401]);
  });

  test("takes a refresh token once, and on the real service only in a form", async () => {
    const { sim, send, grant } = await setUp();
    const fields = grant(sim.browserToken());
    const refresh = async (body) => (await send("/api/RefreshToken", body)).body.error;
    const form = new URLSearchParams(fields);
    expect([await refresh(fields), await refresh(form), await refresh(form)]).toEqual([
      "unsupported_grant_type",
      undefined,
      "invalid_grant",
    ]);
  });

  test("refuses a missing parameter, an ISO date and an unknown status", async () => {
    const { sim, api } = await setUp();
    expect(await api(`/Portfolio/GetBalances?portfolioKey=${sim.accountId}`)).toEqual({
      status: 404,
      body: "Content not found.",
    });
    for (const wrong of [{ startDate: "2026-01-31" }, { statuses: [77] }]) {
      const body = { queryModel: { page: 1, pageSize: 10 }, criteria: { portfolioKey: sim.accountId, ...wrong } };
      expect(await api("/Orders/Search", body)).toMatchObject({ status: 400, body: { ModelState: {} } });
    }
  });

  test("saves an order once for each matching confirmation, and answers every GET as described", async () => {
    const { sim, api } = await setUp();
    const terms = { quantity: 1, price: 150, side: "buy", type: "limit", valability: "day" };
    const order = { portfolioKey: sim.accountId, symbol: { code: "TLV", marketId: 1 }, ...terms };
    const save = async (change) =>
      (await api("/Orders/SaveOrder", { order: { ...order, ...change, signed: true } })).status;
    await api("/Orders/GetConfirmation", { action: "sign", order: { ...order, signed: false }, orderNumbers: [] });
    expect([await save({ quantity: 2 }), await save(), await save()]).toEqual([400, 200, 400]);

    const query = `?portfolioKey=${sim.accountId}&currencyId=1&code=TLV&orderNumber=${sim.orders.ledger[0].id}`;
    for (const { path } of Object.values(operations).filter(({ method }) => method === "GET")) {
      expect([path, (await api(path + query)).status]).toEqual([path, 200]);
    }
  });
});
