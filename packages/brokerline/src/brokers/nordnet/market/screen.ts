import { stringifyJson } from "@brokerline/runtime";
import { BrokerError } from "../../../core/errors.js";
import type { CallOptions } from "../../../model/options.js";
import { type List, list } from "../../../paging/list.js";
import { type Page, pages, rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";

const PAGE_SIZE = 50;
const OPERATIONS = {
  stocks: "searchStocks",
  bullBears: "searchBullBears",
  miniFutures: "searchMiniFutures",
  unlimitedTurbos: "searchUnlimitedTurbos",
} as const;

export interface ScreenRows {
  stocks: Schemas["Stocklist"];
  bullBears: Schemas["BullBearEntity"];
  miniFutures: Schemas["MinifutureEntity"];
  unlimitedTurbos: Schemas["UnlimitedTurboEntity"];
}

/** One of Nordnet's lists of instruments. */
export type NordnetList = keyof ScreenRows;

export interface NordnetScreenOptions extends CallOptions {
  /** Words that the name or the symbol must hold. */
  readonly text?: string | undefined;
  /** As Nordnet writes them, such as `nordnet_markets=true`. */
  readonly filters?: string | undefined;
  /** An attribute's id. Rows change places while they are read if it is one that moves, such as a price. */
  readonly sortBy?: string | undefined;
  readonly order?: "asc" | "desc" | undefined;
}

type Row = ScreenRows[NordnetList];

function keyOf(row: Row): string {
  const id = row.instrument_info?.instrument_id;
  return stringifyJson(id ? [id, row.market_info?.market_id] : row);
}

export function screen<Name extends NordnetList>(
  { transport }: Parts,
  name: Name,
  options: NordnetScreenOptions = {},
): List<ScreenRows[Name]> {
  const { text, filters, sortBy, order, signal } = options;
  const query = {
    free_text_search: text,
    apply_filters: filters,
    sort_attribute: sortBy,
    sort_order: order,
    limit: PAGE_SIZE,
  };

  async function readAt(offset: number): Promise<Page<Row>> {
    const reply = await transport.exchange(OPERATIONS[name as NordnetList], { query: { ...query, offset }, signal });
    if (reply.status === 204) return { rows: [] };
    const { results, rows: count, total_hits: total } = reply.data ?? {};
    const rows = rowsOf(results ?? (count === 0 || total === 0 ? [] : undefined), name);
    return { rows, total: total === undefined ? undefined : Number(total) };
  }

  return list(() => {
    if (!Object.hasOwn(OPERATIONS, name)) {
      throw new BrokerError("invalid_argument", `The list must be one of ${Object.keys(OPERATIONS).join(", ")}`);
    }
    let offset = 0;
    let overlong = new Set<string>();
    // A page can hold up to twice its limit. The surplus may come again, so it does not move the offset.
    const read = async (): Promise<Page<Row>> => {
      const page = await readAt(offset);
      offset += Math.min(page.rows.length, PAGE_SIZE);
      const keys = page.rows.map(keyOf);
      const isAllSurplus = keys.length > 0 && keys.every((key) => overlong.has(key));
      overlong = new Set(isAllSurplus || keys.length <= PAGE_SIZE ? [] : keys);
      return isAllSurplus ? read() : page;
    };
    return pages({ what: name, read, key: keyOf });
  });
}
