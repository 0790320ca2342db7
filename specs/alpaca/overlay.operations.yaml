overlay: 1.0.0
info:
  title: "Alpaca: each operation's name, summary, effect and rate limit"
  version: 1.0.0

# The published ids follow four conventions, so they are given one.
actions:
  - target: $
    description: An account has 200 trading calls a minute, and on the free plan as many for data.
    update:
      x-rate-limits:
        trading: [{ limit: 200, seconds: 60 }]
        data: [{ limit: 200, seconds: 60 }]
  - target: $.paths['/v1/locates'].get
    description: Changes nothing.
    update:
      operationId: listLocates
      summary: List the locates of shares for short sales
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1/locates'].post
    description: Changes the account.
    update:
      operationId: createLocate
      summary: Reserve hard-to-borrow shares, for a fee
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v1/locates/{locate_id}'].get
    description: Changes nothing.
    update:
      operationId: getLocate
      summary: Read one locate
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1/locates/quotes'].get
    description: Changes nothing.
    update:
      operationId: listLocateQuotes
      summary: Quote the fee for locating shares
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2beta1/events/activities'].get
    description: Changes nothing.
    update:
      operationId: streamActivities
      summary: Follow the account's activities as server-sent events, which never end
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/account'].get
    description: Changes nothing.
    update:
      operationId: getAccount
      summary: Read the account and its balances
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/account/activities'].get
    description: Changes nothing.
    update:
      operationId: listActivities
      summary: List fills and every other change to the account, a page at a time
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/account/activities/{activity_type}'].get
    description: Changes nothing.
    update:
      operationId: listActivitiesOfType
      summary: List the activities of one type
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/account/configurations'].get
    description: Changes nothing.
    update:
      operationId: getAccountConfig
      summary: Read the account's trading settings
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/account/configurations'].patch
    description: Changes the account.
    update:
      operationId: changeAccountConfig
      summary: Change the account's trading settings
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/account/portfolio/history'].get
    description: Changes nothing.
    update:
      operationId: getPortfolioHistory
      summary: Read the account's equity and profit over time
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/assets'].get
    description: Changes nothing.
    update:
      operationId: listAssets
      summary: List every share and coin, in one reply
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/assets/{symbol_or_asset_id}'].get
    description: Changes nothing.
    update:
      operationId: getAsset
      summary: Read one share or coin
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/calendar'].get
    description: Changes nothing.
    update:
      operationId: getCalendar
      summary: List the trading days of the US stock market
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/clock'].get
    description: Changes nothing.
    update:
      operationId: getClock
      summary: Say whether the US stock market is open
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/corporate_actions/announcements'].get
    description: Changes nothing.
    update:
      operationId: listAnnouncements
      summary: List announced corporate actions
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/corporate_actions/announcements/{id}'].get
    description: Changes nothing.
    update:
      operationId: getAnnouncement
      summary: Read one announced corporate action
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/options/contracts'].get
    description: Changes nothing.
    update:
      operationId: listOptionContracts
      summary: List option contracts, by default only up to the coming weekend
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/options/contracts/{symbol_or_id}'].get
    description: Changes nothing.
    update:
      operationId: getOptionContract
      summary: Read one option contract
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/orders'].delete
    description: Changes the account.
    update:
      operationId: cancelAllOrders
      summary: Cancel every open order
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/orders'].get
    description: Changes nothing.
    update:
      operationId: listOrders
      summary: List orders, by default the 50 newest that are open
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/orders'].post
    description: Changes the account.
    update:
      operationId: placeOrder
      summary: Place an order
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/orders/{order_id}'].delete
    description: Changes the account.
    update:
      operationId: cancelOrder
      summary: Cancel one order
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/orders/{order_id}'].get
    description: Changes nothing.
    update:
      operationId: getOrder
      summary: Read one order
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/orders/{order_id}'].patch
    description: Changes the account.
    update:
      operationId: replaceOrder
      summary: Replace an order with a new one, which has a new id
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/orders:by_client_order_id'].get
    description: Changes nothing.
    update:
      operationId: getOrderByClientOrderId
      summary: Read the order that has this client id
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/positions'].delete
    description: Changes the account.
    update:
      operationId: closeAllPositions
      summary: Place an order to close each position
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/positions'].get
    description: Changes nothing.
    update:
      operationId: listPositions
      summary: List every position
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/positions/{symbol_or_asset_id}'].delete
    description: Changes the account.
    update:
      operationId: closePosition
      summary: Place a market order to close a position, or a part of it
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/positions/{symbol_or_asset_id}'].get
    description: Changes nothing.
    update:
      operationId: getPosition
      summary: Read one position
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/positions/{symbol_or_contract_id}/do-not-exercise'].post
    description: Changes the account.
    update:
      operationId: declineExercise
      summary: Keep an option from being exercised when it expires
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/positions/{symbol_or_contract_id}/exercise'].post
    description: Changes the account.
    update:
      operationId: exerciseOption
      summary: Exercise every contract of an option position
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/tokenization/mint'].post
    description: Changes the account.
    update:
      operationId: mintTokens
      summary: Turn shares into tokens
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/tokenization/requests'].get
    description: Changes nothing.
    update:
      operationId: listTokenizationRequests
      summary: List the requests to mint or redeem tokens
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/tokenization/requests/{tokenization_request_id}'].get
    description: Changes nothing.
    update:
      operationId: getTokenizationRequest
      summary: Read one request to mint or redeem tokens
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/tokenization/requests:by_client_request_id'].get
    description: Changes nothing.
    update:
      operationId: getTokenizationRequestByClientId
      summary: Read the tokenization request that has this client id
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/wallets'].get
    description: Changes the account.
    update:
      operationId: listWallets
      summary: List the account's wallets. Naming a coin that has none creates one
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/wallets/fees/estimate'].get
    description: Changes nothing.
    update:
      operationId: estimateTransferFee
      summary: Estimate the network fee of a withdrawal of coins
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/wallets/transfers'].get
    description: Changes nothing.
    update:
      operationId: listTransfers
      summary: List deposits and withdrawals of coins
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/wallets/transfers'].post
    description: Changes the account.
    update:
      operationId: withdrawCoins
      summary: Send coins to an approved address
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/wallets/transfers/{transfer_id}'].get
    description: Changes nothing.
    update:
      operationId: getTransfer
      summary: Read one deposit or withdrawal of coins
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/wallets/whitelists'].get
    description: Changes nothing.
    update:
      operationId: listWhitelistedAddresses
      summary: List the addresses that coins may be sent to
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/wallets/whitelists'].post
    description: Changes the account.
    update:
      operationId: createWhitelistedAddress
      summary: Ask to approve an address for withdrawals
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/wallets/whitelists/{whitelisted_address_id}'].delete
    description: Changes the account.
    update:
      operationId: deleteWhitelistedAddress
      summary: Remove an approved address
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/watchlists'].get
    description: Changes nothing.
    update:
      operationId: listWatchlists
      summary: List the watchlists
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/watchlists'].post
    description: Changes the account.
    update:
      operationId: createWatchlist
      summary: Create a watchlist
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/watchlists/{watchlist_id}'].delete
    description: Changes the account.
    update:
      operationId: deleteWatchlist
      summary: Delete a watchlist
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/watchlists/{watchlist_id}'].get
    description: Changes nothing.
    update:
      operationId: getWatchlist
      summary: Read a watchlist
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/watchlists/{watchlist_id}'].post
    description: Changes the account.
    update:
      operationId: addAssetToWatchlist
      summary: Add a symbol to a watchlist
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/watchlists/{watchlist_id}'].put
    description: Changes the account.
    update:
      operationId: updateWatchlist
      summary: Replace a watchlist's name and symbols
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/watchlists/{watchlist_id}/{symbol}'].delete
    description: Changes the account.
    update:
      operationId: removeAssetFromWatchlist
      summary: Remove a symbol from a watchlist
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/watchlists:by_name'].delete
    description: Changes the account.
    update:
      operationId: deleteWatchlistByName
      summary: Delete the watchlist of this name
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/watchlists:by_name'].get
    description: Changes nothing.
    update:
      operationId: getWatchlistByName
      summary: Read the watchlist of this name
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/watchlists:by_name'].post
    description: Changes the account.
    update:
      operationId: addAssetToWatchlistByName
      summary: Add a symbol to the watchlist of this name
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v2/watchlists:by_name'].put
    description: Changes the account.
    update:
      operationId: updateWatchlistByName
      summary: Replace the watchlist of this name
      x-effect: write
      x-rate-limit: [data]
  - target: $.paths['/v3/calendar/{market}'].get
    description: Changes nothing.
    update:
      operationId: getMarketCalendar
      summary: List the trading days of any market
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v3/clock'].get
    description: Changes nothing.
    update:
      operationId: getMarketClocks
      summary: Give the phase of each of several markets
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta1/events/corporate-actions'].get
    description: Changes nothing.
    update:
      operationId: streamCorporateActions
      summary: Follow corporate actions as server-sent events, which never end
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta1/fixed_income/latest/prices'].get
    description: Changes nothing.
    update:
      operationId: getLatestBondPrices
      summary: Read the latest prices of bonds
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta1/fixed_income/latest/quotes'].get
    description: Changes nothing.
    update:
      operationId: getLatestBondQuotes
      summary: Read the latest quotes of bonds
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta1/forex/latest/rates'].get
    description: Changes nothing.
    update:
      operationId: getLatestRates
      summary: Read the latest exchange rates
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta1/forex/rates'].get
    description: Changes nothing.
    update:
      operationId: listRates
      summary: List past exchange rates
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta1/logos/{symbol}'].get
    description: Changes nothing.
    update:
      operationId: getLogo
      summary: Download a company's logo
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta1/news'].get
    description: Changes nothing.
    update:
      operationId: listNews
      summary: List news articles
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta1/options/bars'].get
    description: Changes nothing.
    update:
      operationId: listOptionBars
      summary: List the bars of options
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta1/options/meta/conditions/{ticktype}'].get
    description: Changes nothing.
    update:
      operationId: getOptionConditions
      summary: Name the condition codes of options
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta1/options/meta/exchanges'].get
    description: Changes nothing.
    update:
      operationId: getOptionExchanges
      summary: Name the exchange codes of options
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta1/options/quotes/latest'].get
    description: Changes nothing.
    update:
      operationId: getLatestOptionQuotes
      summary: Read the latest quotes of options
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta1/options/snapshots'].get
    description: Changes nothing.
    update:
      operationId: getOptionSnapshots
      summary: Read the latest quote, trade and greeks of options
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta1/options/snapshots/{underlying_symbol}'].get
    description: Changes nothing.
    update:
      operationId: getOptionChain
      summary: Read the snapshots of the options on one underlying
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta1/options/trades'].get
    description: Changes nothing.
    update:
      operationId: listOptionTrades
      summary: List past trades in options
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta1/options/trades/latest'].get
    description: Changes nothing.
    update:
      operationId: getLatestOptionTrades
      summary: Read the latest trades in options
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta1/screener/{market_type}/movers'].get
    description: Changes nothing.
    update:
      operationId: getMovers
      summary: List the day's largest gains and losses
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta1/screener/stocks/most-actives'].get
    description: Changes nothing.
    update:
      operationId: getMostActives
      summary: List the day's most traded shares
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta3/crypto/{loc}/bars'].get
    description: Changes nothing.
    update:
      operationId: listCryptoBars
      summary: List the bars of coins
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta3/crypto/{loc}/latest/bars'].get
    description: Changes nothing.
    update:
      operationId: getLatestCryptoBars
      summary: Read the latest minute bars of coins
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta3/crypto/{loc}/latest/orderbooks'].get
    description: Changes nothing.
    update:
      operationId: getCryptoOrderBooks
      summary: Read the order books of coins
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta3/crypto/{loc}/latest/quotes'].get
    description: Changes nothing.
    update:
      operationId: getLatestCryptoQuotes
      summary: Read the latest quotes of coins
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta3/crypto/{loc}/latest/trades'].get
    description: Changes nothing.
    update:
      operationId: getLatestCryptoTrades
      summary: Read the latest trades in coins
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta3/crypto/{loc}/quotes'].get
    description: Changes nothing.
    update:
      operationId: listCryptoQuotes
      summary: List past quotes of coins
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta3/crypto/{loc}/snapshots'].get
    description: Changes nothing.
    update:
      operationId: getCryptoSnapshots
      summary: Read the latest quote, trade and bars of coins
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1beta3/crypto/{loc}/trades'].get
    description: Changes nothing.
    update:
      operationId: listCryptoTrades
      summary: List past trades in coins
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v1/corporate-actions'].get
    description: Changes nothing.
    update:
      operationId: listCorporateActions
      summary: List corporate actions
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/{symbol}/auctions'].get
    description: Changes nothing.
    update:
      operationId: listAuctionsOfStock
      summary: List one share's opening and closing auctions
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/{symbol}/bars'].get
    description: Changes nothing.
    update:
      operationId: listBarsOfStock
      summary: List one share's bars
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/{symbol}/bars/latest'].get
    description: Changes nothing.
    update:
      operationId: getLatestBarOfStock
      summary: Read one share's latest minute bar
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/{symbol}/quotes'].get
    description: Changes nothing.
    update:
      operationId: listQuotesOfStock
      summary: List one share's past quotes
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/{symbol}/quotes/latest'].get
    description: Changes nothing.
    update:
      operationId: getLatestQuoteOfStock
      summary: Read one share's latest quote
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/{symbol}/snapshot'].get
    description: Changes nothing.
    update:
      operationId: getSnapshotOfStock
      summary: Read one share's latest quote, trade and bars
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/{symbol}/trades'].get
    description: Changes nothing.
    update:
      operationId: listTradesOfStock
      summary: List one share's past trades
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/{symbol}/trades/latest'].get
    description: Changes nothing.
    update:
      operationId: getLatestTradeOfStock
      summary: Read one share's latest trade
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/auctions'].get
    description: Changes nothing.
    update:
      operationId: listStockAuctions
      summary: List the opening and closing auctions of shares
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/bars'].get
    description: Changes nothing.
    update:
      operationId: listStockBars
      summary: List the bars of shares
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/bars/latest'].get
    description: Changes nothing.
    update:
      operationId: getLatestStockBars
      summary: Read the latest minute bars of shares
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/meta/conditions/{ticktype}'].get
    description: Changes nothing.
    update:
      operationId: getStockConditions
      summary: Name the condition codes of shares
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/meta/exchanges'].get
    description: Changes nothing.
    update:
      operationId: getStockExchanges
      summary: Name the exchange codes of shares
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/quotes'].get
    description: Changes nothing.
    update:
      operationId: listStockQuotes
      summary: List past quotes of shares
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/quotes/latest'].get
    description: Changes nothing.
    update:
      operationId: getLatestStockQuotes
      summary: Read the latest quotes of shares
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/snapshots'].get
    description: Changes nothing.
    update:
      operationId: getStockSnapshots
      summary: Read the latest quote, trade and bars of shares. Unknown symbols are left out
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/trades'].get
    description: Changes nothing.
    update:
      operationId: listStockTrades
      summary: List past trades in shares
      x-effect: read
      x-rate-limit: [data]
  - target: $.paths['/v2/stocks/trades/latest'].get
    description: Changes nothing.
    update:
      operationId: getLatestStockTrades
      summary: Read the latest trades in shares
      x-effect: read
      x-rate-limit: [data]
