import type { Clock } from "brokerline";
import { cashShortfall } from "./paper/cash-limit.js";
import type { Paper } from "./paper/load.js";
import type { Trigger } from "./paper/path.js";
import { Player } from "./paper/player.js";
import type { Random } from "./random.js";
import type { Agenda } from "./time/agenda.js";
import type { Schedule } from "./time/schedule.js";
import type { Account } from "./trading/account.js";
import type { Instrument, MarketProfile } from "./trading/instrument.js";
import type { PositionLag } from "./trading/lots.js";
import { Market } from "./trading/market.js";
import { openAccounts } from "./trading/open-accounts.js";
import type { LiveOrder, Ticket } from "./trading/order.js";
import { OrderBook } from "./trading/order-book.js";
import { orderTimers } from "./trading/order-timers.js";
import type { RealisticProfile } from "./trading/realistic.js";

export interface ExchangeSetup {
  readonly market: MarketProfile;
  /** Present in the realistic scenario. */
  readonly realistic: RealisticProfile | undefined;
  readonly paper: Paper;
  readonly firstOrderId: number | bigint;
  readonly orderIdOf: (number: bigint) => string;
}

interface Surroundings {
  readonly clock: Clock;
  readonly schedule: Schedule;
  readonly agenda: Agenda;
  readonly random: Random;
  readonly tickMs: number;
  readonly positionLag: PositionLag;
}

/** A market, the accounts that trade in it and their orders, wired to each other. */
export interface Exchange {
  readonly market: Market;
  readonly accounts: readonly [Account, ...Account[]];
  readonly orders: OrderBook;
  /** Each tells of the prices at which a replay must stop on its way through a candle. */
  readonly triggers: ((instrument: Instrument) => Trigger[])[];
  accountOf(ticket: Pick<Ticket, "accountId">): Account;
}

function triggersOf({ side, stopPrice, limitPrice, isTriggered }: LiveOrder): Trigger[] {
  if (stopPrice && !isTriggered) return [{ side, type: "stop", price: stopPrice }];
  return limitPrice ? [{ side, type: "limit", price: limitPrice }] : [];
}

export function openExchange(setup: ExchangeSetup, surroundings: Surroundings): Exchange {
  const { realistic, paper, firstOrderId: firstId } = setup;
  const { clock, random, agenda } = surroundings;
  const { listings: own, commission, cash } = paper;
  const market = new Market(setup.market, { ...surroundings, realistic, own, random: random.fork("market") });
  const accounts = openAccounts({ ...surroundings, market }, random, realistic, { ...paper.options, cash });
  const accountOf: Exchange["accountOf"] = ({ accountId }) =>
    accounts.find(({ id }) => id === accountId) ?? accounts[0];
  const shortfall = (ticket: Ticket, price: number): string | undefined =>
    accountOf(ticket) === accounts[0] ? cashShortfall({ market, commission }, accounts[0], ticket, price) : undefined;
  const fillsInParts = realistic !== undefined && (realistic.fillsInParts ?? true);
  const orders = new OrderBook({
    clock,
    market,
    firstId,
    idOf: setup.orderIdOf,
    fillsInParts,
    commission,
    ...(cash !== undefined && { shortfall }),
  });
  orders.events.add((event) => event.type === "execution" && accountOf(event.order).book(event.execution));
  orders.events.add(orderTimers(orders, market, surroundings));

  const resting = (instrument: Instrument): Trigger[] =>
    orders.working
      .filter((order) => order.instrument === instrument && order.status === "open" && !order.auction)
      .filter((order) => !orders.elsewhere.includes(order))
      .flatMap(triggersOf);
  const triggers = [resting];
  const playing = {
    clock,
    agenda,
    market,
    triggersOf: (instrument: Instrument) => triggers.flatMap((each) => each(instrument)),
  };
  for (const { symbol, tape, spread } of paper.replayed)
    new Player(playing, market.require(symbol), tape, spread).start();
  agenda.runDue();
  return { market, accounts, orders, triggers, accountOf };
}
