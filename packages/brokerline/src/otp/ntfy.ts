import { raceAbort } from "../core/abort.js";
import { Secrets } from "../core/secrets.js";
import { type ExtractOptions, extractCode } from "./extract/code.js";
import { demand, type Token, tokenFrom, unavailable } from "./failure.js";
import { type Listener, listen } from "./listen.js";
import type { OtpSource } from "./source.js";
import { jsonObject, readReply, secureUrl, type WebService } from "./web-service.js";

export interface NtfyOptions extends ExtractOptions {
  /** Whoever knows an unprotected topic can read it and post to it, so make it long and random. */
  readonly topic: string;
  /** `https://ntfy.sh` by default. */
  readonly baseUrl?: string | undefined;
  /** For a protected topic. */
  readonly accessToken?: Token | undefined;
  /** On a topic that several log-ins share: skips messages that name another user, and reads `<user>:<code>`. */
  readonly user?: string | undefined;
  readonly fetch?: typeof fetch | undefined;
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

async function follow(subscribe: Subscribe, listener: Listener, user: string | undefined): Promise<void> {
  const seen = new Set<unknown>();
  /** By the server's clock, in seconds. A reconnect replays from here, so nothing is missed. */
  let openedAt: number | undefined;
  let isArmed = false;

  const onEvent = ({ event, id, time, message }: NtfyEvent): void => {
    if (event !== "message" || typeof message !== "string" || seen.has(id)) return;
    seen.add(id);
    if (!isArmed || Number(time) < Number(openedAt)) return;
    listener.receive({ code: (wanted) => extractCode(textOf(message, user), wanted) });
  };

  const opened = new Promise<void>((resolve, reject) => {
    listener.keep(async (healthy) => {
      try {
        await subscribe(openedAt === undefined ? "" : `?since=${openedAt}`, (event) => {
          if (event.event !== "open") return onEvent(event);
          openedAt ??= Number(event.time);
          healthy();
          resolve();
        });
        throw unavailable("ntfy ended the subscription", true);
      } catch (error) {
        reject(error);
        throw error;
      }
    });
  });
  await raceAbort(opened, listener.signal);
  // Times are whole seconds, so a replay can bring what came just before arming. Learn those ids now.
  await subscribe(`?poll=1&since=${openedAt}`, onEvent);
  isArmed = true;
}

/** Codes that a phone forwards to an ntfy topic. */
export function ntfy(options: NtfyOptions): OtpSource {
  demand(/^[\w-]{1,64}$/.test(options?.topic ?? ""), "ntfy: `topic` must be 1 to 64 letters, digits, - or _");
  const url = `${secureUrl("ntfy: `baseUrl`", options.baseUrl ?? "https://ntfy.sh")}/${options.topic}/json`;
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
          fetch: options.fetch,
          silenceMs: SILENCE_MS,
        };
        return follow(subscriber(service, url, options.accessToken), listener, options.user);
      }),
  };
}
