import { type Command, InvalidArgumentError, Option } from "commander";
import { wholeNumber, withAccountFlag, withCommonFlags } from "../../shell/flags.js";
import type { Io } from "../../shell/io.js";
import type { READS } from "./reads.js";

const INTERVALS = ["1m", "5m", "15m", "30m", "1h", "4h", "1d", "1w", "1mo"];
const SPAN_MS: Readonly<Record<string, number>> = { m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;

function time(text: string): Date {
  const [, count, unit = ""] = /^(\d{1,5})([mhdw])$/.exec(text) ?? [];
  if (count) return new Date(Date.now() - Number(count) * (SPAN_MS[unit] ?? 0));
  const [, day = "", clock = "00:00", zone = "Z"] = ISO_TIME.exec(text) ?? [];
  const parsed = new Date(`${day}T${clock}${zone}`);
  // Date takes 30 February for a day in March.
  if (day && parsed.toJSON() && new Date(day).toJSON()?.startsWith(day)) return parsed;
  throw new InvalidArgumentError("Give 2026-01-31, 2026-01-31T09:30-05:00 or a span before now such as 7d.");
}

function withRange(command: Command): Command {
  return command
    .option("--from <time>", "2026-01-31, 2026-01-31T09:30-05:00 (UTC by default) or 7d for seven days ago", time)
    .option("--to <time>", "the end, which is not included; default: now", time);
}

export function registerReads(program: Command, io: Io): void {
  const add = (name: keyof typeof READS, description: string): Command => {
    const command = program.command(name).description(description).helpGroup("Read:");
    command.action(async () => (await import("./reads.js")).read(name, command.args, command.opts(), io));
    return withCommonFlags(command);
  };

  add("accounts", "List the accounts");
  withAccountFlag(add("balances", "Show an account's cash and equity"));
  withAccountFlag(add("positions", "List an account's positions"));
  withRange(withAccountFlag(add("orders", "List an account's orders"))).option("--open", "only those that can fill");
  withRange(withAccountFlag(add("transactions", "List an account's transactions")));
  add("search", "Find instruments").argument("<query...>", "a symbol or a name");
  add("quote", "Show prices").argument("<symbols...>", "as the broker spells them");
  withRange(add("candles", "Show a price history").argument("<symbol>")).addOption(
    new Option("--interval <span>", "of one candle; default: 1d").choices(INTERVALS),
  );
  add("chain", "Show an option chain")
    .argument("<symbol>", "the underlying")
    .option("--expiry <date>", "YYYY-MM-DD; default: the earliest")
    .option("--strikes <n>", "only this many, nearest the price", wholeNumber)
    .option("--expiries", "list the expiries in place of the contracts");
}
