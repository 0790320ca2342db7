overlay: 1.0.0
info:
  title: "Schwab: each operation's summary, effect and rate limits"
  version: 1.0.0

# x-effect drives the read-only guard and retries, so it follows what a call does and not its method:
#   read     changes nothing, and is safe to repeat
#   session  changes only the log-in's own state: tokens, selection, caches, data lines
#   write    changes orders, money, settings or anything else that is stored
actions:
  # Pacing
  - target: $
    description: >-
      Users report 429 past 120 calls a minute for an app. Schwab also caps each account's order writes at a figure
      set for the app, of which 120 a minute is the highest.
    update:
      x-rate-limits:
        overall: [{ limit: 120, seconds: 60 }]
        orderWrites: [{ limit: 120, seconds: 60 }]

  # Log-in
  - target: $.paths['/v1/oauth/token'].post
    description: Changes only the session's state.
    update:
      summary: Trade an authorization code or a refresh token for tokens
      x-effect: session
      x-rate-limit: [overall]

  # Accounts
  - target: $.paths['/accounts/accountNumbers'].get
    description: Changes nothing.
    update:
      summary: Pair each account number with the hash that paths take
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts'].get
    description: Changes nothing.
    update:
      summary: Read every account's balances, and its positions if asked
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{accountNumber}'].get
    description: Changes nothing.
    update:
      summary: Read one account's balances, and its positions if asked
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/userPreference'].get
    description: Changes nothing.
    update:
      summary: Read account nicknames and the streamer's address and ids
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{accountNumber}/transactions'].get
    description: Changes nothing.
    update:
      summary: List up to 3,000 transactions from a span of at most a year
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{accountNumber}/transactions/{transactionId}'].get
    description: Changes nothing.
    update:
      summary: Read one transaction
      x-effect: read
      x-rate-limit: [overall]

  # Orders
  - target: $.paths['/orders'].get
    description: Changes nothing.
    update:
      summary: List all accounts' orders entered in a span of the last 60 days
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{accountNumber}/orders'].get
    description: Changes nothing.
    update:
      summary: List one account's orders entered in a span of at most a year
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{accountNumber}/orders/{orderId}'].get
    description: Changes nothing.
    update:
      summary: Read one order with its executions
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{accountNumber}/previewOrder'].post
    description: A POST that changes nothing.
    update:
      summary: Check an order and estimate its fees without placing it
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/accounts/{accountNumber}/orders'].post
    description: Has a lasting effect. Has a limit of its own.
    update:
      summary: Place an order; its id comes in the Location header
      x-effect: write
      x-rate-limit: [overall, orderWrites]
  - target: $.paths['/accounts/{accountNumber}/orders/{orderId}'].put
    description: Has a lasting effect. Has a limit of its own.
    update:
      summary: Replace a working order with a new one, under a new id
      x-effect: write
      x-rate-limit: [overall, orderWrites]
  - target: $.paths['/accounts/{accountNumber}/orders/{orderId}'].delete
    description: Has a lasting effect. Has a limit of its own.
    update:
      summary: Ask to cancel an order
      x-effect: write
      x-rate-limit: [overall, orderWrites]

  # Market data
  - target: $.paths['/quotes'].get
    description: Changes nothing.
    update:
      summary: Quote up to 500 symbols
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/{symbol_id}/quotes'].get
    description: Changes nothing.
    update:
      summary: Quote one symbol that has no slash in it
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/pricehistory'].get
    description: Changes nothing.
    update:
      summary: Read a symbol's price bars
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/chains'].get
    description: Changes nothing.
    update:
      summary: Read an underlying's options by expiry and strike
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/expirationchain'].get
    description: Changes nothing.
    update:
      summary: List the dates on which an underlying's options expire
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/movers/{symbol_id}'].get
    description: Changes nothing.
    update:
      summary: Rank the most active or most changed symbols of a market
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/markets'].get
    description: Changes nothing.
    update:
      summary: Read several markets' sessions on a date
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/markets/{market_id}'].get
    description: Changes nothing.
    update:
      summary: Read one market's sessions on a date
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/instruments'].get
    description: Changes nothing.
    update:
      summary: Find instruments by symbol or description
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/instruments/{cusip_id}'].get
    description: Changes nothing.
    update:
      summary: Find an instrument by CUSIP
      x-effect: read
      x-rate-limit: [overall]
