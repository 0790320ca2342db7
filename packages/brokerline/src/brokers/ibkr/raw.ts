import { BrokerError } from "../../core/errors.js";
import type { Outcome, PreparedRequest } from "../../http/request.js";
import { RULES } from "./orders/ticket.js";
import type { OrderParts } from "./orders/venue.js";

/** IBKR cancels every open order for the id -1. How it reads other odd ids is not known, so only a plain one is sent. */
export function refuseCancelAll({ operation, path }: PreparedRequest): void {
  if (operation.method !== "DELETE") return;
  const ending = /^\/\s*iserver\s*\/\s*account\s*\/(?:[^/]*\/)?\s*order(.*)$/is.exec(decodeURIComponent(path))?.[1];
  if (ending === undefined || (ending.startsWith("/") && RULES.orderId.test(ending.slice(1)))) return;
  throw new BrokerError("invalid_argument", "The path names no single order, and IBKR could cancel them all", {
    broker: "ibkr",
    nextStep: "Cancel each order by its own id. Nothing was sent.",
  });
}

/** Keeps a raw call from upsetting what the facade's own calls rely on. */
export function sendRaw(
  { access, selection, rounds, muted }: OrderParts,
  { operation, query }: PreparedRequest,
  send: () => Promise<Outcome>,
  signal: AbortSignal | undefined,
): Promise<Outcome> {
  switch (operation.id) {
    case "submitNewOrder":
    case "modifyOpenOrder":
    case "previewMarginImpact":
      return rounds.inTurn(send, signal);
    case "setActiveAccount":
      return selection.inTurn(send, signal);
    case "getOpenOrders":
      return /(^|[?&])filters=/.test(query) ? send().finally(() => muted.unmute()) : send();
    case "initializeSession":
    case "logout":
      return send().finally(() => access.forget());
    default:
      return send();
  }
}
