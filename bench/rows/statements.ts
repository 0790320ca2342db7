import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { writeStatement } from "../harness/flex-statement.js";
import { probe } from "../harness/processes.js";
import { interleave } from "../harness/rounds.js";
import { type Row, row, rows } from "../harness/row.js";
import { PROJECT, pythonWith } from "../harness/workspace.js";
import type { StatementInput, StatementResult } from "../probes/statement.js";

const USUAL = 10_000;
const IBFLEX = `
import sys, time
from ibflex import parser
start = time.perf_counter()
statement = parser.parse(sys.argv[1]).FlexStatements[0]
assert len(statement.Trades) + len(statement.CashTransactions) == int(sys.argv[2])
print((time.perf_counter() - start) * 1000)`;

function statementOf(count: number): StatementInput {
  const path = join(PROJECT, `statement-${count}.xml`);
  writeStatement(path, count);
  return { path, count };
}

const ours = (statement: StatementInput) => (): Promise<StatementResult> => probe("statement", statement);

export async function* statements(): AsyncGenerator<Row[]> {
  const [usual, tenfold] = [statementOf(USUAL), statementOf(USUAL * 10)];
  const time = "Flex statement of 100,000 rows, time / 10,000 rows";
  const memory = "Flex statement of 100,000 rows, memory / 10,000 rows";
  yield rows({ [time]: { atMost: 12 }, [memory]: { atMost: 12 } }, async () => {
    const { small, large } = await interleave({ rounds: 3, warmUps: 0 }, { small: ours(usual), large: ours(tenfold) });
    return {
      [time]: { ours: large.ms, baseline: small.ms, unit: "ms" },
      [memory]: { ours: large.grownMiB, baseline: small.grownMiB, unit: "MiB" },
    };
  });

  yield row("Read a Flex statement of 100,000 rows / ibflex", { atLeast: 3 }, async () => {
    // It imports requests without declaring it.
    const python = pythonWith("ibflex", "1.1", "requests");
    const theirs = async (): Promise<{ ms: number }> => {
      const { stdout } = await promisify(execFile)(python, ["-c", IBFLEX, tenfold.path, String(tenfold.count)]);
      return { ms: Number(stdout) };
    };
    const taken = await interleave<"ours" | "theirs", { ms: number }>(
      { rounds: 3, warmUps: 0 },
      { ours: ours(tenfold), theirs },
    );
    const rate = ({ ms }: { ms: number }): number => (tenfold.count / ms) * 1000;
    return { ours: rate(taken.ours), baseline: rate(taken.theirs), unit: "rows/s" };
  });
}
