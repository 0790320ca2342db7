import type { Broker, CallOptions } from "brokerline";
import { healthSchema, listVerbs, type Verb, type VerbName } from "brokerline/model";
import { callWith, spell, type VerbValues } from "brokerline/model/internal";
import { z } from "zod";
import { inputOf } from "./inputs.js";
import type { Items, Pager } from "./pager.js";
import { type Tool, tool } from "./tool.js";

interface Wording extends Partial<Pick<Tool, "name" | "title" | "description">> {
  /** The field of a result that is long enough to need pages. */
  readonly paged?: string;
  /** Whether only the end of the list is wanted, for these inputs. */
  keepsLast?(values: VerbValues): boolean;
}

/** A verb with no entry here is named after itself, and described by its summary. */
const WORDING: Partial<Record<VerbName, Wording>> = {
  accounts: { description: "The accounts of this log-in. Where there are several, other tools take their ids." },
  balances: { description: "An account's cash, equity and buying power, once for each currency." },
  positions: { description: "What an account holds." },
  orders: { description: "An account's orders. Without a range: every working order, and today's finished ones." },
  order: { title: "Get an order", description: "One order, in any state." },
  waitForOrder: {
    name: "wait_for_order",
    title: "Wait for an order",
    description: "Returns an order once it can no longer fill: check its status. A timeout leaves it working.",
  },
  fills: { description: "An account's executions with their fees, oldest first. Without a range: the last 30 days." },
  transactions: {
    description: "An account's trades, dividends, interest, fees and transfers. Without a range: the last 30 days.",
  },
  search: {
    name: "search_instruments",
    description: "Finds instruments by symbol or name, with the broker's spelling and id of each.",
  },
  quotes: {
    name: "get_quotes",
    description: "A quote for each symbol, in the same order. An unknown symbol is an error.",
  },
  candles: {
    name: "get_candles",
    title: "Get price history",
    description: "Candles, oldest first. Without from: the newest, as many as limit and at most 200.",
    keepsLast: ({ from }) => from === undefined,
  },
  optionChain: {
    title: "Get an option chain",
    description: "The option contracts of one expiry, by strike, and the other expiries.",
    paged: "contracts",
  },
};

function readTool(broker: Broker, pager: Pager, verb: Verb): Tool {
  const { output } = verb;
  const usualName = `${output instanceof z.ZodArray ? "list" : "get"}_${spell(verb.name, "_")}`;
  const { name = usualName, paged, ...wording } = WORDING[verb.name] ?? {};
  const title = name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");
  const about = { name, title, description: `${verb.summary}.`, ...wording };
  const input = inputOf(verb);
  const read = async <Result>(values: VerbValues, { signal }: CallOptions): Promise<Result> =>
    callWith(broker, verb.name, verb, values, { signal }) as Result;

  if (output instanceof z.ZodArray) return pager.tool({ ...about, input, item: output.element, read: read<Items> });
  if (paged === undefined) return tool({ ...about, input: z.strictObject(input), output, run: read<object> });
  const { [paged]: list, ...heading } = output.shape;
  return pager.tool({
    ...about,
    input,
    item: (list as z.ZodArray<z.ZodObject>).element,
    heading,
    async read(values, options) {
      const { [paged]: items, ...heading } = await read<VerbValues>(values, options);
      return { heading, items: items as Items };
    },
  });
}

/** The health check, and a tool for each read verb that the broker has. A write's preview comes with the write. */
export function readTools(broker: Broker, pager: Pager): Tool[] {
  const verbs = listVerbs();
  const isOffered = ({ name, effect }: Verb): boolean =>
    effect === "read" && broker[name] !== undefined && !verbs.some(({ preview }) => preview === name);
  return [
    tool({
      name: "check_health",
      title: "Check the connection",
      description: "Names the broker, and tries each step from the network to the account. Use it when calls fail.",
      input: z.strictObject({}),
      output: healthSchema.extend({ broker: z.string() }),
      run: async (_input, { signal }) => ({ broker: broker.name, ...(await broker.health({ signal })) }),
    }),
    ...verbs.filter(isOffered).map((verb) => readTool(broker, pager, verb)),
  ];
}
