import {
  type Drafts,
  type LegReceipt,
  type OrderAdapter,
  type OrderCall,
  type Receipt,
  signedPrice,
} from "../../../kit/index.js";
import { kindOf } from "../symbols.js";
import type { OrderRow, Schemas } from "../types.js";
import { toReceipt } from "./mapping.js";
import { enforce, isFraction, isLasting, type Ticket } from "./ticket.js";

type Group = Drafts<never, Ticket>;
type Body = Schemas["CreateOrderRequest"];

const isLimit = ({ type }: { readonly type: string }): boolean => type === "limit";

function exitsOf(tickets: readonly Ticket[]): Pick<Body, "take_profit" | "stop_loss"> {
  const [profit, loss] = [tickets.find(isLimit), tickets.find((ticket) => !isLimit(ticket))];
  return {
    take_profit: profit && { limit_price: profit.limit_price },
    stop_loss: loss && { stop_price: loss.stop_price, limit_price: loss.limit_price },
  };
}

/** A take-profit is the limit order of its group, and the stop-loss the other. */
function receiptsOf(drafts: readonly Group[number][], rows: readonly OrderRow[]): (LegReceipt | undefined)[] {
  return drafts.map(({ ticket }) => {
    const row = rows.find((each) => isLimit(each) === isLimit(ticket));
    return row && toReceipt(row);
  });
}

const ofBracket = (row: OrderRow, drafts: Group): (LegReceipt | undefined)[] => [
  toReceipt(row),
  ...receiptsOf(drafts.slice(1), row.legs ?? []),
];
const ofPair = (row: OrderRow, drafts: Group): (LegReceipt | undefined)[] =>
  receiptsOf(drafts, [row, ...(row.legs ?? [])]);

function checkShares(drafts: Group, what: string): void {
  for (const { order, ticket } of drafts) {
    enforce([
      [kindOf(ticket.symbol) !== "stock" || isFraction(order), `${what} is for whole shares`],
      [!isLasting(order) || order.extendedHours, `${what} is day or gtc, in regular hours and outside the auctions`],
      [order.type === "trailing_stop", `${what} takes no trailing stop`],
    ]);
  }
}

function checkPair(drafts: Group): void {
  checkShares(drafts, "a pair");
  const shared = drafts.map(({ ticket: { symbol, side, qty, time_in_force } }) =>
    String([symbol, side, qty, time_in_force]),
  );
  enforce([
    [drafts.filter(({ ticket }) => isLimit(ticket)).length !== 1, "a pair is one limit order and one stop"],
    [shared[0] !== shared[1], "both orders of a pair have the same symbol, side, quantity and time in force"],
  ]);
}

export function groupsOf(
  send: (body: Body, call: OrderCall) => Promise<OrderRow>,
): Required<Pick<OrderAdapter<Ticket, OrderRow>, "brackets" | "ocoPairs" | "spreads">> {
  return {
    brackets: {
      check: (drafts) => checkShares(drafts, "a bracket"),
      async place(drafts, call) {
        const exits = drafts.slice(1).map(({ ticket }) => ticket);
        const order_class = exits.length === 2 ? "bracket" : "oto";
        return ofBracket(await send({ ...drafts[0].ticket, order_class, ...exitsOf(exits) }, call), drafts);
      },
      legsOf: async ({ raw }, drafts) => ofBracket(raw, drafts),
      isFirst: ({ raw }) => raw.order_class === "bracket" || raw.order_class === "oto",
    },
    ocoPairs: {
      check: checkPair,
      async place(drafts, call) {
        const { symbol, side, qty, time_in_force, client_order_id } = drafts[0].ticket;
        const terms = { symbol, side, qty, time_in_force, client_order_id, type: "limit", order_class: "oco" } as const;
        return ofPair(await send({ ...terms, ...exitsOf(drafts.map(({ ticket }) => ticket)) }, call), drafts);
      },
      legsOf: async ({ raw }, drafts) => ofPair(raw, drafts),
      // The limit order carries the client id, whichever was given first.
      isWhole: ({ raw, symbol, side, quantity, limitPrice }, drafts) =>
        raw.order_class === "oco" &&
        drafts.some(
          ({ ticket }) =>
            isLimit(ticket) &&
            String([ticket.symbol, ticket.side, ticket.qty, ticket.limit_price]) ===
              String([symbol, side, quantity, limitPrice]),
        ),
    },
    spreads: {
      check: ({ legs }) =>
        enforce([
          [legs.some(({ ticket }) => kindOf(ticket.symbol) !== "option"), "every leg of a spread is an option"],
        ]),
      async place({ legs, quantity, price, timeInForce, clientOrderId }, call): Promise<Receipt> {
        const body: Body = {
          order_class: "mleg",
          qty: quantity,
          ...(price === "market" ? { type: "market" } : { type: "limit", limit_price: signedPrice(price) }),
          time_in_force: timeInForce,
          client_order_id: clientOrderId,
          legs: legs.map(({ ticket: { symbol, side, position_intent }, ratio }) => ({
            symbol,
            side,
            position_intent,
            ratio_qty: String(ratio),
          })),
        };
        return toReceipt(await send(body, call));
      },
    },
  };
}
