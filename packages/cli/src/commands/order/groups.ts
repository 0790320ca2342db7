import { BrokerError, type NetPrice, type OrderSide, type Spread, type SpreadLeg } from "brokerline";
import type { VerbName } from "brokerline/model";
import type { VerbValues } from "brokerline/model/internal";
import type { Command } from "commander";
import { changesOf, type TermFlags, withCommonTerms, withTrade } from "./terms.js";

interface GroupFlags extends TermFlags {
  readonly takeProfit?: string;
  readonly stopLoss?: string;
  readonly stopLimit?: string;
  readonly debit?: string;
  readonly credit?: string;
  readonly market?: boolean;
}

const AS_BRACKET: Partial<Record<VerbName, VerbName>> = { previewOrder: "previewBracket", placeOrder: "placeBracket" };
const LEG = /^(buy|sell) +(?:(\d+)x +)?(\S.*)$/i;

const invalid = (message: string, nextStep: string): BrokerError =>
  new BrokerError("order_invalid", message, { nextStep: `${nextStep} Nothing was sent.` });

export function withExits(command: Command): void {
  command
    .option("--take-profit <price>", "once it fills, the broker holds an exit at this limit")
    .option("--stop-loss <price>", "once it fills, the broker holds an exit at this stop");
}

/** The verb and its values, where an order has been given exits. */
export function asBracket(
  name: VerbName,
  { order: entry }: VerbValues,
  { takeProfit, stopLoss }: GroupFlags,
): { name: VerbName; values: VerbValues } | undefined {
  const verb = AS_BRACKET[name];
  if (!verb || (takeProfit ?? stopLoss) === undefined) return undefined;
  return { name: verb, values: { bracket: { entry, takeProfit, stopLoss } } };
}

export function withPair(command: Command): void {
  withTrade(withCommonTerms(command))
    .requiredOption("--take-profit <price>", "the limit of one order")
    .requiredOption("--stop-loss <price>", "the stop of the other")
    .option("--stop-limit <price>", "a limit for the stop order");
}

export function pairOf([side, quantity, symbol]: readonly string[], flags: GroupFlags): object[] {
  const { exchange, instrumentId, takeProfit, stopLoss, stopLimit } = flags;
  const { timeInForce, extra } = changesOf(flags);
  const shared = { side, quantity, symbol, exchange, instrumentId, timeInForce, extra };
  return [
    { ...shared, type: "limit", limitPrice: takeProfit },
    { ...shared, type: stopLimit === undefined ? "stop" : "stop_limit", stopPrice: stopLoss, limitPrice: stopLimit },
  ];
}

export function withSpread(command: Command): void {
  withCommonTerms(command)
    .argument("<quantity>")
    .argument("<legs...>", 'each in quotes, such as "sell AAPL 2030-01-18 190 put" or "buy 2x AAPL 2030-01-18 185 put"')
    .option("--debit <price>", "the most that you pay for one unit")
    .option("--credit <price>", "the least that you receive for one unit")
    .option("--market", "at any price");
}

function legOf(text: string): SpreadLeg {
  const [, side, ratio = "1", symbol] = LEG.exec(text.trim()) ?? [];
  if (side && symbol) return { side: side.toLowerCase() as OrderSide, ratio: Number(ratio), symbol };
  throw invalid(
    `${JSON.stringify(text)} is not a leg`,
    'Write each leg in quotes, such as "sell AAPL 2030-01-18 190 put".',
  );
}

function netPriceOf({ debit, credit, market }: GroupFlags): NetPrice | "market" {
  if ([debit, credit, market].filter((given) => given !== undefined).length !== 1)
    throw invalid("A spread has one price", "Give --debit, --credit or --market.");
  return debit !== undefined ? { debit } : credit !== undefined ? { credit } : "market";
}

export function spreadOf([quantity = "", ...legs]: readonly string[], flags: GroupFlags): Spread<unknown> {
  const { timeInForce, extra } = changesOf(flags);
  return { legs: legs.map(legOf), quantity, price: netPriceOf(flags), timeInForce, extra };
}
