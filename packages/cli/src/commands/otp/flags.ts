import type { EmailOptions } from "brokerline/otp";
import { type Command, InvalidArgumentError, Option } from "commander";

export const SOURCE_NAMES = ["imap", "gmail", "ntfy", "totp"] as const;
export type SourceName = (typeof SOURCE_NAMES)[number];

export interface WaitFlags extends EmailOptions {
  readonly source?: SourceName;
  /** Seconds. */
  readonly timeout: number;
}

function wholeNumber(text: string): number {
  if (!/^[1-9]\d{0,5}$/.test(text)) throw new InvalidArgumentError("Give a whole number above 0.");
  return Number(text);
}

function regularExpression(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

export function withMessageFlags(command: Command): Command {
  return command
    .option("--length <n>", "the number of characters in the code", wholeNumber)
    .option("--prefix <text>", "text just before the code, such as 25 in 25-74456")
    .option("--phrase <text>", "words that the message must contain")
    .option("--pattern <regexp>", "replaces the built-in rules; the code is its first group", regularExpression)
    .option("--from <sender>", "an e-mail's sender: an address or a domain")
    .option("--subject <text>", "words that an e-mail's subject must contain");
}

export function withWaitFlags(command: Command): Command {
  return withMessageFlags(command)
    .addOption(new Option("--source <name>", "which source, if the environment sets several").choices(SOURCE_NAMES))
    .option("--timeout <seconds>", "the longest wait for the code", wholeNumber, 300)
    .addHelpText(
      "after",
      `
The source is set in the environment:
  imap   BROKERLINE_IMAP_HOST, _USER, and _PASSWORD or _ACCESS_TOKEN; optionally _PORT, _SECURE, _FOLDERS, _CA_FILE
  gmail  BROKERLINE_GMAIL_CLIENT_ID, _CLIENT_SECRET and _REFRESH_TOKEN, or _ACCESS_TOKEN
  ntfy   BROKERLINE_NTFY_TOPIC; optionally _URL, _ACCESS_TOKEN
  totp   BROKERLINE_TOTP_SECRET`,
    );
}
