import type { KindOf } from "../../../client/definition.js";
import { BrokerError } from "../../../core/errors.js";
import type { Judge } from "../../../http/judge.js";
import type { Bracket } from "../../../model/groups.js";
import type { Order } from "../../../model/order.js";
import { checkKeys } from "../../../orders/check.js";
import type { BracketVenue } from "../../../orders/groups/bracket.js";
import type { Drafts, LegReceipts } from "../../../orders/groups/send.js";
import { hasTerms } from "../../../orders/match.js";
import type { Schemas } from "../api.js";
import type { definition } from "../definition.js";
import type { Parts } from "../parts.js";
import { accountPath } from "../portfolio.js";
import { wireTime } from "../times.js";
import { readOrders } from "./book.js";
import type { OrderRow } from "./mapping.js";
import { GROUP_EXTRA, type GroupExtra, type QuestradeOrderExtra, type Ticket } from "./ticket.js";
import { toPreview } from "./venue.js";

/** A bracket's `extra` has only the routes and `extendedHours`. */
export type QuestradeBracket = Bracket<GroupExtra, KindOf<typeof definition>>;

type Group = Drafts<QuestradeOrderExtra, Ticket>;

/** A `code` may be about one leg while the others are live, so a reply with orders is judged by its rows. */
const byRows: Judge = (reply) => (reply.ok && Object(reply.field("orders")).length > 0 ? "ok" : undefined);

function toComponent({ ticket }: Group[number], index: number): Schemas["BracketComponent"] {
  const { quantity, action, limitPrice, stopPrice, orderType, timeInForce } = ticket;
  const orderClass = index === 0 ? "Primary" : orderType === "Limit" ? "Limit" : "StopLoss";
  return { quantity, action, limitPrice, stopPrice, orderType, timeInForce, orderClass };
}

function bodyOf(drafts: Group): Schemas["BracketTicket"] {
  const { symbolId, primaryRoute, secondaryRoute } = drafts[0].ticket;
  return { symbolId, primaryRoute, secondaryRoute, components: drafts.map(toComponent) };
}

function inOrderOf(drafts: Group, orders: readonly Order<OrderRow>[]): (Order<OrderRow> | undefined)[] {
  return drafts.map((draft, index) =>
    orders.find((found) =>
      found.raw.orderClass
        ? found.raw.orderClass === toComponent(draft, index).orderClass
        : hasTerms(draft.order, draft.instrument, found),
    ),
  );
}

export function bracketVenue(parts: Parts): BracketVenue<QuestradeOrderExtra, Ticket, OrderRow> {
  const { transport, orderReader } = parts;
  return {
    check: ([entry]) => checkKeys("extra", entry.order.extra ?? {}, GROUP_EXTRA),
    preview: async (drafts, { accountId, signal }) =>
      toPreview(await transport.call("previewBracket", { path: accountPath(accountId), body: bodyOf(drafts), signal })),

    async place(drafts, { accountId, signal }): Promise<LegReceipts> {
      const [path, body] = [accountPath(accountId), bodyOf(drafts)];
      const reply = await transport.call("placeBracket", { path, body, signal, judge: byRows });
      const legs = inOrderOf(drafts, orderReader.read(accountId, reply.orders));
      if (!legs.some(Boolean))
        throw new BrokerError("order_outcome_unknown", "Questrade's reply lists no order of the bracket");
      const reason = reply.code ? (reply.message ?? `code ${reply.code}`) : undefined;
      return legs.map((leg) => {
        const statusMessage = leg?.statusMessage ?? (leg?.status === "rejected" ? reason : undefined);
        return leg && { ...leg, statusMessage, isInDoubt: reason !== undefined };
      });
    },

    isFirst: ({ raw }) => raw.orderClass === "Primary",
    async legsOf(entry, drafts, call) {
      if (!entry.createdAt || !entry.raw.orderGroupId) return [entry];
      const since = await readOrders(parts, { startTime: wireTime(+entry.createdAt - 1000), stateFilter: "All" }, call);
      return inOrderOf(
        drafts,
        since.filter(({ raw }) => raw.orderGroupId === entry.raw.orderGroupId),
      );
    },
  };
}
