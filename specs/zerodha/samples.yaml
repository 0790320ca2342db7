version: 1
samples:
  - { files: user/token*.json, operation: createSession }
  - { files: user/logout.json, operation: deleteSession }
  - { files: user/profile*.json, operation: getProfile }
  - { files: user/margins.json, operation: getFunds }
  - { files: orders/orders*.json, operation: getOrders }
  - { files: orders/history*.json, operation: getOrderHistory }
  - { files: orders/trades*.json, operation: getTrades }
  - { files: orders/placed*.json, operation: placeOrder }
  - { files: orders/modified.json, operation: modifyOrder }
  - { files: orders/cancelled.json, operation: cancelOrder }
  - { files: orders/margins.json, operation: getMargins }
  - { files: orders/charges.json, operation: getCharges }
  - { files: orders/postback.json, schema: Order }
  - { files: gtt/list.json, operation: getGtts }
  - { files: gtt/placed.json, operation: placeGtt }
  - { files: portfolio/holdings.json, operation: getHoldings }
  - { files: portfolio/holdings-authorise.json, operation: authorizeHoldings }
  - { files: portfolio/positions*.json, operation: getPositions }
  - { files: portfolio/convert.json, operation: convertPosition }
  - { files: market/quote*.json, operation: getQuotes }
  - { files: market/ltp.json, operation: getLastPrices }
  - { files: market/candles*.json, operation: getCandles }
  - { files: errors/*.json, schema: Error }
  - { files: stream/order.json, message: order }
  - { files: stream/instruments-meta.json, message: instrumentsMeta }
  - { files: stream/app-code.json, message: appCode }
  - files: [market/instruments.csv, stream/frame-*.json, stream/packet-*.json]
    test: packages/brokerline/test/zerodha/samples.shared.test.ts
