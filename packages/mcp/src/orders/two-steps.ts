import { type Broker, BrokerError, type CallOptions, type OrderOptions } from "brokerline";
import { z } from "zod";
import { Refusal } from "../failure.js";
import { plain, quoted, sizeOf } from "../plain.js";
import { type Call, name, type Tool, tool } from "../tools/tool.js";
import type { Confirmations, Previewed } from "./confirmations.js";
import type { Outcomes } from "./outcomes.js";

const LARGEST_TERMS = 1_500;

export interface OrderParts {
  readonly broker: Broker;
  /** Where the server has several. */
  readonly profile: string | undefined;
  readonly confirmations: Confirmations;
  readonly outcomes: Outcomes;
}

/** Something that is previewed by one tool and carried out by another. */
interface Action<Terms extends z.ZodObject> {
  readonly names: readonly [preview: string, write: string];
  /** Completes "Preview ..." and "Send ...". */
  readonly noun: string;
  readonly terms: Terms;
  readonly facts: z.ZodRawShape;
  readonly result: z.ZodObject;
  preview(terms: z.output<Terms>, options: CallOptions): Promise<Pick<Previewed, "facts" | "approved">>;
  /** It must not pass the signal on: a write that is broken off has no known outcome. */
  send(terms: z.output<Terms>, call: Call, options: Omit<OrderOptions, "signal">): Promise<object>;
}

/** A line for each value, quoted, so that no text from the assistant or the broker can pass for a line of ours. */
function linesOf(value: object, indent = ""): string[] {
  return Object.entries(value).flatMap(([key, member]: [string, unknown]) => {
    if (!(member instanceof Object) || indent !== "") return [`${indent}${key}: ${quoted(member)}`];
    return Array.isArray(member)
      ? member.map((item) => `${key}: ${quoted(item)}`)
      : [`${key}:`, ...linesOf(member, "  ")];
  });
}

async function approve(question: string, { terms, facts }: Previewed, { ask, signal }: Call): Promise<void> {
  const isApproved = !ask || (await ask([question, "", ...linesOf({ ...terms, ...facts })].join("\n")));
  if (signal.aborted) throw new Refusal("not_approved", "The call was cancelled before anything was sent");
  if (!isApproved) throw new Refusal("not_approved", "The person did not say yes");
}

/** The two tools of an action. The second repeats the terms, so that a client's own prompt shows them. */
export function twoSteps<Terms extends z.ZodObject>(parts: OrderParts, action: Action<Terms>): Tool[] {
  const { broker, profile, confirmations, outcomes } = parts;
  const { names, noun } = action;
  const destination = profile === undefined ? broker.name : `${broker.name}, profile ${profile}`;
  const [previewName, writeName] = names;
  return [
    tool({
      name: previewName,
      title: `Preview ${noun}`,
      description: `Previews ${noun} and changes nothing. Show the result to the person. If they agree, call ${writeName} within two minutes.`,
      input: action.terms,
      output: z.object({ terms: action.terms, ...action.facts, confirmation: z.string(), expiresAt: z.iso.datetime() }),
      async run(terms, { signal }) {
        if (sizeOf(terms) > LARGEST_TERMS) {
          throw new BrokerError("invalid_argument", `The terms have more than ${LARGEST_TERMS} characters`);
        }
        const { approved, facts: found } = await action.preview(terms, { signal });
        const facts = plain(found) as object;
        return { terms, ...facts, ...confirmations.issue({ profile, tool: writeName, terms, facts, approved }) };
      },
    }),
    tool({
      name: writeName,
      title: `Send ${noun}`,
      description: `Sends ${noun} to the broker, once. Pass the arguments of ${previewName} unchanged, with its confirmation, and only after the person has agreed.`,
      input: action.terms.extend({ confirmation: name.describe(`From ${previewName}. It works once.`) }),
      output: action.result,
      writes: true,
      async run(input, call) {
        const { confirmation, ...terms } = input as { confirmation: string };
        const earlier = outcomes.find(confirmation);
        if (earlier) throw new Refusal("confirmation_used", "The confirmation has been used", earlier);
        const previewed = confirmations.spend(confirmation, { profile, tool: writeName, terms });
        // With a key, the write is on record before it leaves, and can be settled if this process dies.
        const options = { idempotencyKey: `mcp-${confirmation}`, approved: previewed.approved };
        return outcomes.follow(
          { confirmation, profile, tool: writeName, terms, signal: call.signal },
          {
            approve: () => approve(`Send ${noun} to ${destination}?`, previewed, call),
            send: () => action.send(terms as z.output<Terms>, call, options),
          },
        );
      },
    }),
  ];
}
