import { fillsOf } from "../../../client/fills.js";
import { BrokerError } from "../../../core/errors.js";
import type { Fill } from "../../../model/account.js";
import type { FillsOptions } from "../../../model/options.js";
import type { List } from "../../../paging/list.js";
import type { Trade } from "../api.js";
import { termsOf } from "../market/symbols.js";
import type { Parts } from "../parts.js";
import { historyOf } from "./executions.js";

export function fills(parts: Parts, accountId: string, options?: FillsOptions): List<Fill<Trade>> {
  return fillsOf(options, async () => {
    const { executions } = await historyOf(parts, accountId, options);
    if (executions.length === 0) return [];
    const symbols = executions.map(({ symbol }) => symbol);
    const records = await parts.symbols.knownIfReadable(symbols, options?.signal);
    const accountCurrency = await parts.currency(options?.signal);
    return executions.map(({ isOpening, commission, price, ...execution }, index) => {
      if (price === undefined) throw new BrokerError("invalid_reply", `Trade ${execution.raw.order} has no price`);
      const terms = termsOf(records[index]);
      const fee = isOpening ? commission : undefined;
      const feeCurrency = fee !== undefined && accountCurrency !== terms.currency ? accountCurrency : undefined;
      return { ...execution, accountId, instrumentId: execution.symbol, ...terms, price, fee, feeCurrency };
    });
  });
}
