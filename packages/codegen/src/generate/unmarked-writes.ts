import type { OperationEntry } from "../document/index.js";
import type { Change } from "../normalize/index.js";

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

const WRITES = words(`accept activate add amend approve borrow buy cancel change claim close confirm convert create
  deactivate delete deposit disable edit enable execute exercise flatten liquidate logout modify move pay place redeem
  reject remove repay replace reset revoke sell send set stake submit terminate transfer unstake
  update withdraw`);

const READS = words("get list fetch find read retrieve query search show check preview estimate describe view");

/** The verbs that also name a subject. */
const NOUNS = words("borrow buy claim close convert deposit exercise pay redeem repay sell stake transfer withdraw");

/** After one of those, these make a name for data: `withdraw/history`, `depositAddress`. */
const DATA =
  words(`address addresses config destination destinations details fee fees history info limits list log methods price prices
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
  const [verb = "", ...rest] = all.slice(index);
  return NOUNS.has(verb) && rest.some((word) => DATA.has(word)) ? undefined : verb;
}

function verbOf({ path, operation }: OperationEntry): string | undefined {
  // `/transfer/{id}` is a record, and `/cancel/{id}` is still an action.
  const route = path.replace(/\b(deposit|transfer)\/\{[^{}]*\}/gi, "").replace(/\{[^{}]*\}/g, "");
  return verbIn(route) ?? verbIn(operation.operationId ?? "");
}

/** A GET without `x-effect` is marked as a read, which a trading guard lets through and a retry repeats. */
export function unmarkedWriteWarning(entry: OperationEntry): Change[] {
  const verb = entry.method === "get" && entry.operation["x-effect"] === undefined && verbOf(entry);
  if (!verb) return [];
  const message = `GET ${entry.path} is marked as a read, but "${verb}" suggests a write. Set its x-effect to write or read in an overlay`;
  return [{ rule: "generate", pointer: entry.pointer, message, warning: true }];
}
