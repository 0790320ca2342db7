import type { CandleInterval } from "brokerline";
import { Printer } from "../../output/printer.js";
import { readAll } from "../../output/progress.js";
import * as views from "../../output/views.js";
import type { OutputFlags } from "../../shell/flags.js";
import type { Io } from "../../shell/io.js";
import { type AccountFlags, type Connection, verb, withConnection } from "../connection.js";

interface ReadFlags extends AccountFlags, OutputFlags {
  readonly from?: Date;
  readonly to?: Date;
  readonly open?: boolean;
  readonly interval?: CandleInterval;
  readonly expiry?: string;
  readonly strikes?: number;
  readonly expiries?: boolean;
}

interface Read {
  readonly view: views.View;
  rows(connection: Connection, args: string[], flags: ReadFlags): Promise<object[] | AsyncIterable<object>>;
}

export const READS = {
  accounts: { view: views.ACCOUNTS, rows: ({ broker, signal }) => verb(broker, "accounts")({ signal }) },
  balances: {
    view: views.BALANCES,
    rows: async ({ broker, account, signal }) => verb(broker, "balances")(await account(), { signal }),
  },
  positions: {
    view: views.POSITIONS,
    rows: async ({ broker, account, signal }) => verb(broker, "positions")(await account(), { signal }),
  },
  orders: {
    view: views.ORDERS,
    rows: async ({ broker, account, signal }, _, { from, to, open }) =>
      verb(broker, "orders")(await account(), { from, to, status: open ? "open" : "all", signal }),
  },
  transactions: {
    view: views.TRANSACTIONS,
    rows: async ({ broker, account, signal }, _, { from, to }) =>
      verb(broker, "transactions")(await account(), { from, to, signal }),
  },
  search: {
    view: views.INSTRUMENTS,
    rows: ({ broker, signal }, words) => verb(broker, "search")(words.join(" "), { signal }),
  },
  quote: { view: views.QUOTES, rows: ({ broker, signal }, symbols) => verb(broker, "quotes")(symbols, { signal }) },
  candles: {
    view: views.CANDLES,
    rows: async ({ broker, signal }, [symbol = ""], { from, to, interval }) =>
      verb(broker, "candles")(symbol, { from, to, interval, signal }),
  },
  chain: {
    view: views.CONTRACTS,
    async rows({ broker, signal }, [symbol = ""], { expiry, strikes, expiries }) {
      const chain = await verb(broker, "optionChain")(symbol, { expiry, strikes, signal });
      return expiries ? chain.expiries.map((day) => ({ expiry: day })) : chain.contracts;
    },
  },
} satisfies Record<string, Read>;

export async function read(name: keyof typeof READS, args: string[], flags: ReadFlags, io: Io): Promise<void> {
  const { view, rows }: Read = READS[name];
  const printer = new Printer(flags.expiries ? views.EXPIRIES : view, flags, io);
  await withConnection(flags, io, async (connection) => {
    const found = await rows(connection, args, flags);
    await printer.list(Array.isArray(found) ? found : await readAll(found, view.noun, io));
  });
}
