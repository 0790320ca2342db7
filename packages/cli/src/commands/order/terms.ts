import {
  BrokerError,
  type OrderChanges,
  type OrderIntent,
  type OrderRequest,
  type TimeInForce,
  type Trail,
} from "brokerline";
import { orderRequestSchema } from "brokerline/model";
import { spell } from "brokerline/model/internal";
import { Argument, type Command, Option } from "commander";
import { jsonArgument } from "../../shell/input.js";
import { jsonText } from "../../shell/text.js";

export interface TermFlags {
  readonly limit?: string;
  readonly stop?: string;
  readonly trail?: string;
  readonly type?: OrderChanges["type"];
  readonly goodTill?: string;
  readonly auction?: "open" | "close";
  readonly extendedHours?: boolean;
  readonly cash?: boolean;
  readonly intent?: OrderIntent;
  readonly tif?: TimeInForce;
  readonly quantity?: string;
  readonly extra?: string;
  readonly exchange?: string;
  readonly instrumentId?: string;
  readonly clientOrderId?: string;
}

const { side, type, timeInForce, auction, intent } = orderRequestSchema.shape;

/** The flags that every shape of order has. */
export function withCommonTerms(command: Command): Command {
  return command
    .addOption(new Option("--tif <time>", "time in force").choices(timeInForce.unwrap().options))
    .option("--extra <json>", "fields that only this broker has");
}

function withTerms(command: Command): Command {
  command
    .option("--limit <price>", "the limit price")
    .option("--stop <price>", "the stop price")
    .option("--trail <distance>", "a stop that follows the price, such as 2.50 or 5%")
    .addOption(
      new Option("--type <type>", "follows from the prices; a market order must name it").choices(type.options),
    );
  return withCommonTerms(command).option("--good-till <day>", "the last day on which it works, as YYYY-MM-DD");
}

/** Which way, how many and of what. */
export function withTrade(command: Command): Command {
  return command
    .addArgument(new Argument("<side>", "which way").choices(side.options))
    .argument("<quantity>")
    .argument("<symbol>", 'or a contract, such as "AAPL 2030-01-18 190 call"')
    .option("--exchange <name>", "chooses between the symbol's listings")
    .option("--instrument-id <id>", "the broker's own id of the instrument");
}

export function withNewOrder(command: Command): Command {
  return withTrade(withTerms(command))
    .option("--client-order-id <id>", "your own id for the order")
    .option("--cash", "the quantity is an amount of cash to spend or raise")
    .addOption(new Option("--auction <which>", "trade only in this auction").choices(auction.unwrap().options))
    .option("--extended-hours", "it may also trade before and after the regular hours")
    .addOption(
      new Option("--intent <intent>", "default: worked out from the position").choices(intent.unwrap().options),
    );
}

export function withChanges(command: Command): Command {
  return withTerms(command).option("--quantity <n>", "the new total, including what has filled");
}

const trailOf = (distance: string): Trail =>
  distance.endsWith("%") ? { percent: distance.slice(0, -1) } : { amount: distance };

export function changesOf({
  limit,
  stop,
  trail,
  type,
  tif,
  goodTill,
  quantity,
  extra,
}: TermFlags): OrderChanges<unknown> {
  const own = extra === undefined ? undefined : jsonArgument(extra, "--extra");
  const prices = { limitPrice: limit, stopPrice: stop, trail: trail === undefined ? undefined : trailOf(trail) };
  return { type, quantity, ...prices, timeInForce: tif, goodTill, extra: own };
}

/** A forgotten price must not turn into an order at any price. */
function typeOf({ limit, stop, trail }: TermFlags): TermFlags["type"] {
  if (trail !== undefined) return "trailing_stop";
  if (stop !== undefined) return limit === undefined ? "stop" : "stop_limit";
  if (limit !== undefined) return "limit";
  throw new BrokerError("order_invalid", "The order has no price", {
    nextStep: "Give --limit, --stop or --type market. Nothing was sent.",
  });
}

/** The client checks the terms, as it does for any caller. */
export function requestOf([side, quantity, symbol]: readonly string[], flags: TermFlags): OrderRequest<unknown> {
  const { exchange, instrumentId, clientOrderId, auction, extendedHours, intent, type = typeOf(flags) } = flags;
  const size = flags.cash ? { amount: quantity } : { quantity };
  const named = { side, ...size, symbol, type, exchange, instrumentId, clientOrderId, auction, extendedHours, intent };
  return { ...changesOf(flags), ...named } as OrderRequest<unknown>;
}

/** Such as `type limit, limit price 100.25`. */
export function inWords(terms: object): string {
  const given = Object.entries(terms).filter(([, value]) => value !== undefined);
  return given
    .map(([name, value]) => `${spell(name, " ")} ${typeof value === "string" ? value : jsonText(value)}`)
    .join(", ");
}
