import type { Server } from "node:http";
import { Readable } from "node:stream";
import { type WebSocket, WebSocketServer } from "ws";

/** Each subscription gets this many frames of one quote each. */
export const TICKS = 1_000_000;
const TICKS_PER_BLOCK = 5000;
const START = Date.UTC(2026, 0, 5, 15);

/** What a subscription begins with, and later frames leave as it is. */
const OPENING = {
  schwab: { 10: 191.25, 11: 179.5, 12: 184.75, 17: 185.1, 32: "Normal", 35: START, delayed: false },
  ibkr: { 70: "191.25", 71: "179.50", 87: "1M", 7295: "185.10", 7741: "184.75" },
};

/** Both prices, the last trade, three sizes, the volume and the time change with every tick. */
function tickAt(index: number): Record<"bid" | "ask" | "last" | "size" | "volume" | "time", number> {
  const cents = 18_000 + ((index * 37) % 1000);
  const prices = { bid: cents / 100, ask: (cents + 2) / 100, last: (cents + 1) / 100 };
  return { ...prices, size: 100 * (1 + (index % 9)), volume: 1_000_000 + index * 100, time: START + index };
}

function schwabFrame(key: string, index: number): object {
  const { bid, ask, last, size, volume, time } = tickAt(index);
  const changes = { 1: bid, 2: ask, 3: last, 4: size, 5: 1000 - size, 8: volume, 9: size, 34: time };
  const content = [{ key, ...changes, ...(index === 0 && OPENING.schwab) }];
  return { data: [{ service: "LEVELONE_EQUITIES", timestamp: time, command: "SUBS", content }] };
}

function ibkrFrame(conid: string, index: number): object {
  const { bid, ask, last, size, volume, time } = tickAt(index);
  const prices = { 31: last.toFixed(2), 84: bid.toFixed(2), 86: ask.toFixed(2) };
  const sizes = { 85: `${1000 - size}`, 88: `${size}`, 7059: `${size}`, 7762: `${volume}` };
  const source = { server_id: "q0", conidEx: conid, conid: Number(conid), _updated: time, 6119: "q0", 6509: "RpB" };
  return { ...source, ...prices, ...sizes, ...(index === 0 && OPENING.ibkr), topic: `smd+${conid}` };
}

/** A text frame as it goes on the wire, for a payload under 64 KiB. */
function framed(frame: object): Buffer {
  const payload = Buffer.from(JSON.stringify(frame));
  const size = payload.length < 126 ? [payload.length] : [126, payload.length >> 8, payload.length & 0xff];
  return Buffer.concat([Buffer.from([0x81, ...size]), payload]);
}

function talkSchwab(socket: WebSocket, subscribe: (key: string) => void): void {
  socket.on("message", (text) => {
    for (const { service, command, requestid, parameters } of JSON.parse(`${text}`).requests) {
      const reply = { service, command, requestid, SchwabClientCorrelId: "bench", timestamp: START };
      socket.send(JSON.stringify({ response: [{ ...reply, content: { code: 0, msg: "done" } }] }));
      if (command === "SUBS") subscribe(parameters.keys);
    }
  });
}

function talkIbkr(socket: WebSocket, subscribe: (conid: string) => void): void {
  socket.send(JSON.stringify({ topic: "system", success: "bench" }));
  socket.on("message", (text) => {
    const [command, conid = ""] = `${text}`.split("+");
    if (command === "smd") subscribe(conid);
  });
}

/** Answers a subscription with frames that are built beforehand and written as fast as the client reads. */
export function serveTicks(server: Server, broker: string): void {
  const [talk, frameOf] = broker === "ibkr" ? [talkIbkr, ibkrFrame] : [talkSchwab, schwabFrame];
  new WebSocketServer({ server }).on("connection", (socket, request) => {
    socket.on("error", () => socket.terminate());
    talk(socket, (key) => {
      const block = Buffer.concat(Array.from({ length: TICKS_PER_BLOCK }, (_, index) => framed(frameOf(key, index))));
      Readable.from(Array(TICKS / TICKS_PER_BLOCK).fill(block)).pipe(request.socket, { end: false });
    });
  });
}
