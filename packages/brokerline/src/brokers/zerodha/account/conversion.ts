import { BrokerError, checkKeys, checkText, type Decimal, invalidOrder, type OrderCall } from "../../../kit/index.js";
import { checkProduct, type Product, wholeNumber } from "../orders/ticket.js";
import type { Parts } from "../parts.js";
import { tradingPositions } from "./portfolio.js";

export interface ZerodhaConversion {
  readonly to: Product;
  /** Default: all of it. */
  readonly quantity?: Decimal | undefined;
}

export async function convertPosition(
  parts: Parts,
  call: OrderCall,
  id: string,
  conversion: ZerodhaConversion,
): Promise<void> {
  checkText("A position id", id);
  checkKeys("a conversion", conversion, ["to", "quantity"]);
  const { raw } = (await tradingPositions(parts, call)).find((position) => position.id === id) ?? {};
  if (!raw) {
    const nextStep = "Take the id from `tradingPositions()`. A holding cannot be converted.";
    throw new BrokerError("not_found", `Account ${call.accountId} has no position ${id}`, { nextStep });
  }
  const { exchange, tradingsymbol, overnight_quantity: overnight = 0 } = raw;
  const size = Math.abs(raw.quantity);
  const quantity = wholeNumber("quantity", conversion.quantity ?? String(size));
  if (quantity > size) throw invalidOrder(`the position holds only ${size}`);
  if (conversion.to === raw.product) throw invalidOrder(`the position is in ${raw.product} already`);
  const body = {
    ...{ exchange, tradingsymbol, quantity },
    transaction_type: raw.quantity > 0 ? "BUY" : "SELL",
    position_type: overnight * raw.quantity > 0 ? "overnight" : "day",
    old_product: checkProduct(exchange, raw.product),
    new_product: checkProduct(exchange, conversion.to),
  } as const;
  await parts.kit.call("convertPosition", { body, signal: call.signal });
}
