import { pause } from "../core/abort.js";
import type { Context } from "../core/context.js";
import { asBrokerError, BrokerError, isBrokerError, recode } from "../core/errors.js";
import { writeCallOf } from "../http/write-call.js";

/** The waits before each look. Order books lag by a second or two, and sometimes by much more. */
const LOOK_AFTER_MS: readonly number[] = [250, 1000, 2000, 4000, 8000];
export const LOOKING_MS = LOOK_AFTER_MS.reduce((sum, ms) => sum + ms);

/** What is needed to check by hand: the `details` of `order_outcome_unknown`. */
export interface Doubt {
  readonly action: "place" | "modify" | "cancel" | "close";
  readonly accountId: string;
  readonly sentAt: Date;
  readonly orderId?: string | undefined;
  readonly clientOrderId?: string | undefined;
  readonly order?: unknown;
}

export interface WriteSteps<Result> {
  write(): Promise<Result | undefined>;
  look(): Promise<Result | undefined>;
}

export function doubtAbout(
  { clock }: Context,
  action: Doubt["action"],
  { accountId }: Pick<Doubt, "accountId">,
  facts: Partial<Doubt>,
): Doubt {
  return { action, accountId, sentAt: new Date(clock.now()), ...facts };
}

export function rejection(context: Context, reason: string | undefined, details: Record<string, unknown>): BrokerError {
  const { broker, secrets } = context;
  const brokerMessage = reason && secrets.redact(reason);
  const message = `${broker} rejected the order${brokerMessage ? `: ${brokerMessage}` : ""}`;
  return new BrokerError("order_rejected", message, { broker, brokerMessage, details });
}

/** Looks after each wait. A look that fails shows nothing, and the last such failure is given as `cause`. */
export async function lookAwhile<Result>(
  context: Context,
  look: () => Promise<Result | undefined>,
  signal: AbortSignal | undefined,
  waitsMs: readonly number[] = LOOK_AFTER_MS,
): Promise<{ found?: Result; cause?: unknown }> {
  let cause: unknown;
  for (const waitMs of waitsMs) {
    try {
      if (waitMs > 0) await pause(context, waitMs, signal);
      const found = await look();
      if (found !== undefined) return { found };
      cause = undefined;
    } catch (error) {
      cause = error;
      if (isBrokerError(error, "aborted", "closed")) break;
    }
  }
  return { cause };
}

/** For the repeat of a keyed call. It waits for the book only while that may still lag, and never holds up a cancellation. */
async function lookAgain<Result>(
  context: Context,
  steps: WriteSteps<Result>,
  signal: AbortSignal | undefined,
  mayWait: boolean,
): Promise<Result> {
  const { found, cause } = await lookAwhile(context, steps.look, signal, mayWait ? [0, ...LOOK_AFTER_MS] : [0]);
  if (found !== undefined) return found;
  throw new BrokerError("order_outcome_unknown", "The broker does not show the write", {
    broker: context.broker,
    cause,
  });
}

/**
 * Runs a write once. When its outcome is not known, it looks for the result and never sends again. Not finding it
 * proves nothing, since the request may still be on its way, so that ends as `order_outcome_unknown`.
 * A `write` without a result was acknowledged by a broker that names no order, and is looked for at once.
 */
export async function writeOnce<Result>(
  context: Context,
  doubt: Doubt,
  steps: WriteSteps<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  const call = writeCallOf(signal);
  if (call?.keyed?.sentAt !== undefined) {
    const mayLag = context.clock.now() - call.keyed.sentAt < LOOKING_MS;
    return lookAgain(context, steps, signal, mayLag && !call.isCancellation);
  }
  let failure: BrokerError;
  try {
    const result = (await steps.write()) ?? (await steps.look().catch(() => undefined));
    if (result !== undefined) return result;
    throw new BrokerError(
      "order_outcome_unknown",
      "The broker took the request, but its book does not show the order",
      {
        details: { acknowledged: true },
      },
    );
  } catch (thrown) {
    failure = asBrokerError(thrown, context.broker);
  }
  // The order that has the id may be this one, placed before.
  const earlier = failure.details?.isClientIdTaken ? await steps.look() : undefined;
  if (earlier !== undefined) return earlier;
  if (failure.code === "rejected" && failure.details?.sent !== false)
    throw recode(failure, "order_rejected", failure.message);
  // An unforeseen error may have come from reading the reply to a write that went through.
  if (failure.code !== "order_outcome_unknown" && failure.code !== "unexpected") throw failure;

  context.logger.warn("A write has no known outcome; looking for it at the broker", { ...doubt });
  const { found } = await lookAwhile(context, steps.look, signal);
  if (found !== undefined) return found;
  const what = doubt.orderId
    ? `order ${doubt.orderId}`
    : `the order${doubt.clientOrderId ? ` ${doubt.clientOrderId}` : ""}`;
  throw recode(
    failure,
    "order_outcome_unknown",
    `The request to ${doubt.action} ${what} has no known outcome: ${failure.message}`,
    {
      broker: context.broker,
      nextStep: "Read `orders()` and look for what `details` describes before you send it again.",
      details: { ...failure.details, ...doubt },
    },
  );
}
