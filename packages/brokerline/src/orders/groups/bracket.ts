import { compare } from "../../model/decimal.js";
import type { Bracket, BracketLeg, BracketResult } from "../../model/groups.js";
import type { OrderKind } from "../../model/order.js";
import { type AnyOrder, type CheckedOrder, checkAmount, checkKeys, invalidOrder } from "../check.js";
import type { OrderDesk } from "../desk.js";
import type { Draft } from "../venue.js";
import { type Drafts, type GroupVenue, sendGroup } from "./send.js";
import { type CallFor, type GroupVerbs, groupVerbs } from "./verbs.js";

/** Its drafts are the entry, then the take-profit and the stop-loss that the bracket has. */
export interface BracketVenue<Extra, Ticket, Raw> extends GroupVenue<Extra, Ticket, Raw> {
  /** Makes an exit fit the broker, where that takes it on other terms than a plain order. */
  adaptExit?(exit: AnyOrder<Extra>, entry: Draft<Extra, Ticket>): AnyOrder<Extra>;
}

type AnyBracket<Extra> = Bracket<Extra, OrderKind>;

function exitsOf<Extra>(entry: CheckedOrder<Extra>, { takeProfit, stopLoss }: AnyBracket<Extra>): AnyOrder<Extra>[] {
  const { symbol, exchange, instrumentId, quantity, extendedHours, extra } = entry;
  if (entry.amount !== undefined) throw invalidOrder("a bracket's entry needs a quantity, which its exits take over");
  if (takeProfit !== undefined && stopLoss !== undefined) {
    const [above, gain] = [
      entry.side === "buy",
      compare(checkAmount("takeProfit", takeProfit, false), checkAmount("stopLoss", stopLoss, false)),
    ];
    if (gain !== (above ? 1 : -1))
      throw invalidOrder(`after a ${entry.side}, takeProfit must be ${above ? "above" : "below"} stopLoss`);
  }
  const exit = {
    ...{ symbol, exchange, instrumentId, quantity, extendedHours, extra },
    side: entry.side === "buy" ? "sell" : "buy",
    intent: entry.intent === "close" ? "open" : "close",
    // An exit that ended with the entry's last day, or at once, would protect nothing.
    timeInForce: entry.timeInForce === "gtc" ? "gtc" : "day",
  } as const;
  const exits: AnyOrder<Extra>[] = [];
  if (takeProfit !== undefined) exits.push({ ...exit, type: "limit", limitPrice: takeProfit });
  if (stopLoss !== undefined) exits.push({ ...exit, type: "stop", stopPrice: stopLoss });
  if (exits.length === 0) throw invalidOrder("a bracket needs takeProfit, stopLoss or both");
  return exits;
}

export function brackets<Extra, Ticket, Raw>(
  desk: OrderDesk<Extra, Ticket, Raw>,
  venue: BracketVenue<Extra, Ticket, Raw>,
): GroupVerbs<AnyBracket<Extra>, BracketResult> {
  type Plan = { drafts: Drafts<Extra, Ticket>; exits: BracketLeg["exit"][] };

  async function plan(bracket: AnyBracket<Extra>, callFor: CallFor, clientOrderId: string | undefined): Promise<Plan> {
    checkKeys("a bracket", bracket, ["entry", "takeProfit", "stopLoss"]);
    const entry = await desk.draft(bracket.entry && { ...bracket.entry, clientOrderId }, callFor(0));
    const exits = exitsOf(entry.order, bracket).map((exit, index) =>
      desk.draft(venue.adaptExit?.(exit, entry) ?? exit, { ...callFor(index + 1), isIntentKnown: true }),
    );
    const drafts = [entry, ...(await Promise.all(exits))] as const;
    venue.check?.(drafts);
    return { drafts, exits: (["takeProfit", "stopLoss"] as const).filter((name) => bracket[name] !== undefined) };
  }

  const preview = venue.preview?.bind(venue);
  return groupVerbs(desk, {
    verb: "placeBracket",
    clientOrderIdOf: (bracket: AnyBracket<Extra>) => bracket?.entry?.clientOrderId,
    plan,
    draftsOf: ({ drafts }) => drafts,
    preview: preview && (({ drafts }, call) => preview(drafts, call)),
    async send({ drafts, exits }, naming, call) {
      const { complete, legs } = await sendGroup(desk, venue, drafts, naming, call);
      const withRole = (leg: (typeof legs)[number], index: number): BracketLeg =>
        index === 0 ? { role: "entry", ...leg } : { role: "exit", exit: exits[index - 1], ...leg };
      return { complete, legs: legs.map(withRole) };
    },
  });
}
