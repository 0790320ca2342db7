import type { RangeOptions } from "brokerline";
import { time } from "../model/values.js";

export const rangeParameters = {
  from: time.optional().describe("The start of the range. A `+` in the zone must be encoded as %2B."),
  to: time.optional().describe("The end of the range, which is not included. Default: now."),
};

const dateOf = (text: string | undefined): Date | undefined => (text === undefined ? undefined : new Date(text));

export function rangeOf({ from, to }: { from?: string | undefined; to?: string | undefined }): RangeOptions {
  return { from: dateOf(from), to: dateOf(to) };
}
