import { probe } from "../harness/processes.js";
import { type Row, row } from "../harness/row.js";
import type { PortfolioInput, PortfolioResult } from "../probes/portfolio.js";

/** Not XTB: its pacing makes it so much the slowest that the others would hide behind it. */
const INPUT: PortfolioInput = { brokers: ["ibkr", "schwab", "questrade", "fyers", "nubra", "nordnet"], latencyMs: 100 };

export async function* portfolio(): AsyncGenerator<Row[]> {
  const name = `Portfolio of six brokers, each ${INPUT.latencyMs} ms away, time / the slowest alone`;
  yield row(name, { atMost: 1.3 }, async () => {
    const { togetherMs, slowest } = await probe<PortfolioResult>("portfolio", INPUT);
    return { ours: togetherMs, baseline: slowest.ms, unit: "ms", note: `The slowest was ${slowest.broker}.` };
  });
}
