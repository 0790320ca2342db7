import { decode, encode } from "@msgpack/msgpack";
import {
  type Connection,
  type Instrument,
  jsonFields,
  type Kit,
  MINUTE,
  type Quote,
  type Request,
  type Router,
  SECOND,
} from "../../../kit/index.js";
import { hasMediaType, isRecord } from "../../../kit/internal.js";
import type { Access } from "../access.js";
import { classOf, findAsset } from "../market/listings.js";
import { dayRow, minuteRow, quoteRow, tradeRow } from "../market/prices.js";

type AssetClass = ReturnType<typeof classOf>;

const FEEDS: Readonly<Record<string, readonly [AssetClass, mostFreeSymbols: number]>> = {
  "/v2/iex": ["us_equity", 30],
  "/v2/delayed_sip": ["us_equity", 30],
  "/v2/sip": ["us_equity", 0],
  "/v1beta1/indicative": ["us_option", 200],
  "/v1beta1/opra": ["us_option", 0],
  "/v1beta3/crypto/us": ["crypto", 30],
};
const ERRORS = {
  400: "invalid syntax",
  401: "not authenticated",
  402: "auth failed",
  403: "already authenticated",
  404: "auth timeout",
  405: "symbol limit exceeded",
  406: "connection limit exceeded",
  409: "insufficient subscription",
  412: "option messages are only available in MsgPack format",
} as const;
const ON_TICK: Readonly<Record<string, (quote: Quote) => object>> = {
  trades: (quote) => ({ T: "t", ...tradeRow(quote) }),
  quotes: (quote) => ({ T: "q", ...quoteRow(quote) }),
};
const EACH_MINUTE: typeof ON_TICK = {
  bars: (quote) => ({ T: "b", ...minuteRow(quote) }),
  dailyBars: (quote) => ({ T: "d", ...dayRow(quote) }),
};
const CHANNELS = ["trades", "quotes", "bars", "dailyBars", "updatedBars", "statuses"];
const LOG_IN_MS = 10 * SECOND;

interface Service {
  readonly kit: Kit;
  readonly access: Access;
  readonly isFree: boolean;
  /** Who holds each feed. */
  readonly holders: Map<string, Connection>;
}

function unpack(message: Buffer): Record<string, unknown> {
  try {
    const value = decode(message);
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

function serve(
  { kit, access, isFree, holders }: Service,
  path: string,
  request: Request,
  connection: Connection,
): void {
  const [assetClass, mostFree] = FEEDS[path] as (typeof FEEDS)[string];
  const isPacked = hasMediaType(request, "application/msgpack");
  const held = (channel: string): string[] =>
    connection.subscriptions.flatMap((key) => (key.startsWith(`${channel} `) ? key.slice(channel.length + 1) : []));
  function send(item: Record<string, unknown>): void {
    if (!isPacked) connection.send([item], "data");
    else
      connection.sendRaw(
        encode([{ ...item, ...(typeof item.t === "string" && { t: new Date(item.t) }) }], { useBigInt64: true }),
      );
  }
  const fail = (code: keyof typeof ERRORS): void => send({ T: "error", code, msg: ERRORS[code] });
  function end(code: keyof typeof ERRORS): void {
    fail(code);
    connection.close();
  }

  function logIn(scopes: readonly string[] | undefined): void {
    if (!scopes?.includes("data")) end(402);
    else if (isFree && mostFree === 0) end(409);
    else if (holders.get(path)?.isOpen) end(406);
    else {
      holders.set(path, connection);
      send({ T: "success", msg: "authenticated" });
    }
  }

  function follow(channel: string, instrument: Instrument | undefined): (() => void) | undefined {
    if (!instrument || classOf(instrument) !== assetClass) return undefined;
    const [onTick, eachMinute, S] = [ON_TICK[channel], EACH_MINUTE[channel], instrument.symbol];
    if (onTick) return kit.market.watch(instrument, (quote) => send({ ...onTick(quote), S }));
    return (
      eachMinute &&
      connection.schedule.every(MINUTE, () =>
        send({ ...eachMinute({ ...kit.market.quote(instrument), time: kit.clock.now() - MINUTE }), S }),
      )
    );
  }

  function change(isAdding: boolean, fields: Record<string, unknown>): void {
    const asked = CHANNELS.flatMap((channel) =>
      [fields[channel] ?? []].flat().map((symbol) => [channel, String(symbol)] as const),
    );
    const counted = new Set([
      ...held("trades"),
      ...held("quotes"),
      ...asked.flatMap(([channel, symbol]) => (channel in ON_TICK ? symbol : [])),
    ]);
    if (isAdding && isFree && counted.size > mostFree) {
      fail(405);
      return;
    }
    for (const [channel, symbol] of asked) {
      if (isAdding) connection.subscribe(`${channel} ${symbol}`, follow(channel, findAsset(kit, symbol)));
      else connection.unsubscribe(`${channel} ${symbol}`);
    }
    send({ T: "subscription", ...Object.fromEntries(CHANNELS.map((channel) => [channel, held(channel)])) });
  }

  const isIn = (): boolean => holders.get(path) === connection;
  if (assetClass === "us_option" && !isPacked) end(412);
  send({ T: "success", msg: "connected" });
  if (request.headers["apca-api-key-id"] || request.headers.authorization) logIn(access.scopesIn(request));
  connection.schedule.after(LOG_IN_MS, () => isIn() || end(404));
  connection.onMessage((message) => {
    const fields = isPacked ? unpack(message) : jsonFields(message.toString());
    const { action, key, secret } = fields;
    if (action === "auth") return isIn() ? fail(403) : logIn(access.scopesOf(key, secret));
    if (action !== "subscribe" && action !== "unsubscribe") return fail(400);
    return isIn() ? change(action === "subscribe", fields) : fail(401);
  });
}

export function addDataSockets(kit: Kit, router: Router, access: Access, isFree: boolean): void {
  const service = { kit, access, isFree, holders: new Map<string, Connection>() };
  for (const path of Object.keys(FEEDS))
    router.websocket(path, (request) => (connection) => serve(service, path, request, connection));
}
