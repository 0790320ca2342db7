import { checkText } from "../../core/arguments.js";
import { BrokerError } from "../../core/errors.js";
import type { Position, PositionRef } from "../../model/account.js";
import { compare, isDecimal } from "../../model/decimal.js";
import type { OrderSide } from "../../model/order.js";
import { sameInstrument } from "../match.js";

export function checkPositionRef(ref: PositionRef, accountId: string): void {
  if (typeof ref !== "object" || ref === null)
    throw new BrokerError("invalid_argument", "A position is one from `positions()`, or an object with its symbol");
  checkText("A position's symbol", ref.symbol);
  if (ref.quantity !== undefined && !isDecimal(ref.quantity))
    throw new BrokerError("invalid_argument", "A position's quantity must be a decimal string");
  const { accountId: own = accountId } = ref as Partial<Position>;
  if (own !== accountId)
    throw new BrokerError("invalid_argument", `The position is in account ${own}, not in ${accountId}`);
}

export const closingSide = ({ quantity }: Pick<Position, "quantity">): OrderSide =>
  compare(quantity, "0") > 0 ? "sell" : "buy";

/** The position that is meant, as it is now. One that has changed sides since it was read is not it. */
export function choosePosition<Raw>(ref: PositionRef, positions: readonly Position<Raw>[]): Position<Raw> | undefined {
  const { id, symbol, instrumentId, quantity } = ref;
  const fitting = positions.filter(
    (each) =>
      (id === undefined || each.id === id) &&
      sameInstrument({ id: instrumentId, symbol }, each) &&
      (quantity === undefined || compare(quantity, "0") === compare(each.quantity, "0")),
  );
  if (fitting.length < 2) return fitting[0];
  const candidates = fitting.map(({ id, instrumentId, quantity }) => ({ id, instrumentId, quantity }));
  const choices = candidates.map(
    ({ id, instrumentId, quantity }) =>
      `${quantity} (${id === undefined ? `instrumentId ${instrumentId}` : `id ${id}`})`,
  );
  throw new BrokerError("ambiguous_symbol", `The account has several positions in ${symbol}: ${choices.join(", ")}`, {
    nextStep: "Pass the one that you mean, as `positions()` gives it. Nothing was sent.",
    details: { candidates },
  });
}

export function noSuchPosition({ symbol, quantity }: PositionRef, accountId: string): BrokerError {
  const kind = quantity === undefined ? "" : closingSide({ quantity }) === "sell" ? "long " : "short ";
  return new BrokerError("not_found", `Account ${accountId} has no ${kind}position in ${symbol} to close`, {
    nextStep: "It may have been closed already. Read `positions()`. Nothing was sent.",
    details: { accountId, symbol },
  });
}
