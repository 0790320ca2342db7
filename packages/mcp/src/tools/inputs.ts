import { inputs, type Verb, type VerbInput } from "brokerline/model";
import { z } from "zod";
import { name } from "./tool.js";

const instrument = z
  .union([name, z.strictObject({ symbol: name, exchange: name.optional() }), z.strictObject({ id: name })])
  .describe(
    'A symbol as the broker spells it, alone or with its exchange, or an id from search_instruments. An option is "AAPL 2030-01-18 190 call", and a future "ES 2030-03".',
  );

/** Where an assistant needs other words, or tighter limits, than the table's. */
const SCHEMAS = new Map<VerbInput, z.ZodType>([
  [inputs.accountId, name.describe("An id from list_accounts.")],
  [inputs.orderId, name.describe("An id from list_orders.")],
  // Clients give up on a call after about a minute.
  [inputs.timeoutMs, z.int().min(1).max(55_000).default(30_000)],
  [inputs.query, name],
  [inputs.symbol, instrument],
  [inputs.symbols, z.array(instrument).min(1).max(100)],
  [inputs.strikes, z.int().min(1).max(500).optional().describe("Keeps this many strikes, those nearest the price.")],
  [
    inputs.changes,
    inputs.changes.schema.refine((given) => Object.keys(given).length > 0, "Expected at least one change"),
  ],
]);

/** A verb's arguments and options, as the fields of a tool's input. */
export function inputOf(verb: Verb): z.ZodRawShape {
  const all = [...verb.arguments, ...verb.options];
  return Object.fromEntries(all.map((input) => [input.name, SCHEMAS.get(input) ?? input.schema]));
}
