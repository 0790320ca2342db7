import {
  childPointer,
  extract,
  isEqual,
  isObject,
  type JsonObject,
  objectEntries,
  setOwn,
} from "../../document/index.js";
import type { DocumentRule } from "../rule.js";

const FLOW_URLS = new Map([
  ["implicit", ["authorizationUrl"]],
  ["password", ["tokenUrl"]],
  ["clientCredentials", ["tokenUrl"]],
  ["authorizationCode", ["authorizationUrl", "tokenUrl"]],
]);

function mendedFlows(flows: unknown): JsonObject {
  const mended: JsonObject = {};
  for (const [name, flow] of objectEntries(flows as Record<string, JsonObject>)) {
    const urls = FLOW_URLS.get(name)?.concat(flow.refreshUrl ? ["refreshUrl"] : []);
    if (urls === undefined) continue;
    const scopes = Array.isArray(flow.scopes)
      ? flow.scopes.map((scope) => [scope, ""])
      : Object.entries(flow.scopes ?? {});
    mended[name] = {
      ...Object.fromEntries(urls.map((key) => [key, String(flow[key] ?? "")])),
      scopes: Object.fromEntries(
        scopes.filter(([scope]) => scope !== null).map(([scope, text]) => [scope, String(text ?? "")]),
      ),
    };
  }
  return mended;
}

/** The fields that say how credentials travel. They tell the type more surely than `type` does. */
function essentialsOf(scheme: JsonObject): JsonObject | undefined {
  const type = String(scheme.type).toLowerCase();
  const { name, openIdConnectUrl, bearerFormat } = scheme;
  if (type === "mutualtls") return { type: "mutualTLS" };
  if (type === "oauth2" || scheme.flows) return { type: "oauth2", flows: mendedFlows(scheme.flows) };
  if (typeof openIdConnectUrl === "string") return { type: "openIdConnect", openIdConnectUrl };
  const http = scheme.scheme ?? (/^(basic|bearer)$/.test(type) ? type : bearerFormat && "bearer");
  if (typeof http === "string" && (type !== "apikey" || name === undefined)) {
    const hasFormat = /^bearer$/i.test(http) && typeof bearerFormat === "string";
    return { type: "http", scheme: http.toLowerCase(), ...(hasFormat && { bearerFormat }) };
  }
  if (typeof name !== "string") return undefined;
  return { type: "apiKey", name, in: /^(query|cookie)$/i.exec(String(scheme.in))?.[0].toLowerCase() ?? "header" };
}

export const securitySchemes: DocumentRule = {
  name: "security-schemes",
  description: "Infers the missing type of a security scheme, completes its fields, and removes one that says nothing.",
  apply({ document, report }): void {
    const schemes = document.components?.securitySchemes;
    if (!isObject(schemes)) return;
    for (const [name, scheme] of Object.entries(schemes)) {
      const essentials = isObject(scheme) ? essentialsOf(scheme) : undefined;
      const mended = essentials && {
        ...essentials,
        ...extract({ ...scheme }, (key) => /^(description$|x-)/.test(key)),
      };
      if (isEqual(mended, scheme)) continue;
      if (mended) setOwn(schemes, name, mended);
      else delete schemes[name];
      report(childPointer("/components/securitySchemes", name), mended ? `Completed as ${essentials.type}` : "Removed");
    }
  },
};
