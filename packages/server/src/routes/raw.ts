import { BrokerError } from "brokerline";
import { Refusal } from "../errors.js";
import type { Reply } from "../http/reply.js";
import type { Call, Route } from "./route.js";

const PREFIX = "/v1/raw";
const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"] as const;
/** Headers pass by name only, so no credential crosses in either direction, whatever it is called. */
const TO_BROKER = ["accept", "content-type"];
const FROM_BROKER = /^(content-(type|disposition|language)|retry-after|(x-)?ratelimit-[\w-]+)$/;

async function passThrough({ services, incoming, bytes, signal, idempotencyKey }: Call): Promise<Reply> {
  const { broker } = services.settings;
  // As it came: the router's copy of the path has been decoded and rid of dot segments.
  const { url = "", method } = incoming;
  if (!url.startsWith(`${PREFIX}/`)) throw new Refusal("invalid_request", `The path must begin with ${PREFIX}/`);
  const headers = Object.fromEntries(
    TO_BROKER.flatMap((name) => (incoming.headers[name] ? [[name, String(incoming.headers[name])]] : [])),
  );
  const response = await broker.api.fetch(url.slice(PREFIX.length), {
    method,
    headers,
    body: bytes,
    signal,
    idempotencyKey,
    delegated: true,
  });
  const { status } = response;
  if (status === 401)
    throw new BrokerError("session_expired", `${broker.name} refused the sidecar's session`, {
      broker: broker.name,
      status,
    });
  // Location names a new order at some brokers. On a redirect it would send the caller and its token elsewhere.
  const passed = [...response.headers].filter(
    ([name]) => FROM_BROKER.test(name) || (name === "location" && response.ok),
  );
  const body = Buffer.from(await response.arrayBuffer());
  return { status, headers: { ...Object.fromEntries(passed), "brokerline-source": "broker" }, body };
}

/** The ids of the described writes that have the request's method and path. */
function writesAt({ services, incoming }: Pick<Call, "services" | "incoming">): string[] {
  const [path = ""] = String(incoming.url).slice(PREFIX.length).split("?");
  const segments = path.split("/");
  const fits = (template: string[]): boolean =>
    template.length === segments.length && template.every((part, at) => part === segments[at] || part.startsWith("{"));
  return Object.values(services.settings.broker.api.operations)
    .filter(({ effect, method, path }) => effect === "write" && method === incoming.method && fits(path.split("/")))
    .map(({ id }) => id);
}

export const rawRoutes: readonly Route[] = METHODS.map((method) => ({
  id: `raw${method.charAt(0)}${method.slice(1).toLowerCase()}`,
  method,
  path: `${PREFIX}/{path}`,
  summary: `Send a ${method} to the broker's own API, byte for byte`,
  kind: method === "GET" ? "read" : "write",
  outcomes: {
    default: {
      description: "The broker's reply, marked `Brokerline-Source: broker`, or else a `Failure`.",
      mediaType: "*/*",
    },
  },
  // A few brokers take a write as a GET.
  writes: (call) => writesAt(call).length > 0,
  cancels: (request) => writesAt(request).some((id) => id.startsWith("cancel")),
  handle: passThrough,
}));
