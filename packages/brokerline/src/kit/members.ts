import type { BrokerBase, Verbs } from "../client/broker.js";
import type { BrokerDefinition } from "../client/definition.js";
import { diagnose } from "../client/health.js";
import type { Context } from "../core/context.js";
import { BrokerError } from "../core/errors.js";
import type { SessionManager } from "../session/manager.js";
import { openStream, type StreamOptions, type Subscription } from "../stream/subscription.js";

type Topics = Partial<Record<string, (subject: unknown) => Subscription<unknown>>>;
type SessionMembers = Pick<BrokerBase, "session" | "connect" | "health" | "logout">;

const STREAM_VERBS = { quotes: "streamQuotes", orders: "streamOrders", pnl: "streamPnl" } as const;

function sessionMembers<Session>(session: SessionManager<Session>, { accounts }: Partial<Verbs>): SessionMembers {
  return {
    session: session.control,
    connect: async (call) => void (await session.current(call?.signal)),
    health: (call) => diagnose({ login: () => session.current(call?.signal), accounts: () => accounts?.(call) }),
    logout: (call) => session.logout(call?.signal),
  };
}

function streamMembers(context: Context, topics: Topics): object {
  const stream = (subscription: Subscription<unknown>, options?: StreamOptions): unknown =>
    openStream(context, subscription, options);
  const verbs = Object.entries(STREAM_VERBS).flatMap(([name, verb]) => {
    const topic = topics[name];
    return topic ? [[verb, (subject: unknown, options?: StreamOptions) => stream(topic(subject), options)]] : [];
  });
  return { stream, ...Object.fromEntries(verbs) };
}

/** A broker's own members, with those that follow from its session and its topics. */
export function allMembers<Session>(
  { name, capabilities }: BrokerDefinition,
  context: Context,
  session: SessionManager<Session> | undefined,
  own: Partial<Verbs> & { readonly topics?: Topics },
): object {
  if (!session) throw new BrokerError("invalid_config", `${name}: call the kit's auth() before its client()`);
  const members = { ...sessionMembers(session, own), ...(own.topics && streamMembers(context, own.topics)), ...own };
  const missing = capabilities.verbs.filter((verb) => typeof members[verb] !== "function");
  if (missing.length === 0) return members;
  throw new BrokerError("invalid_config", `${name}: its capabilities list ${missing.join(", ")}, which it lacks`);
}
