import { checkText } from "../core/arguments.js";
import type { Fill } from "../model/account.js";
import type { FillsOptions } from "../model/options.js";
import { type List, listOf } from "../paging/list.js";

/** The `fills` verb, from a broker's executions of the range in any order. */
export function fillsOf<Raw>(
  options: FillsOptions | undefined,
  read: () => Promise<readonly Fill<Raw>[]>,
): List<Fill<Raw>> {
  return listOf(async () => {
    const orderId = options?.orderId;
    if (orderId !== undefined) checkText("An order id", orderId);
    const wanted = (await read()).filter((fill) => orderId === undefined || fill.orderId === orderId);
    return wanted.sort((a, b) => Number(a.time) - Number(b.time));
  });
}
