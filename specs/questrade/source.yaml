openapi: 3.1.0
info:
  title: Questrade API
  version: "1"
  description: Written from Questrade's HTML reference and from captures in third-party clients.
servers:
  - url: https://api01.iq.questrade.com/v1
    description: One of several hosts. Use the api_server of the latest token reply.
security:
  - bearer: []
x-rate-limits:
  account: [{ limit: 30, seconds: 1 }, { limit: 30000, seconds: 3600 }]
  market: [{ limit: 20, seconds: 1 }, { limit: 15000, seconds: 3600 }]
paths:
  /oauth2/token:
    servers: [{ url: "https://login.questrade.com" }, { url: "https://practicelogin.questrade.com" }]
    post:
      operationId: requestTokens
      summary: Spend a refresh token or an authorization code for new tokens
      x-effect: session
      x-rate-limit: []
      security: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/TokenRequest" }
            example: { grant_type: refresh_token, refresh_token: example+refresh }
      responses:
        "200":
          description: The tokens that were sent, and the previous access token, no longer work.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Tokens" }
              example:
                {
                  access_token: example-access,
                  token_type: Bearer,
                  expires_in: 1800,
                  refresh_token: example-next,
                  api_server: "https://api05.iq.questrade.com/",
                }
        "400":
          description: The token or the code is spent or has expired.
          content:
            text/plain:
              schema: { type: string }
    get:
      operationId: requestTokensByQuery
      summary: Spend a refresh token that is given in the query, where logs can see it (prefer POST)
      x-effect: session
      x-rate-limit: []
      security: []
      parameters:
        - { name: grant_type, in: query, required: true, schema: { type: string, enum: [refresh_token] } }
        - { name: refresh_token, in: query, required: true, schema: { type: string } }
      responses:
        "200":
          description: As for POST.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Tokens" }
              example:
                {
                  access_token: example-access,
                  expires_in: 300,
                  refresh_token: example-next,
                  api_server: "https://api03.iq.questrade.com/v1",
                }
  /oauth2/revoke:
    servers: [{ url: "https://login.questrade.com" }, { url: "https://practicelogin.questrade.com" }]
    post:
      operationId: revokeTokens
      summary: End an authorization (unconfirmed)
      x-effect: session
      x-rate-limit: []
      security: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { type: object, required: [token], properties: { token: { type: string } } }
            example: { token: example-next }
      responses:
        "200":
          description: Revoked.
  /time:
    get:
      operationId: getTime
      summary: "Read the server's time"
      x-effect: read
      x-rate-limit: [account]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { type: object, required: [time], properties: { time: { type: string, format: date-time } } }
              example: { time: "2026-05-12T10:15:30.250000-04:00" }
        default: { $ref: "#/components/responses/Failure" }
  /accounts:
    get:
      operationId: getAccounts
      summary: "List the accounts of this log-in"
      x-effect: read
      x-rate-limit: [account]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                {
                  type: object,
                  required: [accounts],
                  properties:
                    {
                      accounts: { type: array, items: { $ref: "#/components/schemas/Account" } },
                      userId: { type: integer },
                    },
                }
              example:
                { accounts: [{ number: "51900417", type: TFSA, status: Active, isPrimary: true }], userId: 88231 }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accountNumber}/positions:
    get:
      operationId: getPositions
      summary: "List positions"
      x-effect: read
      x-rate-limit: [account]
      parameters:
        - $ref: "#/components/parameters/accountNumber"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                {
                  type: object,
                  required: [positions],
                  properties: { positions: { type: array, items: { $ref: "#/components/schemas/Position" } } },
                }
              example:
                {
                  positions:
                    [
                      {
                        symbol: NRTH.TO,
                        symbolId: 50417,
                        openQuantity: 120,
                        currentPrice: 41.33,
                        currentMarketValue: 4959.6,
                        averageEntryPrice: 38.5,
                        openPnl: 339.6,
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accountNumber}/balances:
    get:
      operationId: getBalances
      summary: "Read balances by currency and combined"
      x-effect: read
      x-rate-limit: [account]
      parameters:
        - $ref: "#/components/parameters/accountNumber"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Balances" }
              example:
                {
                  perCurrencyBalances:
                    [{ currency: CAD, cash: 2140.4, marketValue: 4959.6, totalEquity: 7100, buyingPower: 2140.4 }],
                }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accountNumber}/executions:
    get:
      operationId: getExecutions
      summary: "List fills, by default today's (a limit of 31 days is unconfirmed)"
      x-effect: read
      x-rate-limit: [account]
      parameters:
        - $ref: "#/components/parameters/accountNumber"
        - $ref: "#/components/parameters/startTime"
        - $ref: "#/components/parameters/endTime"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                {
                  type: object,
                  required: [executions],
                  properties: { executions: { type: array, items: { $ref: "#/components/schemas/Execution" } } },
                }
              example:
                {
                  executions:
                    [
                      {
                        id: 7300114,
                        orderId: 6100230,
                        symbol: NRTH.TO,
                        symbolId: 50417,
                        side: Buy,
                        quantity: 120,
                        price: 38.5,
                        timestamp: "2026-05-12T10:15:30.250000-04:00",
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accountNumber}/activities:
    get:
      operationId: getActivities
      summary: "List activities of at most 31 Eastern calendar days"
      x-effect: read
      x-rate-limit: [account]
      parameters:
        - $ref: "#/components/parameters/accountNumber"
        - { name: startTime, in: query, required: true, schema: { type: string, format: date-time } }
        - { name: endTime, in: query, required: true, schema: { type: string, format: date-time } }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                {
                  type: object,
                  required: [activities],
                  properties: { activities: { type: array, items: { $ref: "#/components/schemas/Activity" } } },
                }
              example:
                {
                  activities:
                    [
                      {
                        tradeDate: "2026-05-12T00:00:00.000000-04:00",
                        type: Dividends,
                        symbol: NRTH.TO,
                        currency: CAD,
                        netAmount: 26.4,
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accountNumber}/orders:
    get:
      operationId: getOrders
      summary: "List orders, by default today's"
      x-effect: read
      x-rate-limit: [account]
      parameters:
        - $ref: "#/components/parameters/accountNumber"
        - $ref: "#/components/parameters/startTime"
        - $ref: "#/components/parameters/endTime"
        - { name: stateFilter, in: query, schema: { type: string, enum: [All, Open, Closed] } }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OrderList" }
              example:
                {
                  orders:
                    [
                      {
                        id: 6100231,
                        symbol: NRTH.TO,
                        symbolId: 50417,
                        totalQuantity: 30,
                        openQuantity: 30,
                        filledQuantity: 0,
                        side: Buy,
                        orderType: Limit,
                        limitPrice: 41.2,
                        stopPrice: null,
                        timeInForce: Day,
                        state: Accepted,
                        creationTime: "2026-05-12T10:15:30.250000-04:00",
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
    post:
      operationId: placeOrder
      summary: "Place an order (partner apps only)"
      x-effect: write
      x-rate-limit: [account]
      parameters:
        - $ref: "#/components/parameters/accountNumber"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OrderTicket" }
            example:
              {
                symbolId: 50417,
                quantity: 30,
                limitPrice: 41.2,
                orderType: Limit,
                timeInForce: Day,
                action: Buy,
                primaryRoute: AUTO,
                secondaryRoute: AUTO,
              }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OrderReceipt" }
              example:
                {
                  orderId: 6100231,
                  orders:
                    [
                      {
                        id: 6100231,
                        symbol: NRTH.TO,
                        symbolId: 50417,
                        totalQuantity: 30,
                        openQuantity: 30,
                        filledQuantity: 0,
                        side: Buy,
                        orderType: Limit,
                        limitPrice: 41.2,
                        stopPrice: null,
                        timeInForce: Day,
                        state: Accepted,
                        creationTime: "2026-05-12T10:15:30.250000-04:00",
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accountNumber}/orders/{orderId}:
    get:
      operationId: getOrder
      summary: "Read one order"
      x-effect: read
      x-rate-limit: [account]
      parameters:
        - $ref: "#/components/parameters/accountNumber"
        - $ref: "#/components/parameters/orderId"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OrderList" }
              example:
                {
                  orders:
                    [
                      {
                        id: 6100231,
                        symbol: NRTH.TO,
                        symbolId: 50417,
                        totalQuantity: 30,
                        openQuantity: 30,
                        filledQuantity: 0,
                        side: Buy,
                        orderType: Limit,
                        limitPrice: 41.2,
                        stopPrice: null,
                        timeInForce: Day,
                        state: Accepted,
                        creationTime: "2026-05-12T10:15:30.250000-04:00",
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
    post:
      operationId: replaceOrder
      summary: "Replace an order (partner apps only)"
      x-effect: write
      x-rate-limit: [account]
      parameters:
        - $ref: "#/components/parameters/accountNumber"
        - $ref: "#/components/parameters/orderId"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OrderTicket" }
            example:
              {
                symbolId: 50417,
                quantity: 30,
                limitPrice: 41.2,
                orderType: Limit,
                timeInForce: Day,
                action: Buy,
                primaryRoute: AUTO,
                secondaryRoute: AUTO,
              }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OrderReceipt" }
              example:
                {
                  orderId: 6100231,
                  orders:
                    [
                      {
                        id: 6100231,
                        symbol: NRTH.TO,
                        symbolId: 50417,
                        totalQuantity: 30,
                        openQuantity: 30,
                        filledQuantity: 0,
                        side: Buy,
                        orderType: Limit,
                        limitPrice: 41.2,
                        stopPrice: null,
                        timeInForce: Day,
                        state: Accepted,
                        creationTime: "2026-05-12T10:15:30.250000-04:00",
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
    delete:
      operationId: cancelOrder
      summary: "Cancel an order (partner apps only)"
      x-effect: write
      x-rate-limit: [account]
      parameters:
        - $ref: "#/components/parameters/accountNumber"
        - $ref: "#/components/parameters/orderId"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { type: object, required: [orderId], properties: { orderId: { type: integer } } }
              example: { orderId: 6100231 }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accountNumber}/orders/impact:
    post:
      operationId: previewOrder
      summary: "Estimate an order without placing it"
      x-effect: read
      x-rate-limit: [account]
      parameters:
        - $ref: "#/components/parameters/accountNumber"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OrderTicket" }
            example:
              {
                symbolId: 50417,
                quantity: 30,
                limitPrice: 41.2,
                orderType: Limit,
                timeInForce: Day,
                action: Buy,
                primaryRoute: AUTO,
                secondaryRoute: AUTO,
              }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OrderImpact" }
              example:
                {
                  estimatedCommissions: 1.5,
                  buyingPowerEffect: -1237.5,
                  buyingPowerResult: 902.9,
                  side: Buy,
                  price: 41.2,
                }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accountNumber}/orders/{orderId}/impact:
    post:
      operationId: previewReplacement
      summary: "Estimate a replacement without making it"
      x-effect: read
      x-rate-limit: [account]
      parameters:
        - $ref: "#/components/parameters/accountNumber"
        - $ref: "#/components/parameters/orderId"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OrderTicket" }
            example:
              {
                symbolId: 50417,
                quantity: 30,
                limitPrice: 41.2,
                orderType: Limit,
                timeInForce: Day,
                action: Buy,
                primaryRoute: AUTO,
                secondaryRoute: AUTO,
              }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OrderImpact" }
              example:
                {
                  estimatedCommissions: 1.5,
                  buyingPowerEffect: -1237.5,
                  buyingPowerResult: 902.9,
                  side: Buy,
                  price: 41.2,
                }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accountNumber}/orders/bracket:
    post:
      operationId: placeBracket
      summary: "Place a bracket order (partner apps only; the reply is unconfirmed)"
      x-effect: write
      x-rate-limit: [account]
      parameters:
        - $ref: "#/components/parameters/accountNumber"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/BracketTicket" }
            example:
              {
                symbolId: 50417,
                primaryRoute: AUTO,
                secondaryRoute: AUTO,
                components:
                  [
                    {
                      quantity: 30,
                      action: Buy,
                      limitPrice: 41.2,
                      orderType: Limit,
                      timeInForce: Day,
                      orderClass: Primary,
                    },
                    {
                      quantity: 30,
                      action: Sell,
                      stopPrice: 39,
                      orderType: Stop,
                      timeInForce: Day,
                      orderClass: StopLoss,
                    },
                  ],
              }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OrderReceipt" }
              example:
                {
                  orderId: 6100231,
                  orders:
                    [
                      {
                        id: 6100231,
                        symbol: NRTH.TO,
                        symbolId: 50417,
                        totalQuantity: 30,
                        openQuantity: 30,
                        filledQuantity: 0,
                        side: Buy,
                        orderType: Limit,
                        limitPrice: 41.2,
                        stopPrice: null,
                        timeInForce: Day,
                        state: Accepted,
                        creationTime: "2026-05-12T10:15:30.250000-04:00",
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accountNumber}/orders/bracket/impact:
    post:
      operationId: previewBracket
      summary: "Estimate a bracket order without placing it (the reply is unconfirmed)"
      x-effect: read
      x-rate-limit: [account]
      parameters:
        - $ref: "#/components/parameters/accountNumber"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/BracketTicket" }
            example:
              {
                symbolId: 50417,
                primaryRoute: AUTO,
                secondaryRoute: AUTO,
                components:
                  [
                    {
                      quantity: 30,
                      action: Buy,
                      limitPrice: 41.2,
                      orderType: Limit,
                      timeInForce: Day,
                      orderClass: Primary,
                    },
                    {
                      quantity: 30,
                      action: Sell,
                      stopPrice: 39,
                      orderType: Stop,
                      timeInForce: Day,
                      orderClass: StopLoss,
                    },
                  ],
              }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OrderImpact" }
              example:
                {
                  estimatedCommissions: 1.5,
                  buyingPowerEffect: -1237.5,
                  buyingPowerResult: 902.9,
                  side: Buy,
                  price: 41.2,
                }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accountNumber}/orders/strategy:
    post:
      operationId: placeStrategy
      summary: "Place a strategy order (partner apps only; the reply is unconfirmed)"
      x-effect: write
      x-rate-limit: [account]
      parameters:
        - $ref: "#/components/parameters/accountNumber"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/StrategyTicket" }
            example:
              {
                symbolId: 50417,
                strategy: CoveredCall,
                orderType: Limit,
                limitPrice: 40.1,
                timeInForce: Day,
                primaryRoute: AUTO,
                secondaryRoute: AUTO,
                legs:
                  [
                    { symbolId: 50417, action: Buy, legQuantity: 100 },
                    { symbolId: 9100452, action: Sell, legQuantity: 1 },
                  ],
              }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OrderReceipt" }
              example:
                {
                  orderId: 6100231,
                  orders:
                    [
                      {
                        id: 6100231,
                        symbol: NRTH.TO,
                        symbolId: 50417,
                        totalQuantity: 30,
                        openQuantity: 30,
                        filledQuantity: 0,
                        side: Buy,
                        orderType: Limit,
                        limitPrice: 41.2,
                        stopPrice: null,
                        timeInForce: Day,
                        state: Accepted,
                        creationTime: "2026-05-12T10:15:30.250000-04:00",
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accountNumber}/orders/strategy/impact:
    post:
      operationId: previewStrategy
      summary: "Estimate a strategy order without placing it (the reply is unconfirmed)"
      x-effect: read
      x-rate-limit: [account]
      parameters:
        - $ref: "#/components/parameters/accountNumber"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/StrategyTicket" }
            example:
              {
                symbolId: 50417,
                strategy: CoveredCall,
                orderType: Limit,
                limitPrice: 40.1,
                timeInForce: Day,
                primaryRoute: AUTO,
                secondaryRoute: AUTO,
                legs:
                  [
                    { symbolId: 50417, action: Buy, legQuantity: 100 },
                    { symbolId: 9100452, action: Sell, legQuantity: 1 },
                  ],
              }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OrderImpact" }
              example:
                {
                  estimatedCommissions: 1.5,
                  buyingPowerEffect: -1237.5,
                  buyingPowerResult: 902.9,
                  side: Buy,
                  price: 41.2,
                }
        default: { $ref: "#/components/responses/Failure" }
  /symbols:
    get:
      operationId: getSymbols
      summary: "Describe instruments by ids or by names"
      x-effect: read
      x-rate-limit: [account]
      parameters:
        - { name: ids, in: query, explode: false, schema: { type: array, items: { type: integer } } }
        - { name: names, in: query, explode: false, schema: { type: array, items: { type: string } } }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SymbolList" }
              example:
                {
                  symbols:
                    [
                      {
                        symbol: NRTH.TO,
                        symbolId: 50417,
                        description: NORTHWIND RAIL,
                        securityType: Stock,
                        listingExchange: TSX,
                        currency: CAD,
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
  /symbols/search:
    get:
      operationId: searchSymbols
      summary: "Find instruments by prefix (the page size is unconfirmed)"
      x-effect: read
      x-rate-limit: [account]
      parameters:
        - { name: prefix, in: query, required: true, schema: { type: string } }
        - { name: offset, in: query, schema: { type: integer, minimum: 0 } }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                {
                  type: object,
                  required: [symbols],
                  properties: { symbols: { type: array, items: { $ref: "#/components/schemas/SymbolMatch" } } },
                }
              example:
                {
                  symbols:
                    [
                      {
                        symbol: NRTH.TO,
                        symbolId: 50417,
                        description: NORTHWIND RAIL,
                        securityType: Stock,
                        listingExchange: TSX,
                        currency: CAD,
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
  /symbols/{symbolId}:
    get:
      operationId: getSymbol
      summary: "Describe one instrument"
      x-effect: read
      x-rate-limit: [account]
      parameters:
        - $ref: "#/components/parameters/symbolId"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SymbolList" }
              example:
                {
                  symbols:
                    [
                      {
                        symbol: NRTH.TO,
                        symbolId: 50417,
                        description: NORTHWIND RAIL,
                        securityType: Stock,
                        listingExchange: TSX,
                        currency: CAD,
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
  /symbols/{symbolId}/options:
    get:
      operationId: getOptionChain
      summary: "List the options on an instrument"
      x-effect: read
      x-rate-limit: [account]
      parameters:
        - $ref: "#/components/parameters/symbolId"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                {
                  type: object,
                  required: [optionChain],
                  properties: { optionChain: { type: array, items: { $ref: "#/components/schemas/ChainExpiry" } } },
                }
              example:
                {
                  optionChain:
                    [
                      {
                        expiryDate: "2026-05-12T00:00:00.000000-04:00",
                        chainPerRoot:
                          [
                            {
                              optionRoot: NRTH,
                              multiplier: 100,
                              chainPerStrikePrice: [{ strikePrice: 42, callSymbolId: 9100452, putSymbolId: 9100453 }],
                            },
                          ],
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
  /markets:
    get:
      operationId: getMarkets
      summary: "List markets with their hours and routes"
      x-effect: read
      x-rate-limit: [market]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                {
                  type: object,
                  required: [markets],
                  properties: { markets: { type: array, items: { $ref: "#/components/schemas/Market" } } },
                }
              example:
                {
                  markets:
                    [
                      {
                        name: TSXV,
                        startTime: "2026-05-12T09:30:00.000000-04:00",
                        endTime: "2026-05-12T16:00:00.000000-04:00",
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
  /markets/quotes:
    get:
      operationId: getQuotes
      summary: "Quote instruments or, with stream, get the port that streams their quotes"
      x-effect: read
      x-rate-limit: [market]
      parameters:
        - { name: ids, in: query, required: true, explode: false, schema: { type: array, items: { type: integer } } }
        - { name: stream, in: query, schema: { type: boolean } }
        - { name: mode, in: query, schema: { $ref: "#/components/schemas/StreamMode" } }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                { anyOf: [{ $ref: "#/components/schemas/QuoteList" }, { $ref: "#/components/schemas/StreamPort" }] }
              example:
                {
                  quotes:
                    [
                      {
                        symbol: NRTH.TO,
                        symbolId: 50417,
                        bidPrice: 41.31,
                        askPrice: 41.34,
                        lastTradePrice: 41.33,
                        lastTradeTime: "2026-05-12T10:15:30.250000-04:00",
                        volume: 182400,
                        delay: 0,
                        isHalted: false,
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
  /markets/quotes/{symbolId}:
    get:
      operationId: getQuote
      summary: "Quote one instrument"
      x-effect: read
      x-rate-limit: [market]
      parameters:
        - $ref: "#/components/parameters/symbolId"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/QuoteList" }
              example:
                {
                  quotes:
                    [
                      {
                        symbol: NRTH.TO,
                        symbolId: 50417,
                        bidPrice: 41.31,
                        askPrice: 41.34,
                        lastTradePrice: 41.33,
                        lastTradeTime: "2026-05-12T10:15:30.250000-04:00",
                        volume: 182400,
                        delay: 0,
                        isHalted: false,
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
  /markets/quotes/options:
    post:
      operationId: getOptionQuotes
      summary: "Quote options by id or by filter (a limit of 100 ids is unconfirmed)"
      x-effect: read
      x-rate-limit: [market]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OptionQuoteRequest" }
            example: { optionIds: [9100452] }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                {
                  anyOf:
                    [{ $ref: "#/components/schemas/OptionQuoteList" }, { $ref: "#/components/schemas/StreamPort" }],
                }
              example:
                {
                  optionQuotes:
                    [
                      {
                        symbol: NRTH19Jun26C42.00,
                        symbolId: 9100452,
                        bidPrice: 1.1,
                        askPrice: 1.2,
                        delta: 0.44,
                        openInterest: 310,
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
  /markets/quotes/strategies:
    post:
      operationId: getStrategyQuotes
      summary: "Quote strategies of up to four legs"
      x-effect: read
      x-rate-limit: [market]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              {
                type: object,
                required: [variants],
                properties: { variants: { type: array, items: { $ref: "#/components/schemas/Variant" } } },
              }
            example:
              {
                variants:
                  [
                    {
                      variantId: 7,
                      strategy: CoveredCall,
                      legs:
                        [{ symbolId: 50417, action: Buy, ratio: 100 }, { symbolId: 9100452, action: Sell, ratio: 1 }],
                    },
                  ],
              }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                {
                  type: object,
                  required: [strategyQuotes],
                  properties:
                    { strategyQuotes: { type: array, items: { $ref: "#/components/schemas/StrategyQuote" } } },
                }
              example: { strategyQuotes: [{ variantId: 7, bidPrice: 40.11, askPrice: 40.24, delta: 0.56 }] }
        default: { $ref: "#/components/responses/Failure" }
  /markets/candles/{symbolId}:
    get:
      operationId: getCandles
      summary: "Read at most 2,000 candles (whether more are cut off or refused is unconfirmed)"
      x-effect: read
      x-rate-limit: [market]
      parameters:
        - $ref: "#/components/parameters/symbolId"
        - { name: startTime, in: query, required: true, schema: { type: string, format: date-time } }
        - { name: endTime, in: query, required: true, schema: { type: string, format: date-time } }
        - { name: interval, in: query, required: true, schema: { $ref: "#/components/schemas/Interval" } }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                {
                  type: object,
                  required: [candles],
                  properties: { candles: { type: array, items: { $ref: "#/components/schemas/Candle" } } },
                }
              example:
                {
                  candles:
                    [
                      {
                        start: "2026-05-12T00:00:00.000000-04:00",
                        open: 41,
                        high: 41.6,
                        low: 40.85,
                        close: 41.33,
                        volume: 182400,
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
  /notifications:
    get:
      operationId: getNotificationPort
      summary: "Get the port that streams orders and executions"
      x-effect: read
      x-rate-limit: [account]
      parameters:
        - { name: mode, in: query, required: true, schema: { $ref: "#/components/schemas/StreamMode" } }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/StreamPort" }
              example: { streamPort: 27310 }
        default: { $ref: "#/components/responses/Failure" }
x-messages:
  token:
    summary: The first frame is the bare access token, not JSON
    direction: send
    schema: { type: string }
    examples: [example-access]
  accepted:
    summary: The answer to the token
    direction: receive
    schema: { type: object, required: [success], properties: { success: { type: boolean } } }
    examples: [{ success: true }]
  failure:
    summary: A refusal (its shape is unconfirmed)
    direction: receive
    schema: { $ref: "#/components/schemas/Failure" }
    examples: [{ code: 1017, message: The token has lapsed }]
  quotes:
    summary: Whole quotes, which can repeat unchanged
    direction: receive
    schema: { $ref: "#/components/schemas/QuoteList" }
    examples:
      [
        {
          quotes:
            [
              {
                symbol: NRTH.TO,
                symbolId: 50417,
                bidPrice: 41.31,
                askPrice: 41.34,
                lastTradePrice: 41.33,
                lastTradeTime: "2026-05-12T10:15:30.250000-04:00",
                volume: 182400,
                delay: 0,
                isHalted: false,
              },
            ],
        },
      ]
  notification:
    summary: Orders that changed, with any executions (no capture has been seen)
    direction: receive
    schema: { $ref: "#/components/schemas/Notification" }
    examples:
      [
        {
          accountNumber: "51900417",
          orders:
            [
              {
                id: 6100231,
                symbol: NRTH.TO,
                symbolId: 50417,
                totalQuantity: 30,
                openQuantity: 30,
                filledQuantity: 0,
                side: Buy,
                orderType: Limit,
                limitPrice: 41.2,
                stopPrice: null,
                timeInForce: Day,
                state: Accepted,
                creationTime: "2026-05-12T10:15:30.250000-04:00",
              },
            ],
        },
      ]
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
  parameters:
    accountNumber: { name: accountNumber, in: path, required: true, schema: { type: string } }
    orderId: { name: orderId, in: path, required: true, schema: { type: string, pattern: "^[0-9]+$" } }
    symbolId: { name: symbolId, in: path, required: true, schema: { type: integer } }
    startTime: { name: startTime, in: query, schema: { type: string, format: date-time } }
    endTime: { name: endTime, in: query, schema: { type: string, format: date-time } }
  responses:
    Failure:
      description: A refusal or a fault.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Failure" }
  schemas:
    AccountType:
      type: string
      enum: [Cash, Margin, TFSA, RRSP, FHSA, SRRSP, LRRSP, LIRA, LIF, RIF, SRIF, LRIF, RRIF, PRIF, RESP, FRESP]
    Action:
      type: string
      enum: [Buy, Sell]
    Side:
      type: string
      enum: [Buy, Sell, Short, Cov, BTO, STC, STO, BTC]
    OrderType:
      type: string
      enum:
        [
          Market,
          Limit,
          Stop,
          StopLimit,
          TrailStopInPercentage,
          TrailStopInDollar,
          TrailStopLimitInPercentage,
          TrailStopLimitInDollar,
          LimitOnOpen,
          LimitOnClose,
        ]
    TimeInForce:
      type: string
      enum: [Day, GoodTillCanceled, GoodTillExtendedDay, GoodTillDate, ImmediateOrCancel, FillOrKill]
    OrderState:
      type: string
      enum:
        [
          Failed,
          Pending,
          Accepted,
          Rejected,
          CancelPending,
          Canceled,
          PartialCanceled,
          Partial,
          Executed,
          ReplacePending,
          Replaced,
          Stopped,
          Suspended,
          Expired,
          Queued,
          Triggered,
          Activated,
          PendingRiskReview,
          ContingentOrder,
        ]
    Interval:
      type: string
      enum:
        [
          OneMinute,
          TwoMinutes,
          ThreeMinutes,
          FourMinutes,
          FiveMinutes,
          TenMinutes,
          FifteenMinutes,
          TwentyMinutes,
          HalfHour,
          OneHour,
          TwoHours,
          FourHours,
          OneDay,
          OneWeek,
          OneMonth,
          OneYear,
        ]
    SecurityType:
      type: string
      enum: [Stock, Option, Bond, Right, Gold, MutualFund, Index]
    StreamMode:
      type: string
      enum: [WebSocket, RawSocket]
    Failure:
      description: "The code is a number on the wire, though documented as a string."
      type: object
      required: [code]
      properties:
        code: { type: [integer, string] }
        message: { type: string }
    TokenRequest:
      description: "Either refresh_token, or code with client_id and redirect_uri."
      type: object
      required: [grant_type]
      properties:
        grant_type: { type: string, enum: [refresh_token, authorization_code] }
        refresh_token: { type: string }
        code: { type: string }
        client_id: { type: string }
        client_secret: { type: string }
        redirect_uri: { type: string }
    Tokens:
      description: "api_server comes bare, with a slash or with /v1, and can change at each refresh."
      type: object
      required: [access_token, refresh_token, api_server, expires_in]
      properties:
        access_token: { type: string }
        refresh_token: { type: string }
        api_server: { type: string }
        token_type: { type: string }
        expires_in: { type: integer }
    Account:
      type: object
      required: [number]
      properties:
        number: { type: string }
        type: { $ref: "#/components/schemas/AccountType" }
        status: { type: string }
        clientAccountType: { type: string }
        isPrimary: { type: boolean }
        isBilling: { type: boolean }
    Position:
      description: "One that was closed today stays listed, with an openQuantity of 0."
      type: object
      required: [symbol, symbolId, openQuantity]
      properties:
        symbol: { type: string }
        symbolId: { type: integer }
        openQuantity: { type: number }
        closedQuantity: { type: number }
        currentMarketValue: { type: [number, "null"] }
        currentPrice: { type: [number, "null"] }
        averageEntryPrice: { type: [number, "null"] }
        dayPnl: { type: [number, "null"] }
        closedPnl: { type: [number, "null"] }
        openPnl: { type: [number, "null"] }
        totalCost: { type: [number, "null"] }
        isRealTime: { type: boolean }
        isUnderReorg: { type: boolean }
    Balance:
      type: object
      required: [currency]
      properties:
        currency: { type: string }
        cash: { type: number }
        marketValue: { type: number }
        totalEquity: { type: number }
        buyingPower: { type: number }
        maintenanceExcess: { type: number }
        isRealTime: { type: boolean }
    Balances:
      description: "The sod lists are those of the start of the day."
      type: object
      required: [perCurrencyBalances]
      properties:
        perCurrencyBalances: { type: array, items: { $ref: "#/components/schemas/Balance" } }
        combinedBalances: { type: array, items: { $ref: "#/components/schemas/Balance" } }
        sodPerCurrencyBalances: { type: array, items: { $ref: "#/components/schemas/Balance" } }
        sodCombinedBalances: { type: array, items: { $ref: "#/components/schemas/Balance" } }
    Execution:
      type: object
      required: [id, symbol, side, timestamp, quantity, price]
      properties:
        id: { type: integer }
        orderId: { type: integer }
        orderChainId: { type: integer }
        parentId: { type: integer }
        legId: { type: integer }
        symbolId: { type: integer }
        symbol: { type: string }
        exchangeExecId: { type: string }
        notes: { type: string }
        venue: { type: string }
        side: { $ref: "#/components/schemas/Side" }
        timestamp: { type: string, format: date-time }
        quantity: { type: number }
        price: { type: number }
        totalCost: { type: number }
        orderPlacementCommission: { type: number }
        commission: { type: number }
        executionFee: { type: number }
        secFee: { type: number }
        canadianExecutionFee: { type: number }
    Activity:
      description: "It has no id, and its dates are midnights in Eastern time. The symbol can be empty."
      type: object
      required: [tradeDate, type]
      properties:
        tradeDate: { type: string, format: date-time }
        transactionDate: { type: string, format: date-time }
        settlementDate: { type: string, format: date-time }
        type: { type: string }
        action: { type: string }
        symbol: { type: string }
        description: { type: string }
        currency: { type: string }
        symbolId: { type: integer }
        quantity: { type: number }
        price: { type: number }
        grossAmount: { type: number }
        commission: { type: number }
        netAmount: { type: number }
    OrderLeg:
      description: "Unconfirmed: no order with legs has been captured."
      type: object
      properties:
        legId: { type: integer }
        symbolId: { type: integer }
        symbol: { type: string }
        side: { $ref: "#/components/schemas/Side" }
        legRatioQuantity: { type: number }
        avgExecPrice: { type: [number, "null"] }
        lastExecPrice: { type: [number, "null"] }
    Order:
      description: "Documentation examples have icebergQty and clientReasonStr where live replies have icebergQuantity and rejectionReason."
      type: object
      required: [id, symbol, totalQuantity, state]
      properties:
        id: { type: integer }
        symbolId: { type: integer }
        chainId: { type: integer }
        userId: { type: integer }
        orderGroupId: { type: integer }
        symbol: { type: string }
        totalQuantity: { type: number }
        openQuantity: { type: number }
        filledQuantity: { type: number }
        canceledQuantity: { type: number }
        side: { $ref: "#/components/schemas/Side" }
        orderType: { $ref: "#/components/schemas/OrderType" }
        timeInForce: { $ref: "#/components/schemas/TimeInForce" }
        state: { $ref: "#/components/schemas/OrderState" }
        limitPrice: { type: [number, "null"] }
        stopPrice: { type: [number, "null"] }
        triggerStopPrice: { type: [number, "null"] }
        icebergQuantity: { type: [number, "null"] }
        icebergQty: { type: [number, "null"] }
        minQuantity: { type: [number, "null"] }
        avgExecPrice: { type: [number, "null"] }
        lastExecPrice: { type: [number, "null"] }
        comissionCharged: { type: [number, "null"] }
        placementCommission: { type: [number, "null"] }
        isAllOrNone: { type: boolean }
        isAnonymous: { type: boolean }
        isSignificantShareHolder: { type: boolean }
        isInsider: { type: boolean }
        isLimitOffsetInDollar: { type: boolean }
        isCrossZero: { type: boolean }
        creationTime: { type: string, format: date-time }
        updateTime: { type: string, format: date-time }
        gtdDate: { type: [string, "null"], format: date-time }
        source: { type: string }
        rejectionReason: { type: string }
        clientReasonStr: { type: string }
        notes: { type: string }
        primaryRoute: { type: string }
        secondaryRoute: { type: string }
        orderRoute: { type: string }
        venueHoldingOrder: { type: string }
        exchangeOrderId: { type: string }
        strategyType: { type: string }
        orderClass: { type: [string, "null"], enum: [Primary, Limit, StopLoss, null] }
        legs: { type: array, items: { $ref: "#/components/schemas/OrderLeg" } }
    OrderList:
      type: object
      required: [orders]
      properties:
        orders: { type: array, items: { $ref: "#/components/schemas/Order" } }
    OrderReceipt:
      description: "With a code, it is a rejection in spite of HTTP 200."
      type: object
      required: [orders]
      properties:
        orderId: { type: integer }
        orders: { type: array, items: { $ref: "#/components/schemas/Order" } }
        code: { type: integer }
        message: { type: string }
    OrderImpact:
      type: object
      properties:
        estimatedCommissions: { type: number }
        buyingPowerEffect: { type: number }
        buyingPowerResult: { type: number }
        maintExcessEffect: { type: number }
        maintExcessResult: { type: number }
        price: { type: [number, "null"] }
        side: { $ref: "#/components/schemas/Side" }
        tradeValueCalculation: { type: string }
    OrderTicket:
      type: object
      required: [symbolId, quantity, orderType, timeInForce, action, primaryRoute, secondaryRoute]
      properties:
        accountNumber: { type: string }
        symbolId: { type: integer }
        quantity: { type: number, exclusiveMinimum: 0 }
        icebergQuantity: { type: number, exclusiveMinimum: 0 }
        limitPrice: { type: number, exclusiveMinimum: 0 }
        stopPrice: { type: number, exclusiveMinimum: 0 }
        isAllOrNone: { type: boolean }
        isAnonymous: { type: boolean }
        orderType: { $ref: "#/components/schemas/OrderType" }
        timeInForce: { $ref: "#/components/schemas/TimeInForce" }
        action: { $ref: "#/components/schemas/Action" }
        primaryRoute: { type: string }
        secondaryRoute: { type: string }
    BracketComponent:
      type: object
      required: [quantity, action, orderType, timeInForce, orderClass]
      properties:
        orderId: { type: integer }
        quantity: { type: number, exclusiveMinimum: 0 }
        limitPrice: { type: number }
        stopPrice: { type: number }
        action: { $ref: "#/components/schemas/Action" }
        orderType: { $ref: "#/components/schemas/OrderType" }
        timeInForce: { $ref: "#/components/schemas/TimeInForce" }
        orderClass: { type: string, enum: [Primary, Limit, StopLoss] }
    BracketTicket:
      type: object
      required: [symbolId, primaryRoute, secondaryRoute, components]
      properties:
        symbolId: { type: integer }
        primaryRoute: { type: string }
        secondaryRoute: { type: string }
        components: { type: array, minItems: 1, items: { $ref: "#/components/schemas/BracketComponent" } }
    StrategyTicketLeg:
      type: object
      required: [symbolId, action, legQuantity]
      properties:
        symbolId: { type: integer }
        action: { $ref: "#/components/schemas/Action" }
        legQuantity: { type: number, exclusiveMinimum: 0 }
    StrategyTicket:
      description: "symbolId is that of the underlying."
      type: object
      required: [symbolId, strategy, primaryRoute, secondaryRoute, orderType, timeInForce, legs]
      properties:
        symbolId: { type: integer }
        strategy: { type: string }
        primaryRoute: { type: string }
        secondaryRoute: { type: string }
        orderType: { $ref: "#/components/schemas/OrderType" }
        limitPrice: { type: number }
        timeInForce: { $ref: "#/components/schemas/TimeInForce" }
        legs: { type: array, minItems: 1, items: { $ref: "#/components/schemas/StrategyTicketLeg" } }
    SymbolMatch:
      type: object
      required: [symbol, symbolId]
      properties:
        symbol: { type: string }
        symbolId: { type: integer }
        description: { type: string }
        listingExchange: { type: string }
        currency: { type: string }
        securityType: { $ref: "#/components/schemas/SecurityType" }
        isTradable: { type: boolean }
        isQuotable: { type: boolean }
    Deliverable:
      description: "Unconfirmed: only empty lists of these have been captured."
      type: object
      properties:
        multiplier: { type: number }
        underlyingSymbol: { type: string }
    Deliverables:
      type: object
      properties:
        underlyings: { type: array, items: { $ref: "#/components/schemas/Deliverable" } }
        cashInLieu: { type: number }
    MinTick:
      type: object
      properties:
        pivot: { type: number }
        minTick: { type: number }
    SymbolDetails:
      type: object
      required: [symbol, symbolId]
      properties:
        symbol: { type: string }
        symbolId: { type: integer }
        description: { type: string }
        listingExchange: { type: string }
        currency: { type: string }
        securityType: { $ref: "#/components/schemas/SecurityType" }
        isTradable: { type: boolean }
        isQuotable: { type: boolean }
        prevDayClosePrice: { type: [number, "null"] }
        highPrice52: { type: [number, "null"] }
        lowPrice52: { type: [number, "null"] }
        averageVol3Months: { type: [number, "null"] }
        averageVol20Days: { type: [number, "null"] }
        outstandingShares: { type: [number, "null"] }
        eps: { type: [number, "null"] }
        pe: { type: [number, "null"] }
        dividend: { type: [number, "null"] }
        yield: { type: [number, "null"] }
        marketCap: { type: [number, "null"] }
        tradeUnit: { type: [number, "null"] }
        optionStrikePrice: { type: [number, "null"] }
        exDate: { type: [string, "null"], format: date-time }
        dividendDate: { type: [string, "null"], format: date-time }
        optionExpiryDate: { type: [string, "null"], format: date-time }
        optionType: { type: [string, "null"] }
        optionDurationType: { type: [string, "null"] }
        optionExerciseType: { type: [string, "null"] }
        optionRoot: { type: string }
        industrySector: { type: string }
        industryGroup: { type: string }
        industrySubgroup: { type: string }
        optionContractDeliverables: { $ref: "#/components/schemas/Deliverables" }
        hasOptions: { type: boolean }
        minTicks: { type: array, items: { $ref: "#/components/schemas/MinTick" } }
    SymbolList:
      type: object
      required: [symbols]
      properties:
        symbols: { type: array, items: { $ref: "#/components/schemas/SymbolDetails" } }
    ChainStrike:
      type: object
      required: [strikePrice]
      properties:
        strikePrice: { type: number }
        callSymbolId: { type: [integer, "null"] }
        putSymbolId: { type: [integer, "null"] }
    ChainRoot:
      type: object
      required: [optionRoot, chainPerStrikePrice]
      properties:
        optionRoot: { type: string }
        multiplier: { type: number }
        chainPerStrikePrice: { type: array, items: { $ref: "#/components/schemas/ChainStrike" } }
    ChainExpiry:
      type: object
      required: [expiryDate, chainPerRoot]
      properties:
        expiryDate: { type: string, format: date-time }
        description: { type: string }
        listingExchange: { type: string }
        optionExerciseType: { type: string }
        chainPerRoot: { type: array, items: { $ref: "#/components/schemas/ChainRoot" } }
    Market:
      type: object
      required: [name]
      properties:
        name: { type: string }
        defaultTradingVenue: { type: string }
        currency: { type: string }
        tradingVenues: { type: array, items: { type: string } }
        primaryOrderRoutes: { type: array, items: { type: string } }
        secondaryOrderRoutes: { type: array, items: { type: string } }
        level1Feeds: { type: array, items: { type: string } }
        level2Feeds: { type: array, items: { type: string } }
        extendedStartTime: { type: string, format: date-time }
        startTime: { type: string, format: date-time }
        endTime: { type: string, format: date-time }
        extendedEndTime: { type: string, format: date-time }
        snapQuotesLimit: { type: integer }
    Quote:
      description: "A delay above 0 is the only sign that the real-time allowance is used up."
      type: object
      required: [symbol, symbolId]
      properties:
        symbol: { type: string }
        symbolId: { type: integer }
        bidPrice: { type: [number, "null"] }
        bidSize: { type: [number, "null"] }
        askPrice: { type: [number, "null"] }
        askSize: { type: [number, "null"] }
        lastTradePriceTrHrs: { type: [number, "null"] }
        lastTradePrice: { type: [number, "null"] }
        lastTradeSize: { type: [number, "null"] }
        volume: { type: [number, "null"] }
        openPrice: { type: [number, "null"] }
        highPrice: { type: [number, "null"] }
        lowPrice: { type: [number, "null"] }
        VWAP: { type: [number, "null"] }
        lastTradeTick: { type: [string, "null"] }
        lastTradeTime: { type: [string, "null"], format: date-time }
        delay: { type: number }
        isHalted: { type: boolean }
        tier: { type: string }
        high52w: { type: [number, "null"] }
        low52w: { type: [number, "null"] }
    QuoteList:
      type: object
      required: [quotes]
      properties:
        quotes: { type: array, items: { $ref: "#/components/schemas/Quote" } }
    OptionQuote:
      type: object
      required: [symbol, symbolId]
      properties:
        symbol: { type: string }
        symbolId: { type: integer }
        bidPrice: { type: [number, "null"] }
        bidSize: { type: [number, "null"] }
        askPrice: { type: [number, "null"] }
        askSize: { type: [number, "null"] }
        lastTradePriceTrHrs: { type: [number, "null"] }
        lastTradePrice: { type: [number, "null"] }
        lastTradeSize: { type: [number, "null"] }
        volume: { type: [number, "null"] }
        openPrice: { type: [number, "null"] }
        highPrice: { type: [number, "null"] }
        lowPrice: { type: [number, "null"] }
        VWAP: { type: [number, "null"] }
        lastTradeTick: { type: [string, "null"] }
        lastTradeTime: { type: [string, "null"], format: date-time }
        delay: { type: number }
        isHalted: { type: boolean }
        underlying: { type: string }
        underlyingId: { type: integer }
        volatility: { type: [number, "null"] }
        delta: { type: [number, "null"] }
        gamma: { type: [number, "null"] }
        theta: { type: [number, "null"] }
        vega: { type: [number, "null"] }
        rho: { type: [number, "null"] }
        openInterest: { type: [number, "null"] }
    OptionQuoteList:
      type: object
      required: [optionQuotes]
      properties:
        optionQuotes: { type: array, items: { $ref: "#/components/schemas/OptionQuote" } }
    OptionFilter:
      type: object
      required: [underlyingId, expiryDate]
      properties:
        underlyingId: { type: integer }
        expiryDate: { type: string, format: date-time }
        optionType: { type: string, enum: [Call, Put] }
        minstrikePrice: { type: number }
        maxstrikePrice: { type: number }
    OptionQuoteRequest:
      description: "stream and mode are unconfirmed."
      type: object
      properties:
        optionIds: { type: array, items: { type: integer } }
        filters: { type: array, items: { $ref: "#/components/schemas/OptionFilter" } }
        stream: { type: boolean }
        mode: { $ref: "#/components/schemas/StreamMode" }
    VariantLeg:
      type: object
      required: [symbolId, action, ratio]
      properties:
        symbolId: { type: integer }
        action: { $ref: "#/components/schemas/Action" }
        ratio: { type: integer, minimum: 1 }
    Variant:
      type: object
      required: [variantId, strategy, legs]
      properties:
        variantId: { type: integer }
        strategy: { type: string }
        legs: { type: array, minItems: 1, maxItems: 4, items: { $ref: "#/components/schemas/VariantLeg" } }
    StrategyQuote:
      type: object
      required: [variantId]
      properties:
        variantId: { type: integer }
        bidPrice: { type: [number, "null"] }
        askPrice: { type: [number, "null"] }
        openPrice: { type: [number, "null"] }
        underlying: { type: string }
        underlyingId: { type: integer }
        volatility: { type: [number, "null"] }
        delta: { type: [number, "null"] }
        gamma: { type: [number, "null"] }
        theta: { type: [number, "null"] }
        vega: { type: [number, "null"] }
        rho: { type: [number, "null"] }
        isRealTime: { type: boolean }
    Candle:
      description: "The start of the first and the end of the last are clipped to the request."
      type: object
      required: [start, low, high, open, close]
      properties:
        start: { type: string, format: date-time }
        end: { type: string, format: date-time }
        low: { type: number }
        high: { type: number }
        open: { type: number }
        close: { type: number }
        volume: { type: [number, "null"] }
        VWAP: { type: [number, "null"] }
    StreamPort:
      type: object
      required: [streamPort]
      properties:
        streamPort: { type: integer }
    Notification:
      type: object
      required: [accountNumber, orders]
      properties:
        accountNumber: { type: [string, integer] }
        orders: { type: array, items: { $ref: "#/components/schemas/Order" } }
        executions: { type: array, items: { $ref: "#/components/schemas/Execution" } }
