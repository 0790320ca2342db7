import type { Oco, OcoResult } from "../../model/groups.js";
import type { OrderKind } from "../../model/order.js";
import { invalidOrder } from "../check.js";
import type { OrderDesk } from "../desk.js";
import { type Drafts, type GroupVenue, sendGroup } from "./send.js";
import { type CallFor, type GroupVerbs, groupVerbs } from "./verbs.js";

export function ocoPairs<Extra, Ticket, Raw>(
  desk: OrderDesk<Extra, Ticket, Raw>,
  venue: GroupVenue<Extra, Ticket, Raw>,
): GroupVerbs<Oco<Extra, OrderKind>, OcoResult> {
  async function plan(
    pair: Oco<Extra, OrderKind>,
    callFor: CallFor,
    clientOrderId: string | undefined,
  ): Promise<Drafts<Extra, Ticket>> {
    if (!Array.isArray(pair) || pair.length !== 2)
      throw invalidOrder("a one-cancels-other pair is a list of two orders");
    const first = await desk.draft(pair[0] && { ...pair[0], clientOrderId }, callFor(0));
    const drafts = [first, await desk.draft(pair[1], callFor(1))] as const;
    // Both could fill before the broker had cancelled either.
    if (drafts.some(({ order }) => order.type === "market"))
      throw invalidOrder("a one-cancels-other pair cannot have a market order");
    venue.check?.(drafts);
    return drafts;
  }

  return groupVerbs(desk, {
    verb: "placeOco",
    clientOrderIdOf: (pair: Oco<Extra, OrderKind>) => pair?.[0]?.clientOrderId,
    plan,
    draftsOf: (drafts) => drafts,
    preview: venue.preview?.bind(venue),
    send: (drafts, naming, call) => sendGroup(desk, venue, drafts, naming, call),
  });
}
