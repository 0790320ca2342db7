import { clone, type OperationEntry, operationsOf, type Server } from "../../document/index.js";
import { hoistServers } from "../hoist-servers.js";
import type { DocumentRule } from "../rule.js";

function sectionOf({ path }: OperationEntry): string {
  return path.split("/")[1] ?? "";
}

function statedServers({ operation, pathItem }: OperationEntry): Server[] | undefined {
  return operation.servers ?? pathItem.servers;
}

/** The servers that extend the root's with a prefix, if so many operations state them that they are no exception. */
function commonPrefixed(operations: OperationEntry[], root: string): Server[] | undefined {
  const stated = operations.map(statedServers).filter((servers) => servers?.[0]?.url.startsWith(`${root}/`));
  const urls = new Set(stated.map((servers) => servers?.[0]?.url));
  return urls.size === 1 && stated.length >= Math.max(2, operations.length / 3) ? stated[0] : undefined;
}

export const serverPrefixes: DocumentRule = {
  name: "server-prefixes",
  description:
    "Gives a server prefix that much of the API states to the operations of the same first segment that omit it.",
  apply({ document, report }): void {
    const operations = operationsOf(document);
    const root = document.servers?.[0]?.url ?? "";
    const servers = commonPrefixed(operations, root);
    const url = servers?.[0]?.url;
    if (url === undefined) return;
    const prefixed = new Set<string>();
    const elsewhere = new Set<string>();
    for (const entry of operations) {
      const stated = statedServers(entry)?.[0]?.url;
      if (stated !== undefined) (stated === url ? prefixed : elsewhere).add(sectionOf(entry));
    }
    for (const entry of operations) {
      const section = sectionOf(entry);
      if (statedServers(entry) || !prefixed.has(section) || elsewhere.has(section)) continue;
      if (`${root}${entry.path}`.startsWith(`${url}/`)) continue;
      entry.operation.servers = clone(servers);
      hoistServers(entry.pathItem);
      report(entry.pointer, `Put on ${url}, like the other operations under /${section}`);
    }
  },
};
