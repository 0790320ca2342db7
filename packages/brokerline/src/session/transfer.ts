import { digest } from "../core/digest.js";
import { BrokerError } from "../core/errors.js";
import { parseObject } from "../core/json.js";
import { savedText } from "../core/saved-text.js";
import { isLink, type Link } from "./record.js";
import type { SessionStrategy } from "./strategy.js";

const PREFIX = "brokerline-session";
const VERSION = "1";
const LONGEST_EXPORT = 1024 * 1024;

export interface Transfer<Session> {
  readonly link: Link<Session>;
  /** The seeds that are spent, so that the same configuration does not undo the import on another machine. */
  readonly seeds: readonly string[];
}

/** One line that is safe in a shell, an env file and a URL: `brokerline-session.1.<base64url JSON>.<checksum>`. */
export function exportSession<Session>(
  { link, seeds }: Transfer<Session>,
  broker: string,
  { environment, user }: SessionStrategy<Session>,
): string {
  const content = { broker, environment, user, link: { ...link, untried: undefined }, seeds };
  const body = Buffer.from(JSON.stringify(content)).toString("base64url");
  return [PREFIX, VERSION, body, digest(body, 8)].join(".");
}

export function importSession<Session>(
  exported: string | Uint8Array,
  broker: string,
  strategy: SessionStrategy<Session>,
): Transfer<Session> {
  const refuse = (reason: string, details?: { foreign: true }): BrokerError =>
    new BrokerError("invalid_argument", `The exported session ${reason}`, {
      broker,
      details,
      nextStep: "Pass the whole output of `session.export()`. The stored session was left as it is.",
    });
  if (typeof exported !== "string" && !(exported instanceof Uint8Array)) throw refuse("must be text or bytes");
  if (exported.length > LONGEST_EXPORT) throw refuse("is longer than 1 MiB");
  const [prefix, version = "", body = "", checksum, ...rest] = savedText(exported)
    .replace(/[\s"']/g, "")
    .split(".");
  if (prefix !== PREFIX) throw refuse(prefix ? `does not start with "${PREFIX}."` : "is empty");
  if (version !== VERSION && /^\d{1,6}$/.test(version)) throw refuse(`has version ${version}: upgrade Brokerline`);
  const isWhole = version === VERSION && checksum === digest(body, 8) && rest.length === 0;
  const content = isWhole ? parseObject(Buffer.from(body, "base64url").toString()) : undefined;
  if (!content) throw refuse("is cut short or damaged");
  if (content.broker !== broker || content.environment !== strategy.environment) {
    const origin = JSON.stringify(`${content.broker} ${content.environment}`.slice(0, 80));
    throw refuse(`is for ${origin}, not "${broker} ${strategy.environment}"`, { foreign: true });
  }
  if (content.user && strategy.user && content.user !== strategy.user) {
    throw refuse("belongs to another user", { foreign: true });
  }
  if (!isLink(content.link, strategy)) throw refuse(`does not hold a ${broker} session`);
  return { link: content.link, seeds: Array.isArray(content.seeds) ? content.seeds.map(String) : [] };
}
