overlay: 1.0.0
info:
  title: "tastytrade: each operation's id, summary, effect and rate limits"
  version: 1.0.0

actions:
  - target: $
    description: tastytrade publishes no limits. These are the ones that its own MCP server keeps.
    update:
      x-rate-limits:
        overall: [{ limit: 50, seconds: 1 }]
        orderWrites: [{ limit: 20, seconds: 1 }]
        instrument: [{ limit: 3, seconds: 1 }]
        quotes: [{ limit: 2, seconds: 1 }]
        chains: [{ limit: 2, seconds: 1 }]
        equityLists: [{ limit: 2, seconds: 1 }]
        accounts: [{ limit: 1, seconds: 1 }]
        balances: [{ limit: 1, seconds: 1 }]
        positions: [{ limit: 1, seconds: 1 }]
        tradingStatus: [{ limit: 1, seconds: 1 }]
        futures: [{ limit: 1, seconds: 1 }]
        futureProducts: [{ limit: 1, seconds: 1 }]

  # Log-in
  - target: $.paths['/oauth/token'].post
    description: Changes only the session.
    update:
      operationId: requestToken
      summary: Trade a refresh token or an authorization code for an access token
      x-effect: session
      x-rate-limit: [overall]
  - target: $.paths['/api-quote-tokens'].get
    description: Changes nothing.
    update:
      operationId: getQuoteToken
      summary: Get the address of the DXLink socket, and a token for it
      x-effect: read
      x-rate-limit: [overall]

  # Accounts
  - target: $.paths['/customers/{customer_id}'].get
    description: Changes nothing.
    update:
      operationId: getCustomer
      summary: Get a customer's personal and tax details
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/customers/{customer_id}/accounts'].get
    description: Changes nothing.
    update:
      operationId: listAccounts
      summary: List a customer's accounts
      x-effect: read
      x-rate-limit: [overall, accounts]
  - target: $.paths['/customers/{customer_id}/accounts/{account_number}'].get
    description: Changes nothing.
    update:
      operationId: getAccount
      summary: Get one account
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{account_number}/trading-status'].get
    description: Changes nothing.
    update:
      operationId: getTradingStatus
      summary: Get what an account may trade
      x-effect: read
      x-rate-limit: [overall, tradingStatus]
  - target: $.paths['/accounts/{account_number}/balances'].get
    description: Changes nothing.
    update:
      operationId: getBalances
      summary: Get an account's balances
      x-effect: read
      x-rate-limit: [overall, balances]
  - target: $.paths['/accounts/{account_number}/balances/{currency}'].get
    description: Changes nothing.
    update:
      operationId: getBalance
      summary: Get an account's balance in one currency
      x-effect: read
      x-rate-limit: [overall, balances]
  - target: $.paths['/accounts/{account_number}/balance-snapshots'].get
    description: Changes nothing.
    update:
      operationId: listBalanceSnapshots
      summary: List past balances
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{account_number}/positions'].get
    description: Changes nothing.
    update:
      operationId: listPositions
      summary: List an account's positions
      x-effect: read
      x-rate-limit: [overall, positions]
  - target: $.paths['/accounts/{accountNumber}/net-liq/history'].get
    description: Changes nothing.
    update:
      operationId: getNetLiquidatingValueHistory
      summary: Get the history of an account's value
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{account_number}/transactions'].get
    description: Changes nothing.
    update:
      operationId: listTransactions
      summary: List an account's transactions
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{account_number}/transactions/total-fees'].get
    description: Changes nothing.
    update:
      operationId: getTotalFees
      summary: Get a day's fees
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{account_number}/transactions/{id}'].get
    description: Changes nothing.
    update:
      operationId: getTransaction
      summary: Get one transaction
      x-effect: read
      x-rate-limit: [overall]

  # Margin
  - target: $.paths['/margin/accounts/{account_number}/requirements'].get
    description: Changes nothing.
    update:
      operationId: getMarginRequirements
      summary: Get an account's margin report
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/margin/accounts/{account_number}/dry-run'].post
    description: Changes nothing.
    update:
      operationId: dryRunMargin
      summary: Work out the margin that an order would take
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{account_number}/position-limit'].get
    description: Changes nothing.
    update:
      operationId: getPositionLimit
      summary: Get the largest orders and positions that an account may have
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{account_number}/margin-requirements/{underlying_symbol}/effective'].get
    description: Changes nothing.
    update:
      operationId: getEffectiveMarginRequirement
      summary: Get the margin rates of one underlying
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/margin-requirements-public-configuration'].get
    description: Changes nothing.
    update:
      operationId: getMarginConfiguration
      summary: Get the interest rate that margin is worked out with
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/span/rows'].get
    description: Changes nothing.
    update:
      operationId: listSpanRows
      summary: List the rows of an exchange's SPAN file
      x-effect: read
      x-rate-limit: [overall]

  # Orders
  - target: $.paths['/accounts/{account_number}/orders'].get
    description: Changes nothing.
    update:
      operationId: listOrders
      summary: List an account's past and present orders
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{account_number}/orders/live'].get
    description: Changes nothing.
    update:
      operationId: listLiveOrders
      summary: List the orders that work or were touched today. Polling it can get access suspended
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{account_number}/orders/{id}'].get
    description: Changes nothing.
    update:
      operationId: getOrder
      summary: Get one order
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{account_number}/orders'].post
    description: Changes what is stored.
    update:
      operationId: placeOrder
      summary: Place an order
      x-effect: write
      x-rate-limit: [overall, orderWrites]
  - target: $.paths['/accounts/{account_number}/orders/dry-run'].post
    description: Changes nothing.
    update:
      operationId: dryRunOrder
      summary: Check and price an order without placing it
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{account_number}/orders/{id}'].put
    description: Changes what is stored.
    update:
      operationId: replaceOrder
      summary: Replace an order with one of another price, type or time in force
      x-effect: write
      x-rate-limit: [overall, orderWrites]
  - target: $.paths['/accounts/{account_number}/orders/{id}'].patch
    description: Changes what is stored.
    update:
      operationId: editOrder
      summary: Replace an order, giving only its new terms
      x-effect: write
      x-rate-limit: [overall, orderWrites]
  - target: $.paths['/accounts/{account_number}/orders/{id}/dry-run'].post
    description: Changes nothing.
    update:
      operationId: dryRunReplacement
      summary: Check and price a replacement without making it
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{account_number}/orders/{id}'].delete
    description: Changes what is stored.
    update:
      operationId: cancelOrder
      summary: Cancel an order that is no part of a complex one
      x-effect: write
      x-rate-limit: [overall, orderWrites]
  - target: $.paths['/customers/{customer_id}/orders'].get
    description: Changes nothing.
    update:
      operationId: listCustomerOrders
      summary: List the orders of several accounts
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/customers/{customer_id}/orders/live'].get
    description: Changes nothing.
    update:
      operationId: listCustomerLiveOrders
      summary: List today's orders of several accounts
      x-effect: read
      x-rate-limit: [overall]

  # Complex orders
  - target: $.paths['/accounts/{account_number}/complex-orders'].get
    description: Changes nothing.
    update:
      operationId: listComplexOrders
      summary: List an account's complex orders
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{account_number}/complex-orders/live'].get
    description: Changes nothing.
    update:
      operationId: listLiveComplexOrders
      summary: List today's complex orders
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{account_number}/complex-orders/{id}'].get
    description: Changes nothing.
    update:
      operationId: getComplexOrder
      summary: Get one complex order
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{account_number}/complex-orders'].post
    description: Changes what is stored.
    update:
      operationId: placeComplexOrder
      summary: Place orders that trigger or cancel each other
      x-effect: write
      x-rate-limit: [overall, orderWrites]
  - target: $.paths['/accounts/{account_number}/complex-orders/dry-run'].post
    description: Changes nothing.
    update:
      operationId: dryRunComplexOrder
      summary: Check and price a complex order without placing it
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{account_number}/complex-orders/{id}'].patch
    description: Changes what is stored.
    update:
      operationId: editComplexOrder
      summary: Change the threshold of a pairs trade
      x-effect: write
      x-rate-limit: [overall, orderWrites]
  - target: $.paths['/accounts/{account_number}/complex-orders/{id}/dry-run'].post
    description: Changes nothing.
    update:
      operationId: dryRunComplexOrderEdit
      summary: Check a change of a complex order without making it
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{account_number}/complex-orders/{id}'].delete
    description: Changes what is stored.
    update:
      operationId: cancelComplexOrder
      summary: Cancel every order of a complex order
      x-effect: write
      x-rate-limit: [overall, orderWrites]

  # Instruments
  - target: $.paths['/instruments/search'].get
    description: Changes nothing.
    update:
      operationId: searchInstruments
      summary: Search instruments of every type
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/symbols/search/{symbol}'].get
    description: Changes nothing.
    update:
      operationId: searchSymbols
      summary: Search symbols by their first letters
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/instruments/equities'].get
    description: Changes nothing.
    update:
      operationId: listEquities
      summary: List shares, funds and indexes by symbol
      x-effect: read
      x-rate-limit: [overall, equityLists]
  - target: $.paths['/instruments/equities/active'].get
    description: Changes nothing.
    update:
      operationId: listActiveEquities
      summary: List every active share
      x-effect: read
      x-rate-limit: [overall, equityLists]
  - target: $.paths['/instruments/equities/{symbol}'].get
    description: Changes nothing.
    update:
      operationId: getEquity
      summary: Get one share, fund or index
      x-effect: read
      x-rate-limit: [overall, instrument]
  - target: $.paths['/instruments/equity-options/{symbol}'].get
    description: Changes nothing.
    update:
      operationId: getEquityOption
      summary: Get one option
      x-effect: read
      x-rate-limit: [overall, instrument]
  - target: $.paths['/instruments/futures'].get
    description: Changes nothing.
    update:
      operationId: listFutures
      summary: List futures
      x-effect: read
      x-rate-limit: [overall, futures]
  - target: $.paths['/instruments/futures/{symbol}'].get
    description: Changes nothing.
    update:
      operationId: getFuture
      summary: Get one future
      x-effect: read
      x-rate-limit: [overall, futures]
  - target: $.paths['/instruments/future-products'].get
    description: Changes nothing.
    update:
      operationId: listFutureProducts
      summary: List futures products
      x-effect: read
      x-rate-limit: [overall, futureProducts]
  - target: $.paths['/instruments/future-products/{exchange}/{code}'].get
    description: Changes nothing.
    update:
      operationId: getFutureProduct
      summary: Get one futures product
      x-effect: read
      x-rate-limit: [overall, futureProducts]
  - target: $.paths['/instruments/future-options/{symbol}'].get
    description: Changes nothing.
    update:
      operationId: getFutureOption
      summary: Get one option on a future
      x-effect: read
      x-rate-limit: [overall, instrument]
  - target: $.paths['/instruments/future-option-products'].get
    description: Changes nothing.
    update:
      operationId: listFutureOptionProducts
      summary: List the products of options on futures
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/instruments/future-option-products/{root_symbol}'].get
    description: Changes nothing.
    update:
      operationId: getFutureOptionProduct
      summary: Get one product of options on futures
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/instruments/future-option-products/{exchange}/{root_symbol}'].get
    description: Changes nothing.
    update:
      operationId: getFutureOptionProductAtExchange
      summary: Get one product of options on futures at an exchange
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/instruments/cryptocurrencies'].get
    description: Changes nothing.
    update:
      operationId: listCryptocurrencies
      summary: List cryptocurrencies
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/instruments/cryptocurrencies/{symbol}'].get
    description: Changes nothing.
    update:
      operationId: getCryptocurrency
      summary: Get one cryptocurrency
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/instruments/warrants'].get
    description: Changes nothing.
    update:
      operationId: listWarrants
      summary: List warrants
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/instruments/warrants/{symbol}'].get
    description: Changes nothing.
    update:
      operationId: getWarrant
      summary: Get one warrant
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/instruments/quantity-decimal-precisions'].get
    description: Changes nothing.
    update:
      operationId: listQuantityPrecisions
      summary: List how many decimals a quantity may have
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/option-chains/{symbol}'].get
    description: Changes nothing.
    update:
      operationId: getOptionChain
      summary: List every option on a symbol in full, which can take tens of megabytes
      x-effect: read
      x-rate-limit: [overall, chains]
  - target: $.paths['/option-chains/{symbol}/compact'].get
    description: Changes nothing.
    update:
      operationId: getCompactOptionChain
      summary: List the symbols of the options on a symbol
      x-effect: read
      x-rate-limit: [overall, chains]
  - target: $.paths['/option-chains/{symbol}/nested'].get
    description: Changes nothing.
    update:
      operationId: getNestedOptionChain
      summary: List the options on a symbol by expiry and strike
      x-effect: read
      x-rate-limit: [overall, chains]
  - target: $.paths['/futures-option-chains/{symbol}'].get
    description: Changes nothing.
    update:
      operationId: getFutureOptionChain
      summary: List every option on a futures product in full
      x-effect: read
      x-rate-limit: [overall, chains]
  - target: $.paths['/futures-option-chains/{symbol}/nested'].get
    description: Changes nothing.
    update:
      operationId: getNestedFutureOptionChain
      summary: List the options on a futures product by expiry and strike
      x-effect: read
      x-rate-limit: [overall, chains]

  # Market data
  - target: $.paths['/market-data/by-type'].get
    description: Changes nothing.
    update:
      operationId: getQuotes
      summary: Get the quotes of up to 100 symbols
      x-effect: read
      x-rate-limit: [overall, quotes]
  - target: $.paths['/market-metrics'].get
    description: Changes nothing.
    update:
      operationId: getMarketMetrics
      summary: Get the volatility and liquidity of symbols
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/market-metrics/historic-corporate-events/dividends/{symbol}'].get
    description: Changes nothing.
    update:
      operationId: listDividends
      summary: List a share's past dividends
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/market-metrics/historic-corporate-events/earnings-reports/{symbol}'].get
    description: Changes nothing.
    update:
      operationId: listEarnings
      summary: List a share's past earnings
      x-effect: read
      x-rate-limit: [overall]

  # Hours
  - target: $.paths['/market-time/sessions'].get
    description: Changes nothing.
    update:
      operationId: listSessions
      summary: List the trading sessions in a range of days
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/market-time/sessions/current'].get
    description: Changes nothing.
    update:
      operationId: listCurrentSessions
      summary: Get the current session of several markets
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/market-time/equities/sessions/current'].get
    description: Changes nothing.
    update:
      operationId: getCurrentEquitySession
      summary: Get the current session for shares
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/market-time/equities/sessions/next'].get
    description: Changes nothing.
    update:
      operationId: getNextEquitySession
      summary: Get the next session for shares
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/market-time/equities/sessions/previous'].get
    description: Changes nothing.
    update:
      operationId: getPreviousEquitySession
      summary: Get the last session for shares
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/market-time/equities/holidays'].get
    description: Changes nothing.
    update:
      operationId: getEquityHolidays
      summary: Get the holidays for shares
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/market-time/futures/sessions/current'].get
    description: Changes nothing.
    update:
      operationId: listCurrentFutureSessions
      summary: Get the current session of each futures exchange
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/market-time/futures/sessions/current/{instrument_collection}'].get
    description: Changes nothing.
    update:
      operationId: getCurrentFutureSession
      summary: Get the current session of a futures exchange
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/market-time/futures/sessions/next/{instrument_collection}'].get
    description: Changes nothing.
    update:
      operationId: getNextFutureSession
      summary: Get the next session of a futures exchange
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/market-time/futures/sessions/previous/{instrument_collection}'].get
    description: Changes nothing.
    update:
      operationId: getPreviousFutureSession
      summary: Get the last session of a futures exchange
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/market-time/futures/holidays/{instrument_collection}'].get
    description: Changes nothing.
    update:
      operationId: getFutureHolidays
      summary: Get the holidays of a futures exchange
      x-effect: read
      x-rate-limit: [overall]

  # Watchlists and alerts
  - target: $.paths['/watchlists'].get
    description: Changes nothing.
    update:
      operationId: listWatchlists
      summary: List the user's watchlists
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/watchlists'].post
    description: Changes what is stored.
    update:
      operationId: createWatchlist
      summary: Make a watchlist
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/watchlists/{watchlist_name}'].get
    description: Changes nothing.
    update:
      operationId: getWatchlist
      summary: Get one watchlist
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/watchlists/{watchlist_name}'].put
    description: Changes what is stored.
    update:
      operationId: replaceWatchlist
      summary: Replace a watchlist
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/watchlists/{watchlist_name}'].delete
    description: Changes what is stored.
    update:
      operationId: deleteWatchlist
      summary: Delete a watchlist
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/public-watchlists'].get
    description: Changes nothing.
    update:
      operationId: listPublicWatchlists
      summary: List tastytrade's own watchlists
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/public-watchlists/{watchlist_name}'].get
    description: Changes nothing.
    update:
      operationId: getPublicWatchlist
      summary: Get one of tastytrade's own watchlists
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/pairs-watchlists'].get
    description: Changes nothing.
    update:
      operationId: listPairsWatchlists
      summary: List the watchlists of pairs
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/pairs-watchlists/{pairs_watchlist_name}'].get
    description: Changes nothing.
    update:
      operationId: getPairsWatchlist
      summary: Get one watchlist of pairs
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/quote-alerts'].get
    description: Changes nothing.
    update:
      operationId: listQuoteAlerts
      summary: List price alerts
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/quote-alerts'].post
    description: Changes what is stored.
    update:
      operationId: createQuoteAlert
      summary: Make a price alert
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/quote-alerts/{alert_external_id}'].delete
    description: Changes what is stored.
    update:
      operationId: deleteQuoteAlert
      summary: Delete a price alert
      x-effect: write
      x-rate-limit: [overall]

  # Backtests
  - target: $.paths['/backtests'].get
    description: Changes nothing.
    update:
      operationId: listBacktests
      summary: List the ids of the user's backtests
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/backtests'].post
    description: Changes what is stored.
    update:
      operationId: createBacktest
      summary: Start a backtest
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/backtests/{id}'].get
    description: Changes nothing.
    update:
      operationId: getBacktest
      summary: Get a backtest and its results
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/backtests/{id}/logs'].get
    description: Changes nothing.
    update:
      operationId: getBacktestLogs
      summary: Get a backtest's logs
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/backtests/{id}/cancel'].post
    description: Changes what is stored.
    update:
      operationId: cancelBacktest
      summary: Stop a backtest
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/available-dates'].get
    description: Changes nothing.
    update:
      operationId: listBacktestDates
      summary: List the days for which each symbol can be backtested
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/simulate-trade'].post
    description: Changes nothing.
    update:
      operationId: simulateTrade
      summary: Work out how one trade would have gone
      x-effect: read
      x-rate-limit: [overall]
