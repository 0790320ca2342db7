import { BrokerError, type MarketClock, type MarketClockOptions, toDate } from "../../../kit/index.js";
import type { AlpacaKit, Schemas } from "../types.js";

const EXCHANGES = ["NYSE", "NASDAQ"];

export async function marketClock(
  kit: AlpacaKit,
  options: MarketClockOptions = {},
): Promise<MarketClock<Schemas["LegacyClock"]>> {
  const exchange = String(options.exchange ?? "NYSE").toUpperCase();
  if (!EXCHANGES.includes(exchange))
    throw new BrokerError("invalid_argument", `The exchange must be ${EXCHANGES.join(" or ")} at this broker`);
  const raw = await kit.call("getClock", { signal: options.signal });
  const [time, nextOpen, nextClose] = [raw.timestamp, raw.next_open, raw.next_close].map(toDate);
  if (!time || typeof raw.is_open !== "boolean")
    throw new BrokerError("invalid_reply", "The reply holds no market clock");
  return { exchange, isOpen: raw.is_open, time, nextOpen, nextClose, raw };
}
