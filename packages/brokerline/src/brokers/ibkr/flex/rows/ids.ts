import { digest } from "../../../../core/digest.js";
import type { Row } from "./row.js";

/** Gives ids that are unique within an account, and the same whenever a row is read again. */
export class Ids {
  readonly #used = new Map<string, Map<string, number>>();

  /** `given` is IBKR's id. Without one, the id is made from what the row says. */
  of(row: Row, prefix: string, given: string | undefined): string {
    const id = `${prefix}${given ?? contentOf(row)}`;
    const used = this.#used.get(row.accountId) ?? new Map<string, number>();
    const count = (used.get(id) ?? 0) + 1;
    this.#used.set(row.accountId, used.set(id, count));
    return count === 1 ? id : `${id}-${count}`;
  }
}

function contentOf(row: Row): string {
  const days = ["dateTime", "tradeDate", "date", "settleDate", "reportDate"].map((name) => row.day(name));
  const texts = ["currency", "conid", "isin", "symbol", "type", "description"].map((name) => row.text(name));
  const figures = ["quantity", "tradePrice", "price", "amount"].map((name) => row.decimal(name));
  // Without what an encoding can change.
  return digest(JSON.stringify([days, texts, figures]).replace(/[^ ->@-~]/g, ""), 16);
}
