import { type Document, type OperationEntry, operationsOf } from "../../document/index.js";
import type { DocumentRule } from "../rule.js";

function isUpgrade({ operation, pathItem }: OperationEntry, document: Document): boolean {
  const [server] = operation.servers ?? pathItem.servers ?? document.servers ?? [];
  return (
    operation.responses?.["101"] !== undefined ||
    /^wss?:/i.test(server?.url ?? "") ||
    (operation.parameters ?? []).some(
      ({ name, in: place }) => place === "header" && /^(upgrade|sec-websocket-key)$/i.test(name),
    )
  );
}

export const websocketUpgrades: DocumentRule = {
  name: "websocket-upgrades",
  description: "Marks an operation that upgrades to a WebSocket with `x-websocket`, as not REST.",
  apply({ document, report }): void {
    for (const entry of operationsOf(document)) {
      if (entry.operation["x-websocket"] !== undefined || !isUpgrade(entry, document)) continue;
      entry.operation["x-websocket"] = true;
      report(entry.pointer, "Marked as a WebSocket upgrade");
    }
  },
};
