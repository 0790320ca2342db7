// Reads a request as a server would, with none of the client's own encoding code.
import { bodyKind, type Operation, type Parameter, parseJson, stringifyJson } from "@brokerline/runtime";
import { isObject } from "../document/index.js";
import { changeProblem } from "./compare.js";

type Rule = Pick<Parameter, "separator" | "style">;

const DECIMAL = new Intl.NumberFormat("en-US", { useGrouping: false, maximumSignificantDigits: 21 });

function textOf(value: unknown): string {
  if (typeof value === "number") return DECIMAL.format(value || 0);
  return typeof value === "object" ? stringifyJson(value) : String(value);
}

/** The names and texts that a server should find for one field of a query or form. */
function expectedPairs(name: string, value: unknown, rule: Rule = {}): [string, string][] {
  if (value === null) return [];
  if (rule.style === "json") return [[name, stringifyJson(value)]];
  if (rule.separator !== undefined && typeof value === "object") {
    const items = isObject(value) ? Object.entries(value).flat() : (value as unknown[]);
    return items.length === 0 ? [] : [[name, items.map(textOf).join(rule.separator)]];
  }
  const isNumbered = rule.style && Array.isArray(value) && value.some((item) => typeof item === "object" && item);
  if (!isObject(value) && !isNumbered) return [value].flat().map((item) => [name, textOf(item)]);
  return Object.entries(Object(value)).flatMap(([key, item]) =>
    expectedPairs(rule.style ? `${name}[${key}]` : key, item, { style: "deepObject" }),
  );
}

async function receivedBody(
  request: Request,
  operation: Operation,
  sent: unknown,
): Promise<[expected: unknown, found: unknown]> {
  const kind = bodyKind(request.headers.get("content-type") ?? "");
  if (typeof sent === "string" && kind !== "json") return [sent, await request.text()];
  if (kind !== "form" && kind !== "multipart") return [sent, parseJson(await request.text())];
  const expected = Object.entries(sent ?? {}).flatMap(([name, value]) => {
    const rule = operation.formFields?.find((field) => field.name === name);
    if (kind === "form" || (rule?.style ?? rule?.separator)) return expectedPairs(name, value, rule);
    if (bodyKind(rule?.contentType ?? "") === "json") return expectedPairs(name, value, { style: "json" });
    return value === null ? [] : [value].flat().map((item) => [name, textOf(item)]);
  });
  return [expected, [...(await request.formData())]];
}

export async function bodyProblem(request: Request, operation: Operation, sent: unknown): Promise<string | undefined> {
  const type = request.headers.get("content-type") ?? "none";
  if (!type.startsWith(operation.requestType ?? ""))
    return `the body was sent as ${type}, not ${operation.requestType}`;
  return changeProblem("the client", ...(await receivedBody(request, operation, sent)));
}

export function parameterProblem(request: Request, parameter: Parameter, sent: unknown): string | undefined {
  const url = new URL(request.url);
  if (parameter.in === "query") {
    const expected = expectedPairs(parameter.name, sent, parameter);
    const arrived = [...url.searchParams].filter(([name]) => expected.some(([wanted]) => wanted === name));
    return changeProblem("the client", expected, arrived);
  }
  const found = {
    path: () => decodeURIComponent(url.pathname + url.search),
    header: () => request.headers.get(parameter.name) ?? "",
    cookie: () => decodeURIComponent(request.headers.get("cookie") ?? ""),
  }[parameter.in]();
  const items = isObject(sent) && parameter.style !== "json" ? Object.entries(sent).flat() : [sent].flat();
  return items.every((item) => found.includes(textOf(item).trim())) ? undefined : "the parameter did not arrive";
}
