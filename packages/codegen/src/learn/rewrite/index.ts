import type { Document } from "../../document/index.js";
import { requestSchemas } from "../../normalize/requests.js";
import type { Lesson } from "../actions.js";
import { wrapReplies } from "./envelopes.js";
import { replyFields, spreadLists, spreadTypes } from "./habits.js";
import type { Sample } from "./sample.js";
import { Reshaper } from "./shapes.js";

export type { Sample };

/** Corrects a description that is wrong throughout. What requests use is left alone. */
export function rewrite(document: Document, samples: readonly Sample[]): Lesson[] {
  const isRequest = requestSchemas(document);
  const wrapped = wrapReplies(document, samples);
  const reshaper = new Reshaper(document, isRequest);
  for (const sample of samples) reshaper.reshape(sample);
  const [fields, { lessons, seen, lists }] = [replyFields(document, isRequest), reshaper];
  return [...wrapped, ...lessons, ...spreadTypes(fields, seen), ...spreadLists(fields, seen, lists)];
}
