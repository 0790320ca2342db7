import type { Setting, SettingValue as Value } from "brokerline/kit";

export type { Setting, Value };

const HIDDEN = "********";

/** `oauth1.consumerKey` of `ibkr` is `BROKERLINE_IBKR_OAUTH1_CONSUMER_KEY`. */
export function variableOf(key: string, broker?: string): string {
  const words = ["brokerline", broker, key].filter(Boolean).join("_");
  return words.replace(/(?<=[a-z])(?=[A-Z])|[.-]/g, "_").toUpperCase();
}

/** Puts `value` at a dotted path. */
export function setPath(target: Record<string, unknown>, path: string, value: unknown): void {
  const [first = "", ...rest] = path.split(".");
  if (rest.length === 0) target[first] = value;
  else {
    target[first] ??= {};
    setPath(target[first] as Record<string, unknown>, rest.join("."), value);
  }
}

/** Of a secret not even the length shows. A URL may hold a password too. */
export function shownValue({ secret }: Setting, value: Value): Value {
  const hide = (text: string): string => text.replace(/(?<=:\/\/)[^/]*@/, `${HIDDEN}@`);
  if (secret) return HIDDEN;
  return typeof value === "string" ? hide(value) : Array.isArray(value) ? value.map(hide) : value;
}
