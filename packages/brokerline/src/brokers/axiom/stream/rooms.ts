import { parseJson } from "@brokerline/runtime";
import type { Topic } from "../../../stream/index.js";

export interface Message {
  readonly room: string;
  readonly content: unknown;
}

export type Frame = Message | Message[];

export interface Room {
  readonly room: string;
  /** Where the topic is this pair's quote or its trades, and not the room's frames. */
  readonly pair?: string;
}

export const TOKEN_ROOM = "sol-v2|t:";

const MESSAGE_BY_ROOM = new Map([
  ["new_pairs", "newPair"],
  ["sol_price", "solPrice"],
  ["lighthouse", "lighthouse"],
  ["connection_monitor", "connectionMonitor"],
  ["f:", "trade"],
  ["t:", "trade"],
  ["b-", "pairValue"],
  ["v:", "walletTrade"],
  [TOKEN_ROOM, "tokenTrade"],
]);

export const roomKey = (room: string): string => `room ${room}`;
export const quoteKey = (pair: string): string => `quote ${pair}`;
export const tradesKey = (pair: string): string => `trades ${pair}`;

export const roomTopic = (room: string): Topic<Room> => ({ key: roomKey(room), params: { room } });
export const quoteTopic = (pair: string): Topic<Room> => ({ key: quoteKey(pair), params: { room: `f:${pair}`, pair } });
export const tradesTopic = (pair: string): Topic<Room> => ({ ...quoteTopic(pair), key: tradesKey(pair) });

export function messageName(frame: Frame): string | undefined {
  if (Array.isArray(frame)) return undefined;
  return MESSAGE_BY_ROOM.get(/^(b-|.*:)/.exec(frame.room)?.[0] ?? frame.room);
}

function valuesIn(text: string): unknown[] {
  try {
    return [parseJson(text)];
  } catch (error) {
    if (!text.trim().includes("\n")) throw error;
    return text
      .trim()
      .split(/\s*\n\s*/)
      .map((line) => parseJson(line));
  }
}

/** A frame holds one message, a list of them, or one on each line. */
export function decode(data: Buffer): Frame | undefined {
  const messages = valuesIn(data.toString())
    .flat()
    .filter((value): value is Message => typeof (value as Message | null)?.room === "string");
  return messages.length > 1 ? messages : messages[0];
}
