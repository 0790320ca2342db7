import type { ExampleReply } from "@brokerline/runtime/msw";
import { concreteStatus } from "./bodies.js";
import { replyExamplesOf, replyHead, wireReply } from "./examples.js";
import type { Model, OperationModel } from "./model.js";
import type { RuntimeModule } from "./runtime-files.js";
import { SampleSource } from "./samples.js";
import { block, key, literal, singleQuote } from "./source.js";

/** All that an operation's handler can answer. For each status, what an ordinary call gets comes first. */
function repliesOf({ document }: Model, { operation, replies }: OperationModel, samples: SampleSource): ExampleReply[] {
  const all = replies.flatMap(({ status: stated, bodies, usual }) => {
    const status = concreteStatus(operation, stated);
    if (status < 200) return [];
    if (bodies.length === 0) return [{ status }];
    const examples = replyExamplesOf(document, operation, stated);
    return [...new Set([...usual, ...bodies])].flatMap((body) => {
      const own = examples.filter((example) => example.body.mediaType === body.mediaType);
      if (own.length === 0) return [{ ...replyHead(status, body), sample: samples.ofBody(body) }];
      return own.map((example) => wireReply(status, body, example));
    });
  });
  // A description that lists only failures leaves success open.
  if (!all.some(({ status }) => status < 400)) all.push({ status: 204 });
  // An example is closer to the truth than what is built from another status's schema.
  return all.toSorted((a, b) => Number(isBuilt(a, all)) - Number(isBuilt(b, all)));
}

function isBuilt({ status }: ExampleReply, all: readonly ExampleReply[]): boolean {
  return all.find((reply) => reply.status === status)?.sample !== undefined;
}

function replySource({ body, sample, ...head }: ExampleReply): string {
  const json = body === undefined ? sample && `, sample: ${singleQuote(sample)}` : `, body: ${singleQuote(body)}`;
  return `${literal(head).slice(0, -2)}${json ?? ""} }`;
}

export function mswFile(model: Model, runtime: RuntimeModule): string {
  const samples = new SampleSource(model.document);
  const examples = model.operations.map(
    (operation) => `${key(operation.id)}: ${block("[", repliesOf(model, operation, samples).map(replySource), "]")}`,
  );
  const named = samples.named().map(([name, sample]) => `${key(name)}: ${singleQuote(sample)}`);
  return `import type { HttpHandler } from "msw";
import { createMocks, type ExampleReplies, type MockOptions, type Mocks, type Samples } from "${runtime("msw")}";
import { operations } from "./operations.js";
import type { operations as Operations } from "./types.js";

export type HandlerOptions = MockOptions<Operations>;

const examples: ExampleReplies = ${block("{", examples, "}")};

const samples: Samples = ${block("{", named, "}")};

const mocks = createMocks<Operations>(operations, examples, samples);

/** A handler for each operation. \`Prefer: code=404, example=name\` picks another reply than the first success. */
export const createHandlers: Mocks<Operations>["createHandlers"] = mocks.createHandlers;

/** The handler of one operation, for \`server.use()\`. */
export const createHandler: Mocks<Operations>["createHandler"] = mocks.createHandler;

/** What an operation's handler answers, as a value. */
export const mockData: Mocks<Operations>["mockData"] = mocks.mockData;

/** The handlers for the description's own servers. */
export const handlers: HttpHandler[] = createHandlers();
`;
}
