import { type Command, InvalidArgumentError, Option } from "commander";
import { brokerNames } from "../profile/brokers.js";
import { SCENARIOS } from "../profile/flags.js";

export const repeated = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export function wholeNumber(text: string): number {
  if (!/^[1-9]\d{0,5}$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1 to 999999.");
  return Number(text);
}

export function portNumber(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError("Give a port, 0 to 65535.");
  return Number(text);
}

function fieldList(text: string): string[] {
  const fields = text.split(",").map((field) => field.trim());
  if (fields.includes("")) throw new InvalidArgumentError("Give names with commas between them.");
  return [...new Set(fields)];
}

function addGroup(command: Command, heading: string, options: readonly Option[]): Command {
  for (const option of options) command.addOption(option.helpGroup(heading));
  return command;
}

export const scenarioOption = (): Option =>
  new Option("--scenario <name>", "what the simulator holds").choices(SCENARIOS);

export function withBrokerFlags(command: Command): Command {
  return addGroup(command, "Broker:", [
    new Option("-p, --profile <name>", "a profile of the config file"),
    new Option("-b, --broker <name>", "the broker").choices(brokerNames()),
    new Option("--simulate <broker>", "use a simulator of the broker, with no account")
      .choices(brokerNames())
      .conflicts(["profile", "broker", "dotenv"]),
    scenarioOption(),
    new Option("--trading", "allow orders and other writes"),
    new Option("--no-trading", "refuse them, whatever the profile says"),
    new Option("--set <setting=value>", "a setting that is not secret; repeatable").argParser(repeated),
    new Option("--dotenv <file>", "read this file in place of ./.env, trust it, and prefer it to the environment"),
    new Option("--verbose", "log to standard error"),
  ]);
}

/** The broker's flags, for a command that takes several profiles or several simulators. */
export function withProfilesFlags(command: Command): Command {
  for (const option of withBrokerFlags(command).options) {
    if (option.long !== "--profile" && option.long !== "--simulate") continue;
    const check = option.parseArg?.bind(option);
    option.description += "; repeatable";
    option.argParser((value, earlier?: string[]) => repeated(check?.(value, value) ?? value, earlier));
  }
  return command;
}

export function withOutputFlags(command: Command, moreFormats: readonly string[] = []): Command {
  const formats = ["json", "table", "csv", ...moreFormats];
  return addGroup(command, "Output:", [
    new Option("-o, --output <format>", "default: table on a terminal, else json").choices(formats),
    new Option("--fields <names>", "such as symbol,quantity,raw.conid").argParser(fieldList),
    new Option("--raw", "add the broker's own record to JSON and CSV"),
  ]);
}

export const withCommonFlags = (command: Command): Command => withOutputFlags(withBrokerFlags(command));

export function withAccountFlag(command: Command): Command {
  return command.option("-a, --account <id>", "default: the profile's, or the only one");
}

export function withAuditFlag(command: Command): Command {
  return command.option("--audit-log <file>", "append a line of JSON before and after each write");
}

export function withWriteFlags(command: Command): Command {
  return withAuditFlag(command).option("--idempotency-key <key>", "a repeat with this key is never sent again");
}
