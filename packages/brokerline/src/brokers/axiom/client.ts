import type { operations as Operations, paths } from "@brokerline/axiom-api";
import { operations, rateLimits } from "@brokerline/axiom-api/operations";
import type { ClientBase, Streaming, Verbs } from "../../client/broker.js";
import { createFoundation, type ShellMember } from "../../client/foundation.js";
import { anyAnswer, diagnose } from "../../client/health.js";
import { withTypedErrors } from "../../core/typed-errors.js";
import type { CallOptions } from "../../model/options.js";
import { SessionManager } from "../../session/manager.js";
import { openStream, StreamHub } from "../../stream/index.js";
import { type AccountVerbs, accountVerbs } from "./accounts.js";
import { axiomStrategy } from "./auth/strategy.js";
import { type AxiomTokens, importedTokens } from "./auth/tokens.js";
import { definition } from "./definition.js";
import { Hosts } from "./hosts.js";
import { type HyperliquidAccount, hyperliquidAccount } from "./hyperliquid/account.js";
import { type HyperliquidMarket, hyperliquidMarket } from "./hyperliquid/market.js";
import { judge } from "./judge.js";
import { type MarketVerbs, marketVerbs } from "./market/verbs.js";
import { type NoticeVerbs, noticeVerbs } from "./notices.js";
import { type AxiomOptions, checkAxiomOptions } from "./options.js";
import { type PortfolioVerbs, portfolioVerbs } from "./portfolio.js";
import { type AxiomRelayHealth, relayHealth } from "./relays.js";
import { isAxioms } from "./services.js";
import { solanaRpc } from "./solana/rpc.js";
import { type SendVerbs, sendVerbs } from "./solana/send.js";
import { axiomProtocol } from "./stream/protocol.js";
import { type AxiomTopics, axiomTopics } from "./stream/topics.js";
import { type TurnkeyReads, turnkeyReads } from "./turnkey.js";
import { Wallets } from "./wallets.js";

export interface Axiom
  extends ClientBase<"axiom", paths>,
    AccountVerbs,
    PortfolioVerbs,
    SendVerbs,
    NoticeVerbs,
    MarketVerbs,
    Pick<Verbs, "streamQuotes">,
    Streaming<AxiomTopics> {
  /** Stores the tokens of your own log-in in a browser: as values, a `Cookie` header or a cookies.txt file. */
  importTokens(tokens: AxiomTokens | string | Uint8Array): Promise<void>;
  /** Whether the relays that carry Axiom's transactions answer, and how fast. It needs no log-in. */
  relayHealth(options?: CallOptions): Promise<AxiomRelayHealth[]>;
  /** Reads from Hyperliquid, where Axiom trades perpetuals. */
  readonly hyperliquid: HyperliquidAccount & HyperliquidMarket;
  /** Reads from Turnkey, which holds the wallets' keys. */
  readonly turnkey: TurnkeyReads;
}

/** A client that reads wallets and market data, and sends transactions that you have signed. It builds no orders. */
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
      urls: hosts.given,
      isAnonymous: (operation) => !isAxioms(operation),
      judge,
    },
    options,
  );
  const { context, transport } = parts;
  const session = new SessionManager(context, axiomStrategy(parts, options), options.store);
  transport.authenticateWith(session);
  const topics = axiomTopics(new StreamHub(parts, axiomProtocol(parts, session, hosts.sockets)));
  const [rpc, wallets] = [solanaRpc(parts, options), new Wallets(parts, options)];
  const hyperliquid = { ...hyperliquidAccount(parts, wallets), ...hyperliquidMarket(parts) };

  return parts.client<Omit<Axiom, ShellMember>>(
    {
      session: session.control,
      connect: async (call) => void (await session.current(call?.signal)),
      importTokens: async (tokens) => session.adopt(importedTokens(tokens)).finally(() => wallets.forget()),
      logout: (call) => session.logout(call?.signal).finally(() => wallets.forget()),
      health: ({ signal } = {}) =>
        diagnose({
          network: () => anyAnswer(transport.call("serverTime", { anonymous: true, signal })),
          login: async () => session.current(signal),
          "market data": () => transport.call("serverTime", { signal }),
        }),
      ...accountVerbs(parts, { rpc, wallets, hyperliquid }, options),
      ...portfolioVerbs(parts, rpc, wallets, options),
      ...sendVerbs(parts, rpc),
      ...noticeVerbs(parts),
      relayHealth: (call) => relayHealth(parts, options, call),
      hyperliquid: withTypedErrors("axiom", hyperliquid),
      turnkey: withTypedErrors("axiom", turnkeyReads(parts)),
      ...marketVerbs(parts),
      topics,
      stream: (subscription, call) => openStream(context, subscription, call),
      streamQuotes: (symbols, call) => openStream(context, topics.quotes(symbols), call),
    },
    { sendTransaction: 1 },
  );
}
