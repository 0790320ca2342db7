import { probe } from "../harness/processes.js";
import { type Row, row } from "../harness/row.js";
import type { PortfolioInput, PortfolioResult } from "../probes/portfolio.js";

const INPUT: PortfolioInput = { brokers: ["ibkr", "schwab", "questrade", "fyers", "nordnet", "xtb"], latencyMs: 100 };

export async function* portfolio(): AsyncGenerator<Row[]> {
  const name = `Portfolio of six brokers, each ${INPUT.latencyMs} ms away, time / the slowest alone`;
  yield row(name, { atMost: 1.3 }, async () => {
    const { togetherMs, slowest } = await probe<PortfolioResult>("portfolio", INPUT);
    return { ours: togetherMs, baseline: slowest.ms, unit: "ms", note: `The slowest was ${slowest.broker}.` };
  });
}
