import type { Operation } from "@brokerline/runtime";
import { BrokerError } from "brokerline";
import type { OutputFlags } from "../../output/flags.js";
import { Printer } from "../../output/printer.js";
import { tableLines } from "../../output/table.js";
import { view } from "../../output/views.js";
import { entryOf, isBuiltIn } from "../../profile/brokers.js";
import type { BrokerFlags } from "../../profile/flags.js";
import { resolveProfile } from "../../profile/resolve.js";
import { type Io, write } from "../../shell/io.js";
import { withConnection } from "../connection.js";

const OPERATIONS = view<Operation>(
  "operations",
  ["id", "effect", "summary"],
  ["method", "path", "parameters", "requestType"],
);

export function operationOf(operations: Readonly<Record<string, Operation>>, id: string): Operation {
  const all = Object.values(operations);
  const operation = all.find((known) => known.id === id);
  if (operation) return operation;
  const alike = all.map((known) => known.id).filter((known) => known.toLowerCase().includes(id.toLowerCase()));
  throw new BrokerError("invalid_argument", `There is no operation "${id}"`, {
    nextStep: alike.length > 0 ? `Did you mean ${alike.slice(0, 8).join(", ")}?` : "`brokerline api` lists them.",
  });
}

function helpText({ id, summary, method, path, effect, parameters = [], requestType }: Operation): string {
  const needed = parameters.filter(({ required }) => required).map(({ name }) => `${name}=<value>`);
  const usage = ["Usage: brokerline api", id, ...needed, ...(requestType ? ["--body <json>"] : [])].join(" ");
  const paragraphs = [
    usage,
    summary,
    `${method} ${path} (${effect === "write" ? "a write: it needs trading and a confirmation" : effect})`,
    parameters.length > 0 && tableLines(parameters, ["name", "in", "type", "required"]).join("\n"),
    requestType && `The body is sent as ${requestType}.`,
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

/** Lists the operations, or explains one. */
export async function describe(id: string | undefined, flags: BrokerFlags & OutputFlags, io: Io): Promise<void> {
  const printer = new Printer(OPERATIONS, flags, io);
  // A simulator's client has the same table, and needs no credentials.
  const name = flags.broker ?? resolveProfile(flags, io).broker;
  const source = isBuiltIn(name) || entryOf(name).loadSimulator ? { simulate: name } : flags;
  const operations = await withConnection(source, io, async ({ broker }) => broker.api.operations);
  if (id === undefined) return printer.list(Object.values(operations).filter(({ websocket }) => !websocket));
  const operation = operationOf(operations, id);
  return flags.output && flags.output !== "table" ? printer.record(operation) : write(io.stdout, helpText(operation));
}
