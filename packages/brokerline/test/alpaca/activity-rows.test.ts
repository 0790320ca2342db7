import { expect, test } from "vitest";
import { toTransaction } from "../../src/brokers/alpaca/activity-rows.js";

const feeIn = (symbol: string) =>
  toTransaction("account", {
    id: "fee",
    activity_type: "CFEE",
    date: "2030-01-07",
    net_amount: "0",
    qty: "-0.002",
    symbol,
  });

test.each([
  ["ETHUSD", "ETH/USD"],
  ["USDTUSDC", "USDT/USDC"],
  ["ETHBTC", "ETH/BTC"],
  ["ETH/BTC", "ETH/BTC"],
])("a fee taken in the coin of %s names the pair as its fills do, and moves no cash", (given, symbol) => {
  expect(feeIn(given)).toMatchObject({ symbol, assetClass: "crypto", quantity: "-0.002", amount: "0" });
});

test.each(["GBTC", "FBTC"])("%s is a share, though it ends as a pair does", (symbol) => {
  expect(feeIn(symbol)).toMatchObject({ symbol, assetClass: "stock" });
});
