import type { OrderDescription } from "brokerline";
import { listVerbs, type Verb } from "brokerline/model";
import { callWith, spell } from "brokerline/model/internal";
import { z } from "zod";
import { inputOf } from "../tools/inputs.js";
import type { Pager } from "../tools/pager.js";
import type { Tool } from "../tools/tool.js";
import { type Outcomes, outcomeSchema } from "./outcomes.js";
import { refuseAnswers, withQuestions } from "./questions.js";
import { type OrderParts, twoSteps } from "./two-steps.js";
import { type Described, wordingOf } from "./wording.js";

const UNCHECKED = "This broker has no preview, so it sees the order only when it is sent.";

function writeTools(parts: OrderParts, verb: Verb, preview: Verb | undefined): Tool[] {
  const { broker } = parts;
  const { previewName, noun, resultNote, facts, factsOf, warningOf } = wordingOf(verb);
  const terms = z.strictObject(inputOf(verb));
  // A tool's result must be an object.
  const output = verb.output instanceof z.ZodArray ? z.object({ items: verb.output }) : verb.output;
  const result = warningOf ? z.object({ warning: z.string().optional(), ...output.shape }) : output;
  return twoSteps(parts, {
    names: [previewName, spell(verb.name, "_")],
    noun,
    terms,
    facts: { ...facts, ...(preview && { estimate: preview.output.optional(), note: z.string().optional() }) },
    result: resultNote === undefined ? result : result.describe(resultNote),
    async preview(values, options) {
      refuseAnswers(values);
      const described = await callWith(broker.describe, verb.describe, verb, values, options);
      const estimate = await callWith(broker, verb.preview, verb, values, options);
      const found = await factsOf(described as Described | undefined, values, broker, options);
      return {
        approved: verb.effect === "write" ? (described as OrderDescription | undefined) : undefined,
        facts: { ...found, estimate, note: preview && !broker[preview.name] ? UNCHECKED : undefined },
      };
    },
    async send(values, call, options) {
      const sent = await callWith(broker, verb.name, verb, withQuestions(broker, terms, values, call), options);
      return { warning: warningOf?.(sent as never), ...(Array.isArray(sent) ? { items: sent } : (sent as object)) };
    },
  });
}

/** Two tools for each write verb that the broker has. */
export function orderTools(parts: OrderParts): Tool[] {
  const verbs = listVerbs();
  return verbs
    .filter(({ name, effect }) => (effect === "write" || effect === "cancel") && parts.broker[name])
    .flatMap((verb) =>
      writeTools(
        parts,
        verb,
        verbs.find(({ name }) => name === verb.preview),
      ),
    );
}

export function outcomesTool(outcomes: Outcomes, pager: Pager): Tool {
  return pager.tool({
    name: "list_order_outcomes",
    title: "List what was sent",
    description:
      "What became of each order, change and cancellation since this server started, newest first. Use it after a " +
      "call that was cancelled or timed out.",
    input: {},
    item: outcomeSchema,
    read: () => outcomes.newestFirst(),
  });
}
