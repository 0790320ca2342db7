import type { VerbsOf } from "../../../client/definition.js";
import { type OrderVerb, orderVerbs } from "../../../client/order-verbs.js";
import { BrokerError } from "../../../core/errors.js";
import type { CallOptions } from "../../../model/options.js";
import type { Cancellation, Order, OrderPreview } from "../../../model/order.js";
import { checkOrderId } from "../../../orders/check.js";
import type { Describing } from "../../../orders/description.js";
import { OrderDesk } from "../../../orders/desk.js";
import { brackets } from "../../../orders/groups/bracket.js";
import { spreads } from "../../../orders/groups/spread.js";
import type { WriteOptions } from "../../../orders/keys/types.js";
import { writeOnce } from "../../../orders/reconcile.js";
import { refuseRange, statusFilter } from "../../../orders/status.js";
import type { WaitParts } from "../../../orders/wait.js";
import { listOf } from "../../../paging/list.js";
import { definition } from "../definition.js";
import type { Parts } from "../parts.js";
import { type HoldingRow, type PositionRow, positions } from "../portfolio.js";
import { OrderBook } from "./book.js";
import { Cancellations, EXIT_KINDS, type ExitKind } from "./cancel.js";
import { CLOSING } from "./closing.js";
import type { NubraOrderExtra } from "./extra.js";
import { bracketVenue, spreadVenue } from "./groups.js";
import type { OrderRow } from "./mapping.js";
import { type PreviewRow, preview } from "./preview.js";
import { type NubraStrategy, strategyOrder } from "./strategy.js";
import { ENTRY_ID, type Ticket } from "./ticket.js";
import { nubraVenue } from "./venue.js";

type Records = { order: OrderRow; preview: PreviewRow; orderExtra: NubraOrderExtra };
type Shared = VerbsOf<typeof definition, Records>;

export interface OrderVerbs
  extends Describing<NubraOrderExtra>,
    Pick<Shared, Extract<OrderVerb | "previewOrder", keyof Shared>> {
  /** @deprecated Use `previewSpread`. */
  previewStrategy(accountId: string, strategy: NubraStrategy, options?: CallOptions): Promise<OrderPreview<PreviewRow>>;
  /** @deprecated Use `placeSpread`. */
  placeStrategy(accountId: string, strategy: NubraStrategy, options?: WriteOptions): Promise<Order>;
  /** Cancels one exit, and leaves the order and its other exits working. */
  cancelExit(accountId: string, orderId: string, kind: ExitKind, options?: WriteOptions): Promise<Cancellation>;
}

export function nubraOrders(parts: Parts, streamOrders: WaitParts["streamOrders"]): OrderVerbs {
  const { context, gate, catalog, account } = parts;
  const [book, cancellations] = [new OrderBook(parts), new Cancellations(parts)];
  const venue = nubraVenue(parts, book, cancellations);
  const desk = new OrderDesk(parts, venue);

  const previewOrder: OrderVerbs["previewOrder"] = async (accountId, request, { signal } = {}) => {
    const call = { accountId, signal };
    return preview(parts, await desk.draft(request, call), call);
  };

  return {
    ...orderVerbs<NubraOrderExtra, Ticket, OrderRow, HoldingRow | PositionRow, Records>(desk, {
      capabilities: definition.capabilities,
      orders: (accountId, options) =>
        listOf(async () => {
          refuseRange("nubra", options);
          const isWanted = statusFilter(options);
          return (await book.read({ accountId, signal: options?.signal })).filter(isWanted);
        }),
      positions: (accountId, options) => listOf(() => positions(parts, accountId, options)),
      closing: CLOSING,
      brackets: brackets(desk, bracketVenue(parts, venue)),
      spreads: spreads(desk, spreadVenue(parts, venue)),
      streamOrders,
    }),
    previewOrder,
    previewStrategy: async (accountId, strategy, options) =>
      previewOrder(accountId, (await strategyOrder(catalog, strategy, options?.signal)).order, options),
    async placeStrategy(accountId, strategy, options) {
      gate.assertOpen("placeStrategy");
      return gate.onTime({ signal: options?.signal }, async (timed) => {
        const { order, legsOf } = await strategyOrder(catalog, strategy, timed.signal);
        const placed = await desk.place(accountId, order, timed);
        return { legs: legsOf(placed.quantity), ...placed, symbol: order.symbol };
      });
    },
    async cancelExit(accountId, orderId, exitTriggerKind, { signal } = {}) {
      gate.assertOpen("cancelExit");
      checkOrderId(orderId, { orderId: ENTRY_ID });
      // Without a kind, Nubra would cancel the whole order.
      if (!EXIT_KINDS.includes(exitTriggerKind)) {
        throw new BrokerError("invalid_argument", `The kind of exit must be one of ${EXIT_KINDS.join(", ")}`);
      }
      await account.check(accountId, signal);
      const write = (): Promise<unknown> => cancellations.send(orderId, signal, exitTriggerKind);
      const look = async (): Promise<unknown> => {
        const raw = (await book.find(orderId, { accountId, signal }))?.raw;
        const isGone = raw?.exitConfig?.every(
          (exit) => exit.exitTriggerKind !== exitTriggerKind || exit.status === "CANCELLED",
        );
        return isGone ? raw : undefined;
      };
      const doubt = { action: "cancel", accountId, orderId, sentAt: new Date(context.clock.now()) } as const;
      return { orderId, accountId, raw: await writeOnce(context, doubt, { write, look }, signal) };
    },
  };
}
