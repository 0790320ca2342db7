import { type Broker, BrokerError, type BrokerQuestion } from "brokerline";
import { bareSchema, type VerbValues } from "brokerline/model/internal";
import { z } from "zod";
import { plain, quoted } from "../plain.js";
import type { Call } from "../tools/tool.js";

interface Ticket {
  readonly extra?: Record<string, unknown> | undefined;
}

/** A copy of `value` in which each part that can have an `extra`, however deep, has been through `change`. */
function mapTickets(
  declared: z.core.$ZodType | undefined,
  value: unknown,
  change: (ticket: Ticket) => Ticket,
): unknown {
  const schema = declared && bareSchema(declared);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) {
    const items = schema instanceof z.ZodTuple ? schema.def.items : [];
    return value.map((item, at) => mapTickets(schema instanceof z.ZodArray ? schema.element : items[at], item, change));
  }
  if (!(schema instanceof z.ZodObject)) return value;
  const fields = Object.entries(value).map(([key, field]) => [key, mapTickets(schema.shape[key], field, change)]);
  return "extra" in schema.shape ? change(Object.fromEntries(fields)) : Object.fromEntries(fields);
}

/** A broker's questions are warnings to the person, so an assistant may not answer them, in any part of the terms. */
export function refuseAnswers(terms: object): void {
  for (const [key, member] of Object.entries(terms)) {
    if (typeof member !== "object" || member === null) continue;
    if (key === "extra" && "answers" in member) {
      throw new BrokerError(
        "invalid_argument",
        "extra.answers is not taken: only the person answers a broker's questions",
      );
    }
    refuseAnswers(member);
  }
}

/** Has the broker's questions put to the person. Where they cannot be, only the client's own `answers` confirm one. */
export function withQuestions(broker: Broker, schema: z.ZodObject, terms: VerbValues, { ask }: Call): VerbValues {
  if (!broker.capabilities?.orderQuestions || !ask) return terms;
  return mapTickets(schema, terms, (ticket) => {
    const about = `${broker.name.toUpperCase()} has a question about ${quoted(ticket)}`;
    const answers = ({ messageIds, text }: BrokerQuestion): Promise<boolean> =>
      ask(`${about}\n\n${quoted(messageIds)} ${quoted(plain(text))}\n\nAnswer yes?`);
    return { ...ticket, extra: { ...ticket.extra, answers } };
  }) as VerbValues;
}
