import { bodyKind, type Operation, type Parameter } from "@brokerline/runtime";
import { BrokerError, type BrokerErrorCode, isBrokerError } from "brokerline";
import type { OutputFlags } from "../../output/flags.js";
import type { BrokerFlags } from "../../profile/flags.js";
import { decodeText } from "../../profile/text-file.js";
import { jsonArgument, readInput } from "../../shell/input.js";
import type { Io } from "../../shell/io.js";
import { jsonText } from "../../shell/text.js";
import { type Connection, withConnection } from "../connection.js";
import { Write, type WriteFlags } from "../writes.js";
import { operationOf } from "./describe.js";
import { printReply } from "./reply.js";

interface CallFlags extends BrokerFlags, OutputFlags, WriteFlags {
  readonly body?: string;
}

type Method = (path: string, init: object) => Promise<{ data?: unknown; error?: unknown; response: Response }>;

const STATUS_CODES: Readonly<Record<number, BrokerErrorCode>> = {
  401: "session_expired",
  403: "forbidden",
  404: "not_found",
  429: "rate_limited",
};

const SECRET_FIELD = /(password|secret|(access|refresh)_?token|\bm?pin)"?\s*[:=]/i;

function refuseSecrets(words: readonly string[]): void {
  if (!words.some((word) => SECRET_FIELD.test(word))) return;
  throw new BrokerError("invalid_argument", "That looks like a secret, and other users can read a command line", {
    nextStep: "Give it in a body, with --body @file or --body -. Nothing was sent.",
  });
}

function misuse({ id }: Operation, problem: string): BrokerError {
  return new BrokerError("invalid_argument", `${id} ${problem}`, { nextStep: `See \`brokerline api ${id} --help\`.` });
}

function parameterValue({ name, type, style }: Parameter, texts: string[]): unknown {
  if (style || type === "object") return jsonArgument(texts[0] ?? "", name);
  return type === "array" ? texts.flatMap((text) => text.split(",")) : texts[0];
}

function parametersOf(operation: Operation, assignments: readonly string[]): Record<string, Record<string, unknown>> {
  const { parameters = [] } = operation;
  const given = new Map<string, string[]>();
  for (const assignment of assignments) {
    const [, name, text = ""] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
    if (name === undefined) throw misuse(operation, "takes its parameters as name=value");
    if (!parameters.some((known) => known.name === name)) throw misuse(operation, `has no parameter ${name}`);
    given.set(name, [...(given.get(name) ?? []), text]);
  }
  const places: Record<string, Record<string, unknown>> = {};
  for (const parameter of parameters) {
    const { name, required, type, in: place } = parameter;
    const texts = given.get(name);
    // The session supplies some headers and cookies.
    if (!texts && required && (place === "path" || place === "query")) throw misuse(operation, `needs ${name}`);
    if (!texts) continue;
    if (texts.length > 1 && type !== "array") throw misuse(operation, `takes ${name} once`);
    places[place] = { ...places[place], [name]: parameterValue(parameter, texts) };
  }
  return places;
}

function bodyOf(operation: Operation, text: string | undefined): unknown {
  if (text === undefined) return undefined;
  if (!operation.requestType) throw misuse(operation, "takes no body");
  return bodyKind(operation.requestType) === "text" ? text : jsonArgument(text, "--body");
}

function refusal({ id }: Operation, broker: string, status: number, reply: unknown): BrokerError {
  if (isBrokerError(reply)) return reply;
  const code = STATUS_CODES[status] ?? (status >= 500 ? "unavailable" : "rejected");
  const message = `${broker} refused ${id} with status ${status}: ${jsonText(reply).slice(0, 500)}`;
  return new BrokerError(code, message, { broker, operation: id, status, details: { reply } });
}

export async function call(id: string, assignments: string[], flags: CallFlags, io: Io): Promise<void> {
  refuseSecrets([...assignments, flags.body ?? ""]);
  const file = flags.body === "-" ? "-" : /^@(.+)$/s.exec(flags.body ?? "")?.[1];
  const text = file === undefined ? flags.body : decodeText(await readInput(io, file));
  const write = new Write(flags, io);
  const work = async (connection: Connection): Promise<void> => {
    const { api, name } = connection.broker;
    const operation = operationOf(api.operations, id);
    const { method, path, effect } = operation;
    const init = { params: parametersOf(operation, assignments), body: bodyOf(operation, text) };
    const send: Method | undefined = Reflect.get(api, method);
    if (!send) throw misuse(operation, `uses ${method}, which cannot be sent from here`);
    const summary = [`${method} ${path} (${id})`, ...assignments, ...(text === undefined ? [] : [text])];
    const signal = effect === "write" ? await write.approve(connection, () => summary) : connection.signal;
    const result = await send(path, { ...init, signal, idempotencyKey: flags.idempotencyKey });
    const { data, error, response } = result;
    if (error !== undefined) throw refusal(operation, name, response.status, error);
    const print = (): Promise<void> => printReply(data, flags, io);
    await (effect === "write" ? write.tell(data ?? null, print) : print());
  };
  await withConnection(flags, io, work, { client: { onWrite: write.onWrite } });
}
