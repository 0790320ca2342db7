import type { Random } from "../random.js";
import type { SimulateOptions } from "../settings.js";
import { DAY, HOUR, MINUTE, SECOND } from "../time/units.js";
import { Account, tradeRecord } from "./account.js";
import type { Transaction } from "./holdings.js";
import { type Instrument, round } from "./instrument.js";
import type { Market } from "./market.js";
import type { AccountProfile, Holding } from "./realistic.js";

type Size = Pick<SimulateOptions, "positions" | "transactions" | "historyDays">;
type Entry = Omit<Transaction, "id">;

const DEFAULT_STOCKS = 12;
/** Far enough apart that no two accounts share a transaction's id. */
const IDS_FOR_EACH_ACCOUNT = 2_000_000;

const wholeSeconds = (time: number): number => Math.floor(time / SECOND) * SECOND;
const costOf = ({ instrument, averagePrice }: Holding): number => averagePrice ?? round(instrument.price * 0.95);

function randomHistory(
  traded: readonly Instrument[],
  random: Random,
  now: number,
  count: number,
  days: number,
): Entry[] {
  return Array.from({ length: count }, (_, index) => {
    const time = wholeSeconds(now - (days * DAY * (count - index - 0.5)) / count);
    const instrument = random.pick(traded);
    const type = random.pick(["buy", "buy", "sell", "dividend"] as const);
    const price = round(instrument.price * (0.9 + 0.2 * random.next()));
    if (type !== "dividend") return tradeRecord({ time, type, instrument, quantity: random.integer(1, 50), price });
    return { time, type, instrument, quantity: 0, price: 0, commission: 0, amount: round(price / 10) };
  });
}

function trade(instrument: Instrument, change: number, price: number, time: number): Entry {
  const type = change > 0 ? "buy" : "sell";
  return tradeRecord({ time: wholeSeconds(time), type, instrument, quantity: Math.abs(change), price });
}

/** The trades behind a profile's positions: opened over the last few days, and closed a minute ago. */
function profileHistory(holdings: readonly Holding[], closed: readonly Holding[], now: number): Entry[] {
  return [
    ...[...holdings, ...closed].map((holding, index) =>
      trade(holding.instrument, holding.quantity, costOf(holding), now - 3 * DAY + index * HOUR),
    ),
    ...closed.map(({ instrument, quantity }) => trade(instrument, -quantity, instrument.price, now - MINUTE)),
  ];
}

function openAccount(
  market: Market,
  random: Random,
  now: number,
  profile: AccountProfile,
  place: number,
  size: Size,
): Account {
  const account = new Account(market, profile, 80_000_001 + place * IDS_FOR_EACH_ACCOUNT);
  const known = market.symbols.map((symbol) => market.require(symbol));
  const { holdings: all = [], closedToday = [] } = profile;
  const { positions = DEFAULT_STOCKS + all.length, transactions = 40, historyDays = 365 } = size;
  const holdings = all.slice(0, positions);
  const taken = new Set([...all, ...closedToday].map(({ instrument }) => instrument));
  const free = known.filter((instrument) => !taken.has(instrument));

  for (let index = 0; index < positions - holdings.length; index++) {
    const instrument = free[index] ?? market.invent(index + 1);
    const averagePrice = round(instrument.price * (0.8 + 0.3 * random.next()));
    account.hold(instrument, { quantity: random.integer(1, 200), averagePrice }, now);
  }
  for (const each of holdings)
    account.hold(each.instrument, { quantity: each.quantity, averagePrice: costOf(each) }, now);
  for (const { instrument } of closedToday) account.hold(instrument, { quantity: 0, averagePrice: 0 }, now - MINUTE);

  const own = profileHistory(holdings, closedToday, now).slice(0, transactions);
  const traded = positions > 0 ? known.slice(0, positions) : known;
  const history = [...randomHistory(traded, random, now, transactions - own.length, historyDays), ...own];
  for (const entry of history.sort((a, b) => a.time - b.time)) account.record(entry);
  return account;
}

/** `size` is the first account's. The others hold what their profiles say, and have a short history. */
export function openAccounts(
  market: Market,
  random: Random,
  now: number,
  [first, ...others]: readonly [AccountProfile, ...AccountProfile[]],
  size: Size,
): [Account, ...Account[]] {
  const open = (profile: AccountProfile, index: number): Account => {
    const positions = profile.holdings?.length ?? 0;
    const transactions = size.transactions === 0 ? 0 : 10 + positions;
    return openAccount(market, random.fork(profile.id), now, profile, index + 1, { ...size, positions, transactions });
  };
  return [openAccount(market, random.fork("account"), now, first, 0, size), ...others.map(open)];
}
