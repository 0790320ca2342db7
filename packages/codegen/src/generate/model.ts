import {
  type Document,
  type Header,
  type Message,
  type Operation,
  type OperationEntry,
  objectEntries,
  operationsOf,
  type Parameter,
  SpecError,
} from "../document/index.js";
import {
  type Body,
  dataSchemaOf,
  isOpaque,
  isSuccess,
  preferred,
  replyBodiesOf,
  requestBodyOf,
  statusesOf,
} from "./bodies.js";
import { Definitions } from "./definitions.js";
import { INDEX_NAMES } from "./index-file.js";
import { Names } from "./names.js";
import { docsOf } from "./shape/keywords.js";
import { BLOB, type Direction, type ObjectShape, type Shape, STRING, unionOf } from "./shape/shape.js";

export const LOCATIONS: readonly Parameter["in"][] = ["query", "header", "path", "cookie"];

export interface ShapedBody extends Body {
  shape: Shape;
}

export interface ReplyModel {
  status: string;
  isSuccess: boolean;
  bodies: ShapedBody[];
  /** Those of `bodies` that an ordinary call can get. */
  usual: readonly ShapedBody[];
  headers: { name: string; header: Header; shape: Shape }[];
}

export interface OperationModel extends OperationEntry {
  id: string;
  /** The id, unless the language or the module has taken that. */
  functionName: string;
  /** The parameters of each location that has any, as one object. */
  parameters: Partial<Record<Parameter["in"], ObjectShape>>;
  request: ShapedBody | undefined;
  replies: ReplyModel[];
}

export interface MessageModel {
  name: string;
  message: Message;
  direction: Direction;
  shape: Shape;
}

/** A description as the printers see it. */
export interface Model {
  document: Document;
  operations: OperationModel[];
  messages: MessageModel[];
  definitions: Definitions;
}

function shapeBody(document: Document, definitions: Definitions, body: Body, direction: Direction): ShapedBody {
  if (!isOpaque(body)) return { ...body, shape: definitions.use(dataSchemaOf(document, body), direction) };
  if (body.form !== "blob") return { ...body, shape: STRING };
  return { ...body, shape: direction === "request" ? unionOf([BLOB, STRING]) : BLOB };
}

function shapeField(definitions: Definitions, field: Header, direction: Direction): Shape {
  return definitions.use(field.schema ?? Object.values(field.content ?? {})[0]?.schema, direction);
}

function shapeParameters(definitions: Definitions, parameters: Parameter[] = []): OperationModel["parameters"] {
  const shapes: OperationModel["parameters"] = {};
  for (const parameter of parameters) {
    shapes[parameter.in] ??= { kind: "object", properties: new Map() };
    shapes[parameter.in]?.properties.set(parameter.name, {
      shape: shapeField(definitions, parameter, "request"),
      required: parameter.in === "path" || parameter.required === true,
      docs: docsOf(parameter),
    });
  }
  return shapes;
}

function modelReply(document: Document, definitions: Definitions, operation: Operation, status: string): ReplyModel {
  const bodies = replyBodiesOf(document, operation, status).map((body) =>
    shapeBody(document, definitions, body, "reply"),
  );
  const succeeds = isSuccess(operation, status);
  return {
    status,
    isSuccess: succeeds,
    bodies,
    usual: succeeds ? preferred(bodies) : bodies,
    headers: objectEntries(operation.responses?.[status]?.headers).map(([name, header]) => ({
      name,
      header,
      shape: shapeField(definitions, header, "reply"),
    })),
  };
}

/** `fetch` sends no body with these methods. */
export function takesNoBody({ method }: OperationEntry): boolean {
  return method === "get" || method === "head";
}

function modelRequest(document: Document, definitions: Definitions, entry: OperationEntry): ShapedBody | undefined {
  const body = requestBodyOf(document, entry.operation);
  const request = body && shapeBody(document, definitions, body, "request");
  if (!request || !takesNoBody(entry)) return request;
  // Only fields can go in the query instead.
  const hasFields = definitions.alternatives(request.shape).every(({ kind }) => kind === "object" || kind === "null");
  return hasFields ? request : undefined;
}

function modelOperation(
  document: Document,
  definitions: Definitions,
  names: Names,
  entry: OperationEntry,
): OperationModel {
  const { operation } = entry;
  if (operation.operationId === undefined) {
    throw new SpecError(`${entry.pointer} has no operationId: normalize the document first`);
  }
  return {
    ...entry,
    id: operation.operationId,
    functionName: names.claim(operation.operationId),
    parameters: shapeParameters(definitions, operation.parameters),
    request: modelRequest(document, definitions, entry),
    replies: statusesOf(operation).map((status) => modelReply(document, definitions, operation, status)),
  };
}

export function buildModel(document: Document): Model {
  const definitions = new Definitions(document);
  const names = new Names("Operation", INDEX_NAMES);
  const operations = operationsOf(document).map((entry) => modelOperation(document, definitions, names, entry));
  const messages = objectEntries(document["x-messages"]).map(([name, message]): MessageModel => {
    const direction = message.direction === "send" ? "request" : "reply";
    return { name, message, direction, shape: definitions.use(message.schema, direction) };
  });
  definitions.finish();
  return { document, operations, messages, definitions };
}
