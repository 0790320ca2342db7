version: 1
samples:
  # Accounts, orders and transactions
  - files: trader/account-numbers.json
    operation: GET /accounts/accountNumbers
  - files: trader/accounts.json
    operation: GET /accounts
  - files: [trader/account.json, trader/account-with-positions.json]
    operation: GET /accounts/{accountNumber}
  - files: trader/user-preference.json
    operation: GET /userPreference
  - files: trader/orders*.json
    operation: GET /accounts/{accountNumber}/orders
  - files: trader/order-*.json
    operation: GET /accounts/{accountNumber}/orders/{orderId}
  - files: trader/preview-*.json
    operation: POST /accounts/{accountNumber}/previewOrder
  - files: trader/transactions*.json
    operation: GET /accounts/{accountNumber}/transactions
  - files: trader/transaction.json
    operation: GET /accounts/{accountNumber}/transactions/{transactionId}
  - files: trader/error-401.json
    operation: GET /accounts
    status: 401
  - files: trader/error-message-only.json
    operation: GET /accounts
    status: 400

  # Market data
  - files: marketdata/quotes-*.json
    operation: GET /quotes
  - files: marketdata/quote-*.json
    operation: GET /{symbol_id}/quotes
  - files: marketdata/pricehistory-daily.json
    operation: GET /pricehistory
  - files: marketdata/chains-spx.json
    operation: GET /chains
  - files: marketdata/expirationchain.json
    operation: GET /expirationchain
  - files: marketdata/movers.json
    operation: GET /movers/{symbol_id}
  - files: marketdata/markets*.json
    operation: GET /markets
  - files: marketdata/instruments.json
    operation: GET /instruments

  # Streamer frames
  - files: [stream/login-*.json, stream/logout-ok.json, stream/subs-ok.json]
    message: response
  - files: stream/heartbeat.json
    message: notify
  - files:
      - stream/levelone_*.json
      - stream/*_book.json
      - stream/chart_*.json
      - stream/screener_*.json
      - stream/acct_activity-*.json
    message: data

corruptExamples:
  - pointer: /paths/~1{symbol_id}~1quotes/get/responses/200/content/application~1json/examples/SingleCriteriaSearch
    reason: It is a price history, filed as the reply to a quote request. It passes as the former, where it is also filed.
