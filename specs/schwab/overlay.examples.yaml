overlay: 1.0.0
info:
  title: "Schwab: examples"
  version: 1.0.0

# Every value here is invented. The first example of a reply is the one that the msw handlers serve.
actions:
  # Log-in
  - target: $.paths['/v1/oauth/token'].post.requestBody.content.*
    description: Both grants.
    update:
      examples:
        code:
          value: { grant_type: authorization_code, code: example-code@, redirect_uri: "https://127.0.0.1:8182" }
        refresh:
          value: { grant_type: refresh_token, refresh_token: example-refresh-token }
  - target: $.paths['/v1/oauth/token'].post.responses['200'].content.*
    description: Both grants get the same reply.
    update:
      examples:
        granted:
          value:
            {
              access_token: example-access-token,
              refresh_token: example-refresh-token,
              token_type: Bearer,
              expires_in: 1800,
              scope: api,
            }
  - target: $.paths['/v1/oauth/token'].post.responses.default.content.*
    description: A dead refresh token, whose real cause is quoted inside the description.
    update:
      examples:
        deadRefreshToken:
          value: { error: unsupported_token_type, error_description: '400 Bad Request: "{"error":"invalid_grant"}"' }

  # Accounts
  - target: $.paths['/accounts/accountNumbers'].get.responses['200'].content.*
    description: One account.
    update:
      examples:
        one:
          value: [{ accountNumber: "77004120", hashValue: EXAMPLEHASH77004120 }]
  - target: $.paths['/accounts'].get.responses['200'].content.*
    description: A cash account, without positions.
    update:
      examples:
        cash:
          value:
            - securitiesAccount:
                type: CASH
                accountNumber: "77004120"
                initialBalances: { accountValue: 26703.1, isInCall: false }
                currentBalances: { cashBalance: 21000, cashAvailableForTrading: 20500.5, liquidationValue: 26774.4 }
              aggregatedBalance: { liquidationValue: 26774.4, currentLiquidationValue: 26774.4 }
  - target: $.paths['/accounts'].get.responses['401'].content.*
    description: An expired token.
    update:
      examples:
        expired:
          value: { errors: [{ id: example-error-1, status: 401, title: Unauthorized }] }
  - target: $.paths['/accounts/{accountNumber}'].get.responses['200'].content.*
    description: A margin account that holds a fund and has written a call.
    update:
      examples:
        margin:
          value:
            securitiesAccount:
              type: MARGIN
              accountNumber: "77004121"
              isDayTrader: false
              currentBalances: { cashBalance: 9100, buyingPower: 18200, liquidationValue: 11010, isInCall: false }
              positions:
                - instrument: { assetType: COLLECTIVE_INVESTMENT, type: EXCHANGE_TRADED_FUND, symbol: BSKT }
                  longQuantity: 40
                  shortQuantity: 0
                  averagePrice: 49.75
                  marketValue: 2060
                - instrument:
                    { assetType: OPTION, symbol: "ACME  260320C00047500", putCall: CALL, underlyingSymbol: ACME }
                  longQuantity: 0
                  shortQuantity: 1
                  averagePrice: 1.8
                  marketValue: -150
  - target: $.paths['/userPreference'].get.responses['200'].content.*
    description: What the streamer's log-in needs.
    update:
      examples:
        one:
          value:
            accounts: [{ accountNumber: "77004120", nickName: Savings, primaryAccount: true }]
            streamerInfo:
              - streamerSocketUrl: wss://streamer.example.com/ws
                schwabClientCustomerId: example-customer
                schwabClientCorrelId: example-correlation
                schwabClientChannel: X1
                schwabClientFunctionId: EXAMPLE
  - target: $.paths['/accounts/{accountNumber}/transactions'].get.responses['200'].content.*
    description: A purchase with its fee.
    update:
      examples:
        purchase:
          value:
            - activityId: 91007700001
              orderId: 1007700000041
              accountNumber: "77004120"
              type: TRADE
              status: VALID
              time: "2026-02-17T15:04:05+0000"
              netAmount: -5340.02
              transferItems:
                - {
                    instrument: { assetType: CURRENCY, symbol: CURRENCY_USD },
                    feeType: SEC_FEE,
                    amount: 0.02,
                    cost: -0.02,
                  }
                - {
                    instrument: { assetType: EQUITY, symbol: ACME },
                    positionEffect: OPENING,
                    amount: 120,
                    price: 44.5,
                    cost: -5340,
                  }
  - target: $.paths['/accounts/{accountNumber}/transactions/{transactionId}'].get.responses['200'].content.*
    description: A dividend.
    update:
      examples:
        dividend:
          value:
            { activityId: 91007700002, type: DIVIDEND_OR_INTEREST, time: "2026-03-02T08:00:00+0000", netAmount: 26.4 }

  # Orders
  - target: $.paths['/orders'].get.responses['200'].content.*
    description: A working order.
    update:
      examples:
        working:
          value:
            - orderId: 1007700000042
              accountNumber: 77004120
              status: WORKING
              enteredTime: "2026-03-03T14:31:00+0000"
              orderType: LIMIT
              price: 47.5
              quantity: 20
              filledQuantity: 0
              orderLegCollection:
                [{ legId: 1, instruction: BUY, quantity: 20, instrument: { assetType: EQUITY, symbol: ACME } }]
  - target: $.paths['/accounts/{accountNumber}/orders'].get.responses['200'].content.*
    description: A one-cancels-other pair, whose parent has no legs, and a stored rejection.
    update:
      examples:
        nested:
          value:
            - orderId: 1007700000050
              orderStrategyType: OCO
              childOrderStrategies:
                - { orderId: 1007700000051, status: WORKING, orderType: LIMIT, price: 52 }
                - { orderId: 1007700000052, status: WORKING, orderType: STOP, stopPrice: 45 }
            - {
                orderId: 1007700000053,
                status: REJECTED,
                statusDescription: The price has too many decimals.,
                price: 47.505,
              }
  - target: $.paths['/accounts/{accountNumber}/orders/{orderId}'].get.responses['200'].content.*
    description: An order that was partly filled and then cancelled.
    update:
      examples:
        cancelled:
          value:
            orderId: 1007700000042
            accountNumber: 77004120
            status: CANCELED
            enteredTime: "2026-03-03T14:31:00+0000"
            closeTime: "2026-03-03T14:40:00+0000"
            quantity: 20
            filledQuantity: 5
            orderActivityCollection:
              - {
                  activityType: EXECUTION,
                  executionType: FILL,
                  quantity: 5,
                  executionLegs: [{ legId: 1, quantity: 5, price: 47.5 }],
                }
              - {
                  activityType: EXECUTION,
                  executionType: CANCELED,
                  quantity: 15,
                  executionLegs: [{ legId: 1, quantity: 15, price: 0 }],
                }
  - target: $.paths['/accounts/{accountNumber}/orders'].post.requestBody.content.*
    description: A lone order, and an entry that triggers a one-cancels-other pair of exits.
    update:
      examples:
        limit:
          value:
            orderStrategyType: SINGLE
            orderType: LIMIT
            price: "47.50"
            duration: DAY
            session: NORMAL
            orderLegCollection: [{ instrument: { assetType: EQUITY, symbol: ACME }, instruction: BUY, quantity: 20 }]
        bracket:
          value:
            orderStrategyType: TRIGGER
            orderType: MARKET
            duration: DAY
            session: NORMAL
            orderLegCollection: [{ instrument: { assetType: EQUITY, symbol: ACME }, instruction: BUY, quantity: 20 }]
            childOrderStrategies:
              - orderStrategyType: OCO
                childOrderStrategies:
                  - orderStrategyType: SINGLE
                    orderType: LIMIT
                    price: "52.00"
                    duration: GOOD_TILL_CANCEL
                    session: NORMAL
                    orderLegCollection:
                      [{ instrument: { assetType: EQUITY, symbol: ACME }, instruction: SELL, quantity: 20 }]
                  - orderStrategyType: SINGLE
                    orderType: STOP
                    stopPrice: "45.00"
                    duration: GOOD_TILL_CANCEL
                    session: NORMAL
                    orderLegCollection:
                      [{ instrument: { assetType: EQUITY, symbol: ACME }, instruction: SELL, quantity: 20 }]
  - target: $.paths['/accounts/{accountNumber}/orders'].post.responses['400'].content.*
    description: A refusal that has only a message.
    update:
      examples:
        refused:
          value: { message: The order has no legs. }
  - target: $.paths['/accounts/{accountNumber}/orders/{orderId}'].put.requestBody.content.*
    description: The whole new order.
    update:
      examples:
        reprice:
          value:
            orderStrategyType: SINGLE
            orderType: LIMIT
            price: "47.75"
            duration: DAY
            session: NORMAL
            orderLegCollection: [{ instrument: { assetType: EQUITY, symbol: ACME }, instruction: BUY, quantity: 20 }]
  - target: $.paths['/accounts/{accountNumber}/orders/{orderId}'].delete.responses['404'].content.*
    description: Success has no body, so here is a failure.
    update:
      examples:
        unknown:
          value: { message: No such order. }
  - target: $.paths['/accounts/{accountNumber}/previewOrder'].post.requestBody.content.*
    description: The same body as for placing.
    update:
      examples:
        option:
          value:
            orderStrategyType: SINGLE
            orderType: LIMIT
            price: "1.50"
            duration: DAY
            session: NORMAL
            orderLegCollection:
              [
                {
                  instrument: { assetType: OPTION, symbol: "ACME  260320C00047500" },
                  instruction: BUY_TO_OPEN,
                  quantity: 1,
                },
              ]
  - target: $.paths['/accounts/{accountNumber}/previewOrder'].post.responses['200'].content.*
    description: A refusal also comes under 200.
    update:
      examples:
        accepted:
          value:
            orderStrategy:
              status: ACCEPTED
              orderBalance: { orderValue: 150, projectedCommission: 0.65, projectedBuyingPower: 18049.35 }
            orderValidationResult: { warns: [{ originalSeverity: WARN, activityMessage: The market is closed. }] }
            commissionAndFee:
              { commission: { commissionLegs: [{ commissionValues: [{ type: COMMISSION, value: 0.65 }] }] } }
        rejected:
          value:
            orderStrategy: { status: REJECTED }
            orderValidationResult: { rejects: [{ originalSeverity: REJECT, activityMessage: Not enough cash. }] }

  # Market data
  - target: $.paths['/quotes'].get.responses['200'].content.*
    description: Three kinds of asset, and a symbol that is unknown.
    update:
      examples:
        mixed:
          value:
            ACME:
              assetMainType: EQUITY
              symbol: ACME
              realtime: true
              quote:
                { bidPrice: 48.11, askPrice: 48.13, lastPrice: 48.12, totalVolume: 1204300, quoteTime: 1772548201500 }
              reference: { description: ACME TOOLS, exchangeName: NYSE }
            "ACME  260320C00047500":
              assetMainType: OPTION
              quote: { bidPrice: 1.45, askPrice: 1.55, delta: 0.58 }
              reference: { contractType: C, strikePrice: 47.5, underlying: ACME }
            $XYZ: { assetMainType: INDEX, quote: { lastPrice: 3118.4, closePrice: 3101.9 } }
            errors: { invalidSymbols: [NOSUCH] }
  - target: $.paths['/{symbol_id}/quotes'].get.responses['200'].content.*
    description: Keyed by symbol even for one.
    update:
      examples:
        stock:
          value:
            { ACME: { assetMainType: EQUITY, symbol: ACME, quote: { lastPrice: 48.12, tradeTime: 1772548201400 } } }
  - target: $.paths['/pricehistory'].get.responses['200'].content.*
    description: An unknown symbol gets no error, only no bars.
    update:
      examples:
        minutes:
          value:
            symbol: ACME
            empty: false
            candles:
              - { datetime: 1772548200000, open: 48.05, high: 48.2, low: 48.01, close: 48.12, volume: 3100 }
              - { datetime: 1772548260000, open: 48.12, high: 48.15, low: 47.5, close: 47.62, volume: 9250 }
        unknown:
          value: { symbol: NOSUCH, empty: true, candles: [] }
  - target: $.paths['/chains'].get.responses['200'].content.*
    description: One call, keyed by expiry with days left and then by strike.
    update:
      examples:
        oneCall:
          value:
            symbol: ACME
            status: SUCCESS
            underlying: null
            underlyingPrice: 48.12
            numberOfContracts: 1
            isChainTruncated: false
            putExpDateMap: {}
            callExpDateMap:
              "2026-03-20:17":
                "47.5":
                  - symbol: "ACME  260320C00047500"
                    putCall: CALL
                    strikePrice: 47.5
                    expirationDate: "2026-03-20T20:00:00.000+00:00"
                    bid: 1.45
                    ask: 1.55
                    inTheMoney: true
                    quoteTimeInLong: 1772548201500
  - target: $.paths['/chains'].get.responses.default.content.*
    description: A chain too large to send.
    update:
      examples:
        tooLarge:
          value: { fault: { faultstring: The reply is too large., detail: { errorcode: protocol.http.TooBigBody } } }
  - target: $.paths['/expirationchain'].get.responses['200'].content.*
    description: One date.
    update:
      examples:
        monthly:
          value:
            {
              expirationList:
                [{ expirationDate: "2026-03-20", daysToExpiration: 17, expirationType: S, standard: true }],
            }
  - target: $.paths['/movers/{symbol_id}'].get.responses['200'].content.*
    description: One mover.
    update:
      examples:
        active:
          value:
            {
              screeners:
                [
                  {
                    symbol: ACME,
                    lastPrice: 48.12,
                    netChange: 0.59,
                    netPercentChange: 0.0124,
                    volume: 1204300,
                    trades: 8100,
                  },
                ],
            }
  - target: $.paths['/markets'].get.responses['200'].content.*
    description: An open market is keyed by its product.
    update:
      examples:
        open:
          value:
            equity:
              EQ:
                date: "2026-03-03"
                marketType: EQUITY
                isOpen: true
                sessionHours:
                  { regularMarket: [{ start: "2026-03-03T09:30:00-05:00", end: "2026-03-03T16:00:00-05:00" }] }
  - target: $.paths['/markets/{market_id}'].get.responses['200'].content.*
    description: A closed market is keyed by its own name, and has no sessions.
    update:
      examples:
        closed:
          value: { equity: { equity: { date: "2026-03-07", marketType: EQUITY, isOpen: false } } }
  - target: $.paths['/instruments'].get.responses['200'].content.*
    description: One hit.
    update:
      examples:
        found:
          value:
            {
              instruments:
                [{ symbol: ACME, description: ACME TOOLS, assetType: EQUITY, exchange: NYSE, cusip: "000000AA0" }],
            }
  - target: $.paths['/instruments/{cusip_id}'].get.responses['200'].content.*
    description: The hit comes in a list.
    update:
      examples:
        found:
          value: { instruments: [{ symbol: ACME, assetType: EQUITY, cusip: "000000AA0" }] }
