import type { CancellationResult, Depth, OcoResult, Order } from "brokerline";
import type { VerbName } from "brokerline/model";
import type { Printer } from "../../output/printer.js";
import { EXIT, warn } from "../../shell/failure.js";
import type { Io } from "../../shell/io.js";

const levelsOf = ({ bids, asks }: Depth): object[] => [
  ...[...asks].reverse().map((level) => ({ side: "ask", ...level })),
  ...bids.map((level) => ({ side: "bid", ...level })),
];
const legsOf = ({ legs }: OcoResult): object[] => legs;

/** Results that JSON has whole, and a table or a CSV file as rows. */
const ROWS: Partial<Record<VerbName, (result: never) => object[]>> = {
  depth: levelsOf,
  placeBracket: legsOf,
  placeOco: legsOf,
};

const ifIncomplete = ({ complete }: OcoResult): string | false =>
  !complete && "The broker took only some legs, so an order may be working without its protection.";

/** What a script must not take for success, although it is no error. */
const SHORTFALLS: Partial<Record<VerbName, (result: never) => string | false>> = {
  placeBracket: ifIncomplete,
  placeOco: ifIncomplete,
  waitForOrder: ({ id, status }: Order) => status !== "filled" && `Order ${id} is ${status}, not filled.`,
  cancelAllOrders(results: CancellationResult[]) {
    const failed = results.filter(({ status }) => status === "failed").map(({ orderId }) => orderId);
    return failed.length > 0 && `These orders may still be working: ${failed.join(", ")}.`;
  },
};

export function printResult(verb: VerbName, result: object, printer: Printer, io: Io): Promise<void> {
  const shortfall = SHORTFALLS[verb]?.(result as never);
  if (shortfall) {
    io.exitCode = EXIT.partial;
    warn(io, shortfall);
  }
  const rows = ROWS[verb]?.(result as never);
  if (!rows) return printer.result(result);
  if (printer.format !== "json") return printer.list(rows);
  return printer.nested(result, rows);
}
