import { BrokerError, type BrokerErrorCode, isBrokerError } from "brokerline";
import { z } from "zod";
import { plain, sizeOf } from "./plain.js";

/** What to do after each refusal that this server adds to the facade's errors. */
const REFUSALS = {
  cursor_invalid: "Call the tool again without a cursor, and read the list from its start.",
  confirmation_invalid: "Nothing was sent. Preview again, and show the new preview to the person.",
  confirmation_used: "This call sent nothing. Do not order again: `details` says what became of the first call.",
  not_approved: "Nothing was sent. Do not try again unless the person asks for it.",
};

/** In place of the facade's next steps, where those speak to a programmer. */
const NEXT_STEPS: Partial<Record<BrokerErrorCode, string>> = {
  order_outcome_unknown:
    "Do not retry, and do not preview it again: it may have taken effect. Look for it with list_orders, and tell the " +
    "person. Its absence there does not prove that it failed.",
  order_not_confirmed:
    "The broker asked a question that only the person can answer, and discarded the request. Show them the question.",
  order_blocked: "Nothing was sent. Tell the person. Do not split or reshape the order to get past their limits.",
  reply_too_large: "Ask for less, such as a shorter range.",
  otp_unavailable: "Ask the person to run `brokerline login` in a terminal, where they can type the code.",
  login_required: "Ask the person to run `brokerline login` in a terminal.",
};

const LARGEST_DETAILS = 10_000;

export const failureSchema = z.object({
  code: z.string(),
  message: z.string(),
  retryable: z.boolean(),
  nextStep: z.string(),
  brokerMessage: z.string().optional(),
  retryAfterMs: z.number().optional(),
  details: z.unknown().optional(),
});

export type Failure = z.infer<typeof failureSchema>;

export class Refusal extends Error {
  readonly code: keyof typeof REFUSALS;
  readonly details: unknown;

  constructor(code: keyof typeof REFUSALS, message: string, details?: unknown) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

/** The facade's next step, in an assistant's terms. */
export function adviceFor({
  code,
  nextStep,
  details,
}: {
  code: string;
  nextStep: string;
  details?: object | undefined;
}): string {
  // A close that working orders stand in the way of has met no limit of the person's.
  if (code === "order_blocked" && details && "claimed" in details) return `Ask the person. ${nextStep}`;
  return (
    NEXT_STEPS[code as BrokerErrorCode] ??
    nextStep
      .replace("`search()`", "search_instruments")
      .replace(/`(accounts|orders|positions|fills|transactions)\(\)`/g, "list_$1")
  );
}

function factsOf(error: unknown): Failure {
  if (error instanceof Refusal) {
    const { code, message, details } = error;
    return { code, message, retryable: false, nextStep: REFUSALS[code], details };
  }
  if (!isBrokerError(error)) return factsOf(new BrokerError("unexpected", String(error)));
  const { code, message, retryable, brokerMessage, retryAfterMs, details } = error;
  return { code, message, retryable, nextStep: adviceFor(error), brokerMessage, retryAfterMs, details };
}

/** Any error, as an assistant gets it. */
export function failureOf(error: unknown): Failure {
  const failure = plain(factsOf(error)) as Failure;
  return sizeOf(failure.details ?? null) > LARGEST_DETAILS ? { ...failure, details: "Left out: too large." } : failure;
}
