import { BrokerError, type MarketClock, type MarketClockOptions, toDate } from "../../../kit/index.js";
import type { Schemas, TastytradeKit } from "../types.js";

export type ClockRow = Schemas["CurrentSession"];

export async function marketClock(
  kit: TastytradeKit,
  { exchange = "Equity", signal }: MarketClockOptions = {},
): Promise<MarketClock<ClockRow>> {
  if (exchange !== "Equity" && exchange !== "CME" && exchange !== "CFE")
    throw new BrokerError("invalid_argument", "exchange must be one of Equity, CME, CFE");
  const { data: raw } = await (exchange === "Equity"
    ? kit.call("getCurrentEquitySession", { signal })
    : kit.call("getCurrentFutureSession", { path: { instrument_collection: exchange }, signal }));
  if (typeof raw?.state !== "string") throw new BrokerError("invalid_reply", "The reply holds no state of the market");
  const time = new Date(kit.clock.now());
  const next = (bell: "open-at" | "close-at"): Date | undefined =>
    [raw[bell], raw["next-session"]?.[bell]].map(toDate).find((date) => date !== undefined && date > time);
  return { exchange, isOpen: raw.state === "Open", time, nextOpen: next("open-at"), nextClose: next("close-at"), raw };
}
