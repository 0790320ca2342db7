import { raceAbort } from "../core/abort.js";
import { Secrets } from "../core/secrets.js";
import { type ExtractOptions, extractCode } from "./extract/code.js";
import { comparable } from "./extract/normalize.js";
import { demand, type Token, tokenFrom, unavailable } from "./failure.js";
import type { Message } from "./inbox.js";
import { type Listener, listen } from "./listen.js";
import type { OtpSource } from "./source.js";
import { fetchOf, jsonObject, readReply, secureUrl, type WebOptions, type WebService } from "./web-service.js";

export interface NtfyOptions extends ExtractOptions, WebOptions {
  /** Whoever knows an unprotected topic can read it and post to it, so make it long and random. */
  readonly topic: string;
  /** `https://ntfy.sh` by default. */
  readonly baseUrl?: string | undefined;
  /** For a protected topic. */
  readonly accessToken?: Token | undefined;
  /** On a topic that several log-ins share: skips messages that name another user, and reads `<user>:<code>`. */
  readonly user?: string | undefined;
  /** The sender of the SMS, as the forwarding app gives it: in the title, or as `from` or `sender` in JSON. */
  readonly sender?: string | undefined;
}

type NtfyEvent = Record<string, unknown>;
type Subscribe = (query: string, onEvent: (event: NtfyEvent) => void) => Promise<void>;

/** ntfy sends a keepalive every 45 seconds. */
const SILENCE_MS = 100_000;
const LONGEST_LINE = 2 ** 18;
const WRAPPED_IN = ["code", "body", "message", "text", "sms", "content"];

/** Phone automations post the SMS as it is, or wrapped in JSON. */
function textOf(message: string, user: string | undefined): string {
  const isUser = (name: unknown): boolean => String(name).toLowerCase() === user?.toLowerCase();
  const wrapper = jsonObject(message);
  if (!wrapper) {
    const [, name, code] = /^(\S+)[: ]([\d-]+)$/.exec(message.trim()) ?? [];
    return code && isUser(name) ? code : message;
  }
  const named = wrapper.username ?? wrapper.user;
  if (user !== undefined && named !== undefined && !isUser(named)) return "";
  return String(WRAPPED_IN.map((key) => wrapper[key]).find((value) => /^(string|number)$/.test(typeof value)) ?? "");
}

function smsMessage(message: string, title: unknown, { user, sender }: NtfyOptions): Message {
  const text = textOf(message, user);
  const wrapper = jsonObject(message);
  const named = comparable(String(wrapper?.from ?? wrapper?.sender ?? title ?? ""));
  return {
    text,
    passes: () => text !== "" && (!sender || named.includes(comparable(sender))),
    code: (wanted) => extractCode(text, wanted),
    // The topic is the user's own, but a phone may forward every SMS to it.
    sender: () => (sender ? "expected" : "presumed"),
  };
}

function subscriber(service: WebService, url: string, accessToken: Token | undefined): Subscribe {
  return async (query, onEvent) => {
    const headers = accessToken
      ? { authorization: `Bearer ${await tokenFrom(accessToken, service.secrets)}` }
      : undefined;
    let partial = "";
    await readReply(service, url + query, { headers }, (text) => {
      const lines = (partial + text).split("\n");
      partial = lines.pop() ?? "";
      for (const line of lines) onEvent(jsonObject(line) ?? {});
      if (partial.length > LONGEST_LINE) throw unavailable("ntfy sent a line over the limit of 256 KiB", true);
    });
  };
}

async function follow(subscribe: Subscribe, listener: Listener, options: NtfyOptions): Promise<void> {
  const seen = new Set<unknown>();
  /** By the server's clock, in seconds. A reconnect replays from here, so nothing is missed. */
  let openedAt: number | undefined;
  let isArmed = false;

  const onEvent = ({ event, id, time, title, message }: NtfyEvent): void => {
    if (event !== "message" || typeof message !== "string" || seen.has(id)) return;
    seen.add(id);
    if (!isArmed || Number(time) < Number(openedAt)) return;
    listener.receive(smsMessage(message, title, options));
  };

  const opened = new Promise<void>((resolve, reject) => {
    listener.keep(async (healthy) => {
      const stream = (): Promise<void> =>
        subscribe(openedAt === undefined ? "" : `?since=${openedAt}`, (event) => {
          if (event.event !== "open") return onEvent(event);
          openedAt ??= Number(event.time);
          healthy();
          resolve();
        });
      try {
        await (openedAt === undefined ? listener.unlessBusy(stream) : stream());
        throw unavailable("ntfy ended the subscription", true);
      } catch (error) {
        reject(error);
        throw error;
      }
    });
  });
  await raceAbort(opened, listener.signal);
  // Times are whole seconds, so a replay can bring what came just before arming. Learn those ids now.
  await listener.unlessBusy(() => subscribe(`?poll=1&since=${openedAt}`, onEvent));
  isArmed = true;
}

/** Codes that a phone forwards to an ntfy topic. */
export function ntfy(options: NtfyOptions): OtpSource {
  demand(/^[\w-]{1,64}$/.test(options?.topic ?? ""), "ntfy: `topic` must be 1 to 64 letters, digits, - or _");
  const url = `${secureUrl("ntfy: `baseUrl`", options.baseUrl ?? "https://ntfy.sh")}/${options.topic}/json`;
  const fetch = fetchOf("ntfy", options);
  const secrets = new Secrets();
  secrets.keep(options.topic);
  return {
    arm: (request) =>
      listen(request, options, (listener) => {
        const { signal } = listener;
        const service = {
          name: "ntfy",
          clock: request.clock,
          signal,
          secrets,
          fetch,
          silenceMs: SILENCE_MS,
        };
        return follow(subscriber(service, url, options.accessToken), listener, options);
      }),
  };
}
