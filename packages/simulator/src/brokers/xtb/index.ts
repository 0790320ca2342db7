import type { Connection, Kit, Simulator } from "../../kit/index.js";
import { accountCommands } from "./account.js";
import { chartCommands } from "./charts.js";
import { Dealer } from "./dealer.js";
import { Logins, PASSWORD, USER_ID } from "./logins.js";
import { mainSocket } from "./main-socket.js";
import { newsroom } from "./news.js";
import { MARKET, priceCommands } from "./prices.js";
import { enterOrders, REALISTIC } from "./realistic.js";
import { streamSocket } from "./stream-socket.js";
import { Trades } from "./trades.js";
import type { XtbControls, XtbSettings } from "./types.js";

async function start(kit: Kit, { transport = "websocket", pendingMs = 150 }: XtbSettings): Promise<XtbControls> {
  if (transport !== "websocket" && transport !== "tls") {
    throw new RangeError(`transport must be "websocket" or "tls", not "${transport}"`);
  }
  if (!(Number.isFinite(pendingMs) && pendingMs >= 0)) throw new RangeError("pendingMs must be zero or more");
  const [logins, trades, news] = [new Logins(kit), new Trades(kit), newsroom(kit)];
  const dealer = new Dealer(kit, trades, pendingMs);
  if (kit.isRealistic) enterOrders(kit);
  const commands = {
    ...priceCommands(kit),
    ...chartCommands(kit),
    ...accountCommands(kit, trades, dealer),
    ...news.commands,
  };

  /** Returns the URL of the chosen transport. WebSockets are served either way. */
  async function listen(suffix: string, serve: (connection: Connection) => void): Promise<string> {
    for (const mode of ["demo", "real"]) kit.routes.websocket(`/${mode}${suffix}`, () => serve);
    if (transport === "websocket") return `${kit.socketUrl}/demo${suffix}`;
    const { host, port } = await kit.listenLines(serve, { tls: true, ending: "\n\n" });
    return `tls://${host}:${port}`;
  }
  const baseUrl = await listen("", mainSocket(kit, logins, commands));
  const streamUrl = await listen("Stream", streamSocket({ kit, logins, trades, dealer, news }));
  const tls = kit.certificate && { tls: { pin: kit.certificate.fingerprint } };

  return {
    options: { baseUrl, streamUrl, userId: USER_ID, password: PASSWORD, ...tls },
    accountId: USER_ID,
    expireSession: () => logins.expire(),
    revokeSession: () => logins.revoke(),
    publishNews: news.publish,
  };
}

export const simulator: Simulator<XtbSettings, XtbControls> = {
  market: MARKET,
  realistic: REALISTIC,
  description: () => Promise.all([import("@brokerline/xtb-api/operations"), import("@brokerline/xtb-api/schemas")]),
  contract: { listsClosedTrades: true, valuesAtClosingPrice: true, hasCommandSocket: true },
  start,
};
