import { memoryStore } from "brokerline";
import { ibkr } from "brokerline/ibkr";
import { type QuestradeOptions, questrade } from "brokerline/questrade";
import { input, report } from "../harness/probe.js";
import type { Served } from "../servers/broker.js";

export type BacklogResult = { perSecond: number };

const BACKLOG_SECONDS = 8;
const { server, limit } = input<{ server: Served; limit: number }>();
const { accountId } = server;

// With no retries, a 429 reaches the caller and spoils the run.
const options = { ...server.options, store: memoryStore(), retries: 0 };
await using client = server.broker === "ibkr" ? ibkr(options) : questrade(options as QuestradeOptions);

async function read(): Promise<number> {
  const { response } = await (client.name === "ibkr"
    ? client.api.GET("/portfolio/{accountId}/ledger", { params: { path: { accountId } } })
    : client.api.GET("/accounts/{accountNumber}/balances", { params: { path: { accountNumber: accountId } } }));
  if (!response.ok) throw new Error(`The broker answered ${response.status}`);
  return performance.now();
}

await read();
const ends = (await Promise.all(Array.from({ length: limit * (BACKLOG_SECONDS + 1) }, read))).sort((a, b) => a - b);
// The first second's calls go at once, and would make the rate look higher than the limit.
const ms = (ends.at(-1) ?? NaN) - (ends[limit - 1] ?? NaN);
report({ perSecond: (limit * BACKLOG_SECONDS * 1000) / ms } satisfies BacklogResult);
