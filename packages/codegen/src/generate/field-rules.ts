// How parameters and the fields of forms are written, as the runtime's rules. A default is left out.
import { bodyKind, type Operation as Row, type Parameter as RowParameter } from "@brokerline/runtime";
import {
  type Document,
  dereference,
  getOwn,
  type Header,
  objectEntries,
  type Parameter,
  type Schema,
  typesOf,
} from "../document/index.js";
import type { Definitions } from "./definitions.js";
import { type OperationModel, takesNoBody } from "./model.js";

type FieldRule = NonNullable<Row["formFields"]>[number];
type Encoding = Omit<FieldRule, "name">;

const SEPARATORS: Record<string, string> = { form: ",", spaceDelimited: " ", pipeDelimited: "|" };

function isJson(field: Header): boolean {
  const mediaType = Object.keys(field.content ?? {})[0] ?? field.contentType;
  return typeof mediaType === "string" && bodyKind(mediaType) === "json";
}

function queryEncoding(field: Header): Encoding {
  if (isJson(field)) return { style: "json" };
  const { style = "form", explode = style === "form" } = field;
  const allowReserved = field.allowReserved === true || undefined;
  if (style === "deepObject") return { style, allowReserved };
  return { separator: explode ? undefined : getOwn(SEPARATORS, style), allowReserved };
}

function jsonType(document: Document, stated: Schema | undefined): string | undefined {
  const schema = stated && dereference(document, stated);
  const types = schema ? typesOf(schema).filter((type) => type !== "null") : [];
  return types.length === 1 ? types[0] : undefined;
}

export function parameterRow(document: Document, parameter: Parameter): RowParameter {
  const { name, style, explode } = parameter;
  const type = jsonType(document, parameter.schema);
  const row = { name, in: parameter.in, required: parameter.required || undefined, type };
  const isScalar = type !== undefined && type !== "array" && type !== "object";
  if (parameter.in === "query") {
    const encoding = queryEncoding(parameter);
    return { ...row, ...(isScalar ? { allowReserved: encoding.allowReserved } : encoding) };
  }
  if (isJson(parameter)) return { ...row, style: "json" };
  const prefixed = style === "label" || style === "matrix" ? style : undefined;
  return { ...row, style: prefixed, explode: (explode && !isScalar && parameter.in !== "cookie") || undefined };
}

/** The fields of a body that hold an object, or a list of such where `inLists`. */
function structuredFields(definitions: Definitions, { request }: OperationModel, inLists: boolean): Set<string> {
  const objects = request ? definitions.alternatives(request.shape).filter((shape) => shape.kind === "object") : [];
  const fields = objects
    .flatMap(({ properties }) => [...properties])
    .filter(([, { shape }]) => {
      const options = definitions.alternatives(shape).filter(({ kind }) => kind !== "null");
      const held = options.flatMap((one) =>
        inLists && one.kind === "array" ? definitions.alternatives(one.items) : one,
      );
      return held.length > 0 && held.every(({ kind }) => kind === "object");
    });
  return new Set(fields.map(([name]) => name));
}

/** In a form, a style outranks `contentType`. A part keeps its stated type, since OpenAPI 3.0 gives it no style. */
function bodyEncoding(field: Header, isMultipart: boolean): Encoding | undefined {
  const { contentType, ...styled } = field;
  if ((field.style ?? field.explode ?? field.allowReserved) !== undefined && !(isMultipart && contentType))
    return { ...queryEncoding(styled), ...(isMultipart && { allowReserved: undefined }) };
  if (typeof contentType !== "string") return undefined;
  return isMultipart ? { contentType } : queryEncoding(field);
}

export function formFields(definitions: Definitions, model: OperationModel): Row["formFields"] {
  const { request } = model;
  const kind = request && bodyKind(request.mediaType);
  const isInQuery = takesNoBody(model);
  if (!request || (kind !== "form" && kind !== "multipart" && !isInQuery)) return undefined;
  const isMultipart = kind === "multipart" && !isInQuery;
  const rules = new Map<string, Encoding>();
  // In a form an object is JSON unless `encoding` says otherwise; a part is so by itself.
  if (!isMultipart)
    for (const name of structuredFields(definitions, model, isInQuery)) rules.set(name, { style: "json" });
  for (const [name, field] of objectEntries(request.holder.encoding as Record<string, Header> | undefined)) {
    const encoding = bodyEncoding(field, isMultipart);
    if (encoding) rules.set(name, encoding);
  }
  const fields = Array.from(rules, ([name, rule]) => ({ name, ...rule })).filter(
    (rule) => rule.separator ?? rule.style ?? rule.allowReserved ?? rule.contentType,
  );
  return fields.length > 0 ? fields : undefined;
}
