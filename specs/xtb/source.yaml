openapi: 3.1.0
info:
  title: xAPI (XTB, X Open Hub)
  version: 2.5.0
  description: "Written for Brokerline. xAPI has no HTTP: each operation stands for the socket command of its name, with the body as its arguments, and status 400 stands for a reply whose status is false. Times are epoch milliseconds."
servers:
  - url: https://xapi.invalid
    description: A placeholder. XTB closed its hosts in March 2025, so the socket's URL is the user's to give.
x-rate-limits:
  commands: [{ limit: 1, seconds: 0.2 }]
paths:
  /login:
    post:
      operationId: login
      summary: Log this socket in. The log-in lasts as long as the socket.
      x-effect: session
      x-rate-limit: [commands]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [password, userId]
              properties:
                password: { type: string }
                appName: { type: string }
                userId: { type: string, description: The account number }
                appId: { type: string, deprecated: true }
            example: { userId: "7204418", password: not-a-real-one, appName: rebalancer }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, streamSessionId]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  streamSessionId: { type: string }
              example: { status: true, streamSessionId: "9310457728816402291" }
        "400": { $ref: "#/components/responses/Refusal" }
  /logout:
    post:
      operationId: logout
      summary: End the log-in, which also voids its stream session
      x-effect: session
      x-rate-limit: [commands]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
              example: { status: true }
        "400": { $ref: "#/components/responses/Refusal" }
  /ping:
    post:
      operationId: ping
      summary: Keep an idle socket open. Due at least every 10 minutes.
      x-effect: session
      x-rate-limit: [commands]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
              example: { status: true }
        "400": { $ref: "#/components/responses/Refusal" }
  /getAllSymbols:
    post:
      operationId: getAllSymbols
      summary: Every instrument of the account
      x-effect: read
      x-rate-limit: [commands]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData:
                    type: array
                    items: { $ref: "#/components/schemas/SymbolRecord" }
              example:
                status: true
                returnData:
                  - symbol: NOKSEK
                    description: Norwegian krone in Swedish kronor
                    categoryName: FX
                    currency: NOK
                    currencyProfit: SEK
                    bid: 0.9712
                    ask: 0.9719
                    contractSize: 100000
                    lotMin: 0.01
                    lotMax: 80
                    lotStep: 0.01
                    precision: 4
                    quoteId: 2
                    longOnly: false
                    expiration: null
                    time: 1773742500000
        "400": { $ref: "#/components/responses/Refusal" }
  /getSymbol:
    post:
      operationId: getSymbol
      summary: One instrument, with its prices
      x-effect: read
      x-rate-limit: [commands]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [symbol]
              properties: { symbol: { type: string } }
            example: { symbol: NOKSEK }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData: { $ref: "#/components/schemas/SymbolRecord" }
              example:
                status: true
                returnData:
                  symbol: NOKSEK
                  description: Norwegian krone in Swedish kronor
                  categoryName: FX
                  currency: NOK
                  currencyProfit: SEK
                  bid: 0.9712
                  ask: 0.9719
                  contractSize: 100000
                  lotMin: 0.01
                  lotMax: 80
                  lotStep: 0.01
                  precision: 4
                  quoteId: 2
                  longOnly: false
                  expiration: null
                  time: 1773742500000
        "400": { $ref: "#/components/responses/Refusal" }
  /getCalendar:
    post:
      operationId: getCalendar
      summary: The economic calendar
      x-effect: read
      x-rate-limit: [commands]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData:
                    type: array
                    items: { $ref: "#/components/schemas/CalendarEvent" }
              example:
                status: true
                returnData:
                  - country: NO
                    title: Rate decision
                    impact: "2"
                    previous: "4.00"
                    time: 1773746100000
        "400": { $ref: "#/components/responses/Refusal" }
  /getChartLastRequest:
    post:
      operationId: getChartLastRequest
      summary: Candles from a time until now
      x-effect: read
      x-rate-limit: [commands]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [info]
              properties:
                info:
                  type: object
                  required: [symbol, period, start]
                  properties:
                    symbol: { type: string }
                    period: { $ref: "#/components/schemas/Period" }
                    start: { type: integer }
            example: { info: { symbol: NOKSEK, period: 15, start: 1773742500000 } }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData: { $ref: "#/components/schemas/Chart" }
              example:
                status: true
                returnData:
                  digits: 4
                  rateInfos:
                    - ctm: 1773742500000
                      open: 9741
                      high: 7
                      low: -25
                      close: -22
                      vol: 310
        "400": { $ref: "#/components/responses/Refusal" }
  /getChartRangeRequest:
    post:
      operationId: getChartRangeRequest
      summary: At most 50,000 candles between two times, which are rounded down to the period and exclusive
      x-effect: read
      x-rate-limit: [commands]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [info]
              properties:
                info:
                  type: object
                  required: [symbol, period, start, end]
                  properties:
                    symbol: { type: string }
                    period: { $ref: "#/components/schemas/Period" }
                    start: { type: integer }
                    end: { type: integer }
                    ticks:
                      type: integer
                      description: "Unless 0, replaces end: so many candles from start, or up to it if negative"
            example:
              info:
                symbol: NOKSEK
                period: 15
                start: 1773742500000
                end: 1773746100000
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData: { $ref: "#/components/schemas/Chart" }
              example:
                status: true
                returnData:
                  digits: 4
                  rateInfos:
                    - ctm: 1773742500000
                      open: 9741
                      high: 7
                      low: -25
                      close: -22
                      vol: 310
        "400": { $ref: "#/components/responses/Refusal" }
  /getCommissionDef:
    post:
      operationId: getCommissionDef
      summary: The commission on a trade
      x-effect: read
      x-rate-limit: [commands]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [symbol, volume]
              properties: { symbol: { type: string }, volume: { type: number } }
            example: { symbol: NOKSEK, volume: 0.3 }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData: { $ref: "#/components/schemas/Commission" }
              example: { status: true, returnData: { commission: 1.8, rateOfExchange: null } }
        "400": { $ref: "#/components/responses/Refusal" }
  /getCurrentUserData:
    post:
      operationId: getCurrentUserData
      summary: The account's currency, group and leverage
      x-effect: read
      x-rate-limit: [commands]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData: { $ref: "#/components/schemas/UserData" }
              example:
                status: true
                returnData:
                  currency: SEK
                  group: retail
                  ibAccount: false
                  leverageMultiplier: 0.5
                  spreadType: null
        "400": { $ref: "#/components/responses/Refusal" }
  /getIbsHistory:
    post:
      operationId: getIbsHistory
      summary: Trades of an introducing broker's clients
      x-effect: read
      x-rate-limit: [commands]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [start, end]
              properties: { start: { type: integer }, end: { type: integer } }
            example: { start: 1773742500000, end: 1773746100000 }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData:
                    type: array
                    items: { $ref: "#/components/schemas/PartnerTrade" }
              example:
                status: true
                returnData:
                  - login: "7204419"
                    symbol: NOKSEK
                    side: 1
                    volume: 0.3
                    openPrice: 0.9741
                    closePrice: null
                    timestamp: 1773742500000
        "400": { $ref: "#/components/responses/Refusal" }
  /getMarginLevel:
    post:
      operationId: getMarginLevel
      summary: Balance, equity and margin
      x-effect: read
      x-rate-limit: [commands]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData: { $ref: "#/components/schemas/MarginLevel" }
              example:
                status: true
                returnData:
                  currency: SEK
                  balance: 84000
                  credit: 0
                  equity: 84066
                  margin: 973
                  margin_free: 83093
                  margin_level: 8639.88
        "400": { $ref: "#/components/responses/Refusal" }
  /getMarginTrade:
    post:
      operationId: getMarginTrade
      summary: The margin that a trade would take
      x-effect: read
      x-rate-limit: [commands]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [symbol, volume]
              properties: { symbol: { type: string }, volume: { type: number } }
            example: { symbol: NOKSEK, volume: 0.3 }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData: { type: object, properties: { margin: { type: number } } }
              example: { status: true, returnData: { margin: 973 } }
        "400": { $ref: "#/components/responses/Refusal" }
  /getNews:
    post:
      operationId: getNews
      summary: News between two times. An end of 0 is now.
      x-effect: read
      x-rate-limit: [commands]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [start, end]
              properties: { start: { type: integer }, end: { type: integer } }
            example: { start: 1773742500000, end: 1773746100000 }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData: { type: array, items: { $ref: "#/components/schemas/News" } }
              example:
                status: true
                returnData:
                  - key: n-5521
                    title: Krone firms
                    body: <p>Rates held.</p>
                    bodylen: 18
                    time: 1773742500000
        "400": { $ref: "#/components/responses/Refusal" }
  /getProfitCalculation:
    post:
      operationId: getProfitCalculation
      summary: The profit of a trade between two prices
      x-effect: read
      x-rate-limit: [commands]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [symbol, cmd, volume, openPrice, closePrice]
              properties:
                symbol: { type: string }
                cmd: { $ref: "#/components/schemas/TradeCommand" }
                volume: { type: number }
                openPrice: { type: number }
                closePrice: { type: number }
            example:
              symbol: NOKSEK
              cmd: 1
              volume: 0.3
              openPrice: 0.9741
              closePrice: 0.9719
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData: { type: object, properties: { profit: { type: number } } }
              example: { status: true, returnData: { profit: 66 } }
        "400": { $ref: "#/components/responses/Refusal" }
  /getServerTime:
    post:
      operationId: getServerTime
      summary: The server's clock
      x-effect: read
      x-rate-limit: [commands]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData:
                    type: object
                    properties: { time: { type: integer }, timeString: { type: string } }
              example: { status: true, returnData: { time: 1773742500000 } }
        "400": { $ref: "#/components/responses/Refusal" }
  /getStepRules:
    post:
      operationId: getStepRules
      summary: The steps in which volumes go
      x-effect: read
      x-rate-limit: [commands]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData: { type: array, items: { $ref: "#/components/schemas/StepRule" } }
              example:
                status: true
                returnData: [{ id: 4, name: Crosses, steps: [{ fromValue: 0, step: 0.01 }] }]
        "400": { $ref: "#/components/responses/Refusal" }
  /getTickPrices:
    post:
      operationId: getTickPrices
      summary: Quotes that have changed since a time
      x-effect: read
      x-rate-limit: [commands]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [symbols, timestamp, level]
              properties:
                symbols: { type: array, items: { type: string } }
                timestamp: { type: integer }
                level: { type: integer, description: "-1 for every level, 0 for the top" }
            example: { symbols: [NOKSEK], level: 0, timestamp: 1773742500000 }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData:
                    type: object
                    required: [quotations]
                    properties:
                      quotations: { type: array, items: { $ref: "#/components/schemas/Tick" } }
              example:
                status: true
                returnData:
                  quotations:
                    - symbol: NOKSEK
                      bid: 0.9712
                      ask: 0.9719
                      bidVolume: 250000
                      askVolume: null
                      level: 0
                      timestamp: 1773742500000
        "400": { $ref: "#/components/responses/Refusal" }
  /getTradeRecords:
    post:
      operationId: getTradeRecords
      summary: Trades by their order numbers
      x-effect: read
      x-rate-limit: [commands]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [orders]
              properties:
                orders: { type: array, items: { $ref: "#/components/schemas/OrderNumber" } }
            example: { orders: [52100417] }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData: { type: array, items: { $ref: "#/components/schemas/Trade" } }
              example:
                status: true
                returnData:
                  - order: 52100417
                    order2: 52100416
                    position: 52100417
                    symbol: NOKSEK
                    cmd: 1
                    volume: 0.3
                    open_price: 0.9741
                    open_time: 1773742500000
                    close_price: 0.9719
                    close_time: null
                    closed: false
                    sl: 0.985
                    tp: 0
                    profit: 66
                    customComment: hedge-7
        "400": { $ref: "#/components/responses/Refusal" }
  /getTrades:
    post:
      operationId: getTrades
      summary: Open positions and pending orders
      x-effect: read
      x-rate-limit: [commands]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [openedOnly]
              properties: { openedOnly: { type: boolean } }
            example: { openedOnly: true }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData: { type: array, items: { $ref: "#/components/schemas/Trade" } }
              example:
                status: true
                returnData:
                  - order: 52100417
                    order2: 52100416
                    position: 52100417
                    symbol: NOKSEK
                    cmd: 1
                    volume: 0.3
                    open_price: 0.9741
                    open_time: 1773742500000
                    close_price: 0.9719
                    close_time: null
                    closed: false
                    sl: 0.985
                    tp: 0
                    profit: 66
                    customComment: hedge-7
        "400": { $ref: "#/components/responses/Refusal" }
  /getTradesHistory:
    post:
      operationId: getTradesHistory
      summary: Trades closed between two times. A start of 0 is a month ago, and an end of 0 is now.
      x-effect: read
      x-rate-limit: [commands]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [start, end]
              properties: { start: { type: integer }, end: { type: integer } }
            example: { start: 1773742500000, end: 1773746100000 }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData: { type: array, items: { $ref: "#/components/schemas/Trade" } }
              example:
                status: true
                returnData:
                  - order: 52100590
                    order2: 52100589
                    position: 52100417
                    symbol: NOKSEK
                    cmd: 1
                    volume: 0.3
                    open_price: 0.9741
                    open_time: 1773742500000
                    close_price: 0.9719
                    close_time: 1773746100000
                    closed: true
                    sl: 0.985
                    tp: 0
                    profit: 66
                    customComment: hedge-7
        "400": { $ref: "#/components/responses/Refusal" }
  /getTradingHours:
    post:
      operationId: getTradingHours
      summary: When instruments are quoted and traded
      x-effect: read
      x-rate-limit: [commands]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [symbols]
              properties: { symbols: { type: array, items: { type: string } } }
            example: { symbols: [NOKSEK] }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData:
                    type: array
                    items: { $ref: "#/components/schemas/TradingHours" }
              example:
                status: true
                returnData:
                  - symbol: NOKSEK
                    quotes: [{ day: 4, fromT: 0, toT: 86400000 }]
                    trading: [{ day: 4, fromT: 300000, toT: 82800000 }]
        "400": { $ref: "#/components/responses/Refusal" }
  /getVersion:
    post:
      operationId: getVersion
      summary: The protocol's version
      x-effect: read
      x-rate-limit: [commands]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData: { type: object, properties: { version: { type: string } } }
              example: { status: true, returnData: { version: 2.5.0 } }
        "400": { $ref: "#/components/responses/Refusal" }
  /tradeTransaction:
    post:
      operationId: tradeTransaction
      summary: Open, close, modify or delete. Success means only that the request was received.
      x-effect: write
      x-rate-limit: [commands]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [tradeTransInfo]
              properties: { tradeTransInfo: { $ref: "#/components/schemas/TradeTicket" } }
            example:
              tradeTransInfo:
                cmd: 1
                type: 0
                symbol: NOKSEK
                volume: 0.3
                price: 0.9741
                sl: 0.985
                order: 0
                customComment: hedge-7
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData:
                    type: object
                    required: [order]
                    properties: { order: { $ref: "#/components/schemas/OrderNumber" } }
              example: { status: true, returnData: { order: 52100416 } }
        "400": { $ref: "#/components/responses/Refusal" }
  /tradeTransactionStatus:
    post:
      operationId: tradeTransactionStatus
      summary: What became of a trade request
      x-effect: read
      x-rate-limit: [commands]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [order]
              properties: { order: { $ref: "#/components/schemas/OrderNumber" } }
            example: { order: 52100416 }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status, returnData]
                properties:
                  status: { type: boolean, const: true }
                  customTag: { type: string }
                  returnData: { $ref: "#/components/schemas/TradeStatus" }
              example:
                status: true
                returnData:
                  order: 52100416
                  requestStatus: 4
                  message: Too little margin
                  customComment: hedge-7
        "400": { $ref: "#/components/responses/Refusal" }
x-messages:
  command:
    summary: "Main socket: the envelope of every operation. At most 1 kB."
    direction: send
    schema:
      type: object
      required: [command]
      properties:
        customTag: { type: string }
        prettyPrint: { type: boolean }
        command:
          type: string
          enum:
            - login
            - logout
            - ping
            - getAllSymbols
            - getSymbol
            - getCalendar
            - getChartLastRequest
            - getChartRangeRequest
            - getCommissionDef
            - getCurrentUserData
            - getIbsHistory
            - getMarginLevel
            - getMarginTrade
            - getNews
            - getProfitCalculation
            - getServerTime
            - getStepRules
            - getTickPrices
            - getTradeRecords
            - getTrades
            - getTradesHistory
            - getTradingHours
            - getVersion
            - tradeTransaction
            - tradeTransactionStatus
        arguments:
          type: object
          additionalProperties: true
          description: The operation's body
    examples: [{ command: getSymbol, arguments: { symbol: NOKSEK }, customTag: "12" }]
  refusal:
    summary: "Main socket: the reply to a command that failed"
    direction: receive
    schema: { $ref: "#/components/schemas/Failure" }
    examples: [{ status: false, errorCode: BE115, errorDescr: No such symbol }]
  streamPing:
    summary: "Stream socket: keeps it open. It has no reply."
    direction: send
    schema:
      type: object
      required: [streamSessionId, command]
      properties:
        streamSessionId: { type: string }
        command: { type: string, const: ping }
    examples: [{ command: ping, streamSessionId: "9310457728816402291" }]
  getBalanceStream:
    summary: "Stream socket: subscribe to the account's balance"
    direction: send
    schema:
      type: object
      required: [streamSessionId, command]
      properties:
        streamSessionId: { type: string }
        command: { type: string, const: getBalance }
    examples: [{ command: getBalance, streamSessionId: "9310457728816402291" }]
  stopBalance:
    summary: "Stream socket: undo getBalance"
    direction: send
    schema:
      type: object
      required: [command]
      properties: { command: { type: string, const: stopBalance } }
    examples: [{ command: stopBalance }]
  balance:
    summary: "Stream socket: the account's balance"
    direction: receive
    schema:
      type: object
      required: [command, data]
      properties:
        command: { type: string, const: balance }
        data: { $ref: "#/components/schemas/StreamBalance" }
    examples:
      - command: balance
        data: { balance: 84000, equity: 84066, marginFree: 83093 }
  getCandlesStream:
    summary: "Stream socket: subscribe to a symbol's minute candles"
    direction: send
    schema:
      type: object
      required: [streamSessionId, symbol, command]
      properties:
        streamSessionId: { type: string }
        symbol: { type: string }
        command: { type: string, const: getCandles }
    examples:
      - command: getCandles
        streamSessionId: "9310457728816402291"
        symbol: NOKSEK
  stopCandles:
    summary: "Stream socket: undo getCandles"
    direction: send
    schema:
      type: object
      required: [symbol, command]
      properties: { symbol: { type: string }, command: { type: string, const: stopCandles } }
    examples: [{ command: stopCandles, symbol: NOKSEK }]
  candle:
    summary: "Stream socket: a symbol's minute candles"
    direction: receive
    schema:
      type: object
      required: [command, data]
      properties:
        command: { type: string, const: candle }
        data: { $ref: "#/components/schemas/StreamCandle" }
    examples:
      - command: candle
        data:
          symbol: NOKSEK
          ctm: 1773742500000
          open: 0.9741
          high: 0.9748
          low: 0.9716
          close: 0.9719
  getKeepAliveStream:
    summary: "Stream socket: subscribe to a heartbeat every 3 seconds"
    direction: send
    schema:
      type: object
      required: [streamSessionId, command]
      properties:
        streamSessionId: { type: string }
        command: { type: string, const: getKeepAlive }
    examples: [{ command: getKeepAlive, streamSessionId: "9310457728816402291" }]
  stopKeepAlive:
    summary: "Stream socket: undo getKeepAlive"
    direction: send
    schema:
      type: object
      required: [command]
      properties: { command: { type: string, const: stopKeepAlive } }
    examples: [{ command: stopKeepAlive }]
  keepAlive:
    summary: "Stream socket: a heartbeat every 3 seconds"
    direction: receive
    schema:
      type: object
      required: [command, data]
      properties:
        command: { type: string, const: keepAlive }
        data: { type: object, properties: { timestamp: { type: integer } } }
    examples: [{ command: keepAlive, data: { timestamp: 1773742500000 } }]
  getNewsStream:
    summary: "Stream socket: subscribe to news"
    direction: send
    schema:
      type: object
      required: [streamSessionId, command]
      properties:
        streamSessionId: { type: string }
        command: { type: string, const: getNews }
    examples: [{ command: getNews, streamSessionId: "9310457728816402291" }]
  stopNews:
    summary: "Stream socket: undo getNews"
    direction: send
    schema:
      type: object
      required: [command]
      properties: { command: { type: string, const: stopNews } }
    examples: [{ command: stopNews }]
  news:
    summary: "Stream socket: news"
    direction: receive
    schema:
      type: object
      required: [command, data]
      properties:
        command: { type: string, const: news }
        data: { $ref: "#/components/schemas/News" }
    examples:
      - command: news
        data: { key: n-5521, title: Krone firms, time: 1773742500000 }
  getProfitsStream:
    summary: "Stream socket: subscribe to each position's running profit"
    direction: send
    schema:
      type: object
      required: [streamSessionId, command]
      properties:
        streamSessionId: { type: string }
        command: { type: string, const: getProfits }
    examples: [{ command: getProfits, streamSessionId: "9310457728816402291" }]
  stopProfits:
    summary: "Stream socket: undo getProfits"
    direction: send
    schema:
      type: object
      required: [command]
      properties: { command: { type: string, const: stopProfits } }
    examples: [{ command: stopProfits }]
  profit:
    summary: "Stream socket: each position's running profit"
    direction: receive
    schema:
      type: object
      required: [command, data]
      properties:
        command: { type: string, const: profit }
        data: { $ref: "#/components/schemas/StreamProfit" }
    examples: [{ command: profit, data: { order: 52100417, position: 52100417, profit: 66 } }]
  getTickPricesStream:
    summary: "Stream socket: subscribe to a symbol's prices, a frame for each level"
    direction: send
    schema:
      type: object
      required: [streamSessionId, symbol, command]
      properties:
        streamSessionId: { type: string }
        symbol: { type: string }
        command: { type: string, const: getTickPrices }
        minArrivalTime:
          type: integer
          description: "Milliseconds between frames: 0 for 200, 1 for the fastest"
        maxLevel: { type: integer, description: "Without it, every level is sent" }
    examples:
      - command: getTickPrices
        streamSessionId: "9310457728816402291"
        symbol: NOKSEK
  stopTickPrices:
    summary: "Stream socket: undo getTickPrices"
    direction: send
    schema:
      type: object
      required: [symbol, command]
      properties:
        symbol: { type: string }
        command: { type: string, const: stopTickPrices }
    examples: [{ command: stopTickPrices, symbol: NOKSEK }]
  tickPrices:
    summary: "Stream socket: a symbol's prices, a frame for each level"
    direction: receive
    schema:
      type: object
      required: [command, data]
      properties:
        command: { type: string, const: tickPrices }
        data: { $ref: "#/components/schemas/Tick" }
    examples:
      - command: tickPrices
        data:
          symbol: NOKSEK
          bid: 0.9712
          ask: 0.9719
          bidVolume: 250000
          askVolume: null
          level: 0
          timestamp: 1773742500000
  getTradesStream:
    summary: "Stream socket: subscribe to changes to positions and pending orders"
    direction: send
    schema:
      type: object
      required: [streamSessionId, command]
      properties:
        streamSessionId: { type: string }
        command: { type: string, const: getTrades }
    examples: [{ command: getTrades, streamSessionId: "9310457728816402291" }]
  stopTrades:
    summary: "Stream socket: undo getTrades"
    direction: send
    schema:
      type: object
      required: [command]
      properties: { command: { type: string, const: stopTrades } }
    examples: [{ command: stopTrades }]
  trade:
    summary: "Stream socket: changes to positions and pending orders"
    direction: receive
    schema:
      type: object
      required: [command, data]
      properties:
        command: { type: string, const: trade }
        data: { $ref: "#/components/schemas/Trade" }
    examples:
      - command: trade
        data:
          order: 52100590
          order2: 52100589
          position: 52100417
          symbol: NOKSEK
          cmd: 1
          volume: 0.3
          open_price: 0.9741
          open_time: 1773742500000
          close_price: 0.9719
          close_time: 1773746100000
          closed: true
          sl: 0.985
          tp: 0
          profit: 66
          customComment: hedge-7
          type: 2
          state: Modified
  getTradeStatusStream:
    summary: "Stream socket: subscribe to the outcomes of trade requests"
    direction: send
    schema:
      type: object
      required: [streamSessionId, command]
      properties:
        streamSessionId: { type: string }
        command: { type: string, const: getTradeStatus }
    examples: [{ command: getTradeStatus, streamSessionId: "9310457728816402291" }]
  stopTradeStatus:
    summary: "Stream socket: undo getTradeStatus"
    direction: send
    schema:
      type: object
      required: [command]
      properties: { command: { type: string, const: stopTradeStatus } }
    examples: [{ command: stopTradeStatus }]
  tradeStatus:
    summary: "Stream socket: the outcomes of trade requests"
    direction: receive
    schema:
      type: object
      required: [command, data]
      properties:
        command: { type: string, const: tradeStatus }
        data: { $ref: "#/components/schemas/TradeStatus" }
    examples:
      - command: tradeStatus
        data: { order: 52100416, requestStatus: 3, message: null, price: 0.9741 }
components:
  responses:
    Refusal:
      description: Refused
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Failure" }
          example: { status: false, errorCode: BE115, errorDescr: No such symbol }
  schemas:
    OrderNumber:
      type: integer
      format: int64
      description: The number of a request, an order or a position
    TradeCommand:
      type: integer
      enum: [0, 1, 2, 3, 4, 5, 6, 7]
      description: 0 buy, 1 sell, 2 buy limit, 3 sell limit, 4 buy stop, 5 sell stop; in records also 6 cash move, 7 credit
    RequestStatus:
      type: integer
      enum: [0, 1, 3, 4]
      description: 0 error, 1 pending, 3 accepted, 4 rejected
    Period:
      type: integer
      enum: [1, 5, 15, 30, 60, 240, 1440, 10080, 43200]
      description: Minutes in a candle
    QuoteId:
      type: integer
      enum: [1, 2, 3, 4]
      description: 1 fixed, 2 float, 3 depth, 4 cross. Live data has others.
    Failure:
      type: object
      required: [status]
      properties:
        errorCode: { type: string }
        errorDescr: { type: string }
        customTag: { type: string }
        status: { type: boolean, const: false }
        redirect:
          type: object
          description: May stand in place of a code. Its fields are unconfirmed.
    SymbolRecord:
      type: object
      required: [symbol]
      properties:
        symbol: { type: string }
        description: { type: string }
        categoryName: { type: string }
        groupName: { type: string }
        currency: { type: string }
        currencyProfit: { type: string }
        timeString: { type: string }
        currencyPair: { type: boolean }
        longOnly: { type: boolean }
        shortSelling: { type: boolean }
        swapEnable: { type: boolean }
        trailingEnabled: { type: boolean }
        marginHedgedStrong: { type: boolean }
        ask: { type: number }
        bid: { type: number }
        high: { type: number }
        low: { type: number }
        contractSize: { type: number }
        lotMin: { type: number }
        lotMax: { type: number }
        lotStep: { type: number }
        instantMaxVolume: { type: number }
        leverage: { type: number }
        initialMargin: { type: number }
        marginHedged: { type: number }
        percentage: { type: number }
        spreadRaw: { type: number }
        spreadTable: { type: number }
        swapLong: { type: number }
        swapShort: { type: number }
        marginMaintenance: { type: [number, "null"] }
        tickSize: { type: [number, "null"] }
        tickValue: { type: [number, "null"] }
        time: { type: integer }
        precision: { type: integer }
        pipsPrecision: { type: integer }
        stepRuleId: { type: integer }
        stopsLevel: { type: integer }
        swapType: { type: integer }
        swap_rollover3days: { type: integer }
        type: { type: integer }
        quoteIdCross: { type: integer }
        exemode: { type: integer }
        starting: { type: [integer, "null"] }
        expiration: { type: [integer, "null"] }
        quoteId: { $ref: "#/components/schemas/QuoteId" }
        marginMode:
          type: integer
          enum: [101, 102, 103, 104]
          description: 101 forex, 102 leveraged CFD, 103 CFD. Live data has 104 for shares that are paid in full.
        profitMode: { type: integer, enum: [5, 6], description: "5 forex, 6 CFD" }
    Tick:
      description: One level of depth; 0 is the top
      type: object
      required: [symbol]
      properties:
        symbol: { type: string }
        ask: { type: number }
        bid: { type: number }
        high: { type: number }
        low: { type: number }
        spreadRaw: { type: number }
        spreadTable: { type: number }
        askVolume: { type: [number, "null"] }
        bidVolume: { type: [number, "null"] }
        level: { type: integer }
        timestamp: { type: integer }
        exemode: { type: integer }
        quoteId: { $ref: "#/components/schemas/QuoteId" }
    Rate:
      description: open is the price times 10^digits; high, low and close are offsets from open
      type: object
      required: [ctm, open, high, low, close]
      properties:
        ctm: { type: integer }
        ctmString: { type: string }
        open: { type: number }
        high: { type: number }
        low: { type: number }
        close: { type: number }
        vol: { type: number }
    Chart:
      type: object
      required: [digits, rateInfos]
      properties:
        digits: { type: integer }
        rateInfos: { type: array, items: { $ref: "#/components/schemas/Rate" } }
    Trade:
      description: A position, a pending order or a cash move. An sl or tp of 0 is unset.
      type: object
      required: [order, cmd, volume]
      properties:
        order: { $ref: "#/components/schemas/OrderNumber" }
        order2: { $ref: "#/components/schemas/OrderNumber" }
        position: { $ref: "#/components/schemas/OrderNumber" }
        cmd: { $ref: "#/components/schemas/TradeCommand" }
        symbol: { type: [string, "null"] }
        digits: { type: integer }
        offset: { type: integer }
        open_price: { type: number }
        close_price: { type: number }
        storage: { type: number }
        margin_rate: { type: number }
        sl: { type: number }
        tp: { type: number }
        open_time: { type: integer }
        close_time: { type: [integer, "null"] }
        expiration: { type: [integer, "null"] }
        closed: { type: boolean }
        profit: { type: [number, "null"] }
        commission: { type: [number, "null"] }
        nominalValue: { type: [number, "null"] }
        spread: { type: [number, "null"] }
        taxes: { type: [number, "null"] }
        comment: { type: [string, "null"] }
        customComment: { type: [string, "null"] }
        open_timeString: { type: string }
        close_timeString: { type: [string, "null"] }
        expirationString: { type: [string, "null"] }
        timestamp: { type: integer }
        volume: { type: number, description: In lots }
        type:
          type: integer
          enum: [0, 1, 2]
          description: "Stream only: 0 open, 1 pending, 2 close"
        state: { type: string, enum: [Modified, Deleted], description: Stream only }
    TradeTicket:
      type: object
      required: [symbol, volume, price, cmd, type]
      properties:
        symbol: { type: string }
        volume: { type: number }
        price: { type: number }
        sl: { type: number }
        tp: { type: number }
        order: { $ref: "#/components/schemas/OrderNumber" }
        customComment: { type: string }
        cmd: { type: integer, enum: [0, 1, 2, 3, 4, 5], description: As in a record }
        type:
          type: integer
          enum: [0, 2, 3, 4]
          description: 0 open, 2 close, 3 modify, 4 delete
        offset: { type: integer, description: Trailing offset }
        expiration: { type: integer, description: When a pending order lapses }
    TradeStatus:
      type: object
      required: [order, requestStatus]
      properties:
        order: { $ref: "#/components/schemas/OrderNumber" }
        requestStatus: { $ref: "#/components/schemas/RequestStatus" }
        message: { type: [string, "null"] }
        customComment: { type: [string, "null"] }
        ask: { type: number }
        bid: { type: number }
        price: { type: [number, "null"], description: Stream only }
    UserData:
      type: object
      properties:
        companyUnit: { type: integer }
        leverage: { type: integer }
        currency: { type: string }
        group: { type: string }
        ibAccount: { type: boolean }
        trailingStop: { type: boolean }
        leverageMultiplier: { type: number }
        spreadType: { type: [string, "null"] }
    MarginLevel:
      type: object
      required: [currency]
      properties:
        currency: { type: string }
        balance: { type: number }
        credit: { type: number }
        equity: { type: number }
        margin: { type: number }
        margin_free: { type: number }
        margin_level: { type: number }
        equityFX: { type: number }
        stockValue: { type: number }
        stockLock: { type: number }
        cashStockValue: { type: number }
    Commission:
      type: object
      properties:
        commission: { type: [number, "null"] }
        rateOfExchange: { type: [number, "null"] }
    CalendarEvent:
      type: object
      properties:
        country: { type: string }
        title: { type: string }
        period: { type: string }
        current: { type: string }
        forecast: { type: string }
        previous: { type: string }
        time: { type: integer }
        impact: { type: string, enum: ["1", "2", "3"], description: From low to high }
    PartnerTrade:
      type: object
      properties:
        openPrice: { type: [number, "null"] }
        closePrice: { type: [number, "null"] }
        nominal: { type: [number, "null"] }
        volume: { type: [number, "null"] }
        login: { type: [string, "null"] }
        surname: { type: [string, "null"] }
        symbol: { type: [string, "null"] }
        timestamp: { type: [integer, "null"] }
        side: { type: [integer, "null"], description: "0 buy, 1 sell" }
    News:
      type: object
      properties:
        key: { type: string }
        title: { type: string }
        timeString: { type: string }
        bodylen: { type: integer }
        time: { type: integer }
        body: { type: string, description: HTML }
    StepRule:
      type: object
      properties:
        id: { type: integer }
        name: { type: string }
        steps:
          type: array
          items:
            type: object
            properties: { fromValue: { type: number }, step: { type: number } }
    TradingWindow:
      description: Day 1 is Monday. Times are milliseconds after midnight, Central European time.
      type: object
      properties: { day: { type: integer }, fromT: { type: integer }, toT: { type: integer } }
    TradingHours:
      type: object
      properties:
        symbol: { type: string }
        quotes: { type: array, items: { $ref: "#/components/schemas/TradingWindow" } }
        trading: { type: array, items: { $ref: "#/components/schemas/TradingWindow" } }
    StreamBalance:
      type: object
      properties:
        balance: { type: number }
        credit: { type: number }
        equity: { type: number }
        margin: { type: number }
        marginFree: { type: number }
        marginLevel: { type: number }
    StreamCandle:
      description: One minute, in real prices
      type: object
      required: [symbol, ctm, open, high, low, close]
      properties:
        symbol: { type: string }
        ctmString: { type: string }
        ctm: { type: integer }
        open: { type: number }
        high: { type: number }
        low: { type: number }
        close: { type: number }
        vol: { type: number }
        quoteId: { $ref: "#/components/schemas/QuoteId" }
    StreamProfit:
      type: object
      required: [position]
      properties:
        order: { $ref: "#/components/schemas/OrderNumber" }
        order2: { $ref: "#/components/schemas/OrderNumber" }
        position: { $ref: "#/components/schemas/OrderNumber" }
        profit: { type: number }
