import type { Operation as Row, SecurityScheme } from "@brokerline/runtime";
import { type Document, getOwn, type Operation } from "../document/index.js";

/** Undefined for a scheme that a request does not carry, such as a client certificate. */
function schemeOf(document: Document, id: string): SecurityScheme | undefined {
  const { type, name, in: location, scheme = "bearer" } = getOwn(document.components?.securitySchemes, id) ?? {};
  if (type === "apiKey") return { id, in: location as SecurityScheme["in"], name: String(name) };
  if (type !== "http" && type !== "oauth2" && type !== "openIdConnect") return undefined;
  const prefix = String(scheme).replace(/^./, (letter) => letter.toUpperCase());
  return { id, in: "header", name: "Authorization", prefix };
}

/** The names under which `auth` takes credentials. */
export function schemeNames(document: Document): string[] {
  return Object.keys(document.components?.securitySchemes ?? {}).filter((id) => schemeOf(document, id));
}

/** An operation's ways to authenticate. One that needs nothing is left out, so that a credential at hand is sent. */
export function securityOf(document: Document, operation: Operation): Row["security"] {
  const ways = (operation.security ?? document.security ?? [])
    .map((requirement) => Object.keys(requirement).flatMap((id) => schemeOf(document, id) ?? []))
    .filter((schemes) => schemes.length > 0);
  return ways.length > 0 ? ways : undefined;
}
