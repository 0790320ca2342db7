import { childPointer, type Document, type OperationEntry, objectEntries, operationsOf } from "../document/index.js";
import { requestBodyOf, statusesOf } from "../generate/bodies.js";
import { bodyExamplesOf, examplesOf, replyExamplesOf } from "../generate/examples.js";
import type { Outcome } from "./outcome.js";
import type { Problem, RoundTrip } from "./round-trip.js";
import { checkSchemaExamples } from "./schema-examples.js";
import { setAsideReasons, withSetAside } from "./set-aside.js";

export type Example = { where: string; value: unknown } & (
  | { kind: "reply"; operation: string; status: number; name: string }
  | { kind: "request"; operation: string }
  | { kind: "parameter"; operation: string; place: string; field: string }
  | { kind: "message"; message: string }
);

function examplesOfOperation(document: Document, { operation: described, pointer }: OperationEntry): Example[] {
  const operation = described.operationId ?? "";
  const at = (...keys: (string | number)[]): string => childPointer(pointer, ...keys);
  const parameters = (described.parameters ?? []).flatMap((parameter, index) =>
    examplesOf(document, parameter).map(({ name, value }): Example => {
      const where = at("parameters", index, "examples", name);
      return { kind: "parameter", where, value, operation, place: parameter.in, field: parameter.name };
    }),
  );
  const body = requestBodyOf(document, described);
  const requests = (body ? bodyExamplesOf(document, body) : []).map(({ name, value }): Example => {
    return {
      kind: "request",
      where: at("requestBody", "content", body?.mediaType ?? "", "examples", name),
      value,
      operation,
    };
  });
  const replies = statusesOf(described).flatMap((key) =>
    replyExamplesOf(document, described, key).map(({ name, value, status, body: { mediaType } }): Example => {
      return {
        kind: "reply",
        where: at("responses", key, "content", mediaType, "examples", name),
        value,
        operation,
        status,
        name,
      };
    }),
  );
  return [...parameters, ...requests, ...replies];
}

/** The examples of a description's parameters, bodies and socket frames. */
export function listExamples(document: Document): Example[] {
  const frames = objectEntries(document["x-messages"]).flatMap(([message, { examples = [] }]) =>
    examples.map((value, index): Example => {
      return { kind: "message", where: childPointer("/x-messages", message, "examples", index), value, message };
    }),
  );
  return [...operationsOf(document).flatMap((entry) => examplesOfOperation(document, entry)), ...frames];
}

function send(trip: RoundTrip, example: Example, isServed: boolean): Problem {
  switch (example.kind) {
    case "reply":
      return trip.reply(example.operation, example.status, example.value, isServed ? example.name : undefined);
    case "request":
      return trip.request(example.operation, example.value);
    case "parameter":
      return trip.parameter(example.operation, example.place, example.field, example.value);
    default:
      return trip.message([example.message], example.value);
  }
}

async function check(document: Document, trip: RoundTrip, isServed: boolean): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const example of listExamples(document)) {
    outcomes.push({ where: example.where, problem: await send(trip, example, isServed) });
  }
  return [...outcomes, ...(await checkSchemaExamples(document, trip))];
}

/** Round-trips the examples of the description that the client was generated from, through its own handlers. */
export async function checkExamples(trip: RoundTrip): Promise<Outcome[]> {
  const setAside = Array.from(setAsideReasons(trip.document), ([where, leftOut]) => ({ where, leftOut }));
  return [...(await check(trip.document, trip, true)), ...setAside];
}

/**
 * Round-trips the examples of another description of the same operations. One that was set aside there is tried all
 * the same, since an overlay may have made room for it, and is left out unless it passes.
 */
export async function checkForeignExamples(foreign: Document, trip: RoundTrip): Promise<Outcome[]> {
  const { document, reasons } = withSetAside(foreign);
  const outcomes = await check(document, trip, false);
  const passed = new Set(outcomes.filter(({ problem }) => problem === undefined).map(({ where }) => where));
  return [
    ...outcomes.filter(({ where }) => passed.has(where) || !reasons.has(where)),
    ...Array.from(reasons, ([where, leftOut]) => ({ where, leftOut })).filter(({ where }) => !passed.has(where)),
  ];
}

/** Calls the mock of every REST operation, and checks each of its replies against the schema. */
export async function checkMocks(trip: RoundTrip, seed?: number): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const { operation, method, pointer } of operationsOf(trip.document)) {
    if (operation["x-websocket"] || method === "trace") continue;
    outcomes.push({ where: pointer, problem: await trip.mock(operation.operationId ?? "", seed) });
  }
  return outcomes;
}
