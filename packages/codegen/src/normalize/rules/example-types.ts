import { examplesOf } from "../examples.js";
import type { DocumentRule } from "../rule.js";
import { widen } from "../widen/index.js";

const MAX_ROUNDS = 10;

export const exampleTypes: DocumentRule = {
  name: "example-types",
  description:
    "Widens a schema just where an example contradicts it: one more type or value, a key optional or declared, a limit less.",
  apply({ document, beforeOverlay, report }): void {
    // What an overlay says about a schema is final.
    if (beforeOverlay) return;
    // Declaring a key for one example can make it a misfit in an earlier one, hence the rounds.
    for (let isSettled = false, round = 0; !isSettled && round < MAX_ROUNDS; round++) {
      isSettled = true;
      for (const { schema, schemaPointer, value, isRequest, pointer } of examplesOf(document)) {
        for (const edit of widen(document, schema, schemaPointer, value, { strictKeys: isRequest })) {
          isSettled = false;
          report(edit.pointer, `${edit.message}, for the example at ${pointer}`);
        }
      }
    }
  },
};
