import { randomUUID } from "node:crypto";
import { type Kit, multiplierOf, Reply, type Ticket } from "../../../kit/index.js";
import { failure } from "../errors.js";
import type { Brokerage } from "../session.js";

/** `unusual`: only about a large order, or a limit that would fill far from the market. `all`: as IBKR asks. */
export type QuestionMode = "none" | "unusual" | "all";

export interface Question {
  /** The message id, such as `o163`. */
  readonly id: string;
  readonly text: string;
}

/** How a reply to a voided question fares: a 400, or a 503 after which the order is live all the same. */
export type LateReply = "refused" | "live";

interface Round {
  readonly questions: readonly Question[];
  readonly finish: () => unknown;
  late?: LateReply | undefined;
}

const TEXTS = {
  o354: "You have no market data for this instrument, so you would be trading blind.\nSubmit the order?",
  o163: "The limit is more than 3% from the market price.\nSubmit the order?",
  o383: "The order is for more than 500 units.\nSubmit the order?",
  o451: "The order is worth more than 100,000.\nSubmit the order?",
  o10151: "<h4>Market order</h4>It may fill far from the last price.<br/>Submit it?",
  o10153: "<h4>Price cap</h4>The broker may cap the price of this order.<br/>Submit it?",
  o10331: "<h4>Stop order</h4>It may fill far from its stop price.<br/>Submit it?",
} as const;
const MOST_VOIDED = 100;

/** The rounds of questions that stand between a ticket and the order book. Only one is open at a time. */
export class Questions {
  readonly #rounds = new Map<string, Round>();
  readonly #planned: (readonly Question[])[] = [];
  readonly #kit: Kit;
  readonly #mode: QuestionMode;
  #voidNext: LateReply | undefined;

  constructor(kit: Kit, mode: QuestionMode) {
    this.#kit = kit;
    this.#mode = mode;
  }

  askNext(questions: readonly Question[]): void {
    this.#planned.push(questions);
  }

  voidNext(late: LateReply): void {
    this.#voidNext = late;
  }

  /** Returns the first question about these tickets or, where there is none, the result of `finish`. */
  begin(tickets: readonly Ticket[], brokerage: Brokerage, finish: () => unknown): unknown {
    for (const round of this.#rounds.values()) round.late ??= this.#kit.random.pick(["refused", "live"] as const);
    const ids = new Set(tickets.flatMap((ticket) => this.#concerns(ticket, brokerage)));
    const questions = this.#planned.shift() ?? [...ids].map((id) => ({ id, text: TEXTS[id] }));
    return this.#ask(
      questions.filter(({ id }) => !brokerage.suppressed.has(id)),
      finish,
    );
  }

  answer(replyId: string, isConfirmed: boolean): unknown {
    const round = this.#rounds.get(replyId);
    this.#rounds.delete(replyId);
    if (!round || round.late === "refused") throw new Reply(400, { error: `reply id not found: '${replyId}'` });
    if (round.late === "live") {
      if (isConfirmed) round.finish();
      throw failure(503, "Service Unavailable");
    }
    return isConfirmed ? this.#ask(round.questions.slice(1), round.finish) : { error: "The order was discarded" };
  }

  #ask(questions: readonly Question[], finish: () => unknown): unknown {
    const [question] = questions;
    if (!question) return finish();
    const id = randomUUID();
    this.#rounds.set(id, { questions, finish, late: this.#voidNext });
    this.#voidNext = undefined;
    if (this.#rounds.size > MOST_VOIDED) this.#rounds.delete(this.#rounds.keys().next().value as string);
    return [
      { id, message: [question.text], isSuppressed: false, messageIds: [question.id], messageOptions: ["Yes", "No"] },
    ];
  }

  #concerns({ instrument, type, side, quantity, limitPrice }: Ticket, { memory }: Brokerage): (keyof typeof TEXTS)[] {
    if (this.#mode === "none") return [];
    const asksAll = this.#mode === "all";
    const { last } = this.#kit.market.quote(instrument);
    const overpaid = type === "limit" ? (side === "buy" ? 1 : -1) * ((limitPrice as number) / last - 1) : 0;
    const applies: Record<keyof typeof TEXTS, boolean> = {
      o354: asksAll && !memory.has(`quoted ${instrument.id}`),
      o163: (asksAll ? Math.abs(overpaid) : overpaid) > 0.03,
      o383: quantity > 500,
      o451: quantity * multiplierOf(instrument) * (limitPrice ?? last) > 100_000,
      o10151: asksAll && type === "market",
      o10153: asksAll && type === "market",
      o10331: asksAll && type.startsWith("stop"),
    };
    return (Object.keys(applies) as (keyof typeof TEXTS)[]).filter((id) => applies[id]);
  }
}
