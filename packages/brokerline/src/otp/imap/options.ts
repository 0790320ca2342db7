import type { NetworkOptions } from "../../core/network.js";
import type { EmailOptions } from "../extract/email.js";
import { demand, demandPositive, type Token } from "../failure.js";

export interface ImapOptions extends EmailOptions, Pick<NetworkOptions, "proxy"> {
  readonly host: string;
  /** 993 by default, or 143 with `secure: false`. */
  readonly port?: number | undefined;
  /**
   * Whether TLS starts with the first byte: true unless the port is 143. When false, STARTTLS is required, except on a
   * loopback address with no `ca`.
   */
  readonly secure?: boolean | undefined;
  /** PEM certificates to trust in place of the system's authorities. */
  readonly ca?: string | undefined;
  readonly user: string;
  readonly password?: string | undefined;
  /** For XOAUTH2, in place of `password`. A function is asked at every connection. */
  readonly accessToken?: Token | undefined;
  /** `["INBOX"]` by default. Each takes a connection; at most 8. */
  readonly folders?: readonly string[] | undefined;
  /** Flags the message whose code is taken as read. Otherwise folders are opened read-only. */
  readonly markSeen?: boolean | undefined;
  /** How often to look when the server announces nothing. 3000 by default. */
  readonly pollMs?: number | undefined;
  /** How long the server may take to answer before the connection is replaced. 15000 by default. */
  readonly timeoutMs?: number | undefined;
}

const MOST_FOLDERS = 8;

export function checkImapOptions(options: ImapOptions): void {
  demand(options?.host && options.user, "imap: `host` and `user` are required");
  const { password, accessToken, folders = ["INBOX"], port, pollMs, timeoutMs } = options;
  demand(Boolean(password) !== Boolean(accessToken), "imap: give either `password` or `accessToken`");
  demand(
    Array.isArray(folders) && folders.length > 0 && folders.length <= MOST_FOLDERS,
    `imap: \`folders\` must list 1 to ${MOST_FOLDERS} names`,
  );
  demandPositive("imap", { port, pollMs, timeoutMs });
}
