import type { BaseUrl } from "./client-types.js";
import { type Escape, type Fields, fieldText, givenFields, isRecord, ruleFor } from "./fields.js";
import { stringifyJson } from "./json.js";
import type { Operation, Parameter } from "./operation.js";

export function baseUrlOf(operation: Operation, baseUrl: BaseUrl | undefined): string {
  const url = typeof baseUrl === "function" ? baseUrl(operation) : (baseUrl ?? operation.server);
  return url.replace(/\/$/, "");
}

export function parametersIn(operation: Operation, location: Parameter["in"]): Parameter[] | undefined {
  return operation.parameters?.filter((parameter) => parameter.in === location);
}

/** A value in a path, a header or a cookie, in the `simple`, `label` or `matrix` style. */
export function styled(name: string, value: unknown, rules: readonly Parameter[] | undefined, escaped: Escape): string {
  const { style, explode }: Partial<Parameter> = ruleFor(rules, name) ?? {};
  if (style === "json") return escaped(stringifyJson(value));
  const text = (item: unknown): string => escaped(fieldText(item));
  const items = isRecord(value)
    ? givenFields(value).map((field) => field.map(text).join(explode ? "=" : ","))
    : [value].flat().map(text);
  const lead = style === "label" ? "." : style === "matrix" ? (explode && isRecord(value) ? ";" : `;${name}=`) : "";
  return lead + items.join((explode && lead) || ",");
}

export function fillPath(template: string, values: Fields | undefined, operation: Operation): string {
  return template.replace(/[^/]+/g, (segment) => {
    const filled = segment.replace(/\{([^{}]+)\}/g, (_placeholder, name: string) => {
      const value = givenFields(values).find(([given]) => given === name);
      if (!value) throw new TypeError(`The path parameter "${name}" is missing`);
      return styled(...value, parametersIn(operation, "path"), encodeURIComponent);
    });
    // `/orders/..` and `/orders/` are other operations than `/orders/{id}`.
    if (filled !== segment && /^\.{0,2}$/.test(filled)) {
      throw new TypeError(`The path parameter ${segment} cannot be "${filled}": the URL would name another path`);
    }
    return filled;
  });
}

/** Header parameters as text. One that is null stays so, and removes a default header. */
export function headerFields(fields: Fields | undefined, operation: Operation): Record<string, string | null> {
  const rules = parametersIn(operation, "header");
  const texts = givenFields(fields).map(([name, value]) => [name, styled(name, value, rules, String)]);
  return { ...fields, ...Object.fromEntries(texts) };
}

export function cookieText(text: string): string {
  return text.replace(/[^!#-+\--:<-[\]-~]/gu, encodeURIComponent);
}

export function addCookie(headers: Headers, name: string, text: string): void {
  const earlier = headers.get("cookie");
  headers.set("cookie", `${earlier ? `${earlier}; ` : ""}${name}=${text}`);
}
