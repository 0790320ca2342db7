import { type Document, getOwn, isObject, type JsonObject, type Operation } from "../document/index.js";
import type { Finding, SpecChange } from "./change.js";
import { pairEntries } from "./pair.js";

/** The ways to be let in. Each lists all that a caller must present. */
export type Access = string[][];

export function accessOf(document: Document, operation: Operation): Access {
  const ways = (operation.security ?? document.security ?? []).map((requirement) =>
    Object.entries(requirement).flatMap(([name, scopes]) => {
      const credential = credentialOf(getOwn(document.components?.securitySchemes, name) ?? { type: name });
      return [credential, ...scopes.map((scope) => `scope ${scope}`)];
    }),
  );
  return ways.length > 0 ? ways.map((way) => way.sort()) : [[]];
}

export function compareAccess(before: Access, after: Access): Finding[] {
  const show = (access: Access): string =>
    [...new Set(access.map((way) => way.join(" and ") || "none"))].sort().join(", or ");
  if (show(before) === show(after)) return [];
  const stillWorks = (held: string[]): boolean => after.some((way) => way.every((need) => held.includes(need)));
  const message = `security changed from ${show(before)} to ${show(after)}`;
  return [{ kind: "security", breaking: !before.every(stillWorks), message }];
}

/** Changes to where tokens are had, which no operation shows. */
export function compareTokenUrls(before: Document, after: Document): SpecChange[] {
  const { kept } = pairEntries(before.components?.securitySchemes, after.components?.securitySchemes);
  return kept.flatMap(([[, old], [name, now]]) => {
    const [was, is] = [tokenUrlsOf(old), tokenUrlsOf(now)];
    const change = (breaking: boolean, message: string): SpecChange => ({
      kind: "security",
      breaking,
      subject: `security scheme ${name}`,
      message,
    });
    return [
      ...was.filter((url) => !is.includes(url)).map((url) => change(true, `${url} removed`)),
      ...is.filter((url) => !was.includes(url)).map((url) => change(false, `${url} added`)),
    ];
  });
}

/** What a scheme puts on the wire; its name in the document means nothing. */
function credentialOf({ type, scheme, name, in: place }: JsonObject): string {
  if (type === "http") return `HTTP ${String(scheme).toLowerCase()}`;
  if (type === "apiKey") return `${place} ${place === "header" ? String(name).toLowerCase() : name}`;
  return String(type);
}

function tokenUrlsOf(scheme: JsonObject): string[] {
  const holders = [["discovery", scheme], ...Object.entries(isObject(scheme.flows) ? scheme.flows : {})] as const;
  return holders.flatMap(([flow, holder]) =>
    Object.entries(isObject(holder) ? holder : {})
      .filter(([key]) => key.endsWith("Url"))
      .map(([key, url]) => `${flow} ${key} ${url}`),
  );
}
