import { DAY, type Kit, type Quote, type Ticket, type Trigger } from "../../kit/index.js";
import { Listeners, round } from "../../kit/internal.js";
import { contractOf, isOwned } from "./contracts.js";
import { type Fields, instrumentIn, invalidParameters, numberIn, Refusal } from "./protocol.js";
import { closePriceOf, type Stops, type Trade } from "./records.js";
import { dayEndingAt, sinceMidnight } from "./server-time.js";
import type { Trades } from "./trades.js";

const [PENDING, ACCEPTED, REJECTED] = [1, 3, 4];
const TYPES = ["market", "limit", "stop"] as const;
const MOST_REQUESTS = 1000;

export interface RequestState {
  readonly order: number;
  readonly requestStatus: number;
  readonly message: string | null;
  readonly customComment: string | null;
  readonly bid: number;
  readonly ask: number;
}

/** A request's number, and why it will be rejected, if it will. */
type Verdict = [request: number, reason?: string];

function ticketOf(kit: Kit, info: Fields): Ticket & { details: Stops } {
  const [cmd, quantity, price] = [numberIn(info.cmd), numberIn(info.volume), numberIn(info.price)];
  const type = TYPES[Math.floor(cmd / 2)];
  if (!type) throw invalidParameters();
  if (price <= 0) throw new Refusal("BE001", "The price is not valid");
  const instrument = instrumentIn(kit, info.symbol);
  const { lotMin, lotMax, lotStep } = contractOf(instrument);
  if (quantity < lotMin || quantity > lotMax || !Number.isInteger(round(quantity / lotStep, 6))) {
    throw new Refusal("BE003", "The volume is not valid");
  }
  const [sl, tp, offset, expiration] = [info.sl, info.tp, info.offset, info.expiration].map((v) => numberIn(v ?? 0));
  return {
    instrument,
    side: cmd % 2 === 0 ? "buy" : "sell",
    type,
    quantity,
    limitPrice: type === "limit" ? price : undefined,
    stopPrice: type === "stop" ? price : undefined,
    goodTill: expiration ? dayEndingAt(expiration) : undefined,
    timeInForce:
      expiration && sinceMidnight(expiration) === 0 && expiration - kit.clock.now() <= DAY ? "day" : undefined,
    clientId: info.customComment ? String(info.customComment) : undefined,
    details: { sl, tp, offset, expiration },
  };
}

/** A stop that would close the position at once is refused. */
function checkStops({ sl, tp }: Stops, side: Ticket["side"], price: number): void {
  const beyond = (level: number): number => (side === "buy" ? 1 : -1) * (level - price);
  if ((sl && beyond(sl) >= 0) || (tp && beyond(tp) <= 0))
    throw new Refusal("BE002", "The stop loss or take profit is not valid");
}

function exitsOf({ cmd, sl = 0, tp = 0 }: Trade): Trigger[] {
  const side = cmd === 0 ? "sell" : "buy";
  return [
    { side, type: "stop", price: sl },
    { side, type: "limit", price: tp },
  ];
}

/** Carries out trade requests. Each is acknowledged at once, and shows its outcome only after a while. */
export class Dealer {
  readonly statuses = new Listeners<RequestState>();
  readonly #requests = new Map<number, RequestState>();
  readonly #kit: Kit;
  readonly #trades: Trades;
  readonly #pendingMs: number;

  constructor(kit: Kit, trades: Trades, pendingMs: number) {
    this.#kit = kit;
    this.#trades = trades;
    this.#pendingMs = pendingMs;
    kit.market.ticks.add((quote) => this.#triggerStops(quote));
    kit.addTriggers((instrument) =>
      [...trades.open.values()].flatMap((trade) =>
        trade.instrument === instrument && trade.cmd < 2 ? exitsOf(trade) : [],
      ),
    );
  }

  /** Returns the request's number. */
  receive(info: Fields): number {
    const ticket = ticketOf(this.#kit, info);
    const [order, reason] = this.#carryOut(numberIn(info.type), ticket, info.order);
    const { bid, ask } = this.#kit.market.quote(ticket.instrument);
    const pending = { order, requestStatus: PENDING, message: null, customComment: ticket.clientId ?? null, bid, ask };
    const decided = { ...pending, requestStatus: reason ? REJECTED : ACCEPTED, message: reason ?? null };
    this.#report(pending);
    this.#kit.schedule.after(this.#pendingMs, () => this.#report(decided));
    return order;
  }

  status(order: unknown): RequestState {
    const state = this.#requests.get(Number(order));
    if (!state) throw new Refusal("BE098", "There is no such transaction");
    return state;
  }

  #report(state: RequestState): void {
    this.#requests.set(state.order, state);
    if (this.#requests.size > MOST_REQUESTS) this.#requests.delete(this.#requests.keys().next().value as number);
    this.statuses.emit(state);
  }

  #carryOut(type: number, ticket: Ticket & { details: Stops }, order: unknown): Verdict {
    if (![0, 2, 3, 4].includes(type)) throw new Refusal("BE102", "There is no such type of transaction");
    const { orders } = this.#kit;
    const request = this.#trades.nextNumber();
    const target = type === 0 ? undefined : this.#target(type, ticket, order);
    const { instrument, side } = ticket;
    const held = this.#kit.account.position(instrument)?.quantity ?? 0;
    if (!target && isOwned(instrument) && side === "sell" && ticket.quantity > held) {
      throw new Refusal("BE012", "Short positions are not allowed");
    }
    const { bid, ask } = this.#kit.market.quote(instrument);
    const price = ticket.limitPrice ?? ticket.stopPrice ?? (side === "buy" ? bid : ask);
    if (type === 0 || type === 3) checkStops(ticket.details, side, price);
    const reason = orders.refusal(target ? { ...ticket, intent: "close" } : ticket);
    if (reason) return [request, reason];
    if (!target) return [this.#open(ticket, request)];

    const id = String(target.position);
    const { quantity, limitPrice, stopPrice, goodTill, timeInForce, details } = ticket;
    if (type === 2) this.#close(target, quantity, "", request);
    else if (type === 4) orders.cancel(id);
    else if (target.cmd < 2) this.#trades.put({ ...target, ...details });
    else if (orders.modify(id, { quantity, limitPrice, stopPrice, goodTill, timeInForce, details }))
      this.#lapse(id, details);
    return [request];
  }

  #target(type: number, ticket: Ticket, order: unknown): Trade {
    const target = this.#trades.open.get(Number(order));
    if (!target) throw new Refusal("BE11", `There is no open trade ${order}`);
    if (type === 2 && target.cmd >= 2) throw new Refusal("BE096", "A pending order must be deleted, not closed");
    if (type === 2 && isOwned(ticket.instrument)) throw new Refusal("SE199", "Internal error");
    const isMismatch = (type === 4 && target.cmd < 2) || target.instrument !== ticket.instrument;
    if (isMismatch) throw new Refusal("BE007", "The parameters do not fit the trade");
    if (type === 2 && ticket.quantity > target.volume) throw new Refusal("BE003", "The volume is not valid");
    return target;
  }

  /** A pending order has its request's number. A position gets one of its own. */
  #open(ticket: Ticket & { details: Stops }, request: number): number {
    const { orders } = this.#kit;
    if (ticket.type === "market") {
      orders.accept({ ...ticket, details: { ...ticket.details, request } });
      return request;
    }
    const { id } = orders.accept(ticket);
    this.#lapse(id, ticket.details);
    return Number(id);
  }

  #lapse(id: string, { expiration }: Stops): void {
    const { clock, market, orders, schedule } = this.#kit;
    const { instrument, goodTill, timeInForce } = orders.get(id) ?? {};
    // In a replay a day ends with its last candle, and the kit sees to that.
    if (!expiration || (market.tapeOf(instrument) && (goodTill ?? timeInForce))) return;
    schedule.after(
      expiration - clock.now(),
      () => orders.get(id)?.details?.expiration === expiration && orders.cancel(id),
    );
  }

  #close({ instrument, cmd, position }: Trade, quantity: number, comment: string, request?: number): void {
    if (!instrument) return;
    const details = { request, closes: { position, comment } };
    this.#kit.orders.accept({ instrument, side: cmd === 0 ? "sell" : "buy", type: "market", quantity, details });
  }

  #triggerStops({ instrument }: Quote): void {
    for (const trade of this.#trades.open.values()) {
      const { cmd, sl, tp, volume } = trade;
      if (trade.instrument !== instrument || cmd >= 2) continue;
      const beyond = (level: number): number => (cmd === 0 ? 1 : -1) * (closePriceOf(this.#kit, trade) - level);
      if (sl && beyond(sl) <= 0) this.#close(trade, volume, "[S/L]");
      else if (tp && beyond(tp) >= 0) this.#close(trade, volume, "[T/P]");
    }
  }
}
