import { asBrokerError, BrokerError, isBrokerError, recode } from "../../../core/errors.js";
import { Memo } from "../../../core/memo.js";
import { presentable } from "../../../http/judge.js";
import { invalidOrder } from "../../../orders/check.js";
import { type Doubt, rejection, writeOnce } from "../../../orders/reconcile.js";
import type { Receipt, VenueCall } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import { meaningOf, reasonIn, UNACKNOWLEDGED } from "../judge.js";
import type { Parts } from "../parts.js";
import { type BookOrder, orderBook } from "./venue.js";

const MOST_ITEMS = 10;
/** Long enough for the items that look at one moment to share a reading of the book. */
const SHARED_READING_MS = 100;

/** What became of one item of a batch. Only a `failed` one is safe to send again. */
export type FyersBatchItem =
  | { status: "accepted"; orderId: string; clientOrderId?: string | undefined; raw: unknown }
  | { status: "failed" | "unknown"; error: BrokerError; clientOrderId?: string | undefined };

export interface BatchEntry {
  readonly doubt: Doubt;
  /** Finds the order as this item would leave it, when the item's answer is lost. */
  findIn(book: readonly BookOrder[]): BookOrder | undefined;
  /** Notes the write, so that the client's own reads do not contradict it. */
  onAccepted(receipt: Receipt): void;
}

export function checkBatch(items: unknown, keyOf: (item: never) => unknown): void {
  if (!Array.isArray(items) || items.length === 0 || items.length > MOST_ITEMS) {
    throw invalidOrder(`a batch is a list of 1 to ${MOST_ITEMS} items`);
  }
  const keys = items.map((item) => keyOf(item as never)).filter((key) => key !== undefined);
  if (new Set(keys).size < keys.length) throw invalidOrder("two items of the batch have the same id");
}

export function accepted(orderId: string, raw: unknown, clientOrderId: string | undefined): FyersBatchItem {
  return { status: "accepted", orderId, clientOrderId, raw };
}

function notAccepted(thrown: unknown, clientOrderId: string | undefined): FyersBatchItem {
  const error = asBrokerError(thrown, "fyers");
  return { status: error.code === "order_outcome_unknown" ? "unknown" : "failed", error, clientOrderId };
}

export function fromFound({ context }: Parts, order: BookOrder): FyersBatchItem {
  const { id, status, statusMessage, clientOrderId, raw } = order;
  if (status !== "rejected") return accepted(id, raw, clientOrderId);
  return notAccepted(rejection(context, statusMessage, { orderId: id }), clientOrderId);
}

/** Reads one item's answer. What is neither a plain yes nor a plain no is unknown. */
export function judgeItem(
  { context }: Parts,
  item: Schemas["BatchItem"] | undefined,
  doubt: Partial<Doubt>,
): FyersBatchItem {
  const { statusCode: status = 200, body } = item ?? {};
  const id = body?.id || doubt.orderId;
  const isAnswered = body?.code !== UNACKNOWLEDGED;
  if (isAnswered && status < 300 && body?.s === "ok" && id) return accepted(String(id), body, doubt.clientOrderId);
  const reason = reasonIn(body);
  const meaning = isAnswered && body?.s === "error" ? meaningOf(status, body.code, reason) : undefined;
  const definite = meaning?.code === undefined || meaning.code === "rejected" ? "order_rejected" : meaning.code;
  const code = !meaning || definite === "unavailable" ? "order_outcome_unknown" : definite;
  const brokerMessage = reason && presentable(context, reason);
  const facts = { broker: context.broker, status, brokerCode: body?.code?.toString(), brokerMessage };
  const message = `An item of the batch: ${brokerMessage ?? "no answer"}`;
  return notAccepted(
    new BrokerError(code, message, {
      ...facts,
      nextStep: meaning?.nextStep,
      details: { ...doubt, orderId: id && String(id) },
    }),
    doubt.clientOrderId,
  );
}

/** Sends a batch once. It throws only when Fyers certainly did nothing; otherwise each item has its own result. */
export async function sendBatch(
  parts: Parts,
  call: VenueCall,
  entries: readonly BatchEntry[],
  send: () => Promise<Schemas["Batch"]>,
): Promise<FyersBatchItem[]> {
  const reply = await send().catch((error: unknown) => {
    if (isBrokerError(error, "order_outcome_unknown")) return error;
    throw isBrokerError(error, "rejected") ? recode(error, "order_rejected", error.message) : error;
  });
  // Answers are matched by position, which says nothing if one is missing.
  const answers = !isBrokerError(reply) && reply?.data?.length === entries.length ? reply.data : [];
  const readings = new Memo<BookOrder[]>(parts.context.clock, SHARED_READING_MS);

  const settle = async ({ doubt, findIn, onAccepted }: BatchEntry, index: number): Promise<FyersBatchItem> => {
    async function write(): Promise<FyersBatchItem> {
      if (isBrokerError(reply)) throw reply;
      const item = judgeItem(parts, answers[index], doubt);
      if (item.status === "unknown") throw item.error;
      return item;
    }
    async function look(): Promise<FyersBatchItem | undefined> {
      const found = findIn(await readings.get("", () => orderBook(parts, call)));
      return found && fromFound(parts, found);
    }
    const item = await writeOnce(parts.context, doubt, { write, look }, call.signal).catch((error: unknown) =>
      notAccepted(error, doubt.clientOrderId),
    );
    if (item.status === "accepted") onAccepted({ id: item.orderId, raw: item.raw });
    return item;
  };
  return Promise.all(entries.map(settle));
}
