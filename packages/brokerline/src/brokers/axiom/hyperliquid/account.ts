import { BrokerError } from "../../../core/errors.js";
import type { Balance, Fill, Position } from "../../../model/account.js";
import { negate, subtract, toDecimal, unlessZero } from "../../../model/decimal.js";
import type { CallOptions, RangeOptions } from "../../../model/options.js";
import type { Order, OrderSide, TimeInForce } from "../../../model/order.js";
import { DAY } from "../../../model/time.js";
import { isWithin, resolveRange } from "../../../paging/windows.js";
import { isEvmAddress } from "../address.js";
import { decimalIn, type Parts, rowsOf, type Schemas, unreadable } from "../parts.js";
import type { Wallets } from "../wallets.js";
import { info } from "./info.js";

type RawFill = Schemas["HyperliquidFill"];
type RawOrder = Schemas["HyperliquidOrder"];

interface State {
  readonly user: string;
  readonly raw: Schemas["HyperliquidState"];
  readonly positions: Position<Schemas["HyperliquidPosition"]>[];
}

const OPERATION = "hyperliquidInfo";
const FILLS = { inReply: 2000, kept: 10_000 };
const PERPETUAL = { assetClass: "future", currency: "USDC", multiplier: "1" } as const;
const TIMES_IN_FORCE: Readonly<Record<string, TimeInForce>> = { Gtc: "gtc", Alo: "gtc", Ioc: "ioc" };
const ORDER_TYPES: Readonly<Record<string, Order["type"]>> = {
  Limit: "limit",
  Market: "market",
  "Stop Market": "stop",
  "Stop Limit": "stop_limit",
};

export interface HyperliquidOptions extends CallOptions {
  /** An address that starts with `0x`. Default: the log-in's. */
  readonly user?: string | undefined;
}

export interface HyperliquidAccount {
  /** The account for perpetuals. Its `cash` is without their open profit. */
  balance(options?: HyperliquidOptions): Promise<Balance<Schemas["HyperliquidState"]>>;
  positions(options?: HyperliquidOptions): Promise<Position<Schemas["HyperliquidPosition"]>[]>;
  /** Those that are open. */
  orders(options?: HyperliquidOptions): Promise<Order<RawOrder>[]>;
  /** Oldest first. Default: the last 30 days. */
  fills(options?: HyperliquidOptions & RangeOptions): Promise<Fill<RawFill>[]>;
}

const amount = (value: unknown): string => decimalIn(OPERATION, value);

/** Spot pairs are named `@107` or `PURR/USDC`, and are not all priced in USDC. */
function termsOf({
  coin,
  side,
}: RawFill | RawOrder): Pick<Fill, "symbol" | "assetClass" | "currency"> & { side: OrderSide } {
  if (typeof coin !== "string" || (side !== "A" && side !== "B")) throw unreadable(OPERATION, "a list of trades");
  return {
    symbol: coin,
    side: side === "B" ? "buy" : "sell",
    ...(/[@/]/.test(coin) ? { assetClass: "crypto" } : PERPETUAL),
  };
}

function toPosition(accountId: string, raw: Schemas["HyperliquidPosition"]): Position<typeof raw> {
  const [quantity, size] = [amount(raw?.szi), amount(raw?.positionValue)];
  return {
    ...{ accountId, symbol: raw.coin, ...PERPETUAL, quantity, averagePrice: toDecimal(raw.entryPx) },
    ...{ marketValue: quantity.startsWith("-") ? negate(size) : size, unrealizedPnl: amount(raw.unrealizedPnl), raw },
  };
}

function toOrder(accountId: string, raw: RawOrder): Order<RawOrder> {
  const [left, quantity] = [amount(raw?.sz), amount(raw?.origSz ?? raw?.sz)];
  const type = ORDER_TYPES[raw.orderType ?? "Limit"] ?? "other";
  return {
    ...{ id: String(raw.oid), accountId, ...termsOf(raw), type, quantity, filledQuantity: subtract(quantity, left) },
    status: left === quantity ? "open" : "partially_filled",
    // An order that goes to the market has a `limitPx` too, which only bounds its slippage.
    limitPrice: raw.orderType?.endsWith("Market") ? undefined : amount(raw.limitPx),
    stopPrice: unlessZero(raw.triggerPx),
    timeInForce: TIMES_IN_FORCE[raw.tif ?? ""],
    intent: raw.reduceOnly ? "close" : undefined,
    createdAt: new Date(raw.timestamp),
    raw,
  };
}

function toFill(accountId: string, raw: RawFill): Fill<RawFill> {
  const [quantity, price, terms] = [amount(raw?.sz), amount(raw?.px), termsOf(raw)];
  if (!Number.isSafeInteger(raw.time)) throw unreadable(OPERATION, "a list of fills with their times");
  const fee = { fee: toDecimal(raw.fee), feeCurrency: raw.feeToken === terms.currency ? undefined : raw.feeToken };
  const ids = { id: raw.tid?.toString(), orderId: String(raw.oid) };
  return { ...ids, accountId, ...terms, quantity, price, ...fee, time: new Date(raw.time), raw };
}

function incomplete(reason: string): BrokerError {
  return new BrokerError("incomplete_list", `Hyperliquid's fills cannot be read whole: ${reason}`, {
    broker: "axiom",
    nextStep: "Ask with a later `from`.",
  });
}

export function hyperliquidAccount(parts: Parts, wallets: Wallets): HyperliquidAccount {
  async function userOf({ user, signal }: HyperliquidOptions): Promise<string> {
    const address = user ?? (await wallets.onHyperliquid(signal));
    if (isEvmAddress(address)) return address;
    if (user === undefined) throw new BrokerError("not_found", "The log-in has no wallet for Hyperliquid");
    throw new BrokerError("invalid_argument", "`user` must be 0x and 40 hexadecimal digits", { broker: "axiom" });
  }

  async function state(call: HyperliquidOptions): Promise<State> {
    const user = await userOf(call);
    const raw = await info<Schemas["HyperliquidState"]>(parts, { type: "clearinghouseState", user }, call.signal);
    return {
      user,
      raw,
      positions: rowsOf(OPERATION, raw?.assetPositions).map((row) => toPosition(user, row?.position)),
    };
  }

  /** It reads up to now, since only the count of all later fills shows that earlier ones are no longer kept. */
  async function fillsSince(user: string, from: number, signal: AbortSignal | undefined): Promise<Fill<RawFill>[]> {
    let fills: Fill<RawFill>[] = [];
    for (let startTime = from; ; ) {
      const rows = await info<RawFill[]>(parts, { type: "userFillsByTime", user, startTime }, signal);
      const page = rowsOf(OPERATION, rows).map((raw) => toFill(user, raw));
      // A page can end within a millisecond, so the next starts with that one again.
      fills = [...fills.filter(({ raw }) => raw.time < startTime), ...page];
      if (fills.length >= FILLS.kept) throw incomplete(`it keeps only the latest ${FILLS.kept}`);
      if (page.length < FILLS.inReply) return fills.sort((a, b) => a.raw.time - b.raw.time);
      const last = Math.max(...page.map(({ raw }) => raw.time));
      if (last <= startTime) throw incomplete(`${FILLS.inReply} or more have the same time`);
      startTime = last;
    }
  }

  return {
    async balance(call = {}) {
      const { user, raw, positions } = await state(call);
      const equity = amount(raw.marginSummary?.accountValue);
      const cash = positions.reduce((rest, { unrealizedPnl = "0" }) => subtract(rest, unrealizedPnl), equity);
      return { accountId: user, currency: "USDC", cash, equity, raw };
    },
    positions: async (call = {}) => (await state(call)).positions.filter(({ quantity }) => quantity !== "0"),
    async orders(call = {}) {
      const user = await userOf(call);
      const rows = await info<RawOrder[]>(parts, { type: "frontendOpenOrders", user }, call.signal);
      return rowsOf(OPERATION, rows).map((raw) => toOrder(user, raw));
    },
    async fills(call = {}) {
      const range = resolveRange(call, parts.context.clock.now(), 30 * DAY);
      const fills = await fillsSince(await userOf(call), range.from.getTime(), call.signal);
      return fills.filter(({ time }) => isWithin(time, range));
    },
  };
}
