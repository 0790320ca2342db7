import { isEqual, METHODS, type PathItem } from "../document/index.js";

/** Moves servers to the path when all its operations end up on the same ones. Says whether it did. */
export function hoistServers(pathItem: PathItem): boolean {
  const operations = METHODS.map((method) => pathItem[method]).filter((operation) => operation !== undefined);
  const servers = operations.find((operation) => operation.servers)?.servers;
  if (!servers || !operations.every((operation) => isEqual(operation.servers ?? pathItem.servers, servers)))
    return false;
  pathItem.servers = servers;
  for (const operation of operations) delete operation.servers;
  return true;
}
