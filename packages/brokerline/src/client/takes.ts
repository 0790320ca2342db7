import type { OrderKind } from "../model/order.js";
import type { Broker } from "./broker.js";

/** Whether the broker takes all these kinds of order. Where it does, its order verbs are typed to match. */
export function takes<Client extends Broker, Kind extends OrderKind>(
  broker: Client,
  ...kinds: [Kind, ...Kind[]]
): broker is Client & Broker<Kind> & { readonly capabilities: { readonly orderKinds: { 0: OrderKind } } } {
  return kinds.every((kind) => broker.capabilities?.orderKinds.includes(kind));
}
