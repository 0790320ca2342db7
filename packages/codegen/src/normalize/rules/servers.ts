import {
  asList,
  childPointer,
  getOwn,
  isEqual,
  isObject,
  type JsonObject,
  METHODS,
  objectEntries,
  placeholdersOf,
  type Server,
} from "../../document/index.js";
import { hoistServers } from "../hoist-servers.js";
import type { DocumentRule, Report } from "../rule.js";

function mendedServer(given: unknown): Server {
  const server = (isObject(given) ? { ...given } : { url: given }) as Server;
  const url = String(server.url ?? "").trim();
  const hasBareHost = /^(\/\/|[\w-]+(\.[\w-]+)*\.[a-z]{2,}(:\d+)?(\/|$))/i.test(url);
  server.url = (hasBareHost ? `https://${url.replace(/^\/\//, "")}` : url).replace(/\/+$/, "") || "/";
  const variables = placeholdersOf(server.url).map((name) => {
    const declared = getOwn(server.variables ?? undefined, name);
    const { enum: choices, ...variable } = (isObject(declared) ? declared : { default: declared }) as JsonObject;
    const values = asList(choices).map(String);
    return [
      name,
      { ...variable, default: String(variable.default ?? values[0] ?? ""), ...(values.length > 0 && { enum: values }) },
    ];
  });
  if (variables.length > 0) server.variables = Object.fromEntries(variables);
  else delete server.variables;
  return server;
}

function mendList(owner: { servers?: Server[] }, pointer: string, report: Report): void {
  if (owner.servers === undefined) return;
  const mended = asList(owner.servers).map(mendedServer);
  if (mended.length > 0 && isEqual(mended, owner.servers)) return;
  if (mended.length > 0) owner.servers = mended;
  else delete owner.servers;
  report(`${pointer}/servers`, "Mended the servers");
}

export const servers: DocumentRule = {
  name: "servers",
  description:
    "Supplies a missing server, scheme or variable, trims trailing slashes, and states shared servers on the path.",
  apply({ document, report }): void {
    mendList(document, "", report);
    if (document.servers === undefined) report("/servers", "No host is given, so a client needs a base URL");
    document.servers ??= [{ url: "/" }];
    for (const [path, pathItem] of objectEntries(document.paths)) {
      const pointer = childPointer("/paths", path);
      mendList(pathItem, pointer, report);
      for (const method of METHODS) if (pathItem[method]) mendList(pathItem[method], `${pointer}/${method}`, report);
      if (hoistServers(pathItem)) report(`${pointer}/servers`, "Moved its operations' servers to the path");
    }
  },
};
