version: 1
samples:
  - files: trading/account.json
    operation: getAccount
  - files: trading/activities-*.json
    operation: listActivities
  - files: trading/asset-*.json
    operation: getAsset
  - files: trading/calendar.json
    operation: getCalendar
  - files: trading/clock.json
    operation: getClock
  - files: trading/option-contracts-*.json
    operation: listOptionContracts
  - files: [trading/order-placed.json, trading/order-bracket.json, trading/order-notional.json]
    operation: placeOrder
  - files: trading/order-replaced.json
    operation: replaceOrder
  - files: [trading/orders-2019.json, trading/orders-nested.json]
    operation: listOrders
  - files: trading/orders-cancel-all.json
    operation: cancelAllOrders
    status: 207
  - files: trading/position-close.json
    operation: closePosition
  - files: trading/positions-close-all.json
    operation: closeAllPositions
    status: 207
  - files: [trading/positions-options.json, trading/positions-stock-2019.json]
    operation: listPositions
  - files: trading/error-401.json
    operation: getAccount
    status: 401
  - files: trading/error-403-*.json
    operation: placeOrder
    status: 403
  - files: trading/error-404-order.json
    operation: cancelOrder
    status: 404
  - files: trading/error-404-position.json
    operation: closePosition
    status: 404
  - files: [trading/error-422-prices.json, trading/error-422-sub-penny.json]
    operation: placeOrder
    status: 422
  - files: trading/error-422-replace.json
    operation: replaceOrder
    status: 422
  - files: [marketdata/bars-stock*.json, marketdata/bars-empty.json]
    operation: listStockBars
  - files: marketdata/bars-option.json
    operation: listOptionBars
  - files: marketdata/option-chain.json
    operation: getOptionChain
  - files: marketdata/error-403-opra.json
    operation: getOptionChain
    status: 403
  - files: marketdata/quotes-latest.json
    operation: getLatestStockQuotes
  - files: marketdata/trades-latest.json
    operation: getLatestStockTrades
  - files: marketdata/snapshots-stock.json
    operation: getStockSnapshots
  - files: marketdata/snapshots-option-*.json
    operation: getOptionSnapshots
  - files: stream/trading-*authorized.json
    message: authorization
  - files: stream/trading-listening.json
    message: listening
  - files: stream/trading-fill.json
    message: tradeUpdate
  - files: stream/data-*.json
    message: data

corruptExamples:
  - pointer: /paths/~1v2~1orders/get/responses/200/content/application~1json/examples/Crypto
    reason: It is one order, filed as the reply to a request for a list. It passes as the former, where it is also filed.
  - pointer: /paths/~1v2~1orders/get/responses/200/content/application~1json/examples/Equity
    reason: It is one order, filed as the reply to a request for a list. It passes as the former, where it is also filed.
  - pointer: /paths/~1v2~1orders/get/responses/200/content/application~1json/examples/IPO
    reason: It is one order, filed as the reply to a request for a list. It passes as the former, where it is also filed.
  - pointer: /paths/~1v2~1orders/get/responses/200/content/application~1json/examples/MultilegOptions
    reason: It is one order, filed as the reply to a request for a list. It passes as the former, where it is also filed.
  - pointer: /paths/~1v2~1orders/get/responses/200/content/application~1json/examples/Options
    reason: It is one order, filed as the reply to a request for a list. It passes as the former, where it is also filed.
