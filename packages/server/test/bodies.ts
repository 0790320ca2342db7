/** By route: a body that fits its schema, made from an order that rests. */
export function bodiesOf(order) {
  const stop = { ...order, type: "stop_limit", stopPrice: "9000", limitPrice: "9000" };
  const leg = { symbol: order.symbol, side: "buy" };
  const groups = {
    Order: order,
    Bracket: { entry: order, stopLoss: "1" },
    Oco: [order, stop],
    Spread: { legs: [leg, leg], quantity: "1", price: "market" },
  };
  const pairs = Object.entries(groups).flatMap(([shape, body]) => [
    [`preview${shape}`, body],
    [`place${shape}`, body],
  ]);
  return {
    ...Object.fromEntries(pairs),
    modifyOrder: { quantity: "2" },
    closePosition: { position: { symbol: order.symbol } },
  };
}
