import { BrokerError, type OrderChanges, type OrderRequest, type OrderType, type TimeInForce } from "brokerline";
import { orderRequestSchema } from "brokerline/model";
import { spell } from "brokerline/model/internal";
import { Argument, type Command, Option } from "commander";
import { jsonArgument } from "../../shell/input.js";
import { jsonText } from "../../shell/text.js";

export interface TermFlags {
  readonly limit?: string;
  readonly stop?: string;
  readonly type?: OrderType;
  readonly tif?: TimeInForce;
  readonly quantity?: string;
  readonly extra?: string;
  readonly exchange?: string;
  readonly instrumentId?: string;
  readonly clientOrderId?: string;
}

const { side, type, timeInForce } = orderRequestSchema.shape;

function withTerms(command: Command): Command {
  return command
    .option("--limit <price>", "the limit price")
    .option("--stop <price>", "the stop price")
    .addOption(
      new Option("--type <type>", "follows from the prices; a market order must name it").choices(type.options),
    )
    .addOption(new Option("--tif <time>", "time in force").choices(timeInForce.unwrap().options))
    .option("--extra <json>", "fields that only this broker has");
}

export function withNewOrder(command: Command): Command {
  return withTerms(command)
    .addArgument(new Argument("<side>", "which way").choices(side.options))
    .argument("<quantity>")
    .argument("<symbol>")
    .option("--exchange <name>", "chooses between the symbol's listings")
    .option("--instrument-id <id>", "the broker's own id of the instrument")
    .option("--client-order-id <id>", "your own id for the order");
}

export function withChanges(command: Command): Command {
  return withTerms(command).option("--quantity <n>", "the new total, including what has filled");
}

export function changesOf({ limit, stop, type, tif, quantity, extra }: TermFlags): OrderChanges<unknown> {
  const own = extra === undefined ? undefined : jsonArgument(extra, "--extra");
  return { type, quantity, limitPrice: limit, stopPrice: stop, timeInForce: tif, extra: own };
}

/** A forgotten price must not turn into an order at any price. */
function typeOf({ limit, stop }: TermFlags): OrderType {
  if (stop !== undefined) return limit === undefined ? "stop" : "stop_limit";
  if (limit !== undefined) return "limit";
  throw new BrokerError("order_invalid", "The order has no price", {
    nextStep: "Give --limit, --stop or --type market. Nothing was sent.",
  });
}

/** The client checks the terms, as it does for any caller. */
export function requestOf([side, quantity, symbol]: readonly string[], flags: TermFlags): OrderRequest<unknown> {
  const { exchange, instrumentId, clientOrderId, type = typeOf(flags) } = flags;
  const named = { side, quantity, symbol, type, exchange, instrumentId, clientOrderId };
  return { ...changesOf(flags), ...named } as OrderRequest<unknown>;
}

/** Such as `type limit, limit price 100.25`. */
export function inWords(terms: object): string {
  const given = Object.entries(terms).filter(([, value]) => value !== undefined);
  return given
    .map(([name, value]) => `${spell(name, " ")} ${typeof value === "string" ? value : jsonText(value)}`)
    .join(", ");
}
