import type { operations } from "@brokerline/ibkr-api";
import { raceAbort } from "../../../core/abort.js";
import { asBrokerError, BrokerError, isBrokerError, recode } from "../../../core/errors.js";
import { KeyedMutex } from "../../../core/mutex.js";
import type { ReplyData } from "../../../http/call-types.js";
import { Deadline } from "../../../http/deadline.js";
import { presentable } from "../../../http/judge.js";
import { rejection } from "../../../orders/reconcile.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";

export interface IbkrQuestion {
  /** Such as `["o163"]`. Decide by these: the text changes. */
  readonly messageIds: readonly string[];
  /** May hold HTML. */
  readonly text: string;
}

/** By message id, such as `{ o163: true }`, or a function. Only `true` confirms. */
export type IbkrAnswers = Readonly<Record<string, boolean>> | ((question: IbkrQuestion) => boolean | Promise<boolean>);

type Submission = ReplyData<operations["confirmOrderReply"]>;
export type Submit = () => Promise<Submission>;
export type AcceptedRow = Schemas["OrderSubmitSuccess"][number];
type QuestionRow = Schemas["OrderReplyMessage"][number];

const MOST_QUESTIONS = 20;

function unknownOutcome(reason: string): BrokerError {
  return new BrokerError("order_outcome_unknown", reason, { broker: "ibkr" });
}

async function isConfirmed(question: IbkrQuestion, answers: IbkrAnswers | undefined): Promise<boolean> {
  if (typeof answers === "function") return (await answers(question)) === true;
  return question.messageIds.length > 0 && question.messageIds.every((id) => answers?.[id] === true);
}

/** Takes a submission through IBKR's questions. Any other submission voids an open question, so they take turns. */
export class Rounds {
  readonly #parts: Parts;
  readonly #answers: IbkrAnswers | undefined;
  readonly #turns = new KeyedMutex();

  constructor(parts: Parts, answers: IbkrAnswers | undefined) {
    this.#parts = parts;
    this.#answers = answers;
  }

  inTurn<T>(work: () => Promise<T>, signal: AbortSignal | undefined): Promise<T> {
    return this.#turns.run("round", work, signal);
  }

  /** Resolves with a row for each ticket. A row can still be a failure. */
  run(submit: Submit, answers: IbkrAnswers | undefined, signal: AbortSignal | undefined): Promise<AcceptedRow[]> {
    return this.inTurn(async () => {
      const taken: AcceptedRow[] = [];
      try {
        const last = await this.#converse(submit, answers ?? this.#answers, taken, signal);
        return [...taken.filter(({ order_id: id }) => !last.some((row) => row.order_id === id)), ...last];
      } catch (thrown) {
        if (taken.length === 0) throw thrown;
        const error = asBrokerError(thrown);
        throw recode(error, "order_outcome_unknown", `IBKR had taken a part of the order: ${error.message}`);
      }
    }, signal);
  }

  /** Resolves with the rows of the last reply. Those that came beside a question go into `taken`. */
  async #converse(
    submit: Submit,
    answers: IbkrAnswers | undefined,
    taken: AcceptedRow[],
    signal: AbortSignal | undefined,
  ): Promise<AcceptedRow[]> {
    let reply = await submit().catch(unlessSentBefore);
    for (let asked = 0; asked <= MOST_QUESTIONS; asked++) {
      if (!Array.isArray(reply)) throw this.#refusal(reply);
      const rows: (AcceptedRow | QuestionRow)[] = reply;
      const question = rows.find((row): row is QuestionRow => "id" in row && !("order_id" in row));
      if (rows.length === 0) throw unknownOutcome("IBKR's reply is an empty list");
      if (!question) return rows as AcceptedRow[];
      for (const row of rows) {
        if ("order_id" in row && !taken.some(({ order_id: id }) => id === row.order_id)) taken.push(row);
      }
      const { clock } = this.#parts.context;
      const askedAt = clock.now();
      await this.#decide(question, answers, signal);
      Deadline.of(signal)?.extend(clock.now() - askedAt);
      reply = await this.#confirm(question.id, signal);
    }
    throw new BrokerError("order_not_confirmed", `IBKR asked more than ${MOST_QUESTIONS} questions`, {
      broker: "ibkr",
    });
  }

  #refusal(reply: object | undefined): BrokerError {
    const { text, messageId, options } = (reply ?? {}) as Schemas["AdvancedOrderReject"];
    if (typeof text !== "string") return unknownOutcome("IBKR's reply is neither an order, a question nor a rejection");
    return rejection(this.#parts.context, presentable(this.#parts.context, text), { messageId, options });
  }

  /** Returns only on a yes. */
  async #decide(row: QuestionRow, answers: IbkrAnswers | undefined, signal: AbortSignal | undefined): Promise<void> {
    const { context, transport } = this.#parts;
    const question = { messageIds: row.messageIds ?? [], text: (row.message ?? []).join("\n") };
    let cause: unknown;
    try {
      if (await raceAbort(raceAbort(isConfirmed(question, answers), signal), context.closing)) return;
    } catch (error) {
      cause = error;
    }
    // An order that is not confirmed never goes live, whether or not this no arrives.
    await transport
      .call("confirmOrderReply", { path: { replyId: row.id }, body: { confirmed: false }, judge: () => "ok" })
      .catch(() => {});
    if (isBrokerError(cause, "aborted", "closed")) throw cause;
    const brokerMessage = presentable(context, question.text);
    throw new BrokerError(
      "order_not_confirmed",
      `IBKR asked ${question.messageIds.join(", ")}, which was not confirmed: ${brokerMessage}`,
      {
        broker: "ibkr",
        brokerMessage,
        nextStep: `To confirm, pass \`answers: { ${question.messageIds.map((id) => `${id}: true`).join(", ")} }\`. The order was discarded.`,
        details: { question },
        cause,
      },
    );
  }

  async #confirm(replyId: string, signal: AbortSignal | undefined): Promise<Submission> {
    try {
      return await this.#parts.transport.call("confirmOrderReply", {
        path: { replyId },
        body: { confirmed: true },
        signal,
      });
    } catch (thrown) {
      const error = asBrokerError(thrown);
      // After a yes to a voided question, orders have gone live all the same.
      const isVoided = error.code === "rejected" && (error.status !== 200 || /reply id not found/i.test(error.message));
      throw isVoided ? recode(error, "order_outcome_unknown", error.message) : error;
    }
  }
}

/** A client id that IBKR knows means that the order exists: an earlier attempt got through. */
function unlessSentBefore(error: unknown): never {
  const isKnown = isBrokerError(error, "rejected") && /is already registered/i.test(error.brokerMessage ?? "");
  throw isKnown ? recode(error, "order_outcome_unknown", error.message) : error;
}
