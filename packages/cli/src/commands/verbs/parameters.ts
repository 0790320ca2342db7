import { BrokerError } from "brokerline";
import { inputs, type VerbInput } from "brokerline/model";
import { bareSchema, isNested, spell } from "brokerline/model/internal";
import { Argument, type Command, Option, type OptionValues } from "commander";
import { z } from "zod";
import { jsonArgument } from "../../shell/input.js";
import { wholeNumber, withAccountFlag } from "../flags.js";
import { pairOf, spreadOf, withPair, withSpread } from "../order/groups.js";
import { changesOf, requestOf, withChanges, withNewOrder } from "../order/terms.js";
import { fromOption, rangeOf, timeZoneOption, toOption } from "../range.js";

/** How one input of a verb is written on the command line. */
interface Form {
  declare(command: Command): void;
  /** Takes its own arguments off the front of `words`. */
  read(words: string[], flags: OptionValues): unknown;
}

const next: Form["read"] = (words) => words.shift();

const argument = (name: string, help?: string, read = next): Form => ({
  declare: (command) => command.argument(name, help),
  read,
});

const flag = (option: Option): Form => ({
  declare: (command) => command.addOption(option),
  read: (_, flags) => flags[option.attributeName()],
});

const INTERVALS = inputs.interval.schema.unwrap().options;

/** The client checks these values, as it does for any caller. */
const FORMS = new Map<VerbInput, Form>([
  // The connection finds the account, since that may take a request.
  [inputs.accountId, { declare: withAccountFlag, read: () => undefined }],
  [inputs.orderId, argument("<id>")],
  [inputs.order, { declare: withNewOrder, read: (words, flags) => requestOf(words.splice(0, 3), flags) }],
  [inputs.changes, { declare: withChanges, read: (_, flags) => changesOf(flags) }],
  [inputs.orders, { declare: withPair, read: (words, flags) => pairOf(words.splice(0, 3), flags) }],
  [inputs.spread, { declare: withSpread, read: (words, flags) => spreadOf(words.splice(0), flags) }],
  [
    inputs.position,
    {
      declare: (command) =>
        command
          .argument("<symbol>", "as `positions` shows it")
          .option("--id <id>", "chooses between several positions in it")
          .option("--instrument-id <id>", "chooses between its listings"),
      read: (words, { id, instrumentId }) => ({ symbol: words.shift(), id, instrumentId }),
    },
  ],
  [inputs.limitPrice, flag(new Option("--limit <price>", "default: at the market"))],
  [
    inputs.timeoutMs,
    {
      ...flag(new Option("--timeout <seconds>", "then give up, and leave the order working").argParser(wholeNumber)),
      read: (_, { timeout }) => (timeout === undefined ? undefined : timeout * 1000),
    },
  ],
  [inputs.query, argument("<query...>", "a symbol or a name", (words) => words.splice(0).join(" "))],
  [inputs.symbol, argument("<symbol>")],
  [inputs.symbols, argument("<symbols...>", "as the broker spells them", (words) => words.splice(0))],
  [inputs.from, { ...flag(fromOption()), read: (_, flags) => rangeOf(flags).from }],
  [
    inputs.to,
    {
      declare: (command) => command.addOption(toOption()).addOption(timeZoneOption()),
      read: (_, flags) => rangeOf(flags).to,
    },
  ],
  [
    inputs.status,
    { ...flag(new Option("--open", "only those that can fill")), read: (_, { open }) => (open ? "open" : "all") },
  ],
  [inputs.interval, flag(new Option("--interval <span>", "of one candle; default: 1d").choices(INTERVALS))],
  [inputs.expiry, flag(new Option("--expiry <date>", "YYYY-MM-DD; default: the earliest"))],
  [inputs.strikes, flag(new Option("--strikes <n>", "only this many, nearest the price").argParser(wholeNumber))],
]);

/** The form that a schema implies: a word for a plain value, JSON for a list or an object, and a switch for yes or no. */
function formOf({ name, schema }: VerbInput, place: "argument" | "flag"): Form {
  const bare = bareSchema(schema);
  const isJson = isNested(bare) || bare instanceof z.ZodArray;
  const word = spell(name, "-");
  const label = place === "argument" ? `<${word}>` : `--${word}`;
  const help = [schema.description, isJson && "As JSON."].filter(Boolean).join(" ");
  const value = bare instanceof z.ZodBoolean ? "" : ` <${isJson ? "json" : "value"}>`;
  const declared = place === "argument" ? new Argument(label, help) : new Option(label + value, help);
  if (bare instanceof z.ZodEnum) declared.choices(bare.options.map(String));
  const { declare, read }: Form =
    declared instanceof Option ? flag(declared) : { declare: (command) => command.addArgument(declared), read: next };
  const isText = !isJson && !(bare instanceof z.ZodNumber) && !(bare instanceof z.ZodBoolean);
  return {
    declare,
    read(words, flags) {
      const given = read(words, flags);
      const { data, error } = schema.safeParse(
        typeof given !== "string" || isText ? given : jsonArgument(given, label),
      );
      if (error) throw new BrokerError("invalid_argument", `${label} is not valid. ${z.prettifyError(error)}`);
      return data;
    },
  };
}

export function parameterOf(input: VerbInput, place: "argument" | "flag"): Form & { readonly name: string } {
  return { name: input.name, ...(FORMS.get(input) ?? formOf(input, place)) };
}
