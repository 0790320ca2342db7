import { checkText } from "../../../core/arguments.js";
import { BrokerError } from "../../../core/errors.js";
import { parseObject } from "../../../core/json.js";
import type { PreparedRequest } from "../../../http/request.js";
import { asBeforeWrite } from "../../../http/write-call.js";
import type { Position } from "../../../model/account.js";
import { abs, type Decimal } from "../../../model/decimal.js";
import { checkKeys, invalidOrder } from "../../../orders/check.js";
import { enforceGuards } from "../../../orders/guards.js";
import type { WriteOptions } from "../../../orders/keys/types.js";
import { writeOnce } from "../../../orders/reconcile.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import { countsUnits } from "../market/symbols.js";
import { checkProduct, type Product, wholeQuantity } from "../orders/ticket.js";
import { doubtOf } from "../orders/venue.js";
import type { Parts } from "../parts.js";
import { tradingPositions } from "./portfolio.js";

type Open = Position<Schemas["Position"]>;

export interface ExitOptions extends WriteOptions {
  /** Also cancels the working orders of these positions. */
  readonly cancelOrders?: boolean | undefined;
}

export interface FyersConversion {
  readonly to: Product;
  /** Default: the whole position. */
  readonly quantity?: Decimal | undefined;
}

function openBefore(parts: Parts, call: VenueCall): Promise<Open[]> {
  return asBeforeWrite(call, "positions", () => tradingPositions(parts, call));
}

function pick(open: readonly Open[], id: string): Open {
  const position = open.find(({ raw }) => raw.id === id);
  if (position) return position;
  throw new BrokerError("not_found", `There is no open position ${JSON.stringify(id)}`, {
    nextStep: "Use `raw.id` of a position from `tradingPositions()`. Nothing was sent.",
  });
}

function guardClosing({ guards }: Parts, { symbol, marketPrice, raw }: Open, quantity: Decimal): Promise<void> {
  const multiplier = countsUnits(raw.segment) ? "1" : undefined;
  const instrument = { symbol, multiplier, marketPrice: async () => marketPrice };
  return enforceGuards(guards, { side: raw.netQty > 0 ? "sell" : "buy", quantity }, instrument);
}

/** A quantity or a filter that was ignored would close more than was meant. */
function checkExitOptions(options: ExitOptions = {}): void {
  checkKeys("options", options, ["cancelOrders", "signal"]);
}

/** An exit is a market order for each position, so each must pass the guards. */
async function exit(
  parts: Parts,
  call: VenueCall,
  chosen: Open[],
  body: { id: string[] } | { exit_all: 1 },
  options?: ExitOptions,
): Promise<Open[]> {
  for (const position of chosen) await guardClosing(parts, position, abs(position.quantity));
  const ids = chosen.map(({ raw }) => raw.id);
  const steps = {
    async write(): Promise<Open[]> {
      const also = options?.cancelOrders === true ? ({ pending_orders_cancel: 1 } as const) : undefined;
      await parts.transport.call("exitPositions", { body: { ...body, ...also }, signal: call.signal });
      return chosen;
    },
    look: async () =>
      (await tradingPositions(parts, call)).some(({ raw }) => ids.includes(raw.id)) ? undefined : chosen,
  };
  return writeOnce(parts.context, doubtOf(parts, "place", call, { order: { exit: ids } }), steps, call.signal);
}

export async function exitPositions(
  parts: Parts,
  call: VenueCall,
  ids: readonly string[],
  options?: ExitOptions,
): Promise<Open[]> {
  parts.gate.assertOpen("exitPositions");
  checkExitOptions(options);
  if (!Array.isArray(ids) || ids.length === 0) {
    throw new BrokerError("invalid_argument", "exitPositions needs a list of one or more position ids", {
      nextStep: "To close everything, call `exitAllPositions`. Nothing was sent.",
    });
  }
  const id = [...new Set(ids.map((each) => checkText("A position id", each)))];
  const open = await openBefore(parts, call);
  return exit(
    parts,
    call,
    id.map((each) => pick(open, each)),
    { id },
    options,
  );
}

export async function exitAllPositions(parts: Parts, call: VenueCall, options?: ExitOptions): Promise<Open[]> {
  parts.gate.assertOpen("exitAllPositions");
  checkExitOptions(options);
  const open = await openBefore(parts, call);
  return open.length === 0 ? [] : exit(parts, call, open, { exit_all: 1 }, options);
}

export async function convertPosition(
  parts: Parts,
  call: VenueCall,
  id: string,
  conversion: FyersConversion,
): Promise<void> {
  parts.gate.assertOpen("convertPosition");
  checkKeys("a conversion", conversion, ["to", "quantity"]);
  const convertTo = checkProduct(conversion.to);
  const position = pick(await openBefore(parts, call), checkText("A position id", id));
  const { raw, quantity } = position;
  const convertQty = wholeQuantity(conversion.quantity ?? abs(quantity));
  if (convertQty > Math.abs(raw.netQty)) throw invalidOrder(`the position holds only ${abs(quantity)}`);
  // Fyers itself closes an intraday position, so a conversion can lead to a trade.
  await guardClosing(parts, position, String(convertQty));
  const isLong = raw.netQty > 0;
  const overnight = (isLong ? raw.cfBuyQty : raw.cfSellQty) ? 1 : 0;
  const convertFrom = raw.productType as Schemas["ProductInput"];
  const body = { symbol: id, overnight, positionSide: isLong ? 1 : -1, convertQty, convertFrom, convertTo } as const;
  await parts.transport.call("convertPosition", { body, signal: call.signal });
}

/** Fyers closes every position when a request selects none, so not even a raw call may leave that to omission. */
export function refuseBlankExit({ operation, body }: PreparedRequest): void {
  if (operation.id !== "exitPositions") return;
  const { id, exit_all, segment, side, productType } = parseObject(Buffer.from(body ?? "").toString()) ?? {};
  const isFilled = (values: unknown): boolean =>
    Array.isArray(values) && values.length > 0 && values.every((value) => value && String(value).trim() !== "");
  if (id === undefined ? exit_all === 1 || [segment, side, productType].every(isFilled) : isFilled([id].flat())) return;
  throw new BrokerError("invalid_argument", "An exit must name ids, all three filters, or exit_all: 1", {
    broker: "fyers",
    operation: operation.id,
  });
}
