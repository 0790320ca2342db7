import { sentEarlierAt } from "../../http/write-call.js";
import type { CallOptions } from "../../model/options.js";
import type { OrderPreview } from "../../model/order.js";
import { checkSame } from "../approval.js";
import type { GroupDescription, GroupOptions } from "../description.js";
import type { OrderDesk } from "../desk.js";
import { type Naming, namingOf } from "../trace.js";
import type { Draft, VenueCall } from "../venue.js";

/** The verbs for one shape of group. */
export interface GroupVerbs<Request, Result> {
  place(accountId: string, request: Request, options?: GroupOptions): Promise<Result>;
  readonly preview: ((accountId: string, request: Request, options?: CallOptions) => Promise<OrderPreview>) | undefined;
  describe(accountId: string, request: Request, options?: CallOptions): Promise<GroupDescription>;
}

/** Gives the call for each order of a group, which holds it to its own part of what was approved. */
export type CallFor = (index: number) => VenueCall;

export interface GroupShape<Request, Plan, Result, Extra, Ticket> {
  readonly verb: string;
  /** The client id that the caller gave. */
  clientOrderIdOf(request: Request): string | undefined;
  plan(request: Request, callFor: CallFor, clientOrderId: string | undefined): Promise<Plan>;
  draftsOf(plan: Plan): readonly Draft<Extra, Ticket>[];
  spreadOf?(plan: Plan): GroupDescription["spread"];
  readonly preview: ((plan: Plan, call: VenueCall) => Promise<OrderPreview>) | undefined;
  send(plan: Plan, naming: Naming, call: VenueCall): Promise<Result>;
}

/** What every shape of group shares: the trading switch, the deadline, the approval, the preview and the description. */
export function groupVerbs<Request, Plan, Result, Extra, Ticket, Raw>(
  desk: OrderDesk<Extra, Ticket, Raw>,
  shape: GroupShape<Request, Plan, Result, Extra, Ticket>,
): GroupVerbs<Request, Result> {
  const { gate } = desk.parts;
  const { preview } = shape;
  const planUnsent = (request: Request, call: VenueCall): Promise<Plan> =>
    shape.plan(request, () => call, shape.clientOrderIdOf(request));

  async function place(request: Request, call: VenueCall, approved: GroupDescription | undefined): Promise<Result> {
    const naming = namingOf(desk.venue, shape.clientOrderIdOf(request), call);
    const plan = await shape.plan(
      request,
      (index) => ({ ...call, approved: approved?.orders?.[index] }),
      naming.clientOrderId,
    );
    if (approved !== undefined && sentEarlierAt(call.signal) === undefined) {
      const { quantity, price } = shape.spreadOf?.(plan) ?? {};
      const then = {
        count: approved?.orders?.length,
        quantity: approved?.spread?.quantity,
        price: approved?.spread?.price,
      };
      checkSame(then, { count: shape.draftsOf(plan).length, quantity, price });
    }
    return shape.send(plan, naming, call);
  }

  return {
    async place(accountId, request, options) {
      gate.assertOpen(shape.verb);
      return gate.onTime({ accountId, signal: options?.signal }, (call) => place(request, call, options?.approved));
    },
    preview:
      preview &&
      (async (accountId, request, options) => {
        const call = { accountId, signal: options?.signal };
        return preview(await planUnsent(request, call), call);
      }),
    async describe(accountId, request, options) {
      const { valued, ofDraft, whereOf } = desk.describer;
      const plan = await valued({ accountId, signal: options?.signal }, (call) => planUnsent(request, call));
      const orders = await Promise.all(shape.draftsOf(plan).map((draft) => ofDraft(accountId, draft)));
      // An exit is meant to be far from the market.
      return { ...whereOf(accountId), orders, spread: shape.spreadOf?.(plan), warnings: orders[0]?.warnings ?? [] };
    },
  };
}
