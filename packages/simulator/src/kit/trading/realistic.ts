import type { TransactionKind } from "brokerline";
import type { Instrument } from "./instrument.js";
import type { Market, RealisticMarket } from "./market.js";

/** A position that an account starts with. */
export interface Holding {
  readonly instrument: Instrument;
  /** Negative when short. */
  readonly quantity: number;
  /** Default: a little under the market's price. */
  readonly averagePrice?: number;
}

export interface AccountProfile {
  readonly id: string;
  /** Default: `"margin"`. */
  readonly type?: "margin" | "cash";
  /** The currency of its totals. Default: the market's. */
  readonly currency?: string;
  /** By currency; negative for a loan. Default: 1,000,000 in its own currency. */
  readonly cash?: Readonly<Record<string, number>>;
  /** @internal */
  readonly borrowsNothing?: boolean;
  /** The first account has these beside its well-known stocks. Each has its opening trade in the history. */
  readonly holdings?: readonly Holding[];
  /** Positions that were closed a minute before the start. */
  readonly closedToday?: readonly Holding[];
}

/** What a broker's realistic scenario adds to its default one. */
export interface RealisticProfile extends RealisticMarket {
  /** False where the broker fills an order whole or not at all. Default: the market fills it in two parts. */
  readonly fillsInParts?: boolean;
  /** The kinds that its routes render from `account.ledger`. The first account gets three years of each. */
  readonly transactionKinds?: readonly TransactionKind[];
  /** For a broker that reports those kinds late: none of them is more recent than this many days. */
  readonly reportingLagDays?: number;
  /** The first is `sim.accountId`. Options and futures to hold can be listed here, with `options` and `add`. */
  accounts(market: Market, now: number): readonly [AccountProfile, ...AccountProfile[]];
}
