import { type CallOptions, type Cancellation, isBrokerError, type OrderRequest } from "brokerline";
import type { IbkrQuestion } from "brokerline/ibkr";
import { Printer } from "../../output/printer.js";
import { plainText } from "../../output/text.js";
import { ORDERS, PREVIEW, type View, view } from "../../output/views.js";
import type { OutputFlags } from "../../shell/flags.js";
import type { Io } from "../../shell/io.js";
import { interrupted, Prompter } from "../../shell/prompter.js";
import { type AccountFlags, type Connection, verb, withConnection } from "../connection.js";
import { Write, type WriteFlags } from "../writes.js";
import { changesOf, inWords, requestOf, type TermFlags } from "./terms.js";

interface OrderFlags extends AccountFlags, OutputFlags, TermFlags, WriteFlags {
  readonly answer?: readonly string[];
}

interface Plan {
  describe(account: string): Promise<string[]> | string[];
  send(account: string, options: CallOptions): Promise<object>;
}

/** A preview that fails in one of these ways leaves nothing to confirm. */
const ENDS_THE_ORDER = ["order_invalid", "order_blocked", "not_found", "ambiguous_symbol", "aborted"];
const CANCELLATION = view<Cancellation>("cancellations", ["orderId", "accountId"]);

/** `--yes` confirms the order that the user wrote. It does not answer what the broker then asks about it. */
async function answerTo({ messageIds, text }: IbkrQuestion, accepted: readonly string[], io: Io): Promise<boolean> {
  if (io.interruption().aborted) throw interrupted();
  if (messageIds.length > 0 && messageIds.every((id) => accepted.includes(id))) return true;
  if (!io.stdin.isTTY) return false;
  io.stderr.write(
    `${plainText(`The broker asks (${messageIds.join(", ")}): ${text.replace(/<\/?\w[^<>]*>/g, " ")}`)}\n`,
  );
  return new Prompter(io).confirm("Go on?");
}

async function carryOut(shown: View, flags: OrderFlags, io: Io, plan: (connection: Connection) => Plan): Promise<void> {
  const printer = new Printer(shown, flags, io);
  const write = new Write(flags, io);
  const accepted = [...(flags.answer ?? [])];
  const client = { onWrite: write.onWrite, answers: (question: IbkrQuestion) => answerTo(question, accepted, io) };
  const work = async (connection: Connection): Promise<void> => {
    accepted.push(...((connection.profile.values.get("answers")?.value ?? []) as string[]));
    const { describe, send } = plan(connection);
    write.check(connection);
    const account = await connection.account();
    const signal = await write.approve(connection, () => describe(account));
    const outcome = await send(account, { signal });
    await write.tell({ ...outcome, raw: undefined }, () => printer.record(outcome));
  };
  await withConnection(flags, io, work, { client });
}

async function estimate(
  { broker, signal }: Connection,
  account: string,
  order: OrderRequest<unknown>,
): Promise<string[]> {
  if (!broker.previewOrder) return [];
  try {
    const { warnings, raw: _, ...figures } = await broker.previewOrder(account, order, { signal });
    return [`Estimate: ${inWords(figures) || "none given"}`, ...warnings.map((warning) => `Warning: ${warning}`)];
  } catch (error) {
    if (!isBrokerError(error) || ENDS_THE_ORDER.includes(error.code)) throw error;
    return [`No estimate: ${error.message}`];
  }
}

export async function preview(args: string[], flags: OrderFlags, io: Io): Promise<void> {
  const order = requestOf(args, flags);
  const printer = new Printer(PREVIEW, flags, io);
  await withConnection(flags, io, async ({ broker, account, signal }) =>
    printer.record(await verb(broker, "previewOrder")(await account(), order, { signal })),
  );
}

export function place(args: string[], flags: OrderFlags, io: Io): Promise<void> {
  const order = requestOf(args, flags);
  const { side, quantity, symbol, ...terms } = order;
  return carryOut(ORDERS, flags, io, (connection) => {
    const placeOrder = verb(connection.broker, "placeOrder");
    return {
      describe: async (account) => [
        `${side.toUpperCase()} ${quantity} ${symbol} in account ${account}: ${inWords(terms)}`,
        ...(await estimate(connection, account, order)),
      ],
      send: (account, options) => placeOrder(account, order, options),
    };
  });
}

export function modify([id = ""]: string[], flags: OrderFlags, io: Io): Promise<void> {
  const changes = changesOf(flags);
  return carryOut(ORDERS, flags, io, ({ broker }) => {
    const modifyOrder = verb(broker, "modifyOrder");
    return {
      describe: (account) => [`CHANGE order ${id} in account ${account}: ${inWords(changes)}`],
      send: (account, options) => modifyOrder(account, id, changes, options),
    };
  });
}

export function cancel([id = ""]: string[], flags: OrderFlags, io: Io): Promise<void> {
  return carryOut(CANCELLATION, flags, io, ({ broker }) => {
    const cancelOrder = verb(broker, "cancelOrder");
    return {
      describe: (account) => [`CANCEL order ${id} in account ${account}`],
      send: (account, options) => cancelOrder(account, id, options),
    };
  });
}
