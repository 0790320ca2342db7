import { BrokerError, type KeyedWrite, type KeyedWrites, type Order } from "brokerline";
import type { OutputFlags } from "../../output/flags.js";
import { Printer } from "../../output/printer.js";
import { view } from "../../output/views.js";
import type { Io } from "../../shell/io.js";
import { type AccountFlags, type Connection, verb, withConnection } from "../connection.js";

interface SettleFlags extends AccountFlags, OutputFlags {
  readonly as?: "done" | "failed";
  readonly order?: string;
}

const WRITES = view<KeyedWrite>("unknown writes", ["key", "state", "verb", "sentAt", "arguments"], ["result", "error"]);

/** Every client that the CLI makes has it. */
export const writesOf = ({ broker }: Connection): KeyedWrites => broker.writes as KeyedWrites;

export async function unknown(flags: AccountFlags & OutputFlags, io: Io): Promise<void> {
  const printer = new Printer(WRITES, flags, io);
  await withConnection(flags, io, async (connection) => printer.list(await writesOf(connection).unknown()));
}

/** The order that the user says a write made, in the account that the write was for. */
async function orderMadeBy(connection: Connection, key: string, orderId: string): Promise<Order | undefined> {
  const write = await writesOf(connection).find(key);
  if (!write) return undefined;
  if (!["placeOrder", "placeSpread", "modifyOrder", "closePosition"].includes(write.verb))
    throw new BrokerError("invalid_argument", `--order is for a new or changed order, and this is a ${write.verb}`);
  const account = String(write.arguments[0]);
  for await (const order of verb(connection.broker, "orders")(account, { signal: connection.signal }))
    if (order.id === orderId) return order;
  throw new BrokerError("not_found", `Account ${account} shows no order ${orderId}`, {
    nextStep: "Check the id with `orders()`, or leave --order out.",
  });
}

export async function settle(key: string, flags: SettleFlags, io: Io): Promise<void> {
  const printer = new Printer(WRITES, flags, io);
  const { order, as = order === undefined ? undefined : "done" } = flags;
  await withConnection(flags, io, async (connection) => {
    const result = order === undefined ? undefined : await orderMadeBy(connection, key, order);
    const write = await writesOf(connection).settle(key, { as, result, signal: connection.signal });
    if (write.state !== "unknown") return printer.record(write);
    throw new BrokerError("order_outcome_unknown", `The broker does not show what became of ${JSON.stringify(key)}`, {
      nextStep: "Look at the account, then settle it with --as done or --as failed.",
      details: { ...write },
    });
  });
}
