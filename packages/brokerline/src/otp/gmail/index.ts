import { held } from "../../core/clock.js";
import { isBrokerError } from "../../core/errors.js";
import { Secrets } from "../../core/secrets.js";
import { emailMessage } from "../email-message.js";
import { type Email, type EmailOptions, parseEmail, prepareForEmail } from "../extract/email.js";
import { demand, demandPositive, type Token, unavailable } from "../failure.js";
import type { Message } from "../inbox.js";
import { listen } from "../listen.js";
import type { OtpSource } from "../source.js";
import { fetchOf, secureUrl, type WebOptions } from "../web-service.js";
import { GmailApi, type GmailOAuth } from "./api.js";

export interface GmailOptions extends EmailOptions, Partial<GmailOAuth>, WebOptions {
  /** In place of `clientId`, `clientSecret` and `refreshToken`. A function is asked again when its token is refused. */
  readonly accessToken?: Token | undefined;
  /** 2000 by default. */
  readonly pollMs?: number | undefined;
  /** `https://gmail.googleapis.com` by default. */
  readonly baseUrl?: string | undefined;
  /** `https://oauth2.googleapis.com/token` by default. */
  readonly tokenUrl?: string | undefined;
}

interface HistoryPage {
  history?: { messagesAdded?: { message: { id: string; labelIds?: string[] } }[] }[];
  nextPageToken?: string;
}

/** Spam is where forged senders end up. */
const IGNORED_LABELS = new Set(["SPAM", "TRASH", "DRAFT"]);

async function* addedSince(api: GmailApi, startHistoryId: string): AsyncGenerator<string> {
  let pageToken: string | undefined;
  do {
    const query = { startHistoryId, historyTypes: "messageAdded", ...(pageToken && { pageToken }) };
    const page: HistoryPage = await api.get("history", query);
    for (const { message } of page.history?.flatMap((record) => record.messagesAdded ?? []) ?? []) {
      if (!message.labelIds?.some((label) => IGNORED_LABELS.has(label))) yield message.id;
    }
    pageToken = page.nextPageToken;
  } while (pageToken);
}

/** A message that is gone, huge or malformed must not end the wait. */
async function download(api: GmailApi, id: string): Promise<Email | undefined> {
  try {
    const { raw = "" } = await api.get<{ raw?: string }>(`messages/${encodeURIComponent(id)}`, { format: "raw" });
    return await parseEmail(Buffer.from(raw, "base64url"));
  } catch (error) {
    const isGone = isBrokerError(error) && error.status === 404;
    if (isGone || isBrokerError(error, "reply_too_large", "invalid_argument")) return undefined;
    throw error;
  }
}

async function* newMail(api: GmailApi, historyId: string, seen: Set<string>): AsyncGenerator<Message> {
  for await (const id of addedSince(api, historyId)) {
    const email = seen.has(id) ? undefined : await download(api, id);
    seen.add(id);
    if (email) yield emailMessage(email);
  }
}

function credentialsOf(options: GmailOptions): Token | GmailOAuth {
  if (options?.accessToken) return options.accessToken;
  const { clientId, clientSecret, refreshToken } = options ?? {};
  demand(
    clientId && clientSecret && refreshToken,
    "gmail: give `accessToken`, or `clientId`, `clientSecret` and `refreshToken`",
  );
  return { clientId, clientSecret, refreshToken };
}

/** Codes that arrive in a Gmail mailbox, through the Gmail API. It changes nothing there. */
export function gmail(options: GmailOptions): OtpSource {
  const access = {
    credentials: credentialsOf(options),
    baseUrl: secureUrl("gmail: `baseUrl`", options.baseUrl ?? "https://gmail.googleapis.com"),
    tokenUrl: secureUrl("gmail: `tokenUrl`", options.tokenUrl ?? "https://oauth2.googleapis.com/token"),
  };
  const { pollMs = 2000 } = options;
  const fetch = fetchOf("gmail", options);
  demandPositive("gmail", { pollMs });
  return {
    arm: (request) =>
      listen(request, options, async ({ signal, keep, receiveAll, unlessBusy }) => {
        const { clock } = request;
        const api = new GmailApi(
          { name: "Gmail", clock, signal, secrets: new Secrets(), fetch, silenceMs: 15_000 },
          access,
        );
        await held(clock, prepareForEmail());
        const { historyId } = await unlessBusy(() => api.get<{ historyId?: string }>("profile"));
        if (!historyId) throw unavailable("Gmail's profile has no historyId", true);
        const seen = new Set<string>();
        keep(async (healthy) => {
          await clock.sleep(pollMs, signal);
          await receiveAll(newMail(api, historyId, seen));
          healthy();
        });
      }),
  };
}
