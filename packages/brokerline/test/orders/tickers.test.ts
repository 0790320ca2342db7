import { expect, test } from "vitest";
import { restingOrder, startAny } from "../contract/brokers.js";

test.each([
  ["fyers", "NSE:SBIN-EQ", "SBIN", "INFY"],
  ["xtb", "AAPL.US", "AAPL", "MSFT"],
])("%s: the id %s goes with the plain ticker %s, and not with %s", async (name, instrumentId, ticker, stranger) => {
  const { sim, broker, account } = await startAny(name);
  const place = (symbol) => broker.placeOrder(account, { ...restingOrder(sim), symbol, instrumentId });
  await expect(place(stranger)).rejects.toMatchObject({ code: "order_invalid" });
  expect(await place(ticker)).toMatchObject({ symbol: instrumentId });
});
