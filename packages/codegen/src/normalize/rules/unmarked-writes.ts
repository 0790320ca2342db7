import { type OperationEntry, operationsOf } from "../../document/index.js";
import type { DocumentRule } from "../rule.js";

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

const WRITES = words(`accept activate add amend approve borrow buy cancel change claim close confirm convert create
  deactivate delete deposit disable edit enable execute exercise flatten liquidate logout modify move pay place redeem
  reject remove repay replace reset revoke sell send set stake submit terminate transfer unstake
  update withdraw`);

const READS = words("get list fetch find read retrieve query search show check preview estimate describe view");

/** After a verb, these make a name for data: `withdraw/history`, `depositAddress`. */
const DATA =
  words(`address addresses config destination destinations details fee fees history info limit limits list log methods price prices
  quota quote rate rates record records result state status`);

/** Verbs that brokers run together with their object: `cancelallorders`. */
const JOINED =
  /^(amend|cancel|close|create|delete|edit|modify|place|replace|send|submit|withdraw)(all|order|position|trade|funds)/;

function wordsOf(name: string): string[] {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, " ")
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter(Boolean);
}

function verbIn(name: string): string | undefined {
  const all = wordsOf(name);
  const index = all.findIndex((word) => WRITES.has(word) || JOINED.test(word));
  if (index < 0 || all.slice(0, index).some((word) => READS.has(word))) return undefined;
  return all.slice(index + 1).some((word) => DATA.has(word)) ? undefined : all[index];
}

function verbOf({ path, operation }: OperationEntry): string | undefined {
  // `/transfer/{id}` is a record, and `/cancel/{id}` is still an action.
  const route = path.replace(/\b(deposit|transfer)\/\{[^{}]*\}/gi, "").replace(/\{[^{}]*\}/g, "");
  return verbIn(route) ?? verbIn(operation.operationId ?? "");
}

export const unmarkedWrites: DocumentRule = {
  name: "unmarked-writes",
  description: "Warns of a GET without `x-effect` whose path or id suggests a write, as it would count as a read.",
  apply({ document, report }): void {
    for (const entry of operationsOf(document)) {
      const verb = entry.method === "get" && entry.operation["x-effect"] === undefined && verbOf(entry);
      if (!verb) continue;
      const message = `GET ${entry.path} is marked as a read, but "${verb}" suggests a write. Set its x-effect to write or read in an overlay`;
      report(entry.pointer, message, { warning: true });
    }
  },
};
