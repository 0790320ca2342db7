import {
  type AllCancellationsDescription,
  type Broker,
  BrokerError,
  type CallOptions,
  type CancellationResult,
  type GroupDescription,
  isBrokerError,
  type OcoResult,
  type Order,
} from "brokerline";
import { orderSchema, type Verb, type VerbName } from "brokerline/model";
import { spell, type VerbValues } from "brokerline/model/internal";
import { z } from "zod";

/** What `broker.describe` said of a write. */
export interface Described {
  readonly accountId: string;
  readonly terms?: unknown;
  readonly current?: Order | undefined;
  readonly warnings: string[];
}

export interface Wording {
  readonly previewName: string;
  /** Completes "Preview ..." and "Send ...". */
  readonly noun: string;
  readonly resultNote?: string;
  /** What the person must hear of a result that is no error. */
  warningOf?(result: never): string | undefined;
  /** What a preview says beside the terms. */
  readonly facts: z.ZodRawShape;
  factsOf(described: Described | undefined, terms: VerbValues, broker: Broker, options: CallOptions): Promise<object>;
}

const text = z.string().optional();
const current = orderSchema.describe("The order as it is now.");

const whereFacts = {
  environment: z.enum(["live", "demo"]).optional().describe("live means real money."),
  warnings: z.array(z.string()).describe("Show each to the person."),
};

const orderFacts = {
  instrument: z
    .object({ id: text, symbol: z.string(), name: text, exchange: text, currency: text })
    .optional()
    .describe("What would be traded."),
  marketPrice: text,
  value: text.describe("Before fees, in the instrument's currency."),
  ...whereFacts,
};

/** The terms and the account are in every preview already. */
function besideTerms(described: Described | undefined): object {
  const { accountId: _account, terms: _terms, ...facts } = described ?? { warnings: [] };
  return facts;
}

/** A preview must fit in a result however many orders there are, or it would stop their cancellation. */
const MOST_LISTED = 40;

const orderTerms = z.record(z.string(), z.unknown());

function groupWording(previewName: string, noun: string): Partial<Wording> {
  return {
    previewName,
    noun,
    facts: {
      parts: z.array(orderTerms).optional().describe("Each order or leg, as it would be sent."),
      netValue: text.describe("A spread's quantity times its price, before fees."),
      ...whereFacts,
    },
    async factsOf(described) {
      const { orders, spread, environment, warnings = [] } = (described ?? {}) as Partial<GroupDescription>;
      const parts = orders?.map(({ instrument, terms, marketPrice, value }) => ({
        ...instrument,
        ...terms,
        marketPrice,
        value,
      }));
      return { parts, netValue: spread?.value, environment, warnings };
    },
  };
}

const ifIncomplete = ({ complete }: OcoResult): string | undefined =>
  complete
    ? undefined
    : "The broker took only some legs, so an order may be working without its protection. Tell the person now.";

async function findOpen(broker: Broker, { accountId, orderId }: VerbValues, options: CallOptions): Promise<Order> {
  for await (const order of broker.orders?.(String(accountId), { ...options, status: "open" }) ?? []) {
    if (order.id === orderId) return order;
  }
  throw new BrokerError("not_found", `Account ${accountId} has no open order ${orderId}`);
}

const WORDING: Partial<Record<VerbName, Partial<Wording>>> = {
  placeOrder: {
    previewName: "preview_order",
    noun: "a new order",
    facts: orderFacts,
    factsOf: async (described) => besideTerms(described),
  },
  placeBracket: { ...groupWording("preview_bracket", "an order with its exits"), warningOf: ifIncomplete },
  placeOco: { ...groupWording("preview_oco", "two orders of which only one can fill"), warningOf: ifIncomplete },
  placeSpread: groupWording("preview_spread", "a spread"),
  closePosition: {
    noun: "an order that closes a position",
    facts: { order: orderTerms.optional().describe("The order that would be sent."), ...orderFacts },
    factsOf: async (described) => ({ order: described?.terms, ...besideTerms(described) }),
  },
  cancelAllOrders: {
    noun: "a cancellation of every working order",
    facts: {
      count: z.int(),
      working: z.array(orderTerms).describe(`The first ${MOST_LISTED} of them.`),
      ...whereFacts,
    },
    async factsOf(described) {
      const { orders = [], environment, warnings = [] } = (described ?? {}) as Partial<AllCancellationsDescription>;
      const working = orders
        .slice(0, MOST_LISTED)
        .map(({ id, side, quantity, symbol, type, limitPrice, stopPrice }) => {
          return { id, side, quantity, symbol, type, limitPrice, stopPrice };
        });
      return { count: orders.length, working, environment, warnings };
    },
    warningOf(results: CancellationResult[]) {
      const failed = results.filter(({ status }) => status === "failed").length;
      return failed > 0 ? `${failed} of the orders may still be working. Tell the person.` : undefined;
    },
  },
  modifyOrder: {
    noun: "a change of an order",
    resultNote: "Some brokers give a changed order a new id.",
    facts: { current, ...orderFacts },
    factsOf: async (described, terms, broker, options) => ({
      current: described?.current ?? (await findOpen(broker, terms, options)),
      ...besideTerms(described),
    }),
  },
  cancelOrder: {
    noun: "a cancellation of an order",
    resultNote: "The broker took the request. The order can still fill first.",
    facts: { current: current.optional(), ...whereFacts },
    async factsOf(described, terms, broker, options) {
      const isOpen = described?.current !== undefined && described.warnings.length === 0;
      // A book that cannot be read stops no cancellation. One that shows no such open order does.
      const current = isOpen
        ? described.current
        : await findOpen(broker, terms, options).catch((error: unknown) => {
            if (!described || isBrokerError(error, "not_found", "aborted")) throw error;
          });
      return { ...besideTerms(described), current };
    },
  },
};

/** A write with no wording of its own is named after itself, and its preview has all that `describe` said. */
export function wordingOf({ name, summary }: Verb): Wording {
  return {
    previewName: `preview_${spell(name, "_")}`,
    noun: `a request to ${summary.charAt(0).toLowerCase()}${summary.slice(1)}`,
    facts: { ...whereFacts, description: z.record(z.string(), z.unknown()).optional().describe("What it would do.") },
    async factsOf(described) {
      const { environment, warnings, ...description } = besideTerms(described) as VerbValues;
      return { environment, warnings, description: described && { terms: described.terms, ...description } };
    },
    ...WORDING[name],
  };
}
