import { isWorking, type Kit, type Order, type Ticket } from "../../../kit/index.js";
import { dig } from "../wire.js";
import type { Item } from "./ticket.js";

const EXITS = {
  TARGET_PROFIT: ["targetParams", "targetProfit"],
  STOPLOSS: ["stoplossParams", "stoploss"],
} as const;

interface Exit {
  readonly exitTriggerKind: string;
  /** In paise. */
  readonly triggerPrice: number;
  readonly limitPrice: number | undefined;
}

function exitsIn({ details: item }: Ticket): Exit[] {
  return Object.entries(EXITS).flatMap(([exitTriggerKind, [group, prefix]]) => {
    const price = (name: string): number | undefined =>
      dig(item, "exitConfig", group, prefix + name, "value") as number | undefined;
    const triggerPrice = price("TriggerPrice");
    return triggerPrice === undefined ? [] : [{ exitTriggerKind, triggerPrice, limitPrice: price("LimitPrice") }];
  });
}

/** The exits as orders, which Nubra never shows. A strategy's are recorded, and not acted on. */
export function exitTickets(entry: Ticket): Ticket[] {
  const { instrument, side, quantity, legs, details } = entry;
  return (legs ? [] : exitsIn(entry)).map(({ exitTriggerKind, triggerPrice, limitPrice }) => {
    const [stopPrice, limit] = [triggerPrice / 100, limitPrice && limitPrice / 100];
    const stop = { type: limit ? "stop_limit" : "stop", stopPrice, limitPrice: limit } as const;
    const pricing = exitTriggerKind === "STOPLOSS" ? stop : ({ type: "limit", limitPrice: stopPrice } as const);
    const terms = { exitTriggerKind, deliveryType: details?.deliveryType };
    return { instrument, quantity, side: side === "buy" ? "sell" : "buy", ...pricing, details: terms };
  });
}

const childrenOf = ({ orders }: Kit, { id }: Order): Order[] => orders.all.filter(({ parentId }) => parentId === id);

/** Makes the orders behind an entry's exits agree with its terms. */
export function syncExits(kit: Kit, entry: Order): void {
  if (kit.orders.elsewhere.includes(entry) || !(isWorking(entry) || entry.status === "filled")) return;
  const working = new Map(
    childrenOf(kit, entry)
      .filter(isWorking)
      .map((exit) => [exit.details?.exitTriggerKind, exit]),
  );
  for (const ticket of exitTickets(entry)) {
    const known = working.get(ticket.details?.exitTriggerKind);
    working.delete(ticket.details?.exitTriggerKind);
    if (known) kit.orders.modify(known.id, ticket);
    else if (kit.orders.accept({ ...ticket, parentId: entry.id, group: entry.id }).status === "filled") return;
  }
  for (const { id } of working.values()) kit.orders.cancel(id);
}

/** The exits of a filled entry that still work: all of them, or the one of a kind. */
export function workingExits(kit: Kit, entry: Order, kind: unknown): Order[] {
  const exits = entry.status === "filled" ? childrenOf(kit, entry).filter(isWorking) : [];
  return exits.filter(({ details }) => !kind || details?.exitTriggerKind === kind);
}

export function exitRows(kit: Kit, entry: Order): object[] {
  const exits = exitsIn(entry).reverse();
  const children = exits.length > 0 && entry.status === "filled" ? childrenOf(kit, entry) : undefined;
  return exits.map((exit) => {
    if (!children) return exit;
    const order = children.findLast(({ details }) => details?.exitTriggerKind === exit.exitTriggerKind);
    return {
      ...exit,
      status: order && isWorking(order) ? "OPEN" : order?.status === "filled" ? "FILLED" : "CANCELLED",
    };
  });
}

/** The request as it stands once one of its exits is cancelled, or `undefined` if it has no such exit. */
export function withoutExit(item: Item, kind: unknown): Item | undefined {
  const [group] = kind === "TARGET_PROFIT" ? EXITS.TARGET_PROFIT : EXITS.STOPLOSS;
  if (!dig(item, "exitConfig", group)) return undefined;
  return { ...item, exitConfig: { ...(item.exitConfig as Item), [group]: undefined } };
}
