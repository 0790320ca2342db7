import { parseJson } from "@brokerline/runtime";
import { type Decimal, fromMinorUnits } from "../../../model/decimal.js";
import type { Schemas } from "../api.js";
import type { Rows } from "./fields.js";

type Payload = Schemas["ActivityPayload"];

/** One message about an account. */
export interface SchwabActivity {
  accountId: string;
  /** Schwab's name for what happened, such as `"OrderFillCompleted"`. */
  type: string;
  orderId?: string | undefined;
  /** For a fill: this execution, and its leg's totals so far. */
  fill?:
    | Record<"quantity" | "price" | "filledQuantity" | "remainingQuantity" | "averagePrice", Decimal | undefined>
    | undefined;
  /** The message, parsed. */
  payload?: Payload | undefined;
  /** The message, where it is not JSON. */
  text?: string | undefined;
}

/** A 96-bit integer in three words, each left out when zero. `signScale` is twice the scale, plus one if negative. */
function decimalOf(value: Schemas["ActivityDecimal"] | undefined): Decimal | undefined {
  if (!value) return undefined;
  const { lo = 0, mid = 0, hi = 0, signScale = 0 } = value;
  const units = [hi, mid, lo].reduce<bigint>((sum, word) => (sum << 32n) + BigInt(word), 0n);
  return fromMinorUnits(signScale & 1 ? -units : units, signScale >> 1);
}

function payloadIn(message: string | null | undefined): Payload | undefined {
  try {
    return message?.trimStart().startsWith("{") ? (parseJson(message) as Payload) : undefined;
  } catch {
    return undefined;
  }
}

export function toActivity({ account = "", type = "", message }: Rows["ACCT_ACTIVITY"]): SchwabActivity {
  const payload = payloadIn(message);
  if (!payload) return { accountId: account, type, text: message || undefined };
  const leg = payload.BaseEvent?.OrderFillCompletedEventOrderLegQuantityInfo;
  const fill = leg && {
    quantity: decimalOf(leg.ExecutionInfo?.ExecutionQuantity),
    price: decimalOf(leg.ExecutionInfo?.ExecutionPrice),
    filledQuantity: decimalOf(leg.QuantityInfo?.CumulativeQuantity),
    remainingQuantity: decimalOf(leg.QuantityInfo?.LeavesQuantity),
    averagePrice: decimalOf(leg.QuantityInfo?.AveragePrice),
  };
  return { accountId: account, type, orderId: payload.SchwabOrderID?.toString(), fill, payload };
}
