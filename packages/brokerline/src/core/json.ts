import { isObject } from "@brokerline/runtime/internal";

/** `JSON.parse` quotes its input in errors, and ours holds tokens. */
export function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
