import { DAY, type Guard, htmlPage, type Kit, type Router, type Simulator } from "../../kit/index.js";
import { Listeners } from "../../kit/internal.js";
import { gatewayDoor, logInByBrowser } from "./auth/gateway.js";
import { type Handshakes, oauth1Door } from "./auth/oauth1.js";
import { oauth2Door } from "./auth/oauth2.js";
import { bridge, type Door, type Ibkr } from "./context.js";
import { addContractRoutes } from "./contracts.js";
import { serveFlex } from "./flex/service.js";
import { addHistoryRoutes } from "./history.js";
import { MARKET } from "./listings.js";
import { Questions } from "./orders/questions.js";
import { addOrderReads } from "./orders/reads.js";
import { Trades } from "./orders/trades.js";
import { addWhatIf } from "./orders/what-if.js";
import { addOrderWrites, promptFor } from "./orders/writes.js";
import { pacing } from "./pacing.js";
import { addPortfolioRoutes } from "./portfolio.js";
import { addPositionRoutes } from "./positions.js";
import { CLIENT_OPTIONS, enterOrdersElsewhere, REALISTIC } from "./realistic.js";
import { addScheduleRoutes } from "./schedule.js";
import { ACCOUNT_ID, Session } from "./session.js";
import { addSessionRoutes } from "./session-routes.js";
import { addSnapshotRoutes } from "./snapshot.js";
import { addSocket } from "./stream/socket.js";
import { messageName } from "./stream/topic.js";
import { addTransactionRoutes } from "./transactions.js";
import type { IbkrControls, IbkrSettings } from "./types.js";

const demandHeaders: Guard = ({ method, headers }) => {
  if (!headers["user-agent"]) throw htmlPage(403, "Forbidden");
  if (method === "POST" && headers["content-length"] === undefined) throw htmlPage(411, "Length Required");
};

async function openDoor(auth: string, kit: Kit, session: Session, open: Router, handshakes: Handshakes): Promise<Door> {
  if (auth === "gateway") return gatewayDoor(kit, session);
  if (auth === "oauth1") return oauth1Door(kit, session, open, handshakes);
  if (auth === "oauth2") return oauth2Door(kit, session, open);
  throw new RangeError(`auth must be "gateway", "oauth1" or "oauth2", not "${auth}"`);
}

async function start(kit: Kit, settings: IbkrSettings): Promise<IbkrControls> {
  const { auth = "gateway", loggedIn = true, needsCompete = false } = settings;
  // The routes look accounts up by id, and the kit leaves that of the default scenario to its broker.
  kit.account.id = ACCOUNT_ID;
  const session = new Session(kit);
  const handshakes = { total: 0, withSignByte: 0 };
  const open = kit.routes.under("", demandHeaders);
  const door = await openDoor(auth, kit, session, open, handshakes);
  const api = open.under("/v1/api", pacing(kit, session), door.admit, () => session.touch());
  const trading = api.under("", () => bridge({ kit, session }));
  const ibkr: Ibkr = { kit, session, api, trading, trades: new Trades(kit), unsubscribed: new Listeners() };
  const questions = new Questions(kit, settings.questions ?? "unusual");
  const prompts: string[] = [];

  addSessionRoutes(ibkr, { isOAuth1: auth === "oauth1", needsCompete });
  addPortfolioRoutes(ibkr);
  addPositionRoutes(ibkr);
  addTransactionRoutes(ibkr);
  addContractRoutes(ibkr);
  addScheduleRoutes(ibkr);
  addSnapshotRoutes(ibkr);
  addHistoryRoutes(ibkr);
  addOrderReads(ibkr);
  addWhatIf(ibkr);
  addOrderWrites(ibkr, questions, prompts);
  addSocket(ibkr, door);
  const flex = serveFlex(kit, open);
  if (kit.isRealistic) enterOrdersElsewhere(kit);
  if (auth === "gateway" && loggedIn) logInByBrowser(session);

  const broadcast = (topic: string, item: object): void => {
    for (const connection of kit.streams.connections) connection.send({ topic, args: [item] });
  };
  const tls = auth !== "gateway" && kit.certificate && { tls: { ca: kit.certificate.pem } };
  return {
    options: { ...door.options, ...tls, ...(kit.isRealistic && { ...CLIENT_OPTIONS, flex: flex.options }) },
    accountId: ACCOUNT_ID,
    handshakes,
    flex,
    get evictions() {
      return session.evictions;
    },
    expireSession: () => {
      door.expireTokens();
      session.closeBrokerage();
    },
    revokeSession: () => session.logOut(),
    logIn: () => {
      if (auth !== "gateway") return;
      kit.counters.logins++;
      logInByBrowser(session);
    },
    compete: () => session.compete(),
    stopCompeting: () => {
      session.isCompeting = false;
    },
    expireOptions: () => ibkr.trades.expireOptions(),
    forgetAccounts: () => void session.brokerage?.memory.forget("accounts"),
    askNext: (...planned) => questions.askNext(planned),
    voidNextQuestion: (late) => questions.voidNext(late),
    promptNext: (text) => void prompts.push(text),
    notify: (text, orderId) =>
      broadcast("ntf", orderId ? promptFor(Number(orderId), text) : { id: "1", text, title: null, url: null }),
    bulletin: (message) => broadcast("blt", { id: 1, exchanges: null, message }),
  };
}

export const simulator: Simulator<IbkrSettings, IbkrControls> = {
  market: MARKET,
  realistic: REALISTIC,
  hasExpiredCertificate: ({ auth = "gateway" }) => auth === "gateway",
  description: () => Promise.all([import("@brokerline/ibkr-api/operations"), import("@brokerline/ibkr-api/schemas")]),
  messageName,
  contract: {
    hardest: { sim: { questions: "all" }, client: { answers: () => true } },
    faultOrders: 1000,
    loginLastsMs: DAY,
  },
  start,
};
