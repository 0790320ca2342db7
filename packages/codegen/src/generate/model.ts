import {
  type Document,
  type Header,
  type Message,
  type OperationEntry,
  objectEntries,
  operationsOf,
  type Parameter,
  SpecError,
} from "../document/index.js";
import { type Body, replyBodiesOf, requestBodyOf, statusesOf } from "./bodies.js";
import { Definitions } from "./definitions.js";
import { docsOf } from "./shape/keywords.js";
import { BLOB, type Direction, type ObjectShape, type Shape, STRING, unionOf } from "./shape/shape.js";

export const LOCATIONS: readonly Parameter["in"][] = ["query", "header", "path", "cookie"];

export interface ShapedBody extends Body {
  shape: Shape;
}

export interface ReplyModel {
  status: string;
  bodies: ShapedBody[];
  headers: { name: string; header: Header; shape: Shape }[];
}

export interface OperationModel extends OperationEntry {
  id: string;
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

function shapeBody(definitions: Definitions, body: Body, direction: Direction): ShapedBody {
  if (body.form === "data") return { ...body, shape: definitions.use(body.holder.schema, direction) };
  if (body.form === "text") return { ...body, shape: STRING };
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

function modelOperation(document: Document, definitions: Definitions, entry: OperationEntry): OperationModel {
  const { operation } = entry;
  if (operation.operationId === undefined) {
    throw new SpecError(`${entry.pointer} has no operationId: normalize the document first`);
  }
  const request = requestBodyOf(document, operation);
  return {
    ...entry,
    id: operation.operationId,
    parameters: shapeParameters(definitions, operation.parameters),
    request: request && shapeBody(definitions, request, "request"),
    replies: statusesOf(operation).map((status) => ({
      status,
      bodies: replyBodiesOf(document, operation, status).map((body) => shapeBody(definitions, body, "reply")),
      headers: objectEntries(operation.responses?.[status]?.headers).map(([name, header]) => ({
        name,
        header,
        shape: shapeField(definitions, header, "reply"),
      })),
    })),
  };
}

export function buildModel(document: Document): Model {
  const definitions = new Definitions(document);
  const operations = operationsOf(document).map((entry) => modelOperation(document, definitions, entry));
  const messages = objectEntries(document["x-messages"]).map(([name, message]): MessageModel => {
    const direction = message.direction === "send" ? "request" : "reply";
    return { name, message, direction, shape: definitions.use(message.schema, direction) };
  });
  definitions.finish();
  return { document, operations, messages, definitions };
}
