import { type BrokerQuestion, isBrokerError, type OrderPreview } from "brokerline";
import type { Verb } from "brokerline/model";
import { callWith, type VerbValues } from "brokerline/model/internal";
import type { OutputFlags } from "../../output/flags.js";
import { Printer } from "../../output/printer.js";
import type { Io } from "../../shell/io.js";
import { interrupted, Prompter } from "../../shell/prompter.js";
import { plainText } from "../../shell/text.js";
import { type AccountFlags, type Connection, requireVerb, withConnection } from "../connection.js";
import { confirmationLines } from "../order/confirmation.js";
import { inWords } from "../order/terms.js";
import { writesOf } from "../order/unknown.js";
import { Write, type WriteFlags } from "../writes.js";
import { viewOf, withAccount } from "./call.js";
import { printResult } from "./results.js";

interface OrderFlags extends AccountFlags, OutputFlags, WriteFlags {
  readonly answer?: readonly string[];
}

/** A preview that fails in one of these ways leaves nothing to confirm. */
const ENDS_THE_ORDER = ["order_invalid", "order_blocked", "not_found", "ambiguous_symbol", "aborted"];

/** `--yes` confirms the order that the user wrote. It does not answer what the broker then asks about it. */
async function answerTo({ messageIds, text }: BrokerQuestion, accepted: readonly string[], io: Io): Promise<boolean> {
  if (io.interruption().aborted) throw interrupted();
  if (messageIds.length > 0 && messageIds.every((id) => accepted.includes(id))) return true;
  if (!io.stdin.isTTY) return false;
  io.stderr.write(
    `${plainText(`The broker asks (${messageIds.join(", ")}): ${text.replace(/<\/?\w[^<>]*>/g, " ")}`)}\n`,
  );
  return new Prompter(io).confirm("Go on?");
}

/** A repeat sends nothing, so there is nothing to confirm, and its order may be past describing. */
async function isRepeat(verb: Verb, connection: Connection, { idempotencyKey, yes }: OrderFlags): Promise<boolean> {
  if (idempotencyKey === undefined || yes) return false;
  // The call itself reports a store that has failed, unless it is a cancellation.
  const earlier = await writesOf(connection)
    .find(idempotencyKey)
    .catch(() => undefined);
  const isAskedAgain = verb.effect === "cancel" && earlier?.verb === verb.name && earlier.state === "unknown";
  return earlier !== undefined && earlier.state !== "failed" && !isAskedAgain;
}

async function describe(verb: Verb, values: VerbValues, connection: Connection): Promise<object | undefined> {
  const { broker, profile, signal } = connection;
  const description = (await callWith(broker.describe, verb.describe, verb, values, { signal })) as object | undefined;
  // A simulator passes for the live broker with its client.
  return description && profile.simulated ? { ...description, environment: "demo" } : description;
}

async function estimate(verb: Verb, values: VerbValues, { broker, signal }: Connection): Promise<string[]> {
  try {
    const preview = await callWith(broker, verb.preview, verb, values, { signal });
    if (!preview) return [];
    const { warnings = [], raw: _, ...figures } = preview as Partial<OrderPreview>;
    return [`Estimate: ${inWords(figures) || "none given"}`, ...warnings.map((warning) => `Warning: ${warning}`)];
  } catch (error) {
    if (!isBrokerError(error) || ENDS_THE_ORDER.includes(error.code)) throw error;
    return [`No estimate: ${error.message}`];
  }
}

const withoutRaw = (row: object): object => ({ ...row, raw: undefined });

export async function write(verb: Verb, given: VerbValues, flags: OrderFlags, io: Io): Promise<void> {
  const printer = new Printer(viewOf(verb), flags, io);
  const pending = new Write(flags, io);
  const accepted = [...(flags.answer ?? [])];
  const client = { onWrite: pending.onWrite, answers: (question: BrokerQuestion) => answerTo(question, accepted, io) };
  const work = async (connection: Connection): Promise<void> => {
    accepted.push(...((connection.profile.values.get("answers")?.value ?? []) as string[]));
    requireVerb(connection.broker, verb.name);
    pending.check(connection);
    const values = await withAccount(verb, given, connection);
    let approved: object | undefined;
    const confirmation = async (): Promise<string[]> => {
      const description = await describe(verb, values, connection);
      if (verb.effect === "write") approved = description;
      return [...confirmationLines(verb, values, description), ...(await estimate(verb, values, connection))];
    };
    const signal = (await isRepeat(verb, connection, flags))
      ? connection.signal
      : await pending.approve(connection, confirmation);
    const control = { signal, approved, idempotencyKey: flags.idempotencyKey };
    const outcome = (await callWith(connection.broker, verb.name, verb, values, control)) as object;
    const told = Array.isArray(outcome) ? outcome.map(withoutRaw) : withoutRaw(outcome);
    await pending.tell(told, () => printResult(verb.name, outcome, printer, io));
  };
  await withConnection(flags, io, work, { client });
}
