import { astToString, type GlobalContext, type OpenAPI3, transformSchema } from "openapi-typescript";
import ts from "typescript";
import type { JsonObject } from "../document/index.js";
import type { Model, OperationModel, ShapedBody } from "./model.js";
import { docsOf } from "./shape/keywords.js";
import type { Shape } from "./shape/shape.js";
import { annotations, propertyNode, TypeNodes } from "./type-nodes.js";

const { factory } = ts;

/** Stands in for a schema whose type is already made. */
type Slot = (shape: Shape) => JsonObject;

function content(bodies: readonly ShapedBody[], slot: Slot): JsonObject {
  return Object.fromEntries(bodies.map((body) => [body.mediaType, { schema: slot(body.shape) }]));
}

function outlineOperation(
  { id, operation, parameterShapes, request, replies }: OperationModel,
  slot: Slot,
): JsonObject {
  const responses = replies.map(({ status, bodies, headers }) => {
    const fields = headers.map(({ name, header, shape }) => [name, { required: header.required, schema: slot(shape) }]);
    return [status, { content: content(bodies, slot), headers: Object.fromEntries(fields) }];
  });
  return {
    operationId: id,
    ...annotations(docsOf(operation)),
    parameters: operation.parameters?.map((parameter, index) => ({
      name: parameter.name,
      in: parameter.in,
      required: parameter.required,
      schema: slot(parameterShapes[index] as Shape),
      ...annotations(docsOf(parameter)),
    })),
    requestBody: request && { required: operation.requestBody?.required, content: content([request], slot) },
    responses: Object.fromEntries(responses),
  };
}

/**
 * openapi-typescript lays out `paths`, `operations` and `components`. The type of each schema comes through its
 * `transform` hook, from the shape that the zod schema is printed from too.
 */
function layOut({ operations, definitions }: Model, nodes: TypeNodes): ts.Node[] {
  const types = new Map<object, ts.TypeNode>();
  const hold = (type: ts.TypeNode, docs?: object): JsonObject => {
    const schema = { type: "object", ...docs };
    types.set(schema, type);
    return schema;
  };
  const paths: Record<string, JsonObject> = {};
  for (const model of operations) {
    paths[model.path] = {
      ...paths[model.path],
      [model.method]: outlineOperation(model, (shape) => hold(nodes.of(shape))),
    };
  }
  const schemas = definitions.all.map((definition) => {
    const type = nodes.aliases.has(definition) ? nodes.reference(definition) : nodes.of(definition.shape);
    return [definition.typeKey, hold(type, annotations(definition.docs))];
  });
  // The library's entry point would first lint and bundle the document, which is slow and already done.
  const context: Partial<GlobalContext> = {
    discriminators: { objects: {}, refsHandled: [] },
    injectFooter: [],
    transform: (schema) => types.get(schema),
  };
  const outline = { paths, components: { schemas: Object.fromEntries(schemas) } };
  return transformSchema(outline as unknown as OpenAPI3, context as GlobalContext);
}

export function typesFile(model: Model): string {
  const nodes = new TypeNodes(model.definitions);
  const exported = [factory.createModifier(ts.SyntaxKind.ExportKeyword)];
  const messages = model.messages.map(({ name, message, shape }) =>
    propertyNode(name, nodes.of(shape), true, docsOf(message)),
  );
  const aliases = Array.from(nodes.aliases, ([{ shape }, name]) =>
    factory.createTypeAliasDeclaration(exported, name, undefined, nodes.of(shape)),
  );
  const source = astToString([
    ...layOut(model, nodes),
    factory.createInterfaceDeclaration(exported, "messages", undefined, undefined, messages),
    ...aliases,
  ]);
  return source.replace(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2));
}
