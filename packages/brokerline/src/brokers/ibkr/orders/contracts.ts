import type { Order, OrderLeg } from "../../../model/order.js";
import type { Definitions } from "../market/definitions.js";
import { toListing } from "../market/instruments.js";
import { termsOf } from "../market/terms.js";

/** Adds the terms of an order's contract, and of a spread's legs. A share's row has all of its own. */
export async function withContract<Raw>(
  definitions: Definitions,
  order: Order<Raw>,
  signal?: AbortSignal,
): Promise<Order<Raw>> {
  if (order.assetClass === "stock") return order;
  if (!order.legs) return { ...order, ...(await definitions.terms([order.instrumentId], signal))[0] };
  const conids = order.legs.map(({ instrumentId }) => instrumentId);
  const rows = await definitions.known(conids, signal);
  const legs = order.legs.map((leg, index): OrderLeg => {
    const row = rows[index];
    if (!row) return leg;
    const { symbol, assetClass } = toListing(row);
    return { ...leg, symbol, assetClass, ...termsOf(row) };
  });
  return { ...order, legs };
}
