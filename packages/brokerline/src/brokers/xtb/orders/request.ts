import { pause } from "../../../core/abort.js";
import { BrokerError, isBrokerError } from "../../../core/errors.js";
import { presentable } from "../../../http/judge.js";
import { SECOND } from "../../../model/time.js";
import { rejection } from "../../../orders/reconcile.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { RULES, type Ticket } from "./ticket.js";

const [ERROR, ACCEPTED, REJECTED] = [0, 3, 4];
/** The waits before each question. The first is paced like any command. */
const ASK_AFTER_MS = [0, 250, 500, 1000, 2000, 2000, 4000, 5000];
const LONGEST_WAIT_MS = 45 * SECOND;

/** A request that the server has received and not refused. */
export interface TradeRequest {
  readonly id: string;
  /** False if the wait ended while it was still pending. */
  readonly isAccepted: boolean;
  readonly raw: unknown;
}

/** It never fails: the request is with the broker, whatever happens to these questions. */
async function decision(
  { context, transport }: Parts,
  order: bigint,
  signal: AbortSignal | undefined,
): Promise<Schemas["TradeStatus"] | undefined> {
  const deadline = context.clock.now() + LONGEST_WAIT_MS;
  for (const waitMs of ASK_AFTER_MS) {
    try {
      if (waitMs > 0) await pause(context, waitMs, signal);
      const { returnData } = await transport.call("tradeTransactionStatus", { body: { order }, retries: 0, signal });
      if ([ERROR, ACCEPTED, REJECTED].includes(returnData.requestStatus)) return returnData;
    } catch (error) {
      if (isBrokerError(error, "aborted", "closed")) break;
    }
    if (context.clock.now() >= deadline) break;
  }
  return undefined;
}

/** Sends a ticket once and waits for the verdict, since `status: true` says only that it was received. */
export async function submit(
  parts: Parts,
  tradeTransInfo: Ticket,
  { accountId, signal }: VenueCall,
): Promise<TradeRequest> {
  const { context, transport } = parts;
  const { returnData } = await transport.call("tradeTransaction", { body: { tradeTransInfo }, signal });
  const id = String(returnData?.order);
  if (!RULES.orderId.test(id)) throw new BrokerError("order_outcome_unknown", "The reply names no request");
  const status = await decision(parts, BigInt(id), signal);
  if (!status || status.requestStatus === ACCEPTED)
    return { id, isAccepted: status !== undefined, raw: status ?? returnData };
  throw rejection(context, status.message ? presentable(context, status.message) : undefined, {
    accountId,
    requestId: id,
  });
}

/** For a change to a trade, which has no pending state to show: without a verdict, its outcome is not known. */
export async function submitChange(parts: Parts, ticket: Ticket, call: VenueCall): Promise<TradeRequest> {
  const request = await submit(parts, ticket, call);
  if (request.isAccepted) return request;
  const details = { requestId: request.id };
  throw new BrokerError("order_outcome_unknown", `request ${request.id} was received and is not decided`, { details });
}
