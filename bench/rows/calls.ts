import { probe, withServer } from "../harness/processes.js";
import { type Figures, type Row, row } from "../harness/row.js";
import { installBaselines } from "../harness/workspace.js";
import type { CallsInput, CallsResult } from "../probes/calls.js";

const WAYS = { ibkr: "ibkr api.GET", schwab: "schwab positions()" };

interface Case {
  readonly broker: keyof typeof WAYS;
  readonly positions: number;
  readonly concurrency: number;
}

const nameOf = ({ broker, positions, concurrency }: Case): string =>
  `Facade calls, ${WAYS[broker]}, ${positions} ${positions === 1 ? "row" : "rows"}, ${concurrency} at once`;

async function measure({ broker, positions, concurrency }: Case, against: CallsInput["against"]): Promise<Figures> {
  if (against === "undici") installBaselines();
  const { ours, baseline } = await withServer({ broker, positions }, (server) =>
    probe<CallsResult>("calls", { server, concurrency, against } satisfies CallsInput),
  );
  return { ours: ours.perSecond, baseline: baseline.perSecond, unit: "calls/s" };
}

export async function* calls(): AsyncGenerator<Row[]> {
  const sizes = [
    { positions: 1, concurrency: 1 },
    { positions: 1, concurrency: 16 },
    { positions: 100, concurrency: 16 },
  ];
  for (const broker of ["ibkr", "schwab"] as const) {
    for (const each of sizes.map((size) => ({ broker, ...size }))) {
      yield row(`${nameOf(each)} / openapi-fetch`, { atLeast: 1.3 }, () => measure(each, "openapi-fetch"));
    }
  }
  const small: Case = { broker: "ibkr", positions: 1, concurrency: 16 };
  yield row(`${nameOf(small)} / bare undici`, "none", () => measure(small, "undici"));
}
