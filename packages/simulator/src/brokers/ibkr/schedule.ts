import { DAY, SECOND } from "../../kit/index.js";
import type { Ibkr } from "./context.js";
import { failure } from "./errors.js";
import { CONIDS, timeDigits } from "./listings.js";

const DAYS_LISTED = 6;

export function addScheduleRoutes({ kit: { market, clock }, api }: Ibkr): void {
  api.read("GET /contract/trading-schedule", ({ query }) => {
    const instrument = market.byId(query.get("conid"));
    // IBKR knows Apple, whatever a paper account's market lists.
    if (!instrument && Number(query.get("conid")) !== CONIDS.AAPL) throw failure(500, "No contract details");
    const schedules: Record<string, object> = {};
    for (let open = clock.now() - 2 * DAY, day = 0; day < DAYS_LISTED; day++) {
      open = market.nextOpen(instrument, open);
      const hours = { opening: open / SECOND, closing: market.nextClose(instrument, open) / SECOND };
      const extended = { ...hours, cancel_daily_orders: true };
      schedules[timeDigits(open).slice(0, 8)] = { liquid_hours: [hours], extended_hours: [extended] };
    }
    return { exchange_time_zone: "US/Eastern", schedules };
  });

  api.read("GET /trsrv/all-conids", ({ query }) =>
    market.instruments
      .filter(({ kind, exchange }) => kind === "stock" && exchange === query.get("exchange"))
      .map(({ symbol, id, exchange }) => ({ ticker: symbol, conid: id, exchange })),
  );
}
