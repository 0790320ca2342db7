/** One thing that a profile can set. */
export interface Setting {
  /** Its path in a profile of the config file, such as `oauth1.consumerKey`. It gives the variable's name too. */
  readonly key: string;
  readonly about: string;
  /** Default: text. A `file` is a path. */
  readonly type?: "boolean" | "number" | "decimal" | "list" | "time" | "file";
  readonly choices?: readonly string[];
  readonly secret?: boolean;
  readonly required?: boolean;
  /** Another setting that can take the place of a required one. */
  readonly unless?: string;
  /** It decides where credentials are sent, or who is believed there. */
  readonly route?: boolean;
  /** What setting it does to trading. */
  readonly safety?: "loosens" | "limits";
  /** `init` asks for it: always, or for the way of logging in that is named. Required settings are always asked. */
  readonly ask?: true | string;
  /** The factory's option that gets the content of a `file`. Without it, the factory gets the path. */
  readonly contentAs?: string;
  /** Where the factory takes the value in another form. */
  readonly toOption?: (value: Value) => unknown;
}

const HIDDEN = "********";

export type Value = string | number | boolean | readonly string[];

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
