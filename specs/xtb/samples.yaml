version: 1
samples:
  - { files: broker-docs/request-reply/*.json, pointer: /request, message: command }
  - files:
      - broker-docs/request-reply/login.json
      - broker-docs/request-reply/getSymbol.json
      - broker-docs/request-reply/getChartLastRequest.json
      - broker-docs/request-reply/getChartRangeRequest.json
      - broker-docs/request-reply/getCommissionDef.json
      - broker-docs/request-reply/getIbsHistory.json
      - broker-docs/request-reply/getMarginTrade.json
      - broker-docs/request-reply/getNews.json
      - broker-docs/request-reply/getProfitCalculation.json
      - broker-docs/request-reply/getTickPrices.json
      - broker-docs/request-reply/getTradeRecords.json
      - broker-docs/request-reply/getTrades.json
      - broker-docs/request-reply/getTradesHistory.json
      - broker-docs/request-reply/getTradingHours.json
      - broker-docs/request-reply/tradeTransaction.json
      - broker-docs/request-reply/tradeTransactionStatus.json
    pointer: /request/arguments
    request: "{name}"
  - files:
      [
        broker-docs/request-reply/get*.json,
        broker-docs/request-reply/trade*.json,
        broker-docs/request-reply/login.json,
        broker-docs/request-reply/ping.json,
      ]
    pointer: /response
    operation: "{name}"
  - { files: broker-docs/stream/ping.json, pointer: /subscribe, message: streamPing }
  - { files: broker-docs/stream/get*.json, pointer: /subscribe, message: "{name}Stream" }
  - files: broker-docs/stream/get*.json
    pointer: /unsubscribe
    message:
      [stopBalance, stopCandles, stopKeepAlive, stopNews, stopProfits, stopTickPrices, stopTrades, stopTradeStatus]
  - files: broker-docs/stream/get*.json
    pointer: /frame
    message: [balance, candle, keepAlive, news, profit, tickPrices, trade, tradeStatus]
  - { files: live/errors.ndjson, message: refusal }
  - { files: live/getMarginLevel.response.json, operation: getMarginLevel }
  - { files: live/getSymbol-BITCOIN.response.json, operation: getSymbol }
  - { files: live/getTickPrices.returnData.json, pointer: /quotations/*, schema: Tick }
  - { files: live/open-trades.partial-records.json, pointer: /*, schema: Trade }
  - { files: live/stream-trade-take-profit.record.json, schema: Trade }
  - { files: live/symbol-GOLD.record.json, schema: SymbolRecord }
