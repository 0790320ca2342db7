import type { Order } from "../model/order.js";
import type { OrderRules } from "./check.js";
import { newClientOrderId } from "./client-order-id.js";
import type { Trace } from "./tracer.js";
import type { VenueCall } from "./venue.js";

/** The id that an order goes out with, where the broker carries one, and how it is then recognised. */
export interface Naming {
  readonly clientOrderId: string | undefined;
  /** `likeness` and `hasTerms` go by the order's terms alone. */
  trace<Raw>(likeness: string, hasTerms: (found: Order<Raw>) => boolean): Trace<Raw>;
}

export function namingOf(
  { clientIds }: Pick<OrderRules, "clientIds">,
  given: string | undefined,
  call: VenueCall,
): Naming {
  const makesId = clientIds !== undefined && given === undefined;
  const clientOrderId = makesId ? newClientOrderId(call) : given;
  return {
    clientOrderId,
    trace: (likeness, hasTerms) => ({
      likeness: likeness + (clientOrderId ?? ""),
      clientOrderId,
      isNamed: clientOrderId !== undefined,
      isDistinct: makesId || clientIds?.unique === true,
      matches(found) {
        if (clientOrderId !== undefined && found.clientOrderId !== clientOrderId) return false;
        // A caller's id may have been used before, for another order.
        return makesId || hasTerms(found);
      },
    }),
  };
}
