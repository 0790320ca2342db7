import { type HttpHandler, HttpResponse, http } from "msw";
import type { ApiData, BaseUrl } from "./client-types.js";
import { bodyOf, choose, dataOf, type ExampleReply, preference, respond } from "./mock-replies.js";
import { hasFixedQuery, mostSpecificFirst, pathValues, urlPattern } from "./mock-routes.js";
import type { Samples } from "./mock-sample.js";
import type { HttpMethod, Operation } from "./operation.js";

export type { Sample, Samples } from "./mock-sample.js";
export type { ExampleReply };

/** By operation id. */
export type ExampleReplies = Readonly<Record<string, readonly ExampleReply[]>>;

export interface HandlerOptions {
  /** Replaces the description's server, as the client's option does. */
  baseUrl?: BaseUrl;
  /** Decides the values that are built from a schema. The same seed gives the same replies. */
  seed?: number | string;
}

type Listed<Data> = Data extends AsyncIterable<{ data: infer Item }> ? Item[] : Data;

/** An operation's successful reply. For a stream, it is a list of the events' data. */
export type MockData<Op> = Listed<ApiData<Op>>;

export interface MockRequest<Data> {
  readonly request: Request;
  /** The values of the path's parameters. */
  readonly path: Readonly<Record<string, string>>;
  /** What the mock would have answered. */
  readonly data: Data;
}

/** What an operation answers in place of its mock: data, or a function that gives data or any `Response`. */
export type MockOverride<Data> =
  // `unknown` would swallow the function, and with it the type of its argument.
  | (unknown extends Data ? NonNullable<unknown> | null : Data)
  | ((call: MockRequest<Data>) => Data | Response | Promise<Data | Response>);

export interface MockOptions<Operations> extends HandlerOptions {
  /** By operation id. Of two operations at one URL, one that is named here answers. */
  overrides?: { [Id in keyof Operations]?: MockOverride<MockData<Operations[Id]>> };
}

export interface Mocks<Operations> {
  createHandlers(options?: MockOptions<Operations>): HttpHandler[];
  createHandler<Id extends keyof Operations & string>(
    id: Id,
    override?: MockOverride<MockData<Operations[Id]>>,
    options?: HandlerOptions,
  ): HttpHandler;
  mockData<Id extends keyof Operations & string>(
    id: Id,
    options?: Pick<HandlerOptions, "seed">,
  ): MockData<Operations[Id]>;
}

function own<T>(table: object | undefined, id: string): T | undefined {
  return table && Object.hasOwn(table, id) ? Reflect.get(table, id) : undefined;
}

/** The mocks of a generated client. */
export function createMocks<Operations>(
  operations: Readonly<Record<string, Operation>>,
  examples: ExampleReplies,
  samples: Samples,
): Mocks<Operations> {
  // `fetch` refuses to send TRACE.
  const mocked = Object.values(operations).filter(({ websocket, method }) => !websocket && method !== "TRACE");
  const repliesOf = (id: string): readonly ExampleReply[] => own(examples, id) ?? [];
  const data = (id: string, reply: ExampleReply, { seed = 0 }: HandlerOptions): unknown =>
    dataOf(reply, samples, `${seed} ${id} ${reply.status}`);

  function find(id: string): Operation {
    const operation = mocked.find((one) => one.id === id);
    if (!operation) throw new TypeError(`There is no operation ${JSON.stringify(id)} to mock`);
    return operation;
  }

  function handlerOf(operation: Operation, override: unknown, options: HandlerOptions): HttpHandler {
    const { id } = operation;
    const pattern = urlPattern(operation, options.baseUrl);
    const method = operation.method.toLowerCase() as Exclude<Lowercase<HttpMethod>, "trace">;
    return http[method](pattern, async ({ request }) => {
      const wanted = preference(request, "operation") ?? encodeURIComponent(id);
      if (wanted !== encodeURIComponent(id) || !hasFixedQuery(operation, request)) return undefined;
      const reply = choose(repliesOf(id), request);
      if (!reply)
        return HttpResponse.json({ message: `The description has no such example for ${id}` }, { status: 501 });
      // An override stands for the usual reply, and not for a failure or another media type that was asked for.
      const usual = choose(repliesOf(id));
      if (override === undefined || reply.status !== usual?.status || reply.type !== usual.type) {
        const isWritten = reply.sample === undefined && reply.form !== "events";
        return respond(reply, isWritten ? reply.body : bodyOf(operation, reply, data(id, reply, options)));
      }
      const call = { request, path: pathValues(operation, pattern, request), data: data(id, reply, options) };
      const answer: unknown = typeof override === "function" ? await override(call) : override;
      return answer instanceof Response ? answer : respond(reply, bodyOf(operation, reply, answer));
    });
  }

  return {
    createHandlers(options = {}) {
      const overridden = Object.keys(options.overrides ?? {}).map(find);
      return mostSpecificFirst([...new Set([...overridden, ...mocked])]).map((operation) =>
        handlerOf(operation, own(options.overrides, operation.id), options),
      );
    },
    createHandler: (id, override, options = {}) => handlerOf(find(id), override, options),
    mockData(id, options = {}) {
      const reply = choose(repliesOf(find(id).id));
      return (reply && data(id, reply, options)) as never;
    },
  };
}

/** A handler for each REST operation, which answers with an example, or with 501 where there is none. */
export function createExampleHandlers(
  operations: Readonly<Record<string, Operation>>,
  examples: ExampleReplies,
  options: HandlerOptions = {},
): HttpHandler[] {
  return createMocks(operations, examples, {}).createHandlers(options);
}
