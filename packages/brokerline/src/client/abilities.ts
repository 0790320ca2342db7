import type { OrderKind } from "../model/order.js";
import type { Broker, Verbs } from "./broker.js";

/** Whether the client has all these verbs. Where it does, they can be called without a further check. */
export function has<Client extends Broker, Verb extends keyof Verbs>(
  broker: Client,
  ...verbs: [Verb, ...Verb[]]
): broker is Client & Pick<Verbs, Verb> {
  return verbs.every((verb) => typeof broker[verb] === "function");
}

/** Whether the broker takes all these kinds of order. Where it does, its order verbs are typed to match. */
export function takes<Client extends Broker, Kind extends OrderKind>(
  broker: Client,
  ...kinds: [Kind, ...Kind[]]
): broker is Client & Broker<Kind> & { readonly capabilities: { readonly orderKinds: { 0: OrderKind } } } {
  return kinds.every((kind) => broker.capabilities?.orderKinds.includes(kind));
}
