import type { EmailOptions } from "brokerline/otp";
import { type Command, InvalidArgumentError, Option } from "commander";
import { SOURCE_NAMES, type SourceName } from "../../profile/common.js";
import { wholeNumber } from "../flags.js";

export interface WaitFlags extends EmailOptions {
  readonly profile?: string;
  readonly dotenv?: string;
  readonly source?: SourceName;
  /** Seconds. */
  readonly timeout: number;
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
    .option("--to <recipient>", "an e-mail's recipient, where one mailbox serves several log-ins")
    .option("--expected", "the message is from the code's sender, so its only number is the code")
    .option("--subject <text>", "words that an e-mail's subject must contain");
}

export function withWaitFlags(command: Command): Command {
  return withMessageFlags(command)
    .addOption(new Option("--source <name>", "which source, if several are set").choices(SOURCE_NAMES))
    .option("-p, --profile <name>", "the profile whose source to use")
    .option("--dotenv <file>", "read this file in place of ./.env")
    .option("--timeout <seconds>", "the longest wait for the code", wholeNumber, 300)
    .addHelpText(
      "after",
      `
The source is set in a profile, in .env or in the environment:
  imap   BROKERLINE_IMAP_HOST, _USER, and _PASSWORD or _ACCESS_TOKEN; optionally _PORT, _SECURE, _FOLDERS, _CA_FILE
  gmail  BROKERLINE_GMAIL_CLIENT_ID, _CLIENT_SECRET and _REFRESH_TOKEN, or _ACCESS_TOKEN
  ntfy   BROKERLINE_NTFY_TOPIC; optionally _URL, _ACCESS_TOKEN
  totp   BROKERLINE_TOTP_SECRET`,
    );
}
