import { BrokerError } from "../core/errors.js";
import type { Secrets } from "../core/secrets.js";
import { Reply } from "./reply.js";

/** Anything shorter could occur in a reply by chance, and blanking it would corrupt the data. */
const SHORTEST_TOKEN = 16;

export function sessionRefusal(): BrokerError {
  return new BrokerError("forbidden", "The request was not sent: it would show or change the session", {
    nextStep: "Leave log-in, keepalive and token operations to the client that holds the session.",
  });
}

/** The reply without its cookies, and with tokens that it echoes blanked out. No other byte changes. */
export function withoutSecrets(reply: Reply, secrets: Secrets): Reply {
  const clean = (text: string): string => secrets.redact(text, SHORTEST_TOKEN);
  const names = Object.keys(reply.headers).filter((name) => name !== "set-cookie");
  const headers = Object.fromEntries(names.map((name) => [name, clean(reply.header(name) ?? "")]));
  // Latin-1 maps bytes to characters one to one, so a binary body survives.
  const body = Buffer.from(clean(Buffer.from(reply.bytes).toString("latin1")), "latin1");
  return new Reply({ status: reply.status, headers, body });
}
