import { type Connection, type Instrument, jsonFields, type Kit, SECOND } from "../../kit/index.js";
import type { Zerodha } from "./context.js";
import { byToken, namesOf, tokenOf } from "./listings.js";
import { orderRow } from "./orders/rows.js";
import { demand, stamp, USER_ID } from "./wire.js";

const [MOST_CONNECTIONS, MOST_INSTRUMENTS] = [3, 3000];
const SCALES: Readonly<Record<string, number>> = { CDS: 1e7, BCD: 1e4, NCO: 1e4 };
/** How many four-byte fields each mode has, for what is traded and for an index. */
const MODES: ReadonlyMap<unknown, readonly [number, number]> = new Map([
  ["ltp", [2, 2]],
  ["quote", [11, 7]],
  ["full", [46, 8]],
]);

function packetOf({ market }: Kit, instrument: Instrument, mode: unknown): Buffer {
  const { last, lastSize, open, high, low, previousClose, volume, bidSize, askSize, time } = market.quote(instrument);
  const scaled = (...prices: number[]): number[] =>
    prices.map((price) => Math.round(price * (SCALES[namesOf(instrument).exchange] ?? 100)));
  const [seconds, isIndex] = [Math.floor(time / SECOND), instrument.kind === "index"];
  const fields = [tokenOf(instrument), ...scaled(last)];
  if (isIndex) fields.push(...scaled(high, low, open, previousClose, last - previousClose), seconds);
  else {
    fields.push(
      lastSize,
      ...scaled((high + low) / 2),
      volume,
      bidSize,
      askSize,
      ...scaled(open, high, low, previousClose),
    );
    fields.push(seconds, 0, 0, 0, seconds);
    const { bids, asks } = market.depth(instrument);
    for (const side of [bids, asks]) {
      for (let level = 0; level < 5; level++) {
        const { quantity = 0, price = 0, orders = 0 } = side[level] ?? {};
        // The count of orders has two bytes, and two of padding follow.
        fields.push(quantity, ...scaled(price), orders << 16);
      }
    }
  }
  const kept = fields.slice(0, MODES.get(mode)?.[isIndex ? 1 : 0]);
  const packet = Buffer.alloc(2 + 4 * kept.length);
  packet.writeUInt16BE(4 * kept.length);
  for (const [index, field] of kept.entries()) packet.writeUInt32BE(field >>> 0, 2 + 4 * index);
  return packet;
}

function serve(kit: Kit, connection: Connection): void {
  const modes = new Map<Instrument, unknown>();
  const complain = (data: string): void => connection.send({ type: "error", data }, "notice");
  const known = (tokens: unknown[]): Instrument[] => tokens.flatMap((token) => byToken(kit, token) ?? []);

  function sendTicks(instruments: readonly Instrument[]): void {
    const count = Buffer.from([instruments.length >> 8, instruments.length & 0xff]);
    const packets = instruments.map((instrument) => packetOf(kit, instrument, modes.get(instrument)));
    if (packets.length > 0) connection.sendRaw(Buffer.concat([count, ...packets]));
  }

  function subscribe(instruments: readonly Instrument[]): void {
    if (new Set([...modes.keys(), ...instruments]).size > MOST_INSTRUMENTS) {
      complain("There are too many instruments");
      return;
    }
    for (const instrument of instruments) {
      modes.set(instrument, modes.get(instrument) ?? "quote");
      connection.subscribe(
        instrument.symbol,
        kit.market.watch(instrument, () => sendTicks([instrument])),
      );
    }
    sendTicks(instruments);
  }

  connection.onMessage((data) => {
    const { a, v } = jsonFields(data.toString());
    if (!Array.isArray(v)) complain("The request is not understood");
    else if (a === "subscribe") subscribe(known(v));
    else if (a === "unsubscribe")
      for (const each of known(v).filter((one) => modes.delete(one))) connection.unsubscribe(each.symbol);
    else if (a === "mode" && MODES.has(v[0]) && Array.isArray(v[1])) {
      const instruments = known(v[1]).filter((instrument) => modes.has(instrument));
      for (const instrument of instruments) modes.set(instrument, v[0]);
      sendTicks(instruments);
    } else complain("The request is not understood");
  });

  connection.onClose(
    kit.orders.events.add(({ type, order }) => {
      if (order.details?.isTrigger) return;
      const isUpdate = (type === "modified" || type === "execution") && order.status === "open";
      const more = { user_id: USER_ID, unfilled_quantity: 0, app_id: 1, ...(isUpdate && { status: "UPDATE" }) };
      connection.send({ type: "order", data: { ...orderRow(kit, order), ...more } }, "order");
    }),
  );
  connection.schedule.every(2 * SECOND, () => connection.sendRaw(Buffer.alloc(1)));
  connection.send(
    { type: "instruments_meta", data: { count: kit.market.instruments.length, etag: "sim" } },
    "instrumentsMeta",
  );
  connection.send({ type: "app_code", timestamp: `${stamp(kit.clock.now()).replace(" ", "T")}+05:30` }, "appCode");
}

export function addTicker({ kit, auth, settings }: Zerodha): void {
  kit.routes.websocket("/", ({ query }) => {
    // Only the sandbox's socket names the user.
    auth.demandToken(query.get("api_key"), query.get("access_token"), query.get("user_id") === USER_ID);
    // Without the plan the refusal is the same as for a dead token.
    if (settings.plan === "free") auth.demandToken(undefined, undefined);
    demand(kit.streams.open < MOST_CONNECTIONS, "There are too many connections", "NetworkException", 429);
    return (connection) => serve(kit, connection);
  });
}
