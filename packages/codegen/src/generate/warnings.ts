import { pathShape } from "../document/index.js";
import type { Change } from "../normalize/index.js";
import { type Model, type OperationModel, takesNoBody } from "./model.js";
import { serverOf } from "./rows.js";
import { unmarkedWriteWarning } from "./unmarked-writes.js";

function warning({ pointer }: OperationModel, message: string): Change {
  return { rule: "generate", pointer, message, warning: true };
}

function bodyWarning(model: OperationModel): Change[] {
  const { id, method, operation, request } = model;
  if (!takesNoBody(model) || !operation.requestBody) return [];
  const outcome = request ? "Its fields are sent in the query" : "It has no fields for the query, and is left out";
  return [warning(model, `${id} is a ${method.toUpperCase()} with a body, which fetch cannot send. ${outcome}`)];
}

function clashWarnings({ document, operations }: Model): Change[] {
  const firstAt = new Map<string, string>();
  return operations.flatMap((model) => {
    if (model.operation["x-websocket"]) return [];
    const url = `${model.method} ${serverOf(document, model)}${pathShape(model.path).replace(/#.*/s, "")}`;
    const first = firstAt.get(url) ?? model.id;
    firstAt.set(url, first);
    const advice = `Its own mock is createHandler("${model.id}")`;
    return first === model.id
      ? []
      : warning(model, `${model.id} has the same URL as ${first}, whose mock answers for both. ${advice}`);
  });
}

/** Where the client or its mocks cannot do as the description says. */
export function warningsOf(model: Model): Change[] {
  return [
    ...model.operations.flatMap(bodyWarning),
    ...clashWarnings(model),
    ...model.operations.flatMap(unmarkedWriteWarning),
  ];
}
