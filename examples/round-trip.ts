// Buys with a bracket where the broker has them, waits for the fill, reads its fees, cancels everything and ends flat.
//
//   pnpm -s tsx examples/round-trip.ts <broker> [--realistic]
//
// For a real account, pass roundTrip a client made with `trading: true`. It cancels every working order of the account,
// and closes all that the account holds of the symbol.
import { pathToFileURL } from "node:url";
import Big from "big.js";
import { has, type OrderRequest } from "brokerline";
import { onSimulator, type Program } from "./on-simulator.js";

const PATIENCE = { timeoutMs: 60_000 };

export const roundTrip: Program = async (broker, accountId, symbol, say) => {
  if (
    !has(broker, "instrument", "quotes", "positions", "placeOrder", "waitForOrder", "cancelAllOrders", "closePosition")
  )
    throw new Error(`${broker.name} cannot cancel orders`);

  const instrument = await broker.instrument(symbol);
  const [quote] = await broker.quotes([instrument]);
  const ask = quote?.ask ?? quote?.last;
  if (!ask) throw new Error(`No price for ${symbol}`);
  const tick = instrument.tickSize ?? "1";
  const priceAt = (share: string): string =>
    new Big(ask).times(share).div(tick).round(0, Big.roundUp).times(tick).toFixed();

  // A limit a little above the ask fills at once, and every broker takes one.
  const entry: OrderRequest = {
    symbol: instrument.symbol,
    instrumentId: instrument.id,
    side: "buy",
    type: "limit",
    quantity: new Big(instrument.lotSize ?? 1).round(0, Big.roundUp).times(2).toFixed(),
    limitPrice: priceAt("1.01"),
  };
  let orderId: string | undefined;
  if (has(broker, "placeBracket")) {
    const bracket = await broker.placeBracket(accountId, {
      entry,
      takeProfit: priceAt("1.05"),
      stopLoss: priceAt("0.95"),
    });
    if (!bracket.complete) say("The broker refused part of the bracket, so the entry may have no protection");
    orderId = bracket.legs[0]?.id;
  } else orderId = (await broker.placeOrder(accountId, entry)).id;
  if (!orderId) throw new Error("The broker refused the entry");

  const bought = await broker.waitForOrder(accountId, orderId, PATIENCE);
  say(`The entry is ${bought.status}`);
  if (has(broker, "fills")) {
    for await (const { quantity, price, currency, fee } of broker.fills(accountId, { orderId: bought.id }))
      say(`Bought ${quantity} at ${price} ${currency}, fee ${fee ?? "not told"}`);
  }

  const cancellations = await broker.cancelAllOrders(accountId);
  for (const { orderId, error } of cancellations)
    if (error) say(`Order ${orderId} may still be working: ${error.message}`);
  say(`Cancelled ${cancellations.filter(({ status }) => status === "cancelled").length} orders`);

  const held = async () =>
    (await broker.positions(accountId).all()).filter(({ instrumentId }) => instrumentId === instrument.id);
  for (const position of await held()) {
    // With cancelOrders, it waits for a cancellation above that has not taken effect yet.
    const { id } = await broker.closePosition(accountId, position, { cancelOrders: true });
    say(`The close of ${position.quantity} is ${(await broker.waitForOrder(accountId, id, PATIENCE)).status}`);
  }
  say((await held()).length === 0 ? `Flat in ${symbol}` : `Still holding ${symbol}`);
};

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) await onSimulator(roundTrip);
