version: 1
samples:
  - { files: oauth/token.json, operation: requestToken }
  - { files: oauth/error-*.json, operation: requestToken, status: 400 }

  - { files: rest/accounts.json, operation: listAccounts }
  - { files: rest/trading-status.json, operation: getTradingStatus }
  - { files: rest/balance.json, operation: getBalances }
  - { files: rest/positions.json, operation: listPositions }
  - { files: rest/transactions*.json, operation: listTransactions }
  - { files: rest/orders-live.json, operation: listLiveOrders }
  - { files: rest/orders-page.json, operation: listOrders }
  - { files: rest/order-placed.json, operation: placeOrder, status: 201 }
  - { files: rest/order-dry-run.json, operation: dryRunOrder, status: 201 }
  - { files: rest/api-quote-tokens.json, operation: getQuoteToken }
  - { files: rest/equities.json, operation: listEquities }
  - { files: rest/future.json, operation: getFuture }
  - { files: rest/instrument-search.json, operation: searchInstruments }
  - { files: rest/option-chain-nested.json, operation: getNestedOptionChain }
  - { files: rest/market-data.json, operation: getQuotes }
  - { files: rest/market-session.json, operation: getCurrentEquitySession }
  - { files: rest/error-401.json, operation: listAccounts, status: 401 }
  - { files: rest/error-403.json, operation: getAccount, status: 403 }
  - { files: rest/error-422-preflight.json, operation: placeOrder, status: 422 }
  - { files: rest/error-422-cancel.json, operation: cancelOrder, status: 422 }

  - { files: [stream/account-connect-*.json, stream/account-heartbeat.json], message: accountReply }
  - { files: stream/account-order-*.json, message: accountEvent }
  - { files: stream/dxlink-data-*.json, message: feedData }
  - files:
      - stream/dxlink-setup.json
      - stream/dxlink-*authorized.json
      - stream/dxlink-channel-opened.json
      - stream/dxlink-feed-config.json
      - stream/dxlink-error.json
    message: feedControl
