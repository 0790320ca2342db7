import type { messages } from "@brokerline/ibkr-api";
import { toLevel } from "../../../client/depth.js";
import { BrokerError } from "../../../core/errors.js";
import { compare } from "../../../model/decimal.js";
import type { Depth, DepthLevel, InstrumentRef } from "../../../model/market.js";
import { SECOND } from "../../../model/time.js";
import { readUntil } from "../../../stream/read-until.js";
import type { OrderParts } from "../orders/venue.js";
import { EVERY_ACCOUNT } from "../selection.js";
import type { IbkrTopics } from "../stream/topic-types.js";
import { shown } from "./quote-fields.js";

export type LadderRows = messages["sbd"]["data"];

const WAIT_MS = 10 * SECOND;

/** The row of the last trade reads `size @ price`. */
function levelsOf(rows: LadderRows, side: "bid" | "ask"): DepthLevel[] {
  return rows
    .flatMap((row) => toLevel(shown(row.price?.split("@").at(-1)?.trim()), shown(row[side]), undefined))
    .sort((a, b) => (side === "ask" ? 1 : -1) * compare(a.price, b.price));
}

/** IBKR serves depth only on its socket, as a ladder of prices for one of the log-in's accounts. */
export async function depth(
  { context, access, instruments }: OrderParts,
  topics: IbkrTopics,
  ref: InstrumentRef,
  signal: AbortSignal | undefined,
): Promise<Depth<LadderRows>> {
  const { id, symbol } = await instruments.resolve(ref, signal);
  const accounts = (await access.reach("brokerage", signal)).brokerage.value ?? [];
  const ladder = topics.depth(accounts.find((each) => each !== EVERY_ACCOUNT) ?? "", { id });
  const found = await readUntil(context, ladder, { timeoutMs: WAIT_MS, signal }, ({ data: raw }) => {
    const [bids, asks] = [levelsOf(raw, "bid"), levelsOf(raw, "ask")];
    return bids.length + asks.length > 0 ? { symbol, bids, asks, raw } : undefined;
  });
  if (found) return found;
  throw new BrokerError("timeout", `IBKR sent no depth for ${symbol}`, {
    nextStep: "Depth needs a level 2 subscription for its exchange, and a market that is open.",
  });
}
