import type { FlexReadOptions, FlexStatement } from "./types.js";

/** Reads a saved Flex statement, in XML or CSV. The reader is loaded on first use. */
export async function readFlexStatement(file: Uint8Array | string, options?: FlexReadOptions): Promise<FlexStatement> {
  const { parseFile, statementOf } = await import("./statement.js");
  return statementOf(parseFile(file, options));
}
