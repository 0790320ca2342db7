import type { KindOf } from "../../../client/definition.js";
import type { Decimal } from "../../../model/decimal.js";
import type { OrderIntent, OrderRequest, OrderSide, TimeInForce } from "../../../model/order.js";
import type { definition } from "../definition.js";
import type { SchwabOrderExtra, Ticket } from "./ticket.js";

/** Two to four legs that fill together. */
export type SchwabSpread = {
  readonly legs: readonly {
    readonly symbol: string;
    readonly side: OrderSide;
    /** Shares or contracts in all, not a ratio. */
    readonly quantity: Decimal;
    /** Default: worked out from the position. */
    readonly positionEffect?: OrderIntent | undefined;
  }[];
  /** Schwab's name for the shape, such as `"VERTICAL"`. Default: `"CUSTOM"`. */
  readonly shape?: Ticket["complexOrderStrategyType"];
  readonly timeInForce?: TimeInForce | undefined;
  readonly extra?: Omit<SchwabOrderExtra, "positionEffect"> | undefined;
} & (
  | { readonly type: "market" | "net_zero"; readonly price?: undefined }
  | {
      readonly type: "net_debit" | "net_credit";
      /** For one share of one spread, and above zero. */
      readonly price: Decimal;
    }
);

type Single = OrderRequest<SchwabOrderExtra, KindOf<typeof definition>> | SchwabSpread;

/** An order, a spread, two of which one cancels the other, or one whose fill sends others. */
export type SchwabStrategy =
  | Single
  | { readonly oco: readonly [SchwabStrategy, SchwabStrategy] }
  | { readonly first: Single; readonly triggers: SchwabStrategy };
