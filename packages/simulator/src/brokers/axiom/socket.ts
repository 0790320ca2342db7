import {
  type Connection,
  type Instrument,
  jsonFields,
  type Kit,
  type Quote,
  type Router,
  SECOND,
} from "../../kit/index.js";
import type { Listeners } from "../../kit/internal.js";
import { identityOf, SOL_PRICE_USD, SUPPLY, WALLET } from "./listings.js";
import { lastTransaction, lighthouse, tradeRow } from "./rows.js";

const TOKEN_ROOM = "sol-v2|t:";

/** More values follow at Axiom, but which is the price is not known, so there are none to come to rely on. */
function tokenTradeRow(quote: Quote): unknown[] {
  const { signature, createdAt, type, makerAddress, pairAddress } = lastTransaction(quote);
  return [signature, createdAt, type, makerAddress, identityOf(quote.instrument).tokenAddress, pairAddress];
}

function newPair(pair: Instrument): object {
  const { tokenAddress, tokenTicker } = identityOf(pair);
  return { token_address: tokenAddress, token_ticker: tokenTicker, initial_liquidity_sol: 25, supply: SUPPLY };
}

function walletTrade(quote: Quote): object {
  const { createdAt, makerAddress, type, totalSol, totalUsd } = lastTransaction(quote);
  return { created_at: createdAt, maker_address: makerAddress, type, total_sol: totalSol, total_usd: totalUsd };
}

export function addSocket(
  { market, clock, isRealistic }: Kit,
  api: Router,
  listed: Listeners<Instrument>,
  retired: readonly string[],
): void {
  /** Returns the function that stops the room. One that does not exist just stays silent. */
  function feed(connection: Connection, room: string): (() => void) | undefined {
    const send = (name: string, content: unknown): void => {
      if (!retired.some((prefix) => room.startsWith(prefix))) connection.send({ room, content }, name);
    };
    const every = (seconds: number, name: string, content: () => unknown): (() => void) =>
      connection.schedule.every(seconds * SECOND, () => send(name, content()));
    const pair = market.bySymbol(room.slice(2));
    const ofToken =
      room.startsWith(TOKEN_ROOM) &&
      market.instruments.find((each) => room === TOKEN_ROOM + identityOf(each).tokenAddress);
    if (ofToken) return market.watch(ofToken, (quote) => send("tokenTrade", tokenTradeRow(quote)));
    // Whether a pair's rooms still speak is not known. In the realistic scenario they do not.
    if (pair && /^[ft]:/.test(room) && !isRealistic)
      return market.watch(pair, (quote) => send("trade", tradeRow(quote)));
    if (pair && room.startsWith("b-")) return market.watch(pair, ({ last }) => send("pairValue", last));
    if (room === `v:${WALLET}`) return market.ticks.add((quote) => send("walletTrade", walletTrade(quote)));
    if (room === "new_pairs") return listed.add((added) => send("newPair", newPair(added)));
    if (room === "sol_price") return every(5, "solPrice", () => SOL_PRICE_USD);
    if (room === "lighthouse") return every(10, "lighthouse", lighthouse);
    if (room === "connection_monitor") return every(2, "connectionMonitor", () => clock.now());
    return undefined;
  }

  api.websocket("/", () => (connection) => {
    connection.onMessage((data) => {
      const { action, room } = jsonFields(data.toString());
      if (action === "join" && typeof room === "string") connection.subscribe(room, feed(connection, room));
    });
  });
}
