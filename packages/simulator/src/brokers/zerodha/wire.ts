import { DAY, HOUR, Reply, type Request } from "../../kit/index.js";

export const USER_ID = "SM4821";
export const INDIA_OFFSET = 5.5 * HOUR;

/** The sandbox has the same routes under a prefix. Here it also has the same account. */
export const SANDBOX = "/oms";
export const isSandbox = ({ path }: Request): boolean => path.startsWith(`${SANDBOX}/`);

export type Fields = Record<string, unknown>;

export const ok = (data: unknown): object => ({ status: "success", data });

export const refusal = (message: string, type = "InputException", status = 400): Reply =>
  new Reply(status, { status: "error", message, data: null, error_type: type });

export function demand(condition: unknown, message: string, type?: string, status?: number): asserts condition {
  if (!condition) throw refusal(message, type, status);
}

/** As in `2026-03-09 09:34:38`. */
export const stamp = (time: number): string => new Date(time + INDIA_OFFSET).toISOString().replace(/T(.{8}).*/, " $1");

export const midnightBefore = (time: number): number => time - ((time + INDIA_OFFSET) % DAY);
