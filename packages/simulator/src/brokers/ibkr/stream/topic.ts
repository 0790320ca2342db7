import type { Connection } from "../../../kit/index.js";
import type { Ibkr } from "../context.js";

/** A client's frame, `topic+target+...+{json}`, taken apart. */
export interface Command {
  readonly ibkr: Ibkr;
  readonly connection: Connection;
  readonly targets: readonly string[];
  readonly args: Readonly<Record<string, unknown>>;
}

/** Handlers by topic. */
export type Topics = Readonly<Record<string, (command: Command) => void>>;

/** The name of a frame in the description. */
export function messageName(frame: Record<string, unknown>): string {
  if ("error" in frame) return "error";
  return typeof frame.topic === "string" ? (frame.topic.split("+")[0] as string) : (Object.keys(frame)[0] as string);
}

export function textList(value: unknown): string[] {
  return Array.isArray(value) ? value.map(String) : [];
}

export function refuse(connection: Connection, topic: string, error: string): void {
  connection.send({ topic, error });
}
