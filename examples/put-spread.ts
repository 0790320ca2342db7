// Sells a put spread for a credit, then buys it back.
//
//   pnpm -s tsx examples/put-spread.ts <broker> [--realistic]
//
// For a real account, pass putSpread a client made with `trading: true`.
import { pathToFileURL } from "node:url";
import Big from "big.js";
import { has, type NetPrice, type OptionContract, type OrderSide } from "brokerline";
import { onSimulator, type Program } from "./on-simulator.js";

export const putSpread: Program = async (broker, accountId, symbol, say) => {
  if (!has(broker, "instrument", "quotes", "optionChain", "placeSpread", "waitForOrder", "cancelOrder"))
    throw new Error(`${broker.name} has no spreads`);

  const { contracts } = await broker.optionChain(symbol, { strikes: 3 });
  const [lower, higher] = contracts.filter(({ right }) => right === "put").slice(-2);
  if (!lower || !higher) throw new Error(`${symbol} has no two puts`);
  const { lotSize = "1" } = await broker.instrument({ id: higher.id });

  /** Sells one put and buys the other, at their bid and ask, so that it fills at once. */
  const trade = async (sold: OptionContract, bought: OptionContract): Promise<boolean> => {
    const [sale, purchase] = await broker.quotes([{ id: sold.id }, { id: bought.id }]);
    if (!sale?.bid || !purchase?.ask) throw new Error("A put has no price");
    const received = new Big(sale.bid).minus(purchase.ask);
    const price: NetPrice = received.gt(0) ? { credit: received.toFixed() } : { debit: received.abs().toFixed() };
    // Each leg is named by its terms. Whether it opens or closes follows from the account's positions.
    const leg = ({ expiry, strike, right }: OptionContract, side: OrderSide) => ({
      symbol,
      expiry,
      strike,
      right,
      side,
    });

    const { id } = await broker.placeSpread(accountId, {
      legs: [leg(sold, "sell"), leg(bought, "buy")],
      quantity: lotSize,
      price,
    });
    const { status } = await broker.waitForOrder(accountId, id, { timeoutMs: 60_000 }).catch(async () => {
      await broker.cancelOrder(accountId, id);
      return broker.waitForOrder(accountId, id);
    });
    say(
      `Sell ${sold.strike}, buy ${bought.strike}, ${price.credit ? `credit ${price.credit}` : `debit ${price.debit}`}: ${status}`,
    );
    return status === "filled";
  };

  if (await trade(higher, lower)) await trade(lower, higher);
};

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) await onSimulator(putSpread);
