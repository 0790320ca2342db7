import { BrokerError } from "../core/errors.js";
import { digest } from "./digest.js";
import { isLink, type Link, parseObject } from "./record.js";
import { savedText } from "./saved-text.js";
import type { SessionStrategy } from "./strategy.js";

const PREFIX = "brokerline-session";
const VERSION = "1";
const LONGEST_EXPORT = 1024 * 1024;

/** One line that is safe in a shell, an env file and a URL: `brokerline-session.1.<base64url JSON>.<checksum>`. */
export function exportLink<Session>(link: Link<Session>, broker: string, strategy: SessionStrategy<Session>): string {
  const { environment, user } = strategy;
  const body = Buffer.from(JSON.stringify({ broker, environment, user, link })).toString("base64url");
  return [PREFIX, VERSION, body, digest(body, 8)].join(".");
}

export function importLink<Session>(
  exported: string | Uint8Array,
  broker: string,
  strategy: SessionStrategy<Session>,
): Link<Session> {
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
  if (prefix !== PREFIX) throw refuse(`does not start with "${PREFIX}."`);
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
  return content.link;
}
