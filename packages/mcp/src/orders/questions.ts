import { type Broker, BrokerError } from "brokerline";
import type { IbkrAnswers } from "brokerline/ibkr";
import { plain, quoted } from "../plain.js";
import type { Call } from "../tools/tool.js";

interface Terms {
  readonly extra?: Record<string, unknown> | undefined;
}

/** A broker's questions are warnings to the person, so an assistant may not answer them. */
export function refuseAnswers({ extra }: Terms): void {
  if (extra && "answers" in extra) {
    throw new BrokerError(
      "invalid_argument",
      "extra.answers is not taken: only the person answers a broker's questions",
    );
  }
}

/** Has IBKR's questions put to the person. Where they cannot be, only the client's own `answers` confirm one. */
export function withQuestions<Given extends Terms>(broker: Broker, terms: Given, { ask }: Call): Given {
  if (broker.name !== "ibkr" || !ask) return terms;
  const answers: IbkrAnswers = ({ messageIds, text }) =>
    ask(`IBKR has a question about ${quoted(terms)}\n\n${quoted(messageIds)} ${quoted(plain(text))}\n\nAnswer yes?`);
  return { ...terms, extra: { ...terms.extra, answers } };
}
