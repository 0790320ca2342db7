import { orWithout } from "../../../client/look-up.js";
import { Memo } from "../../../core/memo.js";
import { MINUTE } from "../../../model/time.js";
import type { XtbFoundation } from "../api.js";
import type { SymbolRecord } from "./symbols.js";

/** The profit comes in cents, so a large move gives the rate more digits. */
const MOVE = 1_000_000;

/** What one unit of a symbol's currency is worth in the account's. */
export type RateReader = (record: SymbolRecord, signal: AbortSignal | undefined) => Promise<number | undefined>;

/** xAPI lists no rates, but it works out any profit in the account's currency. */
export function rateReader({ context, transport }: XtbFoundation): RateReader {
  const known = new Memo<number | undefined>(context.clock, MINUTE);
  return ({ symbol, contractSize = 1, currencyProfit = symbol }, signal) => {
    async function load(): Promise<number | undefined> {
      const body = { symbol, cmd: 0, volume: 1, openPrice: 1, closePrice: 1 + MOVE } as const;
      const { profit } = (await transport.call("getProfitCalculation", { body })).returnData;
      return profit ? profit / MOVE / contractSize : undefined;
    }
    return orWithout(context, "An exchange rate", known.get(currencyProfit, load, signal));
  };
}
