import { simulate } from "@brokerline/simulator";

const ROUTINE_HEADER = /^(host|connection|upgrade|origin|user-agent|accept.*|content-.*|sec-websocket-.*)$/;

/** Ids, hashes and dates in a path differ from run to run. */
const routeOf = ({ method, path }) => `${method} ${path.replace(/\/[^/]*(\d{3}|[\da-f]{8})[^/]*/gi, "/*")}`;

/** `a.b[].c: number` for each leaf. A null, an empty list and an absent field are three different things. */
function fieldsOf(value: unknown, path: string): string[] {
  if (value === null) return [`${path}: null`];
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  const entries = Object.entries(value);
  if (entries.length === 0) return [`${path}: empty`];
  return entries.flatMap(([key, part]) => fieldsOf(part, Array.isArray(value) ? `${path}[]` : `${path}.${key}`));
}

/** The scheme and the names of its parameters, without the secrets. */
function authorizationOf(header: string): string {
  if (header.startsWith("OAuth ")) return `OAuth ${header.match(/\w+(?==")/g).sort()}`;
  return header.replace(/[^ :]+(?=:|$)/g, "*");
}

function traitsOf({ query, headers, body }): string[] {
  const type = headers["content-type"]?.split(";")[0];
  const isJson = /^\s*([[{]|null$)/.test(body);
  return [
    ...[...query.keys()].map((name) => `query ${name}`),
    ...(body && type ? [`type ${type}`] : []),
    ...(isJson
      ? fieldsOf(JSON.parse(body), "body")
      : [...new URLSearchParams(body).keys()].map((key) => `form ${key}`)),
    ...(headers.authorization ? [`authorization ${authorizationOf(headers.authorization)}`] : []),
  ];
}

function byRoute(requests): Map<string, Set<string>> {
  const routes = new Map();
  for (const request of requests) {
    routes.set(routeOf(request), new Set([...(routes.get(routeOf(request)) ?? []), ...traitsOf(request)]));
  }
  return routes;
}

function differences(theirs: Set<string>, ours: Set<string>) {
  const beyond = (some, others) => [...some].filter((item) => !others.has(item)).sort();
  const sides = Object.entries({ theirs: beyond(theirs, ours), ours: beyond(ours, theirs) });
  return sides.some(([, list]) => list.length) ? Object.fromEntries(sides.filter(([, list]) => list.length)) : "same";
}

const headersOf = (requests): Set<string> =>
  new Set(requests.flatMap(({ headers }) => Object.keys(headers)).filter((name) => !ROUTINE_HEADER.test(name)));

/**
 * For each route that the peer used: what only `theirs` or only `ours` sends there, `"same"` if there is nothing, or
 * `"not ours"` if the facade went another way. `headers` compares the names of headers over all routes.
 */
export function compareRequests(theirRequests, ourRequests) {
  const ourRoutes = byRoute(ourRequests);
  const rows = [...byRoute(theirRequests)].map(([route, traits]) => [
    route,
    ourRoutes.has(route) ? differences(traits, ourRoutes.get(route)) : "not ours",
  ]);
  return { headers: differences(headersOf(theirRequests), headersOf(ourRequests)), ...Object.fromEntries(rows) };
}

/** The rows of `compareRequests` for routes on which both sides agree. */
export const same = (...routes: string[]) => Object.fromEntries(routes.map((route) => [route, "same"]));

/** What the facade sends during `work`, to a simulator of its own. */
export async function ourRequests(name, factory, settings, work) {
  await using sim = await simulate(name, { time: "frozen", check: true, ...settings });
  await using broker = factory({ ...sim.options, trading: true, validate: "strict" });
  await work(broker, sim);
  return [...sim.requests];
}

/** Opens a stream, and closes it after its first event of that type. */
export async function firstEvent(stream, type: string) {
  for await (const event of stream) if (event.type === type) return event;
}
