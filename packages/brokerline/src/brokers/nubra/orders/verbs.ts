import type { VerbsOf } from "../../../client/definition.js";
import { type OrderVerb, orderVerbs } from "../../../client/order-verbs.js";
import { BrokerError } from "../../../core/errors.js";
import { multiply } from "../../../model/decimal.js";
import type { CallOptions } from "../../../model/options.js";
import type { Cancellation, Order, OrderPreview } from "../../../model/order.js";
import { checkOrderId } from "../../../orders/check.js";
import type { Describing } from "../../../orders/description.js";
import { OrderDesk } from "../../../orders/desk.js";
import type { WriteOptions } from "../../../orders/keys/types.js";
import { writeOnce } from "../../../orders/reconcile.js";
import { refuseRange, statusFilter } from "../../../orders/status.js";
import type { WaitParts } from "../../../orders/wait.js";
import { listOf } from "../../../paging/list.js";
import type { Schemas } from "../api.js";
import { definition } from "../definition.js";
import type { Parts } from "../parts.js";
import { type HoldingRow, type PositionRow, positions } from "../portfolio.js";
import { CURRENCY, rupees } from "../units.js";
import { OrderBook } from "./book.js";
import { Cancellations, EXIT_KINDS, type ExitKind } from "./cancel.js";
import { CLOSING } from "./closing.js";
import type { NubraOrderExtra } from "./extra.js";
import type { OrderRow } from "./mapping.js";
import { type NubraStrategy, strategyOrder } from "./strategy.js";
import { RULES, type Ticket } from "./ticket.js";
import { nubraVenue } from "./venue.js";

type PreviewRow = Schemas["FundsRequired"];
type Records = { order: OrderRow; preview: PreviewRow; orderExtra: NubraOrderExtra };
type Shared = VerbsOf<typeof definition, Records>;

export interface OrderVerbs
  extends Describing<NubraOrderExtra>,
    Pick<Shared, Extract<OrderVerb | "previewOrder", keyof Shared>> {
  previewStrategy(accountId: string, strategy: NubraStrategy, options?: CallOptions): Promise<OrderPreview<PreviewRow>>;
  /** `modifyOrder` and `cancelOrder` take the id that is returned. */
  placeStrategy(accountId: string, strategy: NubraStrategy, options?: WriteOptions): Promise<Order>;
  /** Cancels one exit, and leaves the order and its other exits working. */
  cancelExit(accountId: string, orderId: string, kind: ExitKind, options?: WriteOptions): Promise<Cancellation>;
}

function warningsIn(raw: PreviewRow): string[] {
  return [
    raw.marginInfo?.message,
    raw.willDefaultBePlacedAsAmo && "The market is closed, so this would be an after-market order.",
    raw.willBeAutoSliced && "The order would be cut into several.",
  ].filter((warning): warning is string => Boolean(warning));
}

export function nubraOrders(parts: Parts, streamOrders: WaitParts["streamOrders"]): OrderVerbs {
  const { context, transport, gate, catalog, account } = parts;
  const [book, cancellations] = [new OrderBook(parts), new Cancellations(parts)];
  const desk = new OrderDesk(parts, nubraVenue(parts, book, cancellations));

  const previewOrder: OrderVerbs["previewOrder"] = async (accountId, request, { signal } = {}) => {
    const { ticket, order, instrument } = await desk.draft(request, { accountId, signal });
    const raw = await transport.call("getFundsRequired", { body: { requestType: "NEW", orders: [ticket] }, signal });
    return {
      value: order.limitPrice && instrument.multiplier && multiply(order.quantity, order.limitPrice),
      commission: rupees(raw.brokerageInfo?.totalChargesFloat),
      margin: rupees(raw.marginInfo?.totalMargin),
      currency: CURRENCY,
      warnings: warningsIn(raw),
      raw,
    };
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
      streamOrders,
    }),
    previewOrder,
    previewStrategy: async (accountId, strategy, options) =>
      previewOrder(accountId, await strategyOrder(catalog, strategy, options?.signal), options),
    async placeStrategy(accountId, strategy, options) {
      gate.assertOpen("placeStrategy");
      return gate.onTime({ signal: options?.signal }, async (timed) => {
        const order = await strategyOrder(catalog, strategy, timed.signal);
        return { ...(await desk.place(accountId, order, timed)), symbol: order.symbol };
      });
    },
    async cancelExit(accountId, orderId, exitTriggerKind, { signal } = {}) {
      gate.assertOpen("cancelExit");
      checkOrderId(orderId, RULES);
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
