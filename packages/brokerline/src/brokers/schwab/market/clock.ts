import { BrokerError } from "../../../core/errors.js";
import { Memo } from "../../../core/memo.js";
import type { MarketClock } from "../../../model/market.js";
import type { MarketClockOptions } from "../../../model/options.js";
import { addDays, dayIn, HOUR } from "../../../model/time.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { MARKET_ZONE } from "../symbols.js";
import { type Market, type MarketHours, marketHours } from "./overview.js";

export type ClockRow = Schemas["Hours"];

/** The main product of each market that has one. Each future has hours of its own. */
const PRODUCTS = { equity: "EQ", option: "EQO", bond: "BON" } as const satisfies Partial<Record<Market, string>>;
/** Longer than any weekend with its holidays. */
const MOST_DAYS = 7;

/** Schwab gives one day's hours in a call, so the days are read in turn until one opens. */
export function marketClock(parts: Parts): (options?: MarketClockOptions) => Promise<MarketClock<ClockRow>> {
  const { clock } = parts.context;
  const days = new Memo<MarketHours>(clock, HOUR);

  async function read(market: keyof typeof PRODUCTS, date: string): Promise<MarketHours> {
    const rows = await marketHours(parts, [market], { date });
    const row = rows.find(({ product }) => product === PRODUCTS[market]) ?? rows[0];
    if (!row) throw new BrokerError("invalid_reply", `The reply holds no hours for ${date}`);
    return row;
  }

  return async ({ exchange = "equity", signal } = {}) => {
    if (!Object.hasOwn(PRODUCTS, exchange)) {
      throw new BrokerError("invalid_argument", `exchange must be one of ${Object.keys(PRODUCTS).join(", ")}`, {
        nextStep: "`marketHours()` has the hours of futures and currencies.",
      });
    }
    const time = new Date(clock.now());
    const hoursIn = (ahead: number): Promise<MarketHours> => {
      const date = addDays(dayIn(time, MARKET_ZONE), ahead);
      return days.get(`${exchange} ${date}`, () => read(exchange as keyof typeof PRODUCTS, date), signal);
    };
    const coming: MarketHours["sessions"] = [];
    for (let ahead = 0; ahead < MOST_DAYS && !coming.some(({ start }) => start > time); ahead++)
      coming.push(...(await hoursIn(ahead)).sessions.filter(({ name, end }) => name === "regularMarket" && end > time));
    const [isOpen, nextOpen] = [
      coming.some(({ start }) => start <= time),
      coming.find(({ start }) => start > time)?.start,
    ];
    return { exchange, isOpen, time, nextOpen, nextClose: coming[0]?.end, raw: (await hoursIn(0)).raw };
  };
}
