import type { CallOptions } from "../../model/options.js";
import { type Parts, rowsOf, unreadable } from "./parts.js";

export interface NoticeVerbs {
  /** What Axiom tells all its users at present, if anything. */
  announcement(options?: CallOptions): Promise<{ message: string; link: string | undefined } | undefined>;
  /** The rows as they come: their fields are unconfirmed. */
  alerts(options?: CallOptions): Promise<unknown[]>;
}

export function noticeVerbs({ context, transport }: Parts): NoticeVerbs {
  return {
    async announcement(call) {
      const reply = await transport.call("announcement", { signal: call?.signal });
      if (reply === null || reply.message === null || reply.message === "") return undefined;
      if (typeof reply.message !== "string") throw unreadable("announcement", "a message");
      return { message: reply.message, link: reply.link ?? undefined };
    },
    async alerts(call) {
      const reply = await transport.call("alerts", { signal: call?.signal });
      // Whoever has a webhook's URL can post to it, so where alerts are sent is not handed on.
      const webhook = reply?.userMetadata?.discordWebhookUrl;
      if (typeof webhook === "string") context.secrets.add(webhook);
      return rowsOf("alerts", reply?.alerts);
    },
  };
}
