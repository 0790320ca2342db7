import { type Operation as Row, responseSchema } from "@brokerline/runtime";
import { createExampleHandlers } from "@brokerline/runtime/msw";
import { getResponse, type HttpHandler, HttpResponse, http } from "msw";
import type { z } from "zod";
import { type Document, getOwn, type Operation, operationsOf, pathShape, placeholdersOf } from "../document/index.js";
import { concreteStatus, isOpaque, isSuccess, preferred, replyBodiesOf, statusesOf } from "../generate/bodies.js";
import { eventsIn, wireReply } from "../generate/examples.js";
import type { CallResult, GeneratedClient } from "./client.js";
import { changeProblem, firstProblem, schemaProblem, valuesIn } from "./compare.js";
import { bodyProblem, parameterProblem } from "./received.js";

/** What is wrong, or undefined where the value came back unchanged. */
export type Problem = Promise<string | undefined>;

interface Target {
  row: Row;
  operation: Operation;
}

interface Init {
  params?: Record<string, object>;
  headers?: Record<string, string>;
  body?: unknown;
  parseAs?: string;
}

/** msw answers in place of the network, so nothing is ever sent here. */
const baseUrl = (row: Row): string => `http://localhost/${encodeURIComponent(row.server).replaceAll("%", "-")}-`;

function statusKey(operation: Operation, status: number): string | undefined {
  return [`${status}`, `${Math.floor(status / 100)}XX`, "default"].find((one) => operation.responses?.[one]);
}

function carriesBody(row: Row, status: number): boolean {
  return !row.websocket && row.method !== "HEAD" && ![101, 204, 205, 304].includes(status);
}

/** Sends values through msw, a generated client and its zod schemas. Operations go by id or as `GET /path`. */
export class RoundTrip {
  readonly document: Document;
  readonly client: GeneratedClient;
  readonly #targets = new Map<string, Target>();
  readonly #api: ReturnType<GeneratedClient["createClient"]>;

  constructor(document: Document, client: GeneratedClient) {
    this.document = document;
    this.client = client;
    this.#api = client.createClient({ baseUrl });
    for (const { operation } of operationsOf(document)) {
      const row = getOwn(client.operations, operation.operationId ?? "");
      if (row)
        for (const name of [row.id, `${row.method} ${pathShape(row.path)}`])
          this.#targets.set(name, { row, operation });
    }
  }

  /** Serves `value` as a reply. With `example`, the generated handlers must serve it under that name. */
  reply(name: string, status: number, value: unknown, example?: string): Problem {
    return this.#with(name, async ({ row, operation }) => {
      const key = statusKey(operation, status);
      const bodies = replyBodiesOf(this.document, operation, key ?? "");
      const body = bodies.find((one) => isOpaque(one) === (typeof value === "string")) ?? bodies[0];
      const schema = responseSchema(getOwn(this.client.operationSchemas, row.id), status) as z.ZodType | undefined;
      if (!body || !schema) return `${row.id} describes no body for status ${status}`;
      if (!carriesBody(row, status)) return schemaProblem(schema, value);
      const own = { [row.id]: [wireReply(status, body, { name: "", value })] };
      const handlers =
        example === undefined ? createExampleHandlers({ row }, own, { baseUrl }) : [this.#handlerOf(row)];
      const prefer = `code=${status}${example === undefined ? "" : `, example=${encodeURIComponent(example)}`}`;
      // The schema is that of what an ordinary call gets, so another media type has to be asked for.
      const isUsual = !isSuccess(operation, key ?? "") || preferred(bodies).includes(body);
      const other = !isUsual && {
        headers: { prefer, accept: body.mediaType },
        ...(body.events && { parseAs: "events" }),
      };
      const { data, error, response } = await this.#call(row, handlers, other || { headers: { prefer } });
      if (response.status !== status) return `msw answered with status ${response.status}`;
      // A failure's empty body is replaced on purpose, so that `error` is never falsy.
      const received = await valuesIn(response.ok ? data : value && error);
      const comparable = await Promise.all(received.map((one) => (one instanceof Blob ? one.text() : one)));
      const changed = body.events
        ? changeProblem("the client", eventsIn(body, value), comparable)
        : changeProblem("the client", value, comparable[0]);
      return changed ?? (isUsual ? firstProblem(schema, received) : undefined);
    });
  }

  /** Calls an operation's mock for its usual reply and for each status, and checks what comes against the schema. */
  mock(name: string, seed?: number): Problem {
    return this.#with(name, async ({ row, operation }) => {
      const listed = statusesOf(operation).map((key) => concreteStatus(operation, key));
      for (const code of [undefined, ...listed.filter((status) => status >= 200)]) {
        const headers: Record<string, string> = code ? { prefer: `code=${code}` } : {};
        const { data, error, response } = await this.#call(row, [this.#handlerOf(row, seed)], { headers });
        const { status } = response;
        if (code ? status !== code : status >= 400) return `the mock answered with status ${status}`;
        const key = statusKey(operation, status);
        const schema = getOwn(getOwn(this.client.operationSchemas, row.id)?.responses, key ?? "");
        const problem =
          schema && carriesBody(row, status) && firstProblem(schema, await valuesIn(response.ok ? data : error));
        if (problem) return `with status ${status}, ${problem}`;
      }
      return undefined;
    });
  }

  request(name: string, value: unknown): Problem {
    return this.#with(name, async ({ row }) => {
      const schema = getOwn(this.client.operationSchemas, row.id)?.request;
      if (!schema) return `${row.id} describes no request body`;
      const problem = schemaProblem(schema, value);
      // `fetch` sends no body with these methods.
      if (problem !== undefined || row.method === "GET" || row.method === "HEAD") return problem;
      return bodyProblem(await this.#capture(row, { body: value }), row, value);
    });
  }

  parameter(name: string, place: string, field: string, value: unknown): Problem {
    return this.#with(name, async ({ row }) => {
      const parameter = row.parameters?.find((one) => one.in === place && one.name === field);
      if (!parameter) return `${row.id} has no ${place} parameter ${field}`;
      return parameterProblem(await this.#capture(row, { params: { [place]: { [field]: value } } }), parameter, value);
    });
  }

  /** Passes where any of the named frames fits. */
  async message(names: readonly string[], value: unknown): Problem {
    const schemas = names.map((name) => getOwn(this.client.messageSchemas, name));
    if (!schemas.every((schema) => schema !== undefined))
      return `x-messages has no ${names[schemas.indexOf(undefined)]}`;
    const problems = schemas.map((schema) => schemaProblem(schema, value));
    return problems.includes(undefined)
      ? undefined
      : problems.map((problem, index) => `as ${names[index]}, ${problem}`).join(" | ");
  }

  /** With `within`, only what lies at that path counts. */
  async schema(name: string, value: unknown, within?: readonly PropertyKey[]): Problem {
    const schema = getOwn(this.client.namedSchemas, name) ?? getOwn(this.client.namedSchemas, `${name}Schema`);
    return schema ? schemaProblem(schema, value, within) : `there is no schema ${name}`;
  }

  async #with(name: string, check: (target: Target) => Problem): Problem {
    const target = this.#targets.get(pathShape(name));
    return target ? check(target).catch((error: Error) => error.message) : `there is no operation ${name}`;
  }

  #handlerOf(row: Row, seed?: number): HttpHandler {
    return this.client.createHandler(row.id, undefined, { baseUrl, seed });
  }

  #call(row: Row, handlers: HttpHandler[], init: Init): Promise<CallResult> {
    const path = { ...Object.fromEntries(placeholdersOf(row.path).map((name) => [name, "x1"])), ...init.params?.path };
    return this.#api.request(row.method, row.path, {
      ...init,
      params: { ...init.params, path },
      fetch: async (request: Request) => (await getResponse(handlers, request)) ?? Response.error(),
    });
  }

  /** The request as an msw handler receives it. */
  async #capture(row: Row, init: Init): Promise<Request> {
    const requests: Request[] = [];
    const handler = http.all("*", ({ request }) => {
      requests.push(request.clone());
      return new HttpResponse(null, { status: 204 });
    });
    await this.#call(row, [handler], init);
    return requests[0] as Request;
  }
}
