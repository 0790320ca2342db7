import { fillsOf } from "../../client/fills.js";
import type { Fill } from "../../model/account.js";
import type { FillsOptions } from "../../model/options.js";
import type { List } from "../../paging/list.js";
import { resolveRange } from "../../paging/windows.js";
import { toFills } from "./execution-mapping.js";
import { EXECUTIONS_REACH_MS, type ExecutionParts, type ExecutionRow, readExecutions } from "./executions.js";

export function fills(parts: ExecutionParts, accountId: string, options?: FillsOptions): List<Fill<ExecutionRow>> {
  return fillsOf(options, async () => {
    const now = parts.context.clock.now();
    const range = resolveRange(options, now, EXECUTIONS_REACH_MS);
    return (await readExecutions(parts, { accountId, signal: options?.signal }, range, now)).flatMap(toFills);
  });
}
