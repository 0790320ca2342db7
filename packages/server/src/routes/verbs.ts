import { inputs, listVerbs, type Verb, type VerbInput, type VerbName } from "brokerline/model";
import { callWith, isNested, isPaged, spell, type VerbValues } from "brokerline/model/internal";
import { z } from "zod";
import { jsonReply, type Reply } from "../http/reply.js";
import { fitsQuery, queryFormOf } from "./parameters.js";
import { type Call, type Route, rawParameter } from "./route.js";

interface Layout {
  readonly method?: Route["method"];
  /** What follows the ids in the path. Default: the verb's name. */
  readonly tail?: string;
  readonly status?: number;
  readonly summary?: string;
  /** The options are terms of the write, and so belong in its body. */
  readonly hasOptionsInBody?: boolean;
}

/** Only where a route differs from what its verb would get. */
const LAYOUTS: Partial<Record<VerbName, Layout>> = {
  search: { tail: "/instruments" },
  quotes: { summary: "Get a quote for each symbol, then for each instrument id" },
  previewOrder: { tail: "/order-previews" },
  placeOrder: { tail: "/orders", status: 201 },
  order: { tail: "" },
  waitForOrder: { tail: "/outcome" },
  previewBracket: { tail: "/bracket-previews" },
  placeBracket: { tail: "/brackets", status: 201 },
  previewOco: { tail: "/oco-previews" },
  placeOco: { tail: "/oco-orders", status: 201 },
  previewSpread: { tail: "/spread-previews" },
  placeSpread: { tail: "/spreads", status: 201 },
  // cancelAllOrders is no DELETE of /orders, which an order's id left empty could come to.
  closePosition: { hasOptionsInBody: true },
  modifyOrder: { method: "PATCH", tail: "" },
  cancelOrder: { method: "DELETE", tail: "" },
};

const SEGMENTS = new Map<VerbInput, string>([
  [inputs.accountId, "/accounts/{accountId}"],
  [inputs.orderId, "/orders/{orderId}"],
]);

/** A lone nested argument is the body itself. Otherwise the inputs are its fields. */
function bodyOf(
  verb: Verb,
  carried: readonly VerbInput[],
): { schema?: z.ZodType; valuesOf(body: unknown): VerbValues } {
  const [first, second] = carried;
  if (!first) return { valuesOf: () => ({}) };
  if (!second && verb.arguments.includes(first) && isNested(first.schema))
    return { schema: first.schema, valuesOf: (body) => ({ [first.name]: body }) };
  const fields = Object.fromEntries(carried.map(({ name, schema }) => [name, schema]));
  return { schema: z.strictObject(fields), valuesOf: (body) => body as VerbValues };
}

/** A list is read in full, so that one that fails half-way is an error and not a short reply. */
async function whole(result: unknown): Promise<unknown> {
  if (!isPaged(result)) return result;
  const items: object[] = [];
  for await (const item of result) items.push(item);
  return items;
}

/** Ids go in the path. The rest of a read goes in the query if it fits there; otherwise the arguments are the body. */
function routeOf(verb: Verb): Route {
  const { name, effect } = verb;
  const given = verb.arguments.filter((input) => !SEGMENTS.has(input));
  const all = [...given, ...verb.options];
  const isGet = effect === "read" && all.every(fitsQuery);
  const carried = isGet
    ? []
    : [...given, ...verb.options.filter((input) => LAYOUTS[name]?.hasOptionsInBody || !fitsQuery(input))];
  const forms = all.filter((input) => !carried.includes(input)).map((input) => ({ ...input, ...queryFormOf(input) }));
  const body = bodyOf(verb, carried);
  const { method = isGet ? "GET" : "POST", tail = `/${spell(name, "-")}`, status = 200 } = LAYOUTS[name] ?? {};

  // The app has checked that the broker has the verb, and the input against the schemas below.
  async function handle({ services, params, query, signal, idempotencyKey, ...call }: Call): Promise<Reply> {
    const asked = Object.fromEntries(forms.map((form) => [form.name, form.read(query)]));
    const values = { ...asked, ...body.valuesOf(call.body), ...params };
    const control = effect === "read" ? { signal } : { idempotencyKey };
    const result = await whole(await callWith(services.settings.broker, name, verb, values, control));
    return jsonReply(status, result, query.raw === true);
  }

  return {
    id: name,
    verb: name,
    method,
    path: `/v1${verb.arguments.map((input) => SEGMENTS.get(input) ?? "").join("")}${tail}`,
    summary: LAYOUTS[name]?.summary ?? verb.summary,
    kind: effect === "read" ? "read" : "write",
    cancels: () => effect === "cancel",
    query: z.strictObject(Object.assign({}, ...forms.map(({ shape }) => shape), { raw: rawParameter })),
    body: body.schema,
    outcomes: { [status]: { description: "The result.", schema: verb.output } },
    handle,
  };
}

/** A route for each verb of the table that has one reply. */
export function verbRoutes(): Route[] {
  return listVerbs()
    .filter(({ effect }) => effect !== "stream")
    .map(routeOf);
}
