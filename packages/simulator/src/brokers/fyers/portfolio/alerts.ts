import type { Request } from "../../../kit/index.js";
import type { Fyers } from "../context.js";
import { listed, tokenOf } from "../listings.js";
import { indianTime, seconds } from "../time.js";
import { bodyOf, demand, type Fields, ok } from "../wire.js";

/** Alerts are kept, and never fire. */
export function addAlertRoutes({ kit, api }: Fyers): void {
  const alerts = new Map<string, { symbol: string; fyToken: string; alert: Fields }>();
  let lastId = 6_100_000;

  function save(id: string, request: Request, code: number): Fields {
    const { agent, symbol, name, comparisonType, condition, value } = bodyOf(request);
    demand(agent === "fyers-api" && name && typeof value === "number", "An alert needs an agent, a name and a value");
    const [instrument, now] = [listed(kit, symbol), kit.clock.now()];
    const first = { type: "V", status: 1, createdAt: indianTime(now), createdEpoch: seconds(now) };
    const alert = { ...(alerts.get(id)?.alert ?? first), name, comparisonType, condition, value };
    alerts.set(id, { symbol: instrument.symbol, fyToken: tokenOf(instrument), alert });
    return ok({}, code);
  }

  function existing(request: Request): { id: string; alert: Fields } {
    const id = String(bodyOf(request).alertId);
    const found = alerts.get(id);
    demand(found, "There is no such alert");
    return { id, alert: found.alert };
  }

  api.read("GET /price-alert", () => ok({ data: Object.fromEntries(alerts) }));
  api.write("POST /price-alert", (request) => save(String(++lastId), request, 120));
  api.write("PUT /price-alert", (request) => save(existing(request).id, request, 123));
  api.write("DELETE /price-alert", (request) => {
    alerts.delete(existing(request).id);
    return ok({}, 121);
  });
  api.write("PUT /toggle-alert", (request) => {
    const { alert } = existing(request);
    alert.status = alert.status === 1 ? 2 : 1;
    return ok();
  });
}
