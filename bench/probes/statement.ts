import { readFileSync } from "node:fs";
import { readFlexStatement } from "brokerline/ibkr";
import { input, peakMiB, report } from "../harness/probe.js";
import { timed } from "../harness/rounds.js";

export interface StatementInput {
  readonly path: string;
  readonly count: number;
}
export type StatementResult = { ms: number; grownMiB: number };

const { path, count } = input<StatementInput>();
// Loads the reader, as the baseline has imported its own before its time is taken.
await readFlexStatement("<FlexStatement />");
const before = peakMiB();
const { ms } = await timed(async () => {
  const { transactions } = await readFlexStatement(readFileSync(path));
  if (transactions.length !== count) throw new Error("The statement is not whole");
});
report({ ms, grownMiB: peakMiB() - before } satisfies StatementResult);
