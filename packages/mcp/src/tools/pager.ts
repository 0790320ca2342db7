import { isDeepStrictEqual } from "node:util";
import { BrokerError, type CallOptions, type Clock } from "brokerline";
import { z } from "zod";
import { Expiring } from "../expiring.js";
import { Refusal } from "../failure.js";
import { plain, sizeOf } from "../plain.js";
import { name, type Tool, tool } from "./tool.js";

const LARGEST_PAGE = 40_000;
const LONGEST_LIST = 100_000;

const PAGING = {
  limit: z.int().min(1).max(500).default(100).describe("The most items to return."),
  cursor: name.optional().describe("The nextCursor of the page before. Keep the other arguments as they were."),
};

const PAGE = {
  total: z.int().describe("How many items the whole list has."),
  offset: z.int().describe("How many of them come before this page."),
  truncated: z.boolean().describe("Whether more come after it."),
  nextCursor: z.string().optional(),
  note: z.string().optional(),
};

export type Items = Iterable<unknown> | AsyncIterable<unknown>;

interface ListTool<Shape extends z.ZodRawShape> extends Pick<Tool, "name" | "title" | "description"> {
  readonly input: Shape;
  readonly item: z.ZodType;
  /** Fields that every page has beside its items. */
  readonly heading?: z.ZodRawShape;
  /** Whether the list is to be only its last `limit` items. */
  keepsLast?(input: Readonly<Record<string, unknown>>): boolean;
  read(
    input: z.output<z.ZodObject<Shape>>,
    options: CallOptions,
  ): Items | Promise<Items | { readonly heading: object; readonly items: Items }>;
}

interface Snapshot {
  readonly query: object;
  readonly heading: object;
  readonly items: readonly unknown[];
}

async function gather(source: Items): Promise<unknown[]> {
  const items: unknown[] = [];
  for await (const item of source) {
    if (items.push(plain(item)) > LONGEST_LIST) {
      throw new BrokerError("reply_too_large", `The list has more than ${LONGEST_LIST} items`);
    }
  }
  return items;
}

/** As many of the first items as fit on a page, and never none. */
function fitting(items: readonly unknown[], heading: object): unknown[] {
  let size = sizeOf(heading);
  return items.filter((item, index) => {
    size += sizeOf(item) + 1;
    return index === 0 || size <= LARGEST_PAGE;
  });
}

/** Reads a list once, whole, and hands it out in pages: none repeats or skips an item when the account changes. */
export class Pager {
  readonly #snapshots: Expiring<Snapshot>;

  constructor(clock: Pick<Clock, "now">) {
    this.#snapshots = new Expiring(clock, { lifeMs: 600_000, capacity: 8 });
  }

  tool<Shape extends z.ZodRawShape>({ input, item, heading, read, keepsLast, ...about }: ListTool<Shape>): Tool {
    return tool({
      ...about,
      input: z.strictObject({ ...(input as object), ...PAGING }),
      output: z.object({ ...PAGE, ...heading, items: z.array(item) }),
      run: async ({ limit, cursor, ...rest }, { signal }) => {
        const query = { tool: about.name, ...rest };
        if (cursor !== undefined) return this.#resume(about.name, query, cursor, limit);
        const found = await read(rest as z.output<z.ZodObject<Shape>>, { signal });
        const { heading, items } = "heading" in found ? found : { heading: {}, items: found };
        const kept = (await gather(items)).slice(keepsLast?.(rest) ? -limit : 0);
        return this.#page(about.name, { query, heading, items: kept }, { offset: 0, limit });
      },
    });
  }

  #resume(toolName: string, query: object, cursor: string, limit: number): object {
    const [, key = "", offset] = /^(\w+)\.(\d+)$/.exec(cursor) ?? [];
    const snapshot = this.#snapshots.get(key);
    if (!snapshot || !isDeepStrictEqual(snapshot.query, query) || Number(offset) >= snapshot.items.length) {
      throw new Refusal("cursor_invalid", "The cursor has expired, or was made for other arguments");
    }
    return this.#page(toolName, snapshot, { key, offset: Number(offset), limit });
  }

  #page(toolName: string, snapshot: Snapshot, place: { key?: string; offset: number; limit: number }): object {
    const { offset, limit } = place;
    const items = fitting(snapshot.items.slice(offset, offset + limit), snapshot.heading);
    const [end, total] = [offset + items.length, snapshot.items.length];
    const page = { ...snapshot.heading, total, offset, truncated: end < total, items };
    if (!page.truncated) return page;
    return {
      ...page,
      nextCursor: `${place.key ?? this.#snapshots.add(snapshot).key}.${end}`,
      note: `Only items ${offset + 1} to ${end} of ${total}. For more, call ${toolName} with nextCursor as its cursor.`,
    };
  }
}
