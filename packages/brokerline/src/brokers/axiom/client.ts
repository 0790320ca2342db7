import type { operations as Operations, paths } from "@brokerline/axiom-api";
import { operations, rateLimits } from "@brokerline/axiom-api/operations";
import type { ClientBase, Streaming, Verbs } from "../../client/broker.js";
import { createFoundation, type ShellMember } from "../../client/foundation.js";
import { anyAnswer, diagnose } from "../../client/health.js";
import { SessionManager } from "../../session/manager.js";
import { openStream, StreamHub } from "../../stream/index.js";
import { axiomStrategy } from "./auth/strategy.js";
import { type AxiomTokens, importedTokens } from "./auth/tokens.js";
import { definition } from "./definition.js";
import { Hosts } from "./hosts.js";
import { judge } from "./judge.js";
import { type MarketVerbs, marketVerbs } from "./market/verbs.js";
import { type AxiomOptions, checkAxiomOptions } from "./options.js";
import { type PortfolioVerbs, portfolioVerbs } from "./portfolio.js";
import { axiomProtocol } from "./stream/protocol.js";
import { type AxiomTopics, axiomTopics } from "./stream/topics.js";

export interface Axiom
  extends ClientBase<"axiom", paths>,
    PortfolioVerbs,
    MarketVerbs,
    Pick<Verbs, "streamQuotes">,
    Streaming<AxiomTopics> {
  /** Stores the tokens of your own log-in in a browser: as values, a `Cookie` header or a cookies.txt file. */
  importTokens(tokens: AxiomTokens | string | Uint8Array): Promise<void>;
}

/** A client that reads portfolios and market data from Axiom Trade. It cannot trade. */
export function axiom(options: AxiomOptions = {}): Axiom {
  checkAxiomOptions(options);
  const hosts = new Hosts(options);
  const parts = createFoundation<"axiom", paths, Operations, AxiomTokens>(
    {
      definition,
      operations,
      rateLimits,
      schemas: () => import("@brokerline/axiom-api/schemas"),
      baseUrl: hosts.baseUrl,
      onFailure: hosts.onFailure,
      urls: [options.baseUrl, options.balanceUrl, options.streamUrl, ...(options.hosts ?? [])],
      judge,
    },
    options,
  );
  const { context, transport } = parts;
  const session = new SessionManager(context, axiomStrategy(parts, options), options.store);
  transport.authenticateWith(session);
  const topics = axiomTopics(new StreamHub(parts, axiomProtocol(parts, session, hosts.sockets)));

  return parts.client<Omit<Axiom, ShellMember>>({
    session: session.control,
    connect: async (call) => void (await session.current(call?.signal)),
    importTokens: async (tokens) => session.adopt(importedTokens(tokens)),
    logout: (call) => session.logout(call?.signal),
    health: ({ signal } = {}) =>
      diagnose({
        network: () => anyAnswer(transport.call("serverTime", { anonymous: true, signal })),
        login: async () => session.current(signal),
        "market data": () => transport.call("serverTime", { signal }),
      }),
    ...portfolioVerbs(parts, options),
    ...marketVerbs(parts),
    topics,
    stream: (subscription, call) => openStream(context, subscription, call),
    streamQuotes: (symbols, call) => openStream(context, topics.quotes(symbols), call),
  });
}
