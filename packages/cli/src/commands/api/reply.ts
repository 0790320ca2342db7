import { isObject } from "@brokerline/runtime/internal";
import type { OutputFlags } from "../../output/flags.js";
import { Printer } from "../../output/printer.js";
import { type Io, write } from "../../shell/io.js";
import { plainLines } from "../../shell/text.js";

/** A broker's own reply has no fixed shape, so it is JSON on a terminal too unless rows are asked for. */
export async function printReply(data: unknown, { output = "json", fields }: OutputFlags, io: Io): Promise<void> {
  if (data instanceof Blob) {
    return write(io.stdout, io.stdout.isTTY ? plainLines(await data.text()) : Buffer.from(await data.arrayBuffer()));
  }
  const items: unknown[] = Array.isArray(data) ? data : [data];
  const rows = items.map((item) => (isObject(item) ? item : { value: item }));
  const keys = [...new Set(rows.flatMap(Object.keys))];
  const printer = new Printer(
    { noun: "rows", main: keys, all: rows.length > 0 ? keys : (fields ?? []) },
    { output, fields },
    io,
  );
  if (output === "json" && !fields) return printer.json(data);
  return Array.isArray(data) ? printer.list(rows) : printer.record(rows[0] ?? {});
}
