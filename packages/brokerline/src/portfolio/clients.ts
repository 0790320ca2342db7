import type { Broker } from "../client/broker.js";
import { BrokerError } from "../core/errors.js";

/** What `portfolio` uses of a client. Any broker's client fits. */
export type PortfolioClient = Pick<Broker, "name" | "accounts" | "balances" | "positions" | "orders"> & {
  readonly session?: Pick<Broker["session"], "status">;
};

/** A named client may be a promise of one. If that rejects, the profile is missing and the others are still read. */
export type NamedClient = PortfolioClient | PromiseLike<PortfolioClient>;

export type PortfolioClients =
  | PortfolioClient
  | readonly PortfolioClient[]
  | Readonly<Record<string, NamedClient>>
  | ReadonlyMap<string, NamedClient>;

const hasMethod = (value: unknown, name: string): boolean => typeof Object(value)[name] === "function";

const isClient = (value: unknown): value is PortfolioClient =>
  typeof value === "object" && typeof Object(value).name === "string" && hasMethod(value, "accounts");

function refusal(message: string): BrokerError {
  return new BrokerError("invalid_argument", message, {
    nextStep: "Pass clients that have `accounts`, as in portfolio([a, b]) or portfolio({ mine: a, joint: b }).",
  });
}

function numbered(clients: readonly unknown[]): [string, NamedClient][] {
  const counts = new Map<string, number>();
  return clients.map((client, index) => {
    if (!isClient(client)) throw refusal(`clients[${index}] is not a broker's client`);
    const count = (counts.get(client.name) ?? 0) + 1;
    counts.set(client.name, count);
    return [count === 1 ? client.name : `${client.name} ${count}`, client];
  });
}

/** Each client with the name of its profile. */
export function namedClients(clients: PortfolioClients): [string, NamedClient][] {
  if (isClient(clients)) return numbered([clients]);
  if (typeof clients !== "object" || clients === null) throw refusal("The clients must be an array or a record");
  const named = Array.isArray(clients)
    ? numbered(clients)
    : [...(clients instanceof Map ? clients : Object.entries(clients))];
  if (named.length === 0) throw refusal("No client was given");
  const [stranger] = named.find(([, client]) => !isClient(client) && !hasMethod(client, "then")) ?? [];
  if (stranger !== undefined) throw refusal(`${JSON.stringify(stranger)} is not a broker's client`);
  return named;
}
