import {
  asList,
  clone,
  type Document,
  extract,
  getOwn,
  isObject,
  type JsonObject,
  type OperationEntry,
  objectEntries,
  operationsOf,
  type Parameter,
  type Server,
  schemaRef,
  walkObjects,
} from "../document/index.js";
import { inlinePathItems, inlineReference, isReference } from "../document/inline.js";
import { bodyOf, convertField, isBodyParameter } from "./parameters.js";

const FLOWS: Record<string, string> = { application: "clientCredentials", accessCode: "authorizationCode" };
const ROOT_FIELDS =
  /^(swagger|host|basePath|schemes|consumes|produces|definitions|parameters|responses|securityDefinitions)$/;

function serversOf({ host, basePath }: Document, schemes: unknown): Server[] {
  const path = String(basePath ?? "").replace(/^\/?/, "/");
  if (typeof host !== "string" || host === "") return [{ url: path }];
  if (host.includes("://")) return [{ url: host.replace(/\/$/, "") + path }];
  const names = asList(schemes ?? "https").map(String);
  // Clients take the first server, so HTTPS leads.
  const ordered = names.includes("https") || names.length === 0 ? new Set(["https", ...names]) : names;
  return Array.from(ordered, (scheme) => ({ url: `${scheme}://${host.replace(/\/$/, "")}${path}` }));
}

function convertScheme(scheme: JsonObject): void {
  if (scheme.type === "basic") Object.assign(scheme, { type: "http", scheme: "basic" });
  if (scheme.type !== "oauth2" || scheme.flows !== undefined) return;
  const { flow, ...details } = extract(scheme, (key) => /^(flow|authorizationUrl|tokenUrl|scopes)$/.test(key));
  scheme.flows = { [getOwn(FLOWS, String(flow)) ?? String(flow)]: details };
}

/** Moves a Swagger response's `schema` and `examples` into `content`. */
export function convertResponse(response: JsonObject, produces: string[]): void {
  const { schema, examples } = extract(response, (key) => key === "schema" || key === "examples");
  for (const [, header] of objectEntries(response.headers as Record<string, JsonObject>)) {
    if (!isReference(header)) convertField(header);
  }
  const given = isObject(examples) ? examples : {};
  const exampleTypes = Object.keys(given).filter((key) => key.includes("/"));
  const types = new Set([...(schema ? (produces.length > 0 ? produces : ["application/json"]) : []), ...exampleTypes]);
  if (types.size === 0) return;
  // Examples that are not keyed by media type are the payload itself.
  const bare = exampleTypes.length === 0 && Object.keys(examples ?? {}).length > 0 ? examples : undefined;
  const content = Array.from(types, (type) => [type, clone({ schema, example: getOwn(given, type) ?? bare })]);
  response.content ??= Object.fromEntries(content);
}

function convertOperation(document: Document, { operation, pathItem }: OperationEntry): void {
  const own = extract(operation, (key) => key === "consumes" || key === "produces" || key === "schemes");
  const mediaTypes = (key: string): string[] => asList(own[key] ?? document[key]).map(String);
  const parameters: JsonObject[] = clone([...asList(pathItem.parameters), ...asList(operation.parameters)]).filter(
    isObject,
  );
  for (const parameter of parameters) if (isReference(parameter)) inlineReference(document, parameter);
  const body = bodyOf(parameters, mediaTypes("consumes"));
  if (body) operation.requestBody = clone(body);
  operation.parameters = parameters.filter((parameter) => !isBodyParameter(parameter)) as Parameter[];
  for (const parameter of operation.parameters) if (!isReference(parameter)) convertField(parameter);
  if (own.schemes !== undefined) operation.servers = serversOf(document, own.schemes);
  for (const [, response] of objectEntries(operation.responses)) {
    if (!isReference(response) || inlineReference(document, response))
      convertResponse(response, mediaTypes("produces"));
  }
}

/** Rewrites a Swagger 2.0 document, in place, with the structure of OpenAPI 3. Its schemas are left to other rules. */
export function convertSwagger(document: Document): void {
  inlinePathItems(document, () => {});
  const operations = operationsOf(document);
  for (const entry of operations) convertOperation(document, entry);
  for (const { pathItem } of operations) delete pathItem.parameters;
  document.servers ??= serversOf(document, document.schemes);
  const { definitions, securityDefinitions } = extract(document, (key) => ROOT_FIELDS.test(key)) as Record<
    string,
    Record<string, JsonObject> | undefined
  >;
  for (const [, scheme] of objectEntries(securityDefinitions)) convertScheme(scheme);
  const schemas = { ...definitions, ...document.components?.schemas };
  document.components = {
    ...(securityDefinitions ? { securitySchemes: securityDefinitions } : {}),
    ...document.components,
    schemas,
  };
  document.openapi = "3.0.3";
  walkObjects(document, (object) => {
    if (isReference(object)) object.$ref = object.$ref.replace(/^#\/definitions\//, schemaRef(""));
  });
}
