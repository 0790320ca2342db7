import { BrokerError } from "../../../core/errors.js";
import { parseObject } from "../../../core/json.js";
import { savedText } from "../../../core/saved-text.js";
import type { Order } from "../../../model/order.js";
import type { Schemas } from "../api.js";
import { fromBook } from "./mapping.js";

const LONGEST_BODY = 64 * 1024;

const refuse = (why: string): BrokerError =>
  new BrokerError("invalid_argument", `The webhook's body ${why}`, { broker: "fyers" });

/**
 * Reads the body of an order webhook: text, bytes or parsed JSON. Nothing in it proves that Fyers sent it, so confirm
 * with `orders()` before acting on it.
 */
export function parseFyersWebhook(body: string | Uint8Array | object): Order<Schemas["Order"]> {
  const isEncoded = typeof body === "string" || body instanceof Uint8Array;
  if (isEncoded && body.length > LONGEST_BODY) throw refuse(`is longer than ${LONGEST_BODY} bytes`);
  const row: Partial<Schemas["Order"]> = Object(isEncoded ? parseObject(savedText(body)) : body);
  const { id, symbol, clientId, qty, status, orderTag = "", message = "" } = row;
  const hasTexts = [symbol, clientId, orderTag ?? "", message ?? ""].every((text) => typeof text === "string");
  const hasId = /^(string|number|bigint)$/.test(typeof id) && id;
  if (!hasTexts || !hasId || !Number.isFinite(qty) || !Number.isFinite(status)) throw refuse("is not an order");
  return fromBook(String(clientId), row as Schemas["Order"]);
}
