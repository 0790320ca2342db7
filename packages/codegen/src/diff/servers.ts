import { type Document, getOwn, type OperationEntry, pathShape } from "../document/index.js";
import type { Finding } from "./change.js";

/** An operation with the base URLs that apply to it. */
export interface Endpoint extends OperationEntry {
  bases: string[];
}

export function endpointOf(document: Document, entry: OperationEntry): Endpoint {
  const servers = [entry.operation.servers, entry.pathItem.servers, document.servers].find((list) => list?.length);
  const bases = (servers ?? [{ url: "" }]).map(({ url, variables }) =>
    url.replace(/\{([^{}]+)\}/g, (text, name: string) => getOwn(variables, name)?.default ?? text).replace(/\/+$/, ""),
  );
  return { ...entry, bases };
}

/** The whole URLs of an operation, which stay the same when a prefix moves between its server and its path. */
export function urlsOf({ bases, path }: Endpoint): string[] {
  return bases.map((base) => base + pathShape(path));
}

export function compareServers(before: Endpoint, after: Endpoint): Finding[] {
  const [old, now] = [urlsOf(before), urlsOf(after)];
  const lost = old.some((url) => !now.includes(url));
  // Clients call the first server unless they are told otherwise, so a new first one redirects them.
  const redirected = old[0] !== now[0];
  if (!lost && !redirected && now.every((url) => old.includes(url))) return [];
  const show = ({ bases }: Endpoint): string => bases.join(", ") || "none";
  const breaking = (lost || redirected) && before.bases.join() !== "";
  return [{ kind: "servers", breaking, message: `servers changed from ${show(before)} to ${show(after)}` }];
}
