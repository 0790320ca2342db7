import { createReadStream } from "node:fs";
import { resolve } from "node:path";
import { parseJson } from "@brokerline/runtime";
import { BrokerError } from "brokerline";
import type { Io } from "./io.js";

/** The whole of a file, or of standard input for `-`. */
export async function readInput(io: Io, file = "-", mostMib = 25): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === "-" ? io.stdin : createReadStream(resolve(io.cwd, file))) {
      size += chunk.length;
      if (size > mostMib * 2 ** 20) throw new Error(`it is over the limit of ${mostMib} MiB`);
      chunks.push(chunk);
    }
  } catch (error) {
    // The name is not shown, since it may be a secret that was given in place of its file.
    const { code, message } = error as NodeJS.ErrnoException;
    throw new BrokerError("invalid_argument", `The input cannot be read: ${code ?? message}`);
  }
  return Buffer.concat(chunks);
}

/** Big integers stay exact. The error quotes none of the text. */
export function jsonArgument(text: string, name: string): unknown {
  try {
    return parseJson(text);
  } catch {
    throw new BrokerError("invalid_argument", `${name} is not valid JSON`);
  }
}
