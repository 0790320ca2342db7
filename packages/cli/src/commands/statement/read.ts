import { BrokerError, isBrokerError } from "brokerline";
import {
  type FlexAccount,
  type FlexCash,
  type FlexReadOptions,
  type FlexStatement,
  readFlexStatement,
} from "brokerline/ibkr";
import { listVerbs, type Verb } from "brokerline/model";
import { Printer } from "../../output/printer.js";
import { POSITIONS, view } from "../../output/views.js";
import { warn } from "../../shell/failure.js";
import { readInput } from "../../shell/input.js";
import type { Io } from "../../shell/io.js";
import type { ExportFlags } from "../export/flags.js";
import { transactionPrinter } from "../export/print.js";
import { type RangeFlags, rangeOf, tellRange } from "../range.js";
import { viewOf } from "../verbs/call.js";

type Part = Exclude<keyof FlexStatement, "warnings">;

export interface StatementFlags extends ExportFlags, RangeFlags, Pick<FlexReadOptions, "dateOrder"> {
  readonly show?: Part | undefined;
  readonly account?: string | undefined;
  readonly fileZone?: string | undefined;
}

const MOST_MIB = 256;
const VIEWS = {
  fills: viewOf(listVerbs().find(({ name }) => name === "fills") as Verb),
  positions: POSITIONS,
  cash: view<FlexCash>("currencies", ["accountId", "currency", "starting", "ending", "unexplained"]),
  accounts: view<FlexAccount>("accounts", ["id", "currency", "from", "to"]),
};

function refuse(message: string): never {
  throw new BrokerError("invalid_argument", message, { nextStep: "Leave the flag out, or change --show." });
}

const asFlags = (text: string): string =>
  text.replace("`dateOrder`", "--date-order").replace("`timeZone`", "--file-zone");

async function load(file: string, { dateOrder, fileZone }: StatementFlags, io: Io): Promise<FlexStatement> {
  const bytes = await readInput(io, file, MOST_MIB);
  return readFlexStatement(bytes, { dateOrder, timeZone: fileZone }).catch((error: unknown) => {
    if (!isBrokerError(error)) throw error;
    throw new BrokerError(error.code, asFlags(error.message), { nextStep: asFlags(error.nextStep) });
  });
}

function chosen(statement: FlexStatement, { account }: StatementFlags): (accountId: string) => boolean {
  const ids = statement.accounts.map(({ id }) => id);
  if (account === undefined || ids.includes(account)) return (accountId) => accountId === (account ?? accountId);
  throw new BrokerError("not_found", `The statement has no account ${JSON.stringify(account)}`, {
    nextStep: "List its accounts with --show accounts.",
  });
}

async function printerOf(show: Part, flags: StatementFlags, io: Io): Promise<(rows: object[]) => Promise<void>> {
  if (show === "transactions") {
    const print = await transactionPrinter(flags, io);
    return (rows) => print(rows as FlexStatement["transactions"], "ibkr");
  }
  const { output, fields, raw, except, symbol, from, to } = flags;
  if (output === "beancount" || output === "ghostfolio") refuse(`--output ${output} is only for transactions`);
  if (except || symbol) refuse(`${except ? "--except" : "--symbol"} is only for transactions`);
  if ((from || to) && show !== "fills") refuse("A range is only for transactions and fills");
  const printer = new Printer(VIEWS[show], { output, fields, raw }, io);
  return (rows) => printer.list(rows);
}

export async function readStatement(file: string, given: StatementFlags, io: Io): Promise<void> {
  // A dividend is booked in New York's evening, when the day in UTC is already the next.
  const flags = { ...given, timeZone: given.timeZone ?? given.fileZone ?? "America/New_York" };
  const { show = "transactions" } = flags;
  const print = await printerOf(show, flags, io);
  const statement = await load(file, flags, io);
  const [isChosen, range] = [chosen(statement, flags), rangeOf(flags)];
  if (range.from && range.to && range.from > range.to)
    throw new BrokerError("invalid_argument", "--from is later than --to");
  const isInRange = (time: Date): boolean => !(range.from && time < range.from) && !(range.to && time >= range.to);
  const rows: FlexStatement[Part][number][] = statement[show];
  await print(
    rows.filter(
      (row) => isChosen("accountId" in row ? row.accountId : row.id) && (!("time" in row) || isInRange(row.time)),
    ),
  );
  if (flags.from) tellRange(range, flags, io);
  for (const warning of statement.warnings) warn(io, warning);
}
