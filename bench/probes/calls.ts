import type { Ibkr } from "brokerline/ibkr";
import type { Schwab } from "brokerline/schwab";
import createClient from "openapi-fetch";
import { clientOf } from "../harness/client.js";
import { importBaseline, input, report } from "../harness/probe.js";
import { interleave } from "../harness/rounds.js";
import type { Served } from "../servers/broker.js";

export interface CallsInput {
  readonly server: Served;
  readonly concurrency: number;
  readonly against: "openapi-fetch" | "undici";
}

type Rate = { perSecond: number };
export type CallsResult = Record<"ours" | "baseline", Rate>;

interface Undici {
  readonly Agent: new () => object;
  request(url: string, options: object): Promise<{ body: { json(): Promise<unknown> } }>;
}

/** One read, as the facade makes it and as a bare client spells it. */
interface Read {
  ours(): Promise<unknown>;
  readonly template: string;
  readonly params: { path: Record<string, string | number>; query?: Record<string, string> };
}

type Paths = Record<
  string,
  { get: { parameters: Read["params"]; responses: { 200: { content: { "application/json": object } } } } }
>;

const ROUND_MS = 350;
const { server, concurrency, against } = input<CallsInput>();
const { accountId } = server;

function rawRead({ api }: Ibkr): Read {
  const params = { path: { accountId, pageId: 0 } };
  const ours = async (): Promise<unknown> =>
    (await api.GET("/portfolio/{accountId}/positions/{pageId}", { params })).data;
  return { ours, template: "/v1/api/portfolio/{accountId}/positions/{pageId}", params };
}

async function verbRead(client: Schwab): Promise<Read> {
  const { data } = await client.api.GET("/accounts/accountNumbers");
  const params = { path: { hash: data?.[0]?.hashValue ?? "" }, query: { fields: "positions" } };
  return { ours: () => client.positions(accountId).all(), template: "/trader/v1/accounts/{hash}", params };
}

async function rateOf(call: () => Promise<unknown>): Promise<Rate> {
  const start = performance.now();
  let count = 0;
  const worker = async (): Promise<void> => {
    for (; performance.now() - start < ROUND_MS; count++) if (!(await call())) throw new Error("A call gave no data");
  };
  await Promise.all(Array.from({ length: concurrency }, worker));
  return { perSecond: (count * 1000) / (performance.now() - start) };
}

async function baselineOf({ template, params }: Read): Promise<() => Promise<unknown>> {
  const headers = { authorization: "Bearer bench" };
  const stock = createClient<Paths>({ baseUrl: server.url, headers });
  if (against === "openapi-fetch") return async () => (await stock.GET(template, { params })).data;
  const { url } = (await stock.GET(template, { params })).response;
  const { request, Agent } = await importBaseline<Undici>("undici");
  const dispatcher = new Agent();
  return async () => (await request(url, { headers, dispatcher })).body.json();
}

await using client = clientOf(server);
const read = client.name === "ibkr" ? rawRead(client) : await verbRead(client);
// The server records the reply to this call, and gives the same bytes to both sides from then on.
await read.ours();
const baseline = await baselineOf(read);
report(
  await interleave({ rounds: 7, warmUps: 3 }, { ours: () => rateOf(read.ours), baseline: () => rateOf(baseline) }),
);
