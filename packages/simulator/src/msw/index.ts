import { type HttpHandler, http } from "msw";
import { launch } from "../kit/launch.js";
import type { Outcome } from "../kit/wire/connection.js";
import type { Dispatcher } from "../kit/wire/dispatcher.js";
import { LARGEST_BODY, TOO_LARGE } from "../kit/wire/http-server.js";
import { loadSimulator, type SettingsOf, type SimulatedBroker, type SimulationOf } from "../simulate.js";

/** A simulation that is reached through msw. Its options have a `fetch` that msw intercepts. */
export type MockedSimulation<Name extends SimulatedBroker> = SimulationOf<Name> & {
  readonly handlers: HttpHandler[];
  readonly options: { readonly fetch: typeof fetch };
};

let mocks = 0;

function cutShort(body: Buffer): ReadableStream<Uint8Array> {
  return new ReadableStream({
    start: (controller) => controller.enqueue(body.subarray(0, body.length >> 1)),
    pull: (controller) => controller.error(new TypeError("terminated")),
  });
}

function toResponse(outcome: Outcome): Response {
  if (outcome.type === "reset" || outcome.type === "upgrade") return Response.error();
  const { status, body } = outcome.reply;
  const headers = Object.entries(outcome.reply.headers).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  );
  if (outcome.type === "truncate") return new Response(cutShort(body), { status, headers });
  return new Response(body.length > 0 ? new Uint8Array(body) : null, { status, headers });
}

async function dispatch(dispatcher: Dispatcher, request: Request): Promise<Outcome> {
  const body = Buffer.from(await request.arrayBuffer());
  if (body.length > LARGEST_BODY) return { type: "reply", reply: TOO_LARGE };
  // msw sees a request before `fetch` adds these, and some brokers insist on them.
  const headers = {
    "user-agent": "node",
    "content-length": String(body.length),
    ...Object.fromEntries(request.headers),
  };
  const raw = { method: request.method, url: new URL(request.url), headers, body: body.toString() };
  return dispatcher.request(raw, () => request.signal);
}

/** Starts a simulator that opens no socket. Give its `handlers` to msw. It serves HTTP routes, and no streams. */
export async function simulateWithMsw<Name extends SimulatedBroker>(
  name: Name,
  settings?: SettingsOf<Name>,
): Promise<MockedSimulation<Name>> {
  // The reserved domain cannot resolve, so a request that misses msw goes nowhere.
  const origin = `https://${name}-${++mocks}.simulator.invalid`;
  const { simulation, kit } = await launch(await loadSimulator(name), settings ?? {}, origin);
  const handler = http.all(`${origin}/*`, async ({ request }) => toResponse(await dispatch(kit.dispatcher, request)));
  const intercepted: typeof fetch = (input, init) => fetch(input, init);
  const options = { ...simulation.options, fetch: intercepted };
  return Object.assign(simulation, { handlers: [handler], options }) as unknown as MockedSimulation<Name>;
}
