# Nubra publishes no description. Money is in paise, and market times are nanoseconds.
# It states no limit for the `general` bucket; eight calls at once is our own restraint.
openapi: "3.1.0"
info: { title: Nubra REST API, version: "3" }
servers:
  - { url: "https://api.nubra.io", description: Production }
  - { url: "https://uatapi.nubra.io", description: UAT }
security: [{ session: [], device: [] }]
x-rate-limits:
  trading: [{ limit: 10, seconds: 1 }]
  history: [{ limit: 60, seconds: 60 }]
  general: [{ concurrent: 8 }]
paths:
  /sendphoneotp:
    post:
      operationId: sendPhoneOtp
      summary: Start a log-in by SMS. Repeat it with skip_totp only when next is VERIFY_TOTP
      x-effect: session
      x-rate-limit: [general]
      security: []
      parameters: [{ name: x-temp-token, in: header, schema: { type: string } }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [phone]
              properties:
                skip_totp: { type: boolean }
                flow: { type: string }
                phone: { type: string, pattern: "^[0-9]{10}$" }
            examples: { usual: { value: { phone: "9000012345", skip_totp: false } } }
      responses:
        "2XX":
          description: Success
          content:
            application/json:
              schema: { $ref: "#/components/schemas/CodeSent" }
              examples:
                usual: { value: { temp_token: example-temp-token, next: VERIFY_MOBILE, attempts_left: 3 } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /verifyphoneotp:
    post:
      operationId: verifyPhoneOtp
      summary: Trade the SMS code for an auth token
      x-effect: session
      x-rate-limit: [general]
      security: []
      parameters:
        - { name: x-temp-token, in: header, schema: { type: string } }
        - { name: x-device-id, in: header, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [otp, phone]
              properties: { otp: { type: string }, phone: { type: string, pattern: "^[0-9]{10}$" } }
            examples: { usual: { value: { phone: "9000012345", otp: "482913" } } }
      responses:
        "2XX":
          description: Success
          content:
            application/json:
              schema: { $ref: "#/components/schemas/CodeAccepted" }
              examples: { usual: { value: { auth_token: example-auth-token, next: ENTER_MPIN } } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /totp/login:
    post:
      operationId: loginWithTotp
      summary: Trade an authenticator code for an auth token. How to send a leading zero is unconfirmed
      x-effect: session
      x-rate-limit: [general]
      security: []
      parameters: [{ name: x-device-id, in: header, schema: { type: string } }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              description: The user is named by phone or by email.
              required: [totp]
              properties:
                email: { type: string }
                otp: { type: string }
                phone: { type: string, pattern: "^[0-9]{10}$" }
                totp: { type: [integer, string] }
            examples: { usual: { value: { phone: "9000012345", totp: 482913, otp: "" } } }
      responses:
        "2XX":
          description: Success
          content:
            application/json:
              schema: { $ref: "#/components/schemas/CodeAccepted" }
              examples: { usual: { value: { auth_token: example-auth-token, next: ENTER_MPIN } } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /verifypin:
    post:
      operationId: verifyPin
      summary: "Trade the auth token, as bearer, and the MPIN for a session. Repeating it renews the session"
      x-effect: session
      x-rate-limit: [general]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [pin], properties: { pin: { type: string } } }
            examples: { usual: { value: { pin: "7391" } } }
      responses:
        "2XX":
          description: Success
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Session" }
              examples: { usual: { value: { session_token: example-session-token, next: DASHBOARD, userId: 42 } } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /logout:
    post:
      operationId: logOut
      summary: "End the log-in, with the auth token as bearer. Known from the SDK only"
      x-effect: session
      x-rate-limit: [general]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples: { usual: { value: { message: Logged out } } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /totp/generate-secret:
    get:
      operationId: generateTotpSecret
      summary: Make a new authenticator secret for the account
      x-effect: write
      x-rate-limit: [general]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  message: { type: string }
                  data:
                    type: object
                    required: [secret_key]
                    properties: { secret_key: { type: string }, qr_image: { type: string } }
              examples: { usual: { value: { data: { secret_key: MV4GC3LQNRSS243FMNZGK5BB } } } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /totp/enable:
    post:
      operationId: enableTotp
      summary: Switch authenticator log-in on
      x-effect: write
      x-rate-limit: [general]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [mpin, totp]
              properties: { mpin: { type: string }, totp: { type: string } }
            examples: { usual: { value: { mpin: "7391", totp: "048291" } } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples: { usual: { value: { message: Switched on } } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /totp/disable:
    post:
      operationId: disableTotp
      summary: Switch authenticator log-in off
      x-effect: write
      x-rate-limit: [general]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [mpin], properties: { mpin: { type: string } } }
            examples: { usual: { value: { mpin: "7391" } } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples: { usual: { value: { message: Switched off } } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /userinfo:
    get:
      operationId: getUserInfo
      summary: Read the URLs of the sockets. Other fields are unknown
      x-effect: read
      x-rate-limit: [general]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [env_info]
                properties:
                  env_info:
                    type: object
                    properties:
                      market_ws_url: { type: string }
                      user_ws_url: { type: string }
                      order_service_ws_url: { type: string }
              examples:
                usual:
                  value:
                    env_info:
                      market_ws_url: "wss://feed.example/apibatch/ws"
                      user_ws_url: "wss://feed.example/ws"
                      order_service_ws_url: ""
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /ipaddress/validate:
    get:
      operationId: validateIpAddress
      summary: Compare the caller's address with those registered for trading
      x-effect: read
      x-rate-limit: [general]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [is_matched]
                properties:
                  current_ip_address: { type: [string, "null"] }
                  primary_ip_address: { type: [string, "null"] }
                  secondary_ip_address: { type: [string, "null"] }
                  is_matched: { type: boolean }
              examples:
                usual:
                  value: { current_ip_address: "192.0.2.7", primary_ip_address: "192.0.2.7", is_matched: true }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  "/refdata/refdata/{date}":
    get:
      operationId: getMaster
      summary: "List one exchange's instruments for a day (YYYY-MM-DD)"
      x-effect: read
      x-rate-limit: [general]
      parameters:
        - { name: date, in: path, required: true, schema: { type: string } }
        - { name: exchange, in: query, schema: { $ref: "#/components/schemas/Exchange" } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [refdata]
                properties:
                  exchange: { type: string }
                  message: { type: string }
                  is_trading_on: { type: boolean }
                  refdata: { type: array, items: { $ref: "#/components/schemas/MasterRow" } }
              examples:
                usual:
                  value:
                    exchange: NSE
                    refdata:
                      - ref_id: 501
                        token: 9001
                        stock_name: INFY
                        asset: INFY
                        exchange: NSE
                        derivative_type: STOCK
                        lot_size: 1
                        tick_size: 10
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /public/indexes:
    get:
      operationId: getIndexes
      summary: "List the indices, which have no ref_id, as CSV"
      x-effect: read
      x-rate-limit: [general]
      security: []
      parameters: [{ name: format, in: query, required: true, schema: { type: string, enum: [csv] } }]
      responses:
        "200":
          description: Success
          content:
            text/csv:
              schema: { type: string }
              examples:
                usual: { value: "EXCHANGE,INDEX_SYMBOL,ZANSKAR_INDEX_SYMBOL,INDEX_NAME\nNSE,NIFTY,NIFTY,Nifty 50\n" }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  "/optionchains/{symbol}/price":
    get:
      operationId: getPrice
      summary: "Read the price of a stock, an index or an MCX contract"
      x-effect: read
      x-rate-limit: [general]
      parameters:
        - { name: symbol, in: path, required: true, schema: { type: string } }
        - { name: exchange, in: query, schema: { $ref: "#/components/schemas/Exchange" } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Price" }
              examples: { usual: { value: { exchange: NSE, price: 152030, prev_close: 151000, change: 0.68 } } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  "/optionchains/{asset}":
    get:
      operationId: getOptionChain
      summary: "Read one expiry's options (YYYYMMDD; the nearest if left out)"
      x-effect: read
      x-rate-limit: [general]
      parameters:
        - { name: asset, in: path, required: true, schema: { type: string } }
        - { name: exchange, in: query, schema: { $ref: "#/components/schemas/Exchange" } }
        - { name: expiry, in: query, schema: { type: string } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [chain]
                properties: { message: { type: string }, chain: { $ref: "#/components/schemas/Chain" } }
              examples:
                usual:
                  value:
                    chain:
                      asset: INFY
                      expiry: "20270128"
                      cp: 152030
                      all_expiries: ["20270128"]
                      ce: [{ ref_id: 611, ts: 1790000000123456789, sp: 152000, ltp: 3150, iv: 0.24 }]
                      pe: []
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  "/orderbooks/{ref_id}":
    get:
      operationId: getOrderBook
      summary: Read an instrument's depth and last trade
      x-effect: read
      x-rate-limit: [general]
      parameters:
        - { name: ref_id, in: path, required: true, schema: { type: integer } }
        - { name: levels, in: query, schema: { type: integer } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [orderBook]
                properties: { orderBook: { $ref: "#/components/schemas/OrderBook" } }
              examples:
                usual:
                  value:
                    orderBook:
                      ref_id: 501
                      ts: 1790000000123456789
                      bid: [{ p: 152020, q: 30, o: 2 }]
                      ask: [{ p: 152040, q: 12, o: 1 }]
                      ltp: 152030
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  "/bhavcopy/nse/{date}":
    get:
      operationId: getBhavcopy
      summary: "Download an NSE end-of-day report (YYYYMMDD). A missing one answers 440"
      x-effect: read
      x-rate-limit: [general]
      parameters:
        - { name: date, in: path, required: true, schema: { type: string } }
        - { name: format, in: query, required: true, schema: { type: string, enum: [csv] } }
        - name: type
          in: query
          required: true
          schema: { type: string, pattern: "^(BhavcopyFO|BhavcopyCM|BhavcopySec|FO|OP|PD|PR)[0-9]{8}$" }
      responses:
        "200":
          description: Success
          content:
            text/csv: { schema: { type: string }, examples: { usual: { value: "SYMBOL,CLOSE\nINFY,1520.30\n" } } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /charts/timeseries:
    post:
      operationId: getTimeSeries
      summary: "Read history: a series for each field, to be joined on ts"
      x-effect: read
      x-rate-limit: [history]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [query]
              properties: { query: { type: array, items: { $ref: "#/components/schemas/SeriesQuery" } } }
            examples:
              usual:
                value:
                  query:
                    - exchange: NSE
                      type: STOCK
                      values: [INFY]
                      fields: [close]
                      startDate: "2026-09-01T00:00:00Z"
                      endDate: "2026-09-30T00:00:00Z"
                      interval: "1d"
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [result]
                properties:
                  market_time: { type: string }
                  message: { type: string }
                  result:
                    type: array
                    items:
                      type: object
                      required: [values]
                      properties:
                        exchange: { type: string }
                        type: { type: string }
                        values:
                          type: array
                          items:
                            type: object
                            additionalProperties:
                              type: object
                              additionalProperties:
                                type: [array, "null"]
                                items: { $ref: "#/components/schemas/SeriesPoint" }
              examples:
                usual:
                  value:
                    result:
                      - exchange: NSE
                        type: STOCK
                        values: [{ INFY: { close: [{ ts: 1790000000123456789, v: 152030 }] } }]
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /sentinel/orders/create:
    post:
      operationId: createOrders
      summary: Place orders or strategies. One that is accepted can still be rejected later
      x-effect: write
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [orders]
              properties: { orders: { type: array, items: { $ref: "#/components/schemas/NewOrder" }, minItems: 1 } }
            examples:
              usual:
                value:
                  orders:
                    - refId: 501
                      qty: 4
                      side: SELL
                      isMultiLeg: false
                      deliveryType: CNC
                      priceType: LIMIT
                      validityType: DAY
                      executionMode: ENTRY
                      entryPrice: 155000
      responses:
        "201":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [orders]
                properties:
                  message: { type: string }
                  orders: { type: array, items: { $ref: "#/components/schemas/Order" } }
              examples:
                usual:
                  value:
                    orders:
                      - intentOrderId: 3001
                        status: OPEN
                        refId: 501
                        refData: { stockName: INFY }
                        side: SELL
                        orderQty: 4
                        priceType: LIMIT
                        orderPrice: 155000
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /sentinel/orders/modify:
    post:
      operationId: modifyOrders
      summary: Ask for changes to orders
      x-effect: write
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [orders]
              properties:
                orders: { type: array, items: { $ref: "#/components/schemas/OrderChange" }, minItems: 1 }
            examples: { usual: { value: { orders: [{ orderId: 3001, entryPrice: 154000 }] } } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples: { usual: { value: { message: Change queued } } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /sentinel/orders/cancel:
    post:
      operationId: cancelOrders
      summary: "Ask to cancel orders, or only one exit of each"
      x-effect: write
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [orders]
              properties:
                orders:
                  type: array
                  items:
                    type: object
                    required: [orderId]
                    properties:
                      orderId: { type: integer, format: int64 }
                      exitTriggerKind: { type: string, enum: [STOPLOSS, TARGET_PROFIT, TRAILING_STOP] }
                  minItems: 1
            examples: { usual: { value: { orders: [{ orderId: 3001 }] } } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples: { usual: { value: { message: Cancellation queued } } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /sentinel/orders/funds_required:
    post:
      operationId: getFundsRequired
      summary: Work out the margin and charges of orders without placing them
      x-effect: read
      x-rate-limit: [general]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [requestType, orders]
              properties:
                requestType: { type: string, enum: [NEW] }
                orders: { type: array, items: { $ref: "#/components/schemas/NewOrder" }, minItems: 1 }
            examples:
              usual:
                value:
                  requestType: NEW
                  orders:
                    - refId: 501
                      qty: 4
                      side: SELL
                      isMultiLeg: false
                      deliveryType: CNC
                      priceType: LIMIT
                      validityType: DAY
                      executionMode: ENTRY
                      entryPrice: 155000
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema: { $ref: "#/components/schemas/FundsRequired" }
              examples:
                usual:
                  value:
                    marginInfo: { totalMargin: 620000 }
                    brokerageInfo: { totalChargesFloat: 812.5 }
                    totalFundsRequired: 620812
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /report/tradebook-report:
    post:
      operationId: getTradebook
      summary: Read the trades of a range of days, the last one included. Known from Nubra's SDK only
      x-effect: read
      x-rate-limit: [general]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [from_date, to_date, action_type]
              properties:
                from_date: { type: string, description: "RFC 3339, at midnight in India." }
                to_date: { type: string }
                action_type: { type: string, enum: [VIEW], description: DOWNLOAD would give a spreadsheet. }
            examples:
              usual:
                value:
                  { from_date: "2026-11-02T00:00:00+05:30", to_date: "2026-11-06T00:00:00+05:30", action_type: VIEW }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                properties:
                  status: { type: [string, "null"] }
                  data: { type: [array, "null"], items: { $ref: "#/components/schemas/Trade" } }
              examples:
                usual:
                  value:
                    data:
                      - {
                          trade_date: "2026-11-03",
                          trade_no: "7104",
                          symbol: ACME,
                          trade_type: B,
                          quantity: 4,
                          price: 1550.5,
                        }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /sentinel/orders:
    get:
      operationId: getOrders
      summary: Read the order book by state. It lags writes by a second or two
      x-effect: read
      x-rate-limit: [general]
      parameters:
        - { name: intentOrderId, in: query, explode: false, schema: { type: array, items: { type: string } } }
        - { name: stratTags, in: query, explode: false, schema: { type: array, items: { type: string } } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: [object, "null"]
                required: [orders]
                properties:
                  orders:
                    type: object
                    properties:
                      open: { type: [array, "null"], items: { $ref: "#/components/schemas/Order" } }
                      executed: { type: [array, "null"], items: { $ref: "#/components/schemas/Order" } }
                      cancelled: { type: [array, "null"], items: { $ref: "#/components/schemas/Order" } }
                      rejected: { type: [array, "null"], items: { $ref: "#/components/schemas/Order" } }
                      expired: { type: [array, "null"], items: { $ref: "#/components/schemas/Order" } }
                      gtt: { type: [array, "null"], items: { $ref: "#/components/schemas/Order" } }
              examples:
                usual:
                  value:
                    orders:
                      open:
                        - intentOrderId: 3001
                          status: OPEN
                          refId: 501
                          refData: { stockName: INFY }
                          side: SELL
                          orderQty: 4
                          priceType: LIMIT
                          orderPrice: 155000
                      executed: []
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /sentinel/portfolio/holdings:
    get:
      operationId: getHoldings
      summary: Read the shares in the demat account
      x-effect: read
      x-rate-limit: [general]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [portfolio]
                properties:
                  message: { type: string }
                  portfolio:
                    type: object
                    required: [holdings]
                    properties:
                      clientCode: { type: string }
                      holdings: { type: [array, "null"], items: { $ref: "#/components/schemas/Holding" } }
                      holdingStats:
                        type: object
                        properties:
                          investedAmount: { type: integer }
                          currentValue: { type: integer }
                          totalPnl: { type: integer }
                          dayPnl: { type: integer }
                          totalPnlChg: { type: number }
                          dayPnlChg: { type: number }
              examples:
                usual:
                  value:
                    portfolio:
                      clientCode: EX1234
                      holdings: [{ refId: 501, symbol: INFY, quantity: 4, avgPrice: 140000 }]
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /sentinel/portfolio/positions:
    get:
      operationId: getPositions
      summary: Read today's and carried positions
      x-effect: read
      x-rate-limit: [general]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [portfolio]
                properties:
                  message: { type: string }
                  portfolio:
                    type: object
                    required: [positions]
                    properties:
                      clientCode: { type: string }
                      positions: { type: [array, "null"], items: { $ref: "#/components/schemas/Position" } }
                      positionStats:
                        type: object
                        properties: { totalPnl: { type: integer }, totalPnlChg: { type: number } }
              examples:
                usual:
                  value:
                    portfolio:
                      clientCode: EX1234
                      positions: [{ refId: 502, symbol: TCS, netQty: -2, ltp: 330000 }]
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /sentinel/portfolio/user_funds_and_margin:
    get:
      operationId: getFunds
      summary: "Read cash, collateral and margin"
      x-effect: read
      x-rate-limit: [general]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [portFundsAndMargin]
                properties: { message: { type: string }, portFundsAndMargin: { $ref: "#/components/schemas/Funds" } }
              examples:
                usual: { value: { portFundsAndMargin: { clientCode: EX1234, netMarginAvailable: 5000000 } } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /orders/v2/single:
    post:
      operationId: createOrderV2
      summary: "V2, unconfirmed that it still answers: place an order"
      x-effect: write
      x-rate-limit: [trading]
      deprecated: true
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [ref_id, order_qty, order_side]
              properties:
                ref_id: { type: integer }
                order_qty: { type: integer }
                order_price: { type: integer }
                order_type: { type: string, enum: [ORDER_TYPE_REGULAR, ORDER_TYPE_STOPLOSS, ORDER_TYPE_ICEBERG] }
                order_side: { type: string, enum: [ORDER_SIDE_BUY, ORDER_SIDE_SELL] }
                order_delivery_type: { type: string, enum: [ORDER_DELIVERY_TYPE_CNC, ORDER_DELIVERY_TYPE_IDAY] }
                validity_type: { type: string }
                price_type: { type: string }
                tag: { type: string }
                algo_params:
                  type: object
                  properties: { trigger_price: { type: integer }, leg_size: { type: integer } }
            examples: { usual: { value: { ref_id: 501, order_qty: 4, order_side: ORDER_SIDE_SELL } } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                properties: { order_id: { type: integer, format: int64 }, order_status: { type: string } }
              examples: { usual: { value: { order_id: 3001 } } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /orders/v2/multi:
    post:
      operationId: createOrdersV2
      summary: "V2, unconfirmed that it still answers: place several orders"
      x-effect: write
      x-rate-limit: [trading]
      deprecated: true
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, additionalProperties: true }
            examples: { usual: { value: {} } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema: { type: object, additionalProperties: true }
              examples: { usual: { value: {} } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /orders/v2/basket:
    post:
      operationId: createBasketV2
      summary: "V2, unconfirmed that it still answers: place a basket"
      x-effect: write
      x-rate-limit: [trading]
      deprecated: true
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, additionalProperties: true }
            examples: { usual: { value: {} } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema: { type: object, additionalProperties: true }
              examples: { usual: { value: {} } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /orders/v2/margin_required:
    post:
      operationId: getMarginRequiredV2
      summary: "V2, unconfirmed that it still answers: work out margin"
      x-effect: read
      x-rate-limit: [general]
      deprecated: true
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, additionalProperties: true }
            examples: { usual: { value: {} } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema: { type: object, additionalProperties: true }
              examples: { usual: { value: {} } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  "/orders/v2/modify/{id}":
    post:
      operationId: modifyOrderV2
      summary: "V2, unconfirmed that it still answers: change an order"
      x-effect: write
      x-rate-limit: [trading]
      deprecated: true
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, additionalProperties: true }
            examples: { usual: { value: {} } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema: { type: object, additionalProperties: true }
              examples: { usual: { value: {} } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /orders/cancel:
    post:
      operationId: cancelOrdersV2
      summary: "V2, unconfirmed that it still answers: cancel orders"
      x-effect: write
      x-rate-limit: [trading]
      deprecated: true
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, additionalProperties: true }
            examples: { usual: { value: {} } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema: { type: object, additionalProperties: true }
              examples: { usual: { value: {} } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  "/orders/{id}":
    get:
      operationId: getOrderV2
      summary: "V2, unconfirmed that it still answers: read an order"
      x-effect: read
      x-rate-limit: [general]
      deprecated: true
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema: { type: object, additionalProperties: true }
              examples: { usual: { value: {} } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
    delete:
      operationId: cancelOrderV2
      summary: "V2, unconfirmed that it still answers: cancel an order"
      x-effect: write
      x-rate-limit: [trading]
      deprecated: true
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema: { type: object, additionalProperties: true }
              examples: { usual: { value: {} } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /orders/v2:
    get:
      operationId: getOrdersV2
      summary: "V2, unconfirmed that it still answers: read the order book"
      x-effect: read
      x-rate-limit: [general]
      deprecated: true
      parameters:
        - { name: live, in: query, schema: { type: string } }
        - { name: executed, in: query, schema: { type: string } }
        - { name: tag, in: query, schema: { type: string } }
      responses:
        "200":
          description: Success
          content: { application/json: { schema: { type: [array, object] }, examples: { usual: { value: [] } } } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /portfolio/holdings:
    get:
      operationId: getHoldingsV2
      summary: "V2, unconfirmed that it still answers: read holdings"
      x-effect: read
      x-rate-limit: [general]
      deprecated: true
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema: { type: object, additionalProperties: true }
              examples: { usual: { value: {} } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /portfolio/positions:
    get:
      operationId: getPositionsV2
      summary: "V2, unconfirmed that it still answers: read positions"
      x-effect: read
      x-rate-limit: [general]
      deprecated: true
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema: { type: object, additionalProperties: true }
              examples: { usual: { value: {} } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /portfolio/user_funds_and_margin:
    get:
      operationId: getFundsV2
      summary: "V2, unconfirmed that it still answers: read funds"
      x-effect: read
      x-rate-limit: [general]
      deprecated: true
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema: { type: object, additionalProperties: true }
              examples: { usual: { value: {} } }
        default:
          description: "Failure; 440 means that the session has ended"
          content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  /apibatch/ws:
    get:
      operationId: openMarketSocket
      summary: The market socket. Take its URL from getUserInfo
      x-effect: read
      x-rate-limit: [general]
      x-websocket: true
      responses: { "101": { description: Upgraded } }
  /ws:
    get:
      operationId: openOrderSocket
      summary: "The order socket. Take its URL from getUserInfo; the SDK uses order_service_ws_url instead"
      x-effect: read
      x-rate-limit: [general]
      x-websocket: true
      responses: { "101": { description: Upgraded } }
x-messages:
  marketCommand:
    summary: "Text: subscribe, unsubscribe or change a setting. Its JSON has no spaces"
    direction: send
    schema:
      type: string
      pattern: "^batch_(un)?subscribe \\S+ (index|index_bucket|orderbook|greeks|option|orderbook_depth|socket_interval|post_market) .+$"
    examples: ['batch_subscribe example-token greeks {"instruments":[611]}']
  orderCommand:
    summary: "Text: ask for order updates. The socket at order_service_ws_url sends them unasked"
    direction: send
    schema: { type: string, pattern: "^subscribe \\S+ notifications notification$" }
    examples: [subscribe example-token notifications notification]
  notice:
    summary: "Text: OK, Invalid Token or a free-text error"
    direction: receive
    schema: { type: string }
    examples: [OK]
  BatchWebSocketIndexMessage:
    summary: Decoded protobuf of the index channel
    direction: receive
    schema:
      type: object
      required: [indexes, instruments]
      properties:
        timestamp: { type: integer, format: int64 }
        indexes: { type: array, items: { $ref: "#/components/schemas/PriceTick" } }
        instruments: { type: array, items: { $ref: "#/components/schemas/PriceTick" } }
    examples:
      - { indexes: [], instruments: [{ indexname: INFY, timestamp: 1790000000123456789, index_value: 152030 }] }
  BatchWebSocketIndexBucketMessage:
    summary: Decoded protobuf of the index_bucket channel
    direction: receive
    schema:
      type: object
      required: [indexes, instruments]
      properties:
        timestamp: { type: integer, format: int64 }
        indexes: { type: array, items: { $ref: "#/components/schemas/CandleTick" } }
        instruments: { type: array, items: { $ref: "#/components/schemas/CandleTick" } }
    examples:
      - indexes: []
        instruments: [{ indexname: INFY, interval: 3, open: 152000, high: 152100, low: 151950, close: 152030 }]
  BatchWebSocketOrderbookMessage:
    summary: Decoded protobuf of the orderbook channel. ref_id can be missing
    direction: receive
    schema:
      type: object
      required: [instruments]
      properties:
        timestamp: { type: integer, format: int64 }
        instruments: { type: array, items: { $ref: "#/components/schemas/DepthTick" } }
    examples: [{ instruments: [{ ref_id: 501, bids: [{ price: 152020, quantity: 30 }], asks: [] }] }]
  BatchWebSocketGreeksMessage:
    summary: Decoded protobuf of the greeks channel
    direction: receive
    schema:
      type: object
      required: [instruments]
      properties:
        timestamp: { type: integer, format: int64 }
        instruments: { type: array, items: { $ref: "#/components/schemas/OptionTick" } }
    examples: [{ instruments: [{ ref_id: 611, ts: 1790000000123456789, sp: 152000, delta: 0.5 }] }]
  WebSocketMsgOptionChainUpdate:
    summary: Decoded protobuf of the option channel
    direction: receive
    schema: { $ref: "#/components/schemas/ChainTick" }
    examples:
      - asset: INFY
        expiry: "20270128"
        ce: [{ ref_id: 611, ts: 1790000000123456789, sp: 152000, delta: 0.5 }]
        pe: []
  NubraToClientIntentUpdate:
    summary: Decoded protobuf of the order socket. No frame has been captured
    direction: receive
    schema: { $ref: "#/components/schemas/OrderUpdate" }
    examples: [{ intent_order_response: { intent_order_id: 3001, order_status: 1 }, intent_order_response_type: 1 }]
components:
  securitySchemes:
    session: { type: http, scheme: bearer }
    device: { type: apiKey, in: header, name: x-device-id }
  schemas:
    Failure:
      type: object
      properties: { error: { type: string }, message: { type: string }, nubra_error_code: { type: string } }
    Acknowledgement: { type: object, properties: { message: { type: string } } }
    Exchange: { type: string, enum: [NSE, BSE, MCX] }
    CodeSent:
      type: object
      description: The unit of expiry is unconfirmed.
      required: [temp_token, next]
      properties:
        temp_token: { type: string }
        next: { type: string, enum: [VERIFY_MOBILE, VERIFY_TOTP] }
        flow: { type: string }
        message: { type: string }
        phone: { type: string }
        email: { type: string }
        expiry: { type: integer }
        attempts_left: { type: integer }
    CodeAccepted:
      type: object
      required: [auth_token]
      properties:
        auth_token: { type: string }
        flow: { type: string }
        message: { type: string }
        next: { type: string }
    Session:
      type: object
      required: [session_token]
      properties:
        session_token: { type: string }
        next: { type: string }
        email: { type: string }
        phone: { type: string }
        message: { type: string }
        userId: { type: integer }
    MasterRow:
      type: object
      description: Prices are paise and expiry is YYYYMMDD. Text may be padded with spaces.
      required: [ref_id, stock_name, asset, derivative_type]
      properties:
        ref_id: { type: integer }
        token: { type: integer }
        stock_name: { type: string }
        zanskar_name: { type: string }
        asset: { type: string }
        series: { type: string }
        exchange: { type: string }
        derivative_type: { type: string, enum: [STOCK, FUT, OPT] }
        asset_type: { type: string }
        option_type: { type: string }
        isin: { type: string }
        strike_price: { type: [integer, "null"] }
        expiry: { type: [integer, "null"] }
        lot_size: { type: integer }
        tick_size: { type: integer }
        underlying_prev_close: { type: [integer, "null"] }
        prev_close: { type: [integer, "null"] }
        freeze_qty_limit: { type: [integer, "null"] }
        zanskar_id: { type: [integer, "null"] }
        asset_code: { type: [string, integer, "null"] }
    Price:
      type: object
      description: "Paise; change is a percentage."
      required: [price]
      properties:
        message: { type: string }
        exchange: { type: string }
        price: { type: integer }
        prev_close: { type: integer }
        change: { type: [number, "null"] }
    BookLevel:
      type: object
      description: "Price in paise, quantity and number of orders."
      properties: { p: { type: integer }, q: { type: integer }, o: { type: integer } }
    OrderBook:
      type: object
      description: ts is in nanoseconds.
      properties:
        inst_id: { type: integer }
        ref_id: { type: integer }
        ts: { type: integer, format: int64 }
        bid: { type: [array, "null"], items: { $ref: "#/components/schemas/BookLevel" } }
        ask: { type: [array, "null"], items: { $ref: "#/components/schemas/BookLevel" } }
        ltp: { type: integer }
        ltq: { type: integer }
        volume: { type: integer }
        prev_close: { type: integer }
    ChainOption:
      type: object
      description: "sp is the strike in paise, ls the lot size and iv a fraction."
      required: [ref_id, sp]
      properties:
        ref_id: { type: integer }
        inst_id: { type: integer }
        ts: { type: integer, format: int64 }
        sp: { type: integer }
        ls: { type: integer }
        ltp: { type: [integer, "null"] }
        oi: { type: [integer, "null"] }
        volume: { type: [integer, "null"] }
        ltpchg: { type: [number, "null"] }
        iv: { type: [number, "null"] }
        delta: { type: [number, "null"] }
        gamma: { type: [number, "null"] }
        theta: { type: [number, "null"] }
        vega: { type: [number, "null"] }
    Chain:
      type: object
      description: cp is the underlying's price in paise.
      required: [expiry]
      properties:
        asset: { type: string }
        exchange: { type: string }
        expiry: { type: string }
        atm: { type: integer }
        cp: { type: integer }
        all_expiries: { type: array, items: { type: string } }
        ce: { type: [array, "null"], items: { $ref: "#/components/schemas/ChainOption" } }
        pe: { type: [array, "null"], items: { $ref: "#/components/schemas/ChainOption" } }
    SeriesField:
      type: string
      enum:
        - open
        - high
        - low
        - close
        - tick_volume
        - cumulative_volume
        - cumulative_volume_premium
        - cumulative_volume_delta
        - cumulative_oi
        - cumulative_call_oi
        - cumulative_put_oi
        - cumulative_fut_oi
        - l1bid
        - l1ask
        - theta
        - delta
        - gamma
        - vega
        - iv_bid
        - iv_ask
        - iv_mid
    SeriesQuery:
      type: object
      required: [exchange, type, fields, startDate, endDate, interval, values]
      properties:
        exchange: { $ref: "#/components/schemas/Exchange" }
        type: { type: string, enum: [STOCK, INDEX, OPT, FUT, CHAIN] }
        fields: { type: array, items: { $ref: "#/components/schemas/SeriesField" } }
        startDate: { type: string, format: date-time }
        endDate: { type: string, format: date-time }
        interval: { type: string, enum: ["1s", "10s", "1m", "2m", "3m", "5m", "15m", "30m", "1h", "1d", "1w", "1mt"] }
        intraDay: { type: boolean }
        realTime: { type: boolean }
        values: { type: array, items: { type: string }, minItems: 1, maxItems: 10 }
    SeriesPoint:
      type: object
      required: [ts]
      properties: { ts: { type: integer, format: int64 }, v: { type: [number, "null"] } }
    Threshold:
      type: object
      description: "A price in paise, or disabled."
      properties: { value: { type: integer }, disabled: { type: boolean } }
    EntryConfig:
      type: object
      properties:
        entryTime: { type: string, format: date-time }
        triggers:
          type: object
          properties:
            ltp:
              type: object
              properties:
                above: { $ref: "#/components/schemas/Threshold" }
                below: { $ref: "#/components/schemas/Threshold" }
                atOrAbove: { $ref: "#/components/schemas/Threshold" }
                atOrBelow: { $ref: "#/components/schemas/Threshold" }
    ExitConfig:
      type: object
      properties:
        exitTime: { type: string, format: date-time }
        stoplossParams:
          type: object
          properties:
            stoplossTriggerPrice: { $ref: "#/components/schemas/Threshold" }
            stoplossLimitPrice: { $ref: "#/components/schemas/Threshold" }
            stoplossTrailJump: { type: number }
        targetParams:
          type: object
          properties:
            targetProfitTriggerPrice: { $ref: "#/components/schemas/Threshold" }
            targetProfitLimitPrice: { $ref: "#/components/schemas/Threshold" }
    Iceberg:
      type: object
      description: One of the two.
      properties: { maxQtyPerLeg: { type: integer }, numberOfLegs: { type: integer } }
    NewOrder:
      type: object
      description: "A strategy has legs and no refId, is always a BUY, and has a negative entryPrice for a credit."
      required: [qty, side, isMultiLeg, deliveryType, priceType, validityType, executionMode]
      properties:
        refId: { type: integer }
        qty: { type: integer }
        side: { type: string, enum: [BUY, SELL] }
        isMultiLeg: { type: boolean }
        deliveryType: { type: string, enum: [IDAY, CNC] }
        priceType: { type: string, enum: [LIMIT, MARKET] }
        validityType: { type: string, enum: [DAY, IOC, GTE, AMO] }
        executionMode: { type: string, enum: [ENTRY, EXIT, ENTRY_AND_EXIT] }
        entryPrice: { type: integer }
        goodTillDate: { type: string, format: date-time }
        entryConfig: { $ref: "#/components/schemas/EntryConfig" }
        exitConfig: { $ref: "#/components/schemas/ExitConfig" }
        icebergInfo: { $ref: "#/components/schemas/Iceberg" }
        echoFields: { type: string }
        algoId: { type: string }
        legs:
          type: array
          items:
            type: object
            required: [refId, unitQty]
            properties: { refId: { type: integer }, unitQty: { type: integer } }
        stratTags: { type: array, items: { type: string, pattern: "^[A-Za-z0-9-]+$" }, maxItems: 1 }
    OrderChange:
      type: object
      required: [orderId]
      properties:
        orderId: { type: integer, format: int64 }
        qty: { type: integer }
        deliveryType: { type: string, enum: [IDAY, CNC] }
        priceType: { type: string, enum: [LIMIT, MARKET] }
        validityType: { type: string, enum: [DAY, IOC, GTE, AMO] }
        executionMode: { type: string, enum: [ENTRY, EXIT, ENTRY_AND_EXIT] }
        entryPrice: { type: integer }
        goodTillDate: { type: string, format: date-time }
        entryConfig: { $ref: "#/components/schemas/EntryConfig" }
        exitConfig: { $ref: "#/components/schemas/ExitConfig" }
        icebergInfo: { $ref: "#/components/schemas/Iceberg" }
        echoFields: { type: string }
    OrderListing:
      type: object
      properties:
        refId: { type: integer }
        lotSize: { type: integer }
        tickSize: { type: integer }
        exchange: { type: string }
        asset: { type: string }
        stockName: { type: string }
        symbol: { type: string }
        displayName: { type: string }
        derivativeType: { type: string }
        optionType: { type: string }
    OrderLeg:
      type: object
      required: [refId, unitQty]
      properties:
        refId: { type: integer }
        unitQty: { type: integer }
        orderQty: { type: integer }
        filledQty: { type: integer }
        filledPrice: { type: integer }
        refData: { anyOf: [{ $ref: "#/components/schemas/OrderListing" }, { type: "null" }] }
    Order:
      type: object
      description: Prices are paise. A single order can come as isMulti with one leg.
      required: [intentOrderId]
      properties:
        intentOrderId: { type: integer, format: int64 }
        status: { type: string, enum: [OPEN, EXECUTED, REJECTED, GTE, CANCELLED, EXPIRED] }
        intentOrderType: { type: string, enum: [REGULAR, TRIGGER, ICEBERG, FLEXI] }
        exchange: { type: string }
        side: { type: string, enum: [BUY, SELL] }
        isMulti: { type: boolean }
        refId: { type: [integer, "null"] }
        refData: { anyOf: [{ $ref: "#/components/schemas/OrderListing" }, { type: "null" }] }
        legs: { type: [array, "null"], items: { $ref: "#/components/schemas/OrderLeg" } }
        orderQty: { type: integer }
        filledQty: { type: integer }
        orderPrice: { type: [integer, "null"] }
        entryPrice: { type: [integer, "null"] }
        filledPrice: { type: [integer, "null"] }
        ltp: { type: [integer, "null"] }
        deliveryType: { type: string, enum: [IDAY, CNC] }
        priceType: { type: string, enum: [LIMIT, MARKET] }
        validityType: { type: string, enum: [DAY, IOC, GTE, AMO] }
        executionMode: { type: string, enum: [ENTRY, EXIT, ENTRY_AND_EXIT] }
        stratTags: { type: [array, "null"], items: { type: string } }
        echoFields: { type: [string, "null"] }
        rejectionMsg: { type: [string, "null"] }
        positionId: { type: [string, "null"] }
        goodTillDate: { type: [string, "null"] }
        entryConfig:
          type: [object, "null"]
          properties:
            entryTime: { type: [string, "null"] }
            conditions:
              type: [array, "null"]
              items:
                type: object
                properties: { kind: { type: string }, status: { type: string }, threshold: { type: integer } }
        exitConfig:
          type: [array, "null"]
          items:
            type: object
            properties:
              exitTriggerKind: { type: string }
              conditionKind: { type: string }
              exitTime: { type: string }
              status: { type: string }
              triggerPrice: { type: integer }
              limitPrice: { type: integer }
              trailJump: { type: number }
        exchangeOrderIds:
          type: object
          additionalProperties: { type: array, items: { type: integer, format: int64 } }
        timestamps:
          type: object
          properties:
            intentCreatedAt: { $ref: "#/components/schemas/OrderTime" }
            sentToColoAt: { $ref: "#/components/schemas/OrderTime" }
            filledAt: { $ref: "#/components/schemas/OrderTime" }
            cancelledAt: { $ref: "#/components/schemas/OrderTime" }
            lastModifiedAt: { $ref: "#/components/schemas/OrderTime" }
            lastUpdatedAt: { $ref: "#/components/schemas/OrderTime" }
    OrderTime: { type: [string, integer], description: "RFC 3339 with up to nine decimals, or epoch milliseconds." }
    FundsRequired:
      type: object
      description: Paise.
      properties:
        code: { type: integer }
        totalFundsRequired: { type: number }
        willDefaultBePlacedAsAmo: { type: boolean }
        willBeAutoSliced: { type: boolean }
        marginInfo:
          type: object
          properties: { totalMargin: { type: number }, message: { type: [string, "null"] } }
        brokerageInfo: { type: object, properties: { totalChargesFloat: { type: number } } }
    Holding:
      type: object
      description: "The documentation has quantity and lastTradedPrice; Nubra's SDK reads them from qty and ltp."
      required: [refId, symbol]
      properties:
        refId: { type: integer }
        symbol: { type: string }
        exchange: { type: string }
        asset: { type: string }
        quantity: { type: integer }
        qty: { type: integer }
        ltp: { type: integer }
        pledgedQty: { type: integer }
        t1Qty: { type: integer }
        avgPrice: { type: integer }
        prevClose: { type: integer }
        lastTradedPrice: { type: integer }
        investedValue: { type: integer }
        currentValue: { type: integer }
        netPnl: { type: integer }
        dayPnl: { type: integer }
        marginBenefit: { type: integer }
        availableToPledge: { type: integer }
        netPnlChg: { type: number }
        haircut: { type: number }
        isPledgeable: { type: boolean }
    Position:
      type: object
      description: "The documentation has netQuantity, buyQuantity, sellQuantity and lastTradedPrice; the service sends netQty, buyQty, sellQty and ltp."
      required: [refId, symbol]
      properties:
        refId: { type: integer }
        symbol: { type: string }
        exchange: { type: string }
        asset: { type: string }
        assetType: { type: string }
        derivativeType: { type: string }
        deliveryType: { type: string }
        orderSide: { type: string }
        netQuantity: { type: integer }
        buyQuantity: { type: integer }
        sellQuantity: { type: integer }
        lastTradedPrice: { type: integer }
        netQty: { type: integer }
        buyQty: { type: integer }
        sellQty: { type: integer }
        ltp: { type: integer }
        avgPrice: { type: integer }
        avgBuyPrice: { type: integer }
        avgSellPrice: { type: integer }
        pnl: { type: integer }
        pnlChg: { type: number }
    Trade:
      type: object
      description: A row from the back office. Its prices are taken to be rupees, and the form of its dates is unconfirmed.
      properties:
        trade_no: { type: [string, "null"] }
        order_no: { type: [string, "null"] }
        trade_date: { type: [string, "null"] }
        trade_time: { type: [string, "null"] }
        trade_type: { type: [string, "null"] }
        symbol: { type: [string, "null"] }
        cap_symbol: { type: [string, "null"] }
        instrument: { type: [string, "null"] }
        exchange: { type: [string, "null"] }
        segment: { type: [string, "null"] }
        expiry_date: { type: [string, "null"] }
        option_type: { type: [string, "null"] }
        strike_price: { type: [number, "null"] }
        quantity: { type: [integer, "null"] }
        price: { type: [number, "null"] }
        amount: { type: [number, "null"] }
    Funds:
      type: object
      description: Paise.
      required: [clientCode]
      properties:
        clientCode: { type: string }
        netMarginAvailable: { type: integer }
        startOfDayFunds: { type: integer }
        payInCredit: { type: integer }
        payOutDebit: { type: integer }
        netDerivativePremBuy: { type: integer }
        netDerivativePremSell: { type: integer }
        netDerivativePrem: { type: integer }
        cashBlockedCncTraded: { type: integer }
        cashBlockedCncOpen: { type: integer }
        cashBlockedDerivOpen: { type: integer }
        cashCncTradedAndOpen: { type: integer }
        mtmDeriv: { type: integer }
        mtmEqIdayCnc: { type: integer }
        mtmEqDelivery: { type: integer }
        netTradingAmount: { type: integer }
        netWithdrawalAmount: { type: integer }
        totalPayinCash: { type: integer }
        startOfDayCollateral: { type: integer }
        idayCollateralPledge: { type: integer }
        idayCollateralPledgeSell: { type: integer }
        totalCollateral: { type: integer }
        marginUsedDerivTraded: { type: integer }
        marginBlockDerivOpenOrder: { type: integer }
        marginUsedEqIday: { type: integer }
        marginBlockedEqIdayOpen: { type: integer }
        totalMarginBlocked: { type: integer }
        derivativeMarginBlocked: { type: integer }
        brokerage: { type: integer }
    PriceTick:
      type: object
      properties:
        indexname: { type: string }
        exchange: { type: string }
        timestamp: { type: integer, format: int64 }
        index_value: { type: integer, format: int64 }
        high_index_value: { type: integer, format: int64 }
        low_index_value: { type: integer, format: int64 }
        volume: { type: integer, format: int64 }
        tick_volume: { type: integer, format: int64 }
        prev_close: { type: integer, format: int64 }
        volume_oi: { type: integer, format: int64 }
        changepercent: { type: number }
    CandleTick:
      type: object
      properties:
        indexname: { type: string }
        exchange: { type: string }
        interval: { type: integer }
        timestamp: { type: integer, format: int64 }
        open: { type: integer, format: int64 }
        high: { type: integer, format: int64 }
        low: { type: integer, format: int64 }
        close: { type: integer, format: int64 }
        bucket_volume: { type: integer, format: int64 }
        tick_volume: { type: integer, format: int64 }
        cumulative_volume: { type: integer, format: int64 }
        bucket_timestamp: { type: integer, format: int64 }
    DepthLevel:
      type: object
      properties:
        price: { type: integer, format: int64 }
        quantity: { type: integer, format: int64 }
        orders: { type: integer, format: int64 }
    DepthTick:
      type: object
      required: [bids, asks]
      properties:
        inst_id: { type: integer }
        timestamp: { type: integer, format: int64 }
        ltp: { type: integer, format: int64 }
        ltq: { type: integer, format: int64 }
        volume: { type: integer, format: int64 }
        ref_id: { type: integer, format: int64 }
        bids: { type: array, items: { $ref: "#/components/schemas/DepthLevel" } }
        asks: { type: array, items: { $ref: "#/components/schemas/DepthLevel" } }
    OptionTick:
      type: object
      properties:
        inst_id: { type: integer, format: int64 }
        ts: { type: integer, format: int64 }
        sp: { type: integer, format: int64 }
        ltp: { type: integer, format: int64 }
        oi: { type: integer, format: int64 }
        volume: { type: integer, format: int64 }
        ref_id: { type: integer, format: int64 }
        prev_oi: { type: integer, format: int64 }
        price_pcp: { type: integer, format: int64 }
        ls: { type: integer }
        ltpchg: { type: number }
        iv: { type: number }
        delta: { type: number }
        gamma: { type: number }
        theta: { type: number }
        vega: { type: number }
    ChainTick:
      type: object
      required: [ce, pe]
      properties:
        asset: { type: string }
        expiry: { type: string }
        exchange: { type: string }
        ce: { type: array, items: { $ref: "#/components/schemas/OptionTick" } }
        pe: { type: array, items: { $ref: "#/components/schemas/OptionTick" } }
        atm: { type: integer, format: int64 }
        currentprice: { type: integer, format: int64 }
    UpdateListing:
      type: object
      properties:
        ref_id: { type: integer, format: int64 }
        token: { type: integer, format: int64 }
        lot_size: { type: integer, format: int64 }
        stock_name: { type: string }
        asset: { type: string }
        exchange: { type: string }
        derivative_type: { type: string }
        display_name: { type: string }
    OrderUpdate:
      type: object
      description: Enums are their protobuf numbers. The unit of the times is unconfirmed.
      required: [intent_order_response]
      properties:
        intent_order_response_type: { type: integer }
        intent_order_requst_type: { type: integer }
        intent_order_response:
          type: object
          required: [intent_order_id]
          properties:
            intent_order_id: { type: integer, format: int64 }
            order_status: { type: integer }
            delivery_type: { type: integer }
            price_type: { type: integer }
            validity_type: { type: integer }
            execution_mode: { type: integer }
            order_side: { type: integer }
            intent_order_type: { type: integer }
            filled_at: { type: integer, format: int64 }
            order_qty: { type: integer, format: int64 }
            filled_qty: { type: integer, format: int64 }
            expiry_time: { type: integer, format: int64 }
            ltp: { type: integer, format: int64 }
            order_price: { type: integer, format: int64 }
            filled_price: { type: integer, format: int64 }
            entry_price: { type: integer, format: int64 }
            ref_id: { type: integer, format: int64 }
            strat_tags: { type: array, items: { type: string } }
            is_admin: { type: boolean }
            is_multi: { type: boolean }
            echo_fields: { type: string }
            position_id: { type: string }
            rejection_msg: { type: string }
            refdata: { $ref: "#/components/schemas/UpdateListing" }
            entry_config:
              type: object
              properties:
                entry_time: { type: integer, format: int64 }
                conditions:
                  type: array
                  items:
                    type: object
                    properties:
                      threshold: { type: integer, format: int64 }
                      status: { type: integer }
                      kind: { type: object, properties: { ltp_condition_kind: { type: integer } } }
            exit_triggers:
              type: array
              items:
                type: object
                properties:
                  kind: { type: integer }
                  condition_kind: { type: integer }
                  status: { type: integer }
                  trigger_price: { type: integer, format: int64 }
                  limit_price: { type: integer, format: int64 }
                  trail_jump: { type: integer, format: int64 }
                  exit_time: { type: integer, format: int64 }
            legs:
              type: array
              items:
                type: object
                properties:
                  ref_id: { type: integer, format: int64 }
                  filled_price: { type: integer, format: int64 }
                  unit_qty: { type: integer }
                  filled_qty: { type: integer }
                  order_qty: { type: integer }
                  refdata: { $ref: "#/components/schemas/UpdateListing" }
            trade_fill:
              type: object
              properties:
                trade_qty: { type: integer, format: int64 }
                trade_price: { type: integer, format: int64 }
                ref_id: { type: integer, format: int64 }
            iceberg_info:
              type: object
              properties: { number_of_legs: { type: integer }, max_qty_per_leg: { type: integer } }
            nubra_timestamps:
              type: object
              properties:
                intent_created_at: { type: integer, format: int64 }
                sent_to_colo_at: { type: integer, format: int64 }
                filled_at: { type: integer, format: int64 }
                cancelled_at: { type: integer, format: int64 }
                last_modified_at: { type: integer, format: int64 }
                last_updated_at: { type: integer, format: int64 }
