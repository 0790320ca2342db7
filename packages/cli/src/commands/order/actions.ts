import {
  type CallOptions,
  type Cancellation,
  type Describer,
  isBrokerError,
  type OrderDescription,
  type OrderOptions,
  type OrderRequest,
} from "brokerline";
import type { IbkrQuestion } from "brokerline/ibkr";
import { Printer } from "../../output/printer.js";
import { plainText } from "../../output/text.js";
import { ORDERS, PREVIEW, type View, view } from "../../output/views.js";
import type { OutputFlags } from "../../shell/flags.js";
import type { Io } from "../../shell/io.js";
import { interrupted, Prompter } from "../../shell/prompter.js";
import { type AccountFlags, type Connection, verb, withConnection } from "../connection.js";
import { Write, type WriteFlags } from "../writes.js";
import { cancellingLines, changingLines, placingLines } from "./confirmation.js";
import { changesOf, inWords, requestOf, type TermFlags } from "./terms.js";
import { writesOf } from "./unknown.js";

interface OrderFlags extends AccountFlags, OutputFlags, TermFlags, WriteFlags {
  readonly answer?: readonly string[];
}

interface Plan {
  /** The lines of the confirmation, and what the order is then held to. */
  describe(
    describer: Describer,
    account: string,
    options: CallOptions,
  ): Promise<{ lines: string[]; approved?: OrderDescription }>;
  send(account: string, options: OrderOptions): Promise<object>;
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

/** A repeat sends nothing, so there is nothing to confirm, and its order may be past describing. */
async function isRepeat(connection: Connection, { idempotencyKey, yes }: OrderFlags): Promise<boolean> {
  if (idempotencyKey === undefined || yes) return false;
  // The call itself reports a store that has failed, unless it is a cancellation.
  const earlier = await writesOf(connection)
    .find(idempotencyKey)
    .catch(() => undefined);
  const isAskedAgain = earlier?.verb === "cancelOrder" && earlier.state === "unknown";
  return earlier !== undefined && earlier.state !== "failed" && !isAskedAgain;
}

/** A simulator passes for the live broker with its client. */
function describerOf({ broker, profile }: Connection): Describer {
  const describer = broker.describe as Describer;
  const shown = <T extends object>(description: T): T =>
    profile.simulated ? { ...description, environment: "demo" } : description;
  return {
    order: (...args) => describer.order(...args).then(shown),
    change: (...args) => describer.change(...args).then(shown),
    cancellation: (...args) => describer.cancellation(...args).then(shown),
  };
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
    let approved: OrderDescription | undefined;
    const confirmation = async (): Promise<string[]> => {
      const described = await describe(describerOf(connection), account, { signal: connection.signal });
      approved = described.approved;
      return described.lines;
    };
    const signal = (await isRepeat(connection, flags))
      ? connection.signal
      : await write.approve(connection, confirmation);
    const outcome = await send(account, { signal, approved, idempotencyKey: flags.idempotencyKey });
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
  const { clientOrderId, extra } = order;
  return carryOut(ORDERS, flags, io, (connection) => {
    const placeOrder = verb(connection.broker, "placeOrder");
    return {
      async describe(describer, account, options) {
        const approved = await describer.order(account, order, options);
        const lines = placingLines(approved, { clientOrderId, extra });
        return { approved, lines: [...lines, ...(await estimate(connection, account, order))] };
      },
      send: (account, options) => placeOrder(account, order, options),
    };
  });
}

export function modify([id = ""]: string[], flags: OrderFlags, io: Io): Promise<void> {
  const changes = changesOf(flags);
  return carryOut(ORDERS, flags, io, ({ broker }) => {
    const modifyOrder = verb(broker, "modifyOrder");
    return {
      async describe(describer, account, options) {
        const approved = await describer.change(account, id, changes, options);
        return { approved, lines: changingLines(approved, changes) };
      },
      send: (account, options) => modifyOrder(account, id, changes, options),
    };
  });
}

export function cancel([id = ""]: string[], flags: OrderFlags, io: Io): Promise<void> {
  return carryOut(CANCELLATION, flags, io, ({ broker }) => {
    const cancelOrder = verb(broker, "cancelOrder");
    return {
      describe: async (describer, account, options) => ({
        lines: cancellingLines(await describer.cancellation(account, id, options), id),
      }),
      send: (account, options) => cancelOrder(account, id, options),
    };
  });
}
