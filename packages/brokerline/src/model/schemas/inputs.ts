import { z } from "zod";
import { bracketSchema, spreadSchema } from "./groups.js";
import { candleIntervalSchema, contractTerms } from "./market.js";
import { orderChangesSchema, orderRequestSchema } from "./order.js";
import { day, decimal } from "./values.js";

/** One argument or option of a verb. Its schema reads JSON, and gives the value that the client's method takes. */
export interface VerbInput<Name extends string = string, Schema extends z.ZodType = z.ZodType> {
  readonly name: Name;
  readonly schema: Schema;
}

export function input<Name extends string, Schema extends z.ZodType>(
  name: Name,
  schema: Schema,
): VerbInput<Name, Schema> {
  return { name, schema };
}

const text = z.string().min(1);

const instrument = z.union([
  text,
  z.strictObject({ symbol: text, exchange: text.optional(), currency: text.optional(), ...contractTerms }),
  z.strictObject({ id: text, symbol: text.optional() }),
]);

const moment = z
  .union([z.iso.datetime({ offset: true }), z.iso.date()], "Expected YYYY-MM-DD, or an ISO time with a zone")
  .transform((given) => new Date(given))
  .optional();

/** Not strict, so that a position can be handed back as it was read. */
const position = z.object({
  id: text.optional(),
  symbol: text,
  instrumentId: text.optional(),
  quantity: decimal.optional().describe("As it was read. To close part, give the quantity beside the position."),
});

const status = z.enum(["open", "all"]);
const count = z.int().min(1);

/** The inputs that verbs share. Where a surface has its own form of one, every verb that takes it gets that form. */
export const inputs = {
  accountId: input("accountId", text),
  orderId: input("orderId", text),
  order: input("order", orderRequestSchema),
  changes: input("changes", orderChangesSchema),
  bracket: input("bracket", bracketSchema),
  orders: input("orders", z.array(orderRequestSchema).length(2)),
  spread: input("spread", spreadSchema),
  position: input("position", position),
  limitPrice: input("limitPrice", decimal.optional().describe("Default: at the market.")),
  timeoutMs: input("timeoutMs", count.optional().describe("Gives up after this long, and leaves the order working.")),
  query: input("query", text.describe("A symbol or a name.")),
  symbol: input("symbol", instrument),
  symbols: input("symbols", z.array(instrument).min(1)),
  from: input("from", moment.describe("The start: an ISO time with a zone, or a day, which means its 00:00 UTC.")),
  to: input("to", moment.describe("The end, which is not included. Default: now.")),
  status: input("status", status.optional().describe("open keeps those that can still fill. Default: all.")),
  interval: input("interval", candleIntervalSchema.optional().describe("Default: 1d.")),
  expiry: input("expiry", day.optional().describe("Default: the earliest.")),
  strikes: input(
    "strikes",
    count.optional().describe("Keeps this many strikes, those nearest the underlying's price."),
  ),
};
