overlay: 1.0.0
info:
  title: "IBKR: each operation's summary, effect and rate limits"
  version: 1.0.0

# x-effect drives the read-only guard and retries, so it follows what a call does and not its method:
#   read     changes nothing, and is safe to repeat
#   session  changes only the log-in's own state: tokens, selection, caches, data lines
#   write    changes orders, money, settings or anything else that is stored
actions:
  # Pacing
  - target: $
    description: IBKR publishes these limits apart from its document. Passing one can ban the address for 15 minutes.
    update:
      x-rate-limits:
        overall: [{ limit: 10, seconds: 1 }]
        tickle: [{ limit: 1, seconds: 1 }]
        validate: [{ limit: 1, seconds: 60 }]
        portfolioAccounts: [{ limit: 1, seconds: 5 }]
        subaccounts: [{ limit: 1, seconds: 5 }]
        pnl: [{ limit: 1, seconds: 5 }]
        orders: [{ limit: 1, seconds: 5 }]
        trades: [{ limit: 1, seconds: 5 }]
        performance: [{ limit: 1, seconds: 900 }]
        transactions: [{ limit: 1, seconds: 900 }]
        snapshot: [{ limit: 10, seconds: 1 }]
        history: [{ concurrent: 5 }, { limit: 10, seconds: 1 }, { limit: 50, seconds: 60 }]
        scanner: [{ limit: 1, seconds: 1 }]
        scannerParameters: [{ limit: 1, seconds: 900 }]
        fyi: [{ limit: 1, seconds: 1 }]

  # Log-in and session
  - target: $.paths['/iserver/auth/ssodh/init'].post
    description: Changes only the session's state.
    update:
      summary: Open the brokerage session, optionally evicting its current holder
      x-effect: session
      x-rate-limit: [overall]
  - target: $.paths['/iserver/auth/status'].post
    description: A POST that changes nothing.
    update:
      summary: Tell whether the brokerage session is usable
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/tickle'].post
    description: Changes only the session's state. Has a limit of its own.
    update:
      summary: Keep the session from idling out, and get its token
      x-effect: session
      x-rate-limit: [overall, tickle]
  - target: $.paths['/sso/validate'].get
    description: Changes only the session's state. Has a limit of its own.
    update:
      summary: Confirm the single sign-on and learn when it ends
      x-effect: session
      x-rate-limit: [overall, validate]
  - target: $.paths['/logout'].post
    description: Changes only the session's state.
    update:
      summary: End the log-in
      x-effect: session
      x-rate-limit: [overall]
  - target: $.paths['/oauth/request_token'].post
    description: Changes only the session's state.
    update:
      summary: Start a third-party OAuth 1.0a grant
      x-effect: session
      x-rate-limit: [overall]
  - target: $.paths['/oauth/access_token'].post
    description: Changes only the session's state.
    update:
      summary: Trade an approved OAuth 1.0a request token for an access token
      x-effect: session
      x-rate-limit: [overall]
  - target: $.paths['/oauth/live_session_token'].post
    description: Changes only the session's state.
    update:
      summary: Agree on an OAuth 1.0a signing key by Diffie-Hellman
      x-effect: session
      x-rate-limit: [overall]
  - target: $.paths['/oauth2/api/v1/token'].post
    description: Changes only the session's state.
    update:
      summary: Trade a signed client assertion for an OAuth 2.0 token
      x-effect: session
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/sso-sessions'].post
    description: Changes only the session's state.
    update:
      summary: Log a user in and get the bearer token for trading calls
      x-effect: session
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/sso-browser-sessions'].post
    description: Changes only the session's state.
    update:
      summary: Get a link that logs a user in to the web portal
      x-effect: session
      x-rate-limit: [overall]
  - target: $.paths['/ws'].get
    description: Changes only the session's state.
    update:
      summary: Upgrade the connection to the streaming socket
      x-effect: session
      x-rate-limit: [overall]

  # Accounts
  - target: $.paths['/iserver/accounts'].get
    description: Changes nothing.
    update:
      summary: List the accounts that this session may trade
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account'].post
    description: Changes only the session's state.
    update:
      summary: Choose the account that order and trade lists refer to
      x-effect: session
      x-rate-limit: [overall]
  - target: $.paths['/iserver/dynaccount'].post
    description: Changes only the session's state.
    update:
      summary: Choose the current account of a very large account structure
      x-effect: session
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/search/{searchPattern}'].get
    description: Changes nothing.
    update:
      summary: Find accounts of a very large structure by part of their id
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/acesws/{accountId}/signatures-and-owners'].get
    description: Changes nothing.
    update:
      summary: Name an account's owners and signatories
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/pnl/partitioned'].get
    description: Changes nothing. Has a limit of its own.
    update:
      summary: Read today's profit and loss for each account
      x-effect: read
      x-rate-limit: [overall, pnl]
  - target: $.paths['/iserver/account/{accountId}/summary'].get
    description: Changes nothing.
    update:
      summary: Read an account's headline figures
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/{accountId}/summary/available_funds'].get
    description: Changes nothing.
    update:
      summary: Read spendable funds by segment, as display text
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/{accountId}/summary/balances'].get
    description: Changes nothing.
    update:
      summary: Read balances by segment, as display text
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/{accountId}/summary/margins'].get
    description: Changes nothing.
    update:
      summary: Read margin in use by segment, as display text
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/{accountId}/summary/market_value'].get
    description: Changes nothing.
    update:
      summary: Read market value by currency, as display text
      x-effect: read
      x-rate-limit: [overall]

  # Portfolio
  - target: $.paths['/portfolio/accounts'].get
    description: Changes nothing. Has a limit of its own.
    update:
      summary: List the accounts whose holdings may be read
      x-effect: read
      x-rate-limit: [overall, portfolioAccounts]
  - target: $.paths['/portfolio/subaccounts'].get
    description: Changes nothing. Has a limit of its own.
    update:
      summary: List an adviser's or broker's sub-accounts in one reply
      x-effect: read
      x-rate-limit: [overall, subaccounts]
  - target: $.paths['/portfolio/subaccounts2'].get
    description: Changes nothing.
    update:
      summary: Read one page of sub-accounts
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/portfolio/positions/{conid}'].get
    description: Changes nothing.
    update:
      summary: Read what each account holds of one contract
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/portfolio/{accountId}/allocation'].get
    description: Changes nothing.
    update:
      summary: Break holdings down by asset class, sector and industry group
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/portfolio/{accountId}/combo/positions'].get
    description: Changes nothing.
    update:
      summary: List holdings that were opened as spreads
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/portfolio/{accountId}/ledger'].get
    description: Changes nothing.
    update:
      summary: Read cash and market values for each currency
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/portfolio/{accountId}/meta'].get
    description: Changes nothing.
    update:
      summary: Read an account's name, type and base currency
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/portfolio/{accountId}/position/{conid}'].get
    description: Changes nothing.
    update:
      summary: Read one account's holding of one contract
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/portfolio/{accountId}/positions/invalidate'].post
    description: Changes only the session's state.
    update:
      summary: Drop the server's cached copy of the positions
      x-effect: session
      x-rate-limit: [overall]
  - target: $.paths['/portfolio/{accountId}/positions/{pageId}'].get
    description: Changes nothing.
    update:
      summary: Read a page of up to 100 cached positions, counting pages from 0
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/portfolio/{accountId}/summary'].get
    description: Changes nothing.
    update:
      summary: Read equity, margin and buying power as named values
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/portfolio2/{accountId}/positions'].get
    description: Changes nothing.
    update:
      summary: Read all positions at once, bypassing the cache
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/pa/allocation'].post
    description: A POST that changes nothing.
    update:
      summary: Break several accounts' combined holdings down by a category
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/pa/allperiods'].post
    description: A POST that changes nothing.
    update:
      summary: Read returns and net asset value over every standard period
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/pa/performance'].post
    description: A POST that changes nothing. Has a limit of its own.
    update:
      summary: Read returns and net asset value over one period
      x-effect: read
      x-rate-limit: [overall, performance]
  - target: $.paths['/pa/transactions'].post
    description: A POST that changes nothing. Has a limit of its own.
    update:
      summary: List past trades, dividends and transfers in a contract
      x-effect: read
      x-rate-limit: [overall, transactions]

  # Orders
  - target: $.paths['/iserver/account/orders'].get
    description: Changes nothing. Has a limit of its own.
    update:
      summary: List the selected account's working and recently finished orders
      x-effect: read
      x-rate-limit: [overall, orders]
  - target: $.paths['/iserver/account/order/status/{orderId}'].get
    description: Changes nothing.
    update:
      summary: Read the state of one order
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/trades'].get
    description: Changes nothing. Has a limit of its own.
    update:
      summary: List executions of up to the last seven days
      x-effect: read
      x-rate-limit: [overall, trades]
  - target: $.paths['/iserver/account/{accountId}/orders/whatif'].post
    description: A POST that changes nothing.
    update:
      summary: Estimate an order's cost and margin without placing it
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/{accountId}/orders'].post
    description: Has a lasting effect.
    update:
      summary: Place an order, a bracket or a one-cancels-all group
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/{accountId}/order/{orderId}'].post
    description: Has a lasting effect.
    update:
      summary: Change a working order by sending its whole ticket again
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/{accountId}/order/{orderId}'].delete
    description: Has a lasting effect.
    update:
      summary: Ask to cancel an order; the id -1 cancels every open order
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/iserver/reply/{replyId}'].post
    description: Has a lasting effect.
    update:
      summary: Answer a question about an order; a yes can make the order live
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/iserver/notification'].post
    description: Has a lasting effect.
    update:
      summary: Answer a prompt about an order that came over the socket
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/iserver/questions/suppress'].post
    description: Has a lasting effect.
    update:
      summary: Stop the given order questions from being asked in this session
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/iserver/questions/suppress/reset'].post
    description: Has a lasting effect.
    update:
      summary: Have all order questions asked again
      x-effect: write
      x-rate-limit: [overall]

  # Contracts
  - target: $.paths['/iserver/secdef/search'].get
    description: Changes nothing.
    update:
      summary: Find contracts by ticker or company name
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/secdef/search'].post
    description: A POST that changes nothing.
    update:
      summary: Find contracts by ticker or company name, given in the body
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/secdef/strikes'].get
    description: Changes nothing.
    update:
      summary: List an underlying's call and put strikes for one month
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/secdef/info'].get
    description: Changes nothing.
    update:
      summary: Resolve an underlying, month and strike to derivative contracts
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/secdef/bond-filters'].get
    description: Changes nothing.
    update:
      summary: List the ways to narrow down an issuer's bonds
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/contract/rules'].post
    description: A POST that changes nothing.
    update:
      summary: Read the order types, sizes and ticks that a contract allows
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/contract/{conid}/algos'].get
    description: Changes nothing.
    update:
      summary: List the execution algorithms offered for a contract
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/contract/{conid}/info'].get
    description: Changes nothing.
    update:
      summary: Describe one contract
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/contract/{conid}/info-and-rules'].get
    description: Changes nothing.
    update:
      summary: Describe one contract together with its order rules
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/currency/pairs'].get
    description: Changes nothing.
    update:
      summary: List the pairs in which a currency trades
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/exchangerate'].get
    description: Changes nothing.
    update:
      summary: Read the rate between two currencies
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/contract/trading-schedule'].get
    description: Changes nothing.
    update:
      summary: Read a contract's trading hours for the coming days
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/trsrv/all-conids'].get
    description: Changes nothing.
    update:
      summary: List every stock that an exchange trades, with its contract id
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/trsrv/futures'].get
    description: Changes nothing.
    update:
      summary: List the unexpired futures on each symbol
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/trsrv/secdef'].get
    description: Changes nothing.
    update:
      summary: Describe several contracts by id
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/trsrv/secdef/schedule'].get
    description: Changes nothing.
    update:
      summary: Read a symbol's trading hours at each venue
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/trsrv/stocks'].get
    description: Changes nothing.
    update:
      summary: List each ticker's companies and their listings
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/forecast/category/tree'].get
    description: Changes nothing.
    update:
      summary: Read the tree of event-contract topics
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/forecast/contract/details'].get
    description: Changes nothing.
    update:
      summary: Describe the yes and no sides of an event contract
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/forecast/contract/market'].get
    description: Changes nothing.
    update:
      summary: List the event contracts of one market
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/forecast/contract/rules'].get
    description: Changes nothing.
    update:
      summary: Read how an event contract is settled
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/forecast/contract/schedules'].get
    description: Changes nothing.
    update:
      summary: Read when an event contract trades
      x-effect: read
      x-rate-limit: [overall]

  # Market data
  - target: $.paths['/iserver/marketdata/snapshot'].get
    description: Changes nothing. Has a limit of its own.
    update:
      summary: Read quote fields; a first call only starts the feed
      x-effect: read
      x-rate-limit: [overall, snapshot]
  - target: $.paths['/iserver/marketdata/history'].get
    description: Changes nothing. Has a limit of its own.
    update:
      summary: Read up to 1,000 price bars
      x-effect: read
      x-rate-limit: [overall, history]
  - target: $.paths['/iserver/marketdata/unsubscribe'].post
    description: Changes only the session's state.
    update:
      summary: Free the market data line that a contract holds
      x-effect: session
      x-rate-limit: [overall]
  - target: $.paths['/iserver/marketdata/unsubscribeall'].get
    description: Changes only the session's state.
    update:
      summary: Free every market data line
      x-effect: session
      x-rate-limit: [overall]
  - target: $.paths['/iserver/scanner/params'].get
    description: Changes nothing. Has a limit of its own.
    update:
      summary: List the scans, regions and filters on offer
      x-effect: read
      x-rate-limit: [overall, scannerParameters]
  - target: $.paths['/iserver/scanner/run'].post
    description: A POST that changes nothing. Has a limit of its own.
    update:
      summary: Rank contracts by a scan
      x-effect: read
      x-rate-limit: [overall, scanner]

  # Alerts and watchlists
  - target: $.paths['/iserver/account/{accountId}/alerts'].get
    description: Changes nothing.
    update:
      summary: List an account's alerts
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/alert/{alertId}'].get
    description: Changes nothing.
    update:
      summary: Read one alert with its conditions
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/mta'].get
    description: Changes nothing.
    update:
      summary: Read the user's mobile trading assistant alert
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/{accountId}/alert'].post
    description: Has a lasting effect.
    update:
      summary: Save a new or changed alert
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/{accountId}/alert/activate'].post
    description: Has a lasting effect.
    update:
      summary: Switch an alert on or off
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/{accountId}/alert/{alertId}'].delete
    description: Has a lasting effect.
    update:
      summary: Remove an alert
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/iserver/watchlists'].get
    description: Changes nothing.
    update:
      summary: List the user's watchlists
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/watchlist'].get
    description: Changes nothing.
    update:
      summary: Read the contracts on one watchlist
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/watchlist'].post
    description: Has a lasting effect.
    update:
      summary: Save a watchlist
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/iserver/watchlist'].delete
    description: Has a lasting effect.
    update:
      summary: Remove a watchlist
      x-effect: write
      x-rate-limit: [overall]

  # Notices
  - target: $.paths['/fyi/notifications'].get
    description: Changes nothing. Has a limit of its own.
    update:
      summary: List recent notices
      x-effect: read
      x-rate-limit: [overall, fyi]
  - target: $.paths['/fyi/unreadnumber'].get
    description: Changes nothing. Has a limit of its own.
    update:
      summary: Count the notices not yet read
      x-effect: read
      x-rate-limit: [overall, fyi]
  - target: $.paths['/fyi/notifications/{notificationId}'].put
    description: Has a lasting effect. Has a limit of its own.
    update:
      summary: Record that a notice was read
      x-effect: write
      x-rate-limit: [overall, fyi]
  - target: $.paths['/fyi/settings'].get
    description: Changes nothing. Has a limit of its own.
    update:
      summary: List the kinds of notice and which are switched on
      x-effect: read
      x-rate-limit: [overall, fyi]
  - target: $.paths['/fyi/settings/{typecode}'].post
    description: Has a lasting effect. Has a limit of its own.
    update:
      summary: Switch one kind of notice on or off
      x-effect: write
      x-rate-limit: [overall, fyi]
  - target: $.paths['/fyi/disclaimer/{typecode}'].get
    description: Changes nothing. Has a limit of its own.
    update:
      summary: Read the disclaimer for one kind of notice
      x-effect: read
      x-rate-limit: [overall, fyi]
  - target: $.paths['/fyi/disclaimer/{typecode}'].put
    description: Has a lasting effect. Has a limit of its own.
    update:
      summary: Record that a disclaimer was read
      x-effect: write
      x-rate-limit: [overall, fyi]
  - target: $.paths['/fyi/deliveryoptions'].get
    description: Changes nothing. Has a limit of its own.
    update:
      summary: List where notices are sent
      x-effect: read
      x-rate-limit: [overall, fyi]
  - target: $.paths['/fyi/deliveryoptions/device'].post
    description: Has a lasting effect. Has a limit of its own.
    update:
      summary: Switch notices to a device on or off
      x-effect: write
      x-rate-limit: [overall, fyi]
  - target: $.paths['/fyi/deliveryoptions/email'].put
    description: Has a lasting effect. Has a limit of its own.
    update:
      summary: Switch notices by email on or off
      x-effect: write
      x-rate-limit: [overall, fyi]
  - target: $.paths['/fyi/deliveryoptions/{deviceId}'].delete
    description: Has a lasting effect. Has a limit of its own.
    update:
      summary: Forget a device that receives notices
      x-effect: write
      x-rate-limit: [overall, fyi]

  # Advisers' groups and models
  - target: $.paths['/iserver/account/allocation/accounts'].get
    description: Changes nothing.
    update:
      summary: List the sub-accounts that an order can be split across
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/allocation/group'].get
    description: Changes nothing.
    update:
      summary: List the groups that orders can be split across
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/allocation/group/single'].post
    description: A POST that changes nothing.
    update:
      summary: Read one group's accounts and splitting method
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/allocation/group'].post
    description: Has a lasting effect.
    update:
      summary: Make a group of accounts to split orders across
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/allocation/group'].put
    description: Has a lasting effect.
    update:
      summary: Change a group's name, accounts or splitting method
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/allocation/group/delete'].post
    description: Has a lasting effect.
    update:
      summary: Remove a group of accounts
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/allocation/presets'].get
    description: Changes nothing.
    update:
      summary: Read the defaults for splitting orders
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/iserver/account/allocation/presets'].post
    description: Has a lasting effect.
    update:
      summary: Change the defaults for splitting orders
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/fa/fa-preset/get'].post
    description: A POST that changes nothing.
    update:
      summary: Read the defaults for trading model portfolios
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/fa/fa-preset/save'].post
    description: Has a lasting effect.
    update:
      summary: Change the defaults for trading model portfolios
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/fa/model/list'].post
    description: A POST that changes nothing.
    update:
      summary: List the model portfolios
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/fa/model/summary'].post
    description: A POST that changes nothing.
    update:
      summary: Read one model's headline figures
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/fa/model/positions'].post
    description: A POST that changes nothing.
    update:
      summary: Read a model's actual and target holdings
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/fa/model/accounts-details'].post
    description: A POST that changes nothing.
    update:
      summary: List the accounts that follow a model
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/fa/model/invest-divest-positions'].post
    description: A POST that changes nothing.
    update:
      summary: Read how much each account has in a model
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/fa/model/save'].post
    description: Has a lasting effect.
    update:
      summary: Change a model's target holdings
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/fa/model/invest-divest'].post
    description: Has a lasting effect.
    update:
      summary: Prepare moves of account funds into or out of a model
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/fa/model/submit-transfers'].post
    description: Has a lasting effect.
    update:
      summary: Carry out the prepared moves for a model
      x-effect: write
      x-rate-limit: [overall]

  # Account opening and upkeep
  - target: $.paths['/gw/api/v1/accounts'].get
    description: Changes nothing.
    update:
      summary: Fetch a submitted application with its outcome
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/accounts'].post
    description: Has a lasting effect.
    update:
      summary: Apply for a new account
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/accounts'].patch
    description: Has a lasting effect.
    update:
      summary: Change an existing account's details
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/accounts/documents'].post
    description: Has a lasting effect.
    update:
      summary: Hand in agreements and disclosures
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/accounts/login-messages'].get
    description: Changes nothing.
    update:
      summary: List outstanding log-in messages across accounts
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/accounts/status'].get
    description: Changes nothing.
    update:
      summary: List the standing of many accounts
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/accounts/{accountId}/details'].get
    description: Changes nothing.
    update:
      summary: Read an account's holders, permissions and profile
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/accounts/{accountId}/kyc'].get
    description: Changes nothing.
    update:
      summary: Get the link at which a holder proves their identity
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/accounts/{accountId}/login-messages'].get
    description: Changes nothing.
    update:
      summary: List one account's log-in messages
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/accounts/{accountId}/status'].get
    description: Changes nothing.
    update:
      summary: Read one account's standing
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/accounts/{accountId}/status'].patch
    description: Has a lasting effect.
    update:
      summary: Change one account's standing
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/accounts/{accountId}/tasks'].get
    description: Changes nothing.
    update:
      summary: List an account's registration and pending tasks
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/accounts/{accountId}/tasks'].post
    description: Has a lasting effect.
    update:
      summary: Give an account tasks to complete
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/accounts/{accountId}/tasks'].patch
    description: Has a lasting effect.
    update:
      summary: Change the state of an account's tasks
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/requests'].get
    description: Changes nothing.
    update:
      summary: List account-management requests made in a period
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/requests/{requestId}/status'].get
    description: Changes nothing.
    update:
      summary: Read how far an account-management request has got
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/requests/{requestId}/status'].patch
    description: Has a lasting effect.
    update:
      summary: Change the state of an account-management request
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/forms'].get
    description: Changes nothing.
    update:
      summary: Fetch agreement and disclosure forms
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/forms/required-forms'].get
    description: Changes nothing.
    update:
      summary: List the forms that an applicant must accept
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/enumerations/{enumerationType}'].get
    description: Changes nothing.
    update:
      summary: List the values that an application field accepts
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/validations/usernames/{username}'].get
    description: Changes nothing.
    update:
      summary: Tell whether a user name is free to take
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/echo/https'].get
    description: Changes nothing.
    update:
      summary: Have a plain request echoed, to test the connection
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/echo/signed-jwt'].post
    description: A POST that changes nothing.
    update:
      summary: Have a signed request echoed, to test the signing key
      x-effect: read
      x-rate-limit: [overall]

  # Funding and transfers
  - target: $.paths['/gw/api/v1/balances/query'].post
    description: A POST that changes nothing.
    update:
      summary: Read an account's equity and withdrawable cash
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/external-cash-transfers/query'].post
    description: A POST that changes nothing.
    update:
      summary: Read how much can be withdrawn, with and without borrowing
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/participating-banks'].get
    description: Changes nothing.
    update:
      summary: List the banks that can be linked
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/enumerations/complex-asset-transfer'].get
    description: Changes nothing.
    update:
      summary: List the brokers that a kind of transfer can involve
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/bank-instructions/query'].post
    description: A POST that changes nothing.
    update:
      summary: List an account's saved bank links
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/bank-instructions'].post
    description: Has a lasting effect.
    update:
      summary: Add or remove a bank link
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/bank-instructions:bulk'].post
    description: Has a lasting effect.
    update:
      summary: Add or remove several bank links
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/external-cash-transfers'].post
    description: Has a lasting effect.
    update:
      summary: Deposit or withdraw cash
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/external-cash-transfers:bulk'].post
    description: Has a lasting effect.
    update:
      summary: Make several deposits or withdrawals
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/internal-cash-transfers'].post
    description: Has a lasting effect.
    update:
      summary: Move cash between two IBKR accounts
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/internal-cash-transfers:bulk'].post
    description: Has a lasting effect.
    update:
      summary: Make several cash moves between IBKR accounts
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/external-asset-transfers'].post
    description: Has a lasting effect.
    update:
      summary: Move holdings to or from another broker
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/external-asset-transfers:bulk'].post
    description: Has a lasting effect.
    update:
      summary: Make several moves of holdings to or from other brokers
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v2/external-asset-transfers'].post
    description: Has a lasting effect.
    update:
      summary: Move holdings to or from another broker, second version
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v2/external-asset-transfers:bulk'].post
    description: Has a lasting effect.
    update:
      summary: Make several moves of holdings to or from other brokers, second version
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/internal-asset-transfers'].post
    description: Has a lasting effect.
    update:
      summary: Move holdings between two IBKR accounts
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/internal-asset-transfers:bulk'].post
    description: Has a lasting effect.
    update:
      summary: Make several moves of holdings between IBKR accounts
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/instructions/query'].post
    description: A POST that changes nothing.
    update:
      summary: List an account's recent funding instructions
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/instructions/{instructionId}'].get
    description: Changes nothing.
    update:
      summary: Follow a funding instruction by IBKR's id
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/client-instructions/{clientInstructionId}'].get
    description: Changes nothing.
    update:
      summary: Follow a funding instruction by the caller's id
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/instruction-sets/{instructionSetId}'].get
    description: Changes nothing.
    update:
      summary: Follow every instruction of a batch
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/instructions/cancel'].post
    description: Has a lasting effect.
    update:
      summary: Withdraw a funding instruction
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/instructions/cancel:bulk'].post
    description: Has a lasting effect.
    update:
      summary: Withdraw several funding instructions
      x-effect: write
      x-rate-limit: [overall]

  # Trading restrictions
  - target: $.paths['/gw/api/v1/restrictions/account'].get
    description: Changes nothing.
    update:
      summary: List the restrictions that bind an account
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/restrictions/user'].get
    description: Changes nothing.
    update:
      summary: List the restrictions that bind a user
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/restrictions/restriction'].get
    description: Changes nothing.
    update:
      summary: Read one restriction with its rules
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/restrictions/list'].get
    description: Changes nothing.
    update:
      summary: Read one list of restricted instruments
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/restrictions/verify'].post
    description: A POST that changes nothing.
    update:
      summary: Check a CSV of restriction changes without applying it
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/restrictions'].post
    description: Has a lasting effect.
    update:
      summary: Apply a checked CSV of restriction changes
      x-effect: write
      x-rate-limit: [overall]

  # Statements and tax papers
  - target: $.paths['/gw/api/v1/statements/available'].get
    description: Changes nothing.
    update:
      summary: List the dates that have a statement
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/statements'].post
    description: A POST that changes nothing.
    update:
      summary: Fetch a statement
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/trade-confirmations/available'].get
    description: Changes nothing.
    update:
      summary: List the dates that have trade confirmations
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/trade-confirmations'].post
    description: A POST that changes nothing.
    update:
      summary: Fetch trade confirmations
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/tax-documents/available'].get
    description: Changes nothing.
    update:
      summary: List the tax forms of a year
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/tax-documents'].post
    description: A POST that changes nothing.
    update:
      summary: Fetch tax forms
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/tax-vouchers/active-countries'].get
    description: Changes nothing.
    update:
      summary: List the countries that tax vouchers are issued for
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/tax-vouchers/years'].get
    description: Changes nothing.
    update:
      summary: List the years that tax vouchers are issued for
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/tax-vouchers/dividends'].get
    description: Changes nothing.
    update:
      summary: List the dividends that a tax voucher can cover
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/tax-vouchers'].post
    description: Has a lasting effect.
    update:
      summary: Order tax vouchers
      x-effect: write
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/tax-vouchers/{requestId}/state'].get
    description: Changes nothing.
    update:
      summary: Read how far a tax voucher order has got
      x-effect: read
      x-rate-limit: [overall]
  - target: $.paths['/gw/api/v1/tax-vouchers/{requestId}/download'].get
    description: Changes nothing.
    update:
      summary: Fetch a finished tax voucher
      x-effect: read
      x-rate-limit: [overall]
