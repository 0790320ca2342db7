import { Memo } from "../../../core/memo.js";
import { type Decimal, toDecimal } from "../../../model/decimal.js";
import { DAY } from "../../../model/time.js";
import type { NordnetFoundation, Schemas } from "../api.js";
import { rowsIn } from "../judge.js";
import { type Listing, tradableIn } from "./listing.js";

type Band = Schemas["TicksizeInterval"];

/** The tables that give the step between prices, which grows with the price. */
export class TickSizes {
  readonly #transport: NordnetFoundation["transport"];
  readonly #tables: Memo<Band[]>;

  constructor({ context, transport }: NordnetFoundation) {
    this.#transport = transport;
    this.#tables = new Memo(context.clock, DAY);
  }

  /** The step at the going price, which is asked for only where the table has several. */
  async of(
    listing: Listing,
    going: () => Promise<Decimal | undefined>,
    signal?: AbortSignal,
  ): Promise<Decimal | undefined> {
    const id = tradableIn(listing)?.tick_size_id;
    if (id === undefined) return undefined;
    const bands = await this.#tables.get(String(id), () => this.#read(BigInt(id)), signal);
    const price = bands.length > 1 ? Number(await going()) : Number.POSITIVE_INFINITY;
    return toDecimal(bands.findLast((band) => Number(band.from_price) <= price)?.tick);
  }

  async #read(id: bigint): Promise<Band[]> {
    const reply = await this.#transport.exchange("getTickSizes", { path: { tick_size_id: [id] } });
    return (rowsIn(reply, "tick sizes")[0]?.ticks ?? []).toSorted(
      (a, b) => Number(a.from_price) - Number(b.from_price),
    );
  }
}
