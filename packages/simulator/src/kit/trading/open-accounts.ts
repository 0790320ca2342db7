import type { Random } from "../random.js";
import type { SimulateOptions } from "../settings.js";
import { DAY, HOUR, MINUTE, wholeSeconds } from "../time/units.js";
import { Account, type AccountSetup, tradePosting } from "./account.js";
import { type Instrument, round } from "./instrument.js";
import type { Posting } from "./ledger.js";
import { addPastEntries } from "./past-ledger.js";
import type { AccountProfile, Holding, RealisticProfile } from "./realistic.js";

type Size = Pick<SimulateOptions, "positions" | "transactions" | "historyDays" | "cash">;
type Entry = Posting & { readonly time: number };

const DEFAULT_STOCKS = 12;
const LEDGER_DAYS = 3 * 365;
/** Far enough apart that no two accounts share a transaction's id. */
const IDS_FOR_EACH_ACCOUNT = 2_000_000;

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
    if (type === "dividend") return { kind: type, time, instrument, amount: round(price / 10) };
    return trade(instrument, (type === "buy" ? 1 : -1) * random.integer(1, 50), price, time);
  });
}

function trade(instrument: Instrument, change: number, price: number, time: number): Entry {
  return tradePosting(instrument, change, price, wholeSeconds(time));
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
  setup: AccountSetup,
  random: Random,
  now: number,
  profile: AccountProfile,
  place: number,
  size: Size,
): Account {
  const { market } = setup;
  const account = new Account(setup, profile, 80_000_001 + place * IDS_FOR_EACH_ACCOUNT);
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
  setup: AccountSetup,
  random: Random,
  realistic: RealisticProfile | undefined,
  size: Size,
): [Account, ...Account[]] {
  const [{ market }, now] = [setup, setup.clock.now()];
  const [given, ...others] = realistic?.accounts(market, now) ?? [{ id: "" }];
  const first =
    size.cash === undefined ? given : { id: given.id, cash: { [market.currency]: size.cash }, borrowsNothing: true };
  const open = (profile: AccountProfile, index: number): Account => {
    const positions = profile.holdings?.length ?? 0;
    const transactions = size.transactions === 0 ? 0 : 10 + positions;
    return openAccount(setup, random.fork(profile.id), now, profile, index + 1, { ...size, positions, transactions });
  };
  const accounts: [Account, ...Account[]] = [
    openAccount(setup, random.fork("account"), now, first, 0, size),
    ...others.map(open),
  ];
  // A history whose length was asked for stays at that length.
  const kinds = size.transactions === undefined ? (realistic?.transactionKinds ?? []) : [];
  const lag = realistic?.reportingLagDays ?? 0;
  const days = (size.historyDays ?? LEDGER_DAYS) - lag;
  addPastEntries(market, accounts[0], random.fork("ledger"), {
    kinds,
    now: now - lag * DAY,
    days,
  });
  return accounts;
}
