openapi: "3.1.0"

info:
  title: Fyers API v3
  version: "3"
  description: "Written for Brokerline, since Fyers publishes no description. Prices are in rupees, and times in text are Indian."

servers: [{ url: "https://api-t1.fyers.in/api/v3" }]

security: [{ token: [] }]

# The Standard plan. Trading and account calls are taken to share one budget.
x-rate-limits:
  data: [{ limit: 5, seconds: 1 }, { limit: 50, seconds: 60 }, { limit: 5000, seconds: 86400 }]
  trading: [{ limit: 10, seconds: 1 }, { limit: 200, seconds: 60 }, { limit: 100000, seconds: 86400 }]
  orders: [{ limit: 10, seconds: 1 }]
  smartOrders: [{ limit: 100, seconds: 86400 }]

paths:
  /generate-authcode:
    get:
      operationId: authorize
      summary: "The log-in page for a browser, which ends at the redirect URI"
      x-effect: session
      x-rate-limit: [trading]
      parameters:
        - { name: client_id, in: query, required: true, schema: { type: string }, example: QX71DEMO4K-200 }
        - name: redirect_uri
          in: query
          required: true
          schema: { type: string }
          example: "https://127.0.0.1:8182/callback"
        - { name: response_type, in: query, required: true, schema: { type: string, enum: [code] }, example: code }
        - { name: state, in: query, required: true, schema: { type: string }, example: k3Jq }
        - { name: code_challenge, in: query, schema: { type: string } }
        - { name: nonce, in: query, schema: { type: string } }
        - { name: scope, in: query, schema: { type: string } }
      responses:
        "302": { description: "To the redirect URI, with s, code, auth_code and state" }
        default: { $ref: "#/components/responses/Failure" }
  /validate-authcode:
    post:
      operationId: exchangeAuthCode
      summary: Exchange an auth code for an access token
      x-effect: session
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [grant_type, code]
              properties:
                grant_type: { type: string, enum: [authorization_code] }
                appIdHash: { type: string, description: "Hex SHA-256 of appId:secret" }
                code_verifier: { type: string, description: "In place of appIdHash, in a PKCE variant of 2023" }
                code: { type: string }
            examples:
              example:
                value:
                  grant_type: authorization_code
                  appIdHash: "5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e"
                  code: example.auth.code
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [access_token]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  access_token: { type: string }
                  refresh_token: { type: string }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    access_token: example.access.token
                    refresh_token: example.refresh.token
        default: { $ref: "#/components/responses/Failure" }
  /validate-refresh-token:
    post:
      operationId: refreshAccessToken
      summary: Renew an access token. Discontinued on 1 April 2026
      x-effect: session
      x-rate-limit: [trading]
      deprecated: true
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [grant_type, appIdHash, refresh_token, pin]
              properties:
                grant_type: { type: string, enum: [refresh_token] }
                appIdHash: { type: string }
                refresh_token: { type: string }
                pin: { type: string }
            examples:
              example:
                value:
                  grant_type: refresh_token
                  appIdHash: "5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e"
                  refresh_token: example.refresh.token
                  pin: "0000"
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [access_token]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  access_token: { type: string }
              examples:
                example: { value: { s: ok, code: 200, message: "", access_token: example.access.token } }
        default: { $ref: "#/components/responses/Failure" }
  /logout:
    post:
      operationId: logOut
      summary: "Revoke this app's token"
      x-effect: session
      x-rate-limit: [trading]
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Done" }
              examples: { example: { value: { s: ok, code: 200, message: Done } } }
        default: { $ref: "#/components/responses/Failure" }
  /send_login_otp_v2:
    servers: [{ url: "https://api-t2.fyers.in/vagator/v2" }]
    post:
      operationId: startLogin
      summary: "Unattended log-in, step 1: name the user (undocumented)"
      x-effect: session
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [fy_id, app_id]
              properties:
                fy_id: { type: string, description: The user id in base64 }
                app_id: { type: string, enum: ["2"] }
            examples: { example: { value: { fy_id: Wlo0ODIx, app_id: "2" } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [request_key]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  request_key: { type: string }
              examples: { example: { value: { s: ok, code: 200, message: "", request_key: example-request-key } } }
        default: { $ref: "#/components/responses/Failure" }
  /verify_otp:
    servers: [{ url: "https://api-t2.fyers.in/vagator/v2" }]
    post:
      operationId: verifyTotp
      summary: "Unattended log-in, step 2: the TOTP code (undocumented)"
      x-effect: session
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [request_key, otp]
              properties: { request_key: { type: string }, otp: { type: string } }
            examples: { example: { value: { request_key: example-request-key, otp: "314159" } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [request_key]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  request_key: { type: string }
              examples: { example: { value: { s: ok, code: 200, message: "", request_key: example-request-key } } }
        default: { $ref: "#/components/responses/Failure" }
  /verify_pin_v2:
    servers: [{ url: "https://api-t2.fyers.in/vagator/v2" }]
    post:
      operationId: verifyPin
      summary: "Unattended log-in, step 3: the PIN (undocumented)"
      x-effect: session
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [request_key, identity_type, identifier]
              properties:
                request_key: { type: string }
                identity_type: { type: string, enum: [pin] }
                identifier: { type: string, description: The PIN in base64 }
            examples:
              example: { value: { request_key: example-request-key, identity_type: pin, identifier: "MDAwMA==" } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data:
                    type: object
                    required: [access_token]
                    properties: { access_token: { type: string, description: Good for step 4 only } }
              examples:
                example: { value: { s: ok, code: 200, message: "", data: { access_token: example.login.token } } }
        default: { $ref: "#/components/responses/Failure" }
  /token:
    post:
      operationId: issueAuthCode
      summary: "Unattended log-in, step 4: an auth code, in the body of a 308 (undocumented)"
      x-effect: session
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [fyers_id, app_id, appType, redirect_uri, response_type, state]
              properties:
                fyers_id: { type: string }
                app_id: { type: string }
                appType: { type: string }
                redirect_uri: { type: string }
                response_type: { type: string, enum: [code] }
                state: { type: string }
                code_challenge: { type: string }
                scope: { type: string }
                nonce: { type: string }
                create_cookie: { type: boolean }
            examples:
              example:
                value:
                  fyers_id: ZZ4821
                  app_id: QX71DEMO4K
                  appType: "200"
                  redirect_uri: "https://127.0.0.1:8182/callback"
                  response_type: code
                  state: k3Jq
                  code_challenge: ""
                  scope: ""
                  nonce: ""
                  create_cookie: true
      responses:
        "308":
          description: "To be read, not followed"
          content:
            application/json:
              schema:
                type: object
                required: [Url]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  Url: { type: string }
              examples:
                example:
                  value:
                    s: ok
                    code: 308
                    message: ""
                    Url: "https://127.0.0.1:8182/callback?auth_code=example.auth.code&state=k3Jq"
        default: { $ref: "#/components/responses/Failure" }
  /profile:
    get:
      operationId: getProfile
      summary: The user
      x-effect: read
      x-rate-limit: [trading]
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data: { $ref: "#/components/schemas/Profile" }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data:
                      fy_id: ZZ4821
                      name: SAMPLE HOLDER
                      display_name: Sample
                      image: ""
                      email_id: "holder@example.org"
                      PAN: ZZZZZ9999Z
                      mobile_number: "9999999999"
                      pin_change_date: "02-09-2026 08:15:00"
                      pwd_change_date: "02-09-2026 08:15:00"
                      pwd_to_expire: 61
                      totp: true
                      ddpi_enabled: true
                      mtf_enabled: false
        default: { $ref: "#/components/responses/Failure" }
  /funds:
    get:
      operationId: getFunds
      summary: Cash and limits
      x-effect: read
      x-rate-limit: [trading]
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [fund_limit]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  fund_limit: { type: array, items: { $ref: "#/components/schemas/FundLimit" } }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    fund_limit: [{ id: 10, title: Available, equityAmount: 73410.25, commodityAmount: 0 }]
        default: { $ref: "#/components/responses/Failure" }
  /holdings:
    get:
      operationId: getHoldings
      summary: Shares in the demat account
      x-effect: read
      x-rate-limit: [trading]
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [holdings]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  holdings: { type: array, items: { $ref: "#/components/schemas/Holding" } }
                  overall:
                    type: object
                    properties:
                      count_total: { type: integer }
                      total_investment: { type: number }
                      total_current_value: { type: number }
                      total_pl: { type: number }
                      pnl_perc: { type: number }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    holdings:
                      - id: 0
                        symbol: "NSE:ACME-EQ"
                        fyToken: "10100000007001"
                        isin: INE000Z01011
                        exchange: 10
                        segment: 10
                        holdingType: HLD
                        quantity: 40
                        remainingQuantity: 40
                        qty_t1: 0
                        remainingPledgeQuantity: 0
                        collateralQuantity: 0
                        costPrice: 480.5
                        marketVal: 20564
                        ltp: 514.1
                        pl: 1344
                    overall:
                      count_total: 1
                      total_investment: 19220
                      total_current_value: 20564
                      total_pl: 1344
                      pnl_perc: 6.99
        default: { $ref: "#/components/responses/Failure" }
  /orders:
    get:
      operationId: getOrders
      summary: "Today's orders"
      x-effect: read
      x-rate-limit: [trading]
      parameters:
        - { name: id, in: query, schema: { type: string } }
        - { name: order_tag, in: query, schema: { type: string, description: With its prefix } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [orderBook]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  orderBook: { type: array, items: { $ref: "#/components/schemas/Order" } }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    orderBook:
                      - id: "26110400000417"
                        id_fyers: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11"
                        exchOrdId: "1300000000552901"
                        clientId: ZZ4821
                        pan: ""
                        symbol: "NSE:ACME-EQ"
                        ex_sym: ACME
                        description: ACME MILLS
                        fyToken: "10100000007001"
                        exchange: 10
                        segment: 10
                        instrument: 0
                        type: 1
                        side: 1
                        productType: CNC
                        status: 6
                        message: ""
                        qty: 12
                        filledQty: 0
                        remainingQuantity: 12
                        disclosedQty: 0
                        discloseQty: 0
                        dqQtyRem: 0
                        limitPrice: 512.35
                        stopPrice: 0
                        tradedPrice: 0
                        stopLoss: 0
                        takeProfit: 0
                        orderValidity: DAY
                        offlineOrder: false
                        orderDateTime: "04-Nov-2026 10:21:07"
                        source: ITS
                        orderTag: "1:rebalance7"
                        orderNumStatus: "26110400000417:6"
                        slNo: 1
                        lp: 514.1
                        ch: 1.6
                        chp: 0.31
        default: { $ref: "#/components/responses/Failure" }
  /tradebook:
    get:
      operationId: getTrades
      summary: "Today's fills"
      x-effect: read
      x-rate-limit: [trading]
      parameters: [{ name: order_tag, in: query, schema: { type: string } }]
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [tradeBook]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  tradeBook: { type: array, items: { $ref: "#/components/schemas/Trade" } }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    tradeBook:
                      - tradeNumber: "90417"
                        orderNumber: "26110400000417"
                        exchangeOrderNo: "1300000000552901"
                        row: "90417"
                        clientId: ZZ4821
                        symbol: "NSE:ACME-EQ"
                        fyToken: "10100000007001"
                        exchange: 10
                        segment: 10
                        side: 1
                        orderType: 1
                        productType: CNC
                        tradedQty: 12
                        tradePrice: 512.35
                        tradeValue: 6148.2
                        orderDateTime: "04-Nov-2026 10:21:07"
                        orderTag: "1:rebalance7"
        default: { $ref: "#/components/responses/Failure" }
  /positions:
    get:
      operationId: getPositions
      summary: "Open positions, and those closed today"
      x-effect: read
      x-rate-limit: [trading]
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [netPositions]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  netPositions: { type: array, items: { $ref: "#/components/schemas/Position" } }
                  overall:
                    type: object
                    properties:
                      count_total: { type: integer }
                      count_open: { type: integer }
                      pl_total: { type: number }
                      pl_realized: { type: number }
                      pl_unrealized: { type: number }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    netPositions:
                      - id: "NSE:ACME-EQ-CNC"
                        symbol: "NSE:ACME-EQ"
                        fyToken: "10100000007001"
                        exchange: 10
                        segment: 10
                        productType: CNC
                        side: 1
                        qty: 12
                        netQty: 12
                        netAvg: 512.35
                        avgPrice: 512.35
                        buyQty: 12
                        buyAvg: 512.35
                        buyVal: 6148.2
                        sellQty: 0
                        sellAvg: 0
                        sellVal: 0
                        cfBuyQty: 0
                        cfSellQty: 0
                        dayBuyQty: 12
                        daySellQty: 0
                        ltp: 514.1
                        pl: 21
                        realized_profit: 0
                        unrealized_profit: 21
                        crossCurrency: "N"
                        rbiRefRate: 1
                        qtyMulti_com: 1
                        slNo: 0
                    overall: { count_total: 1, count_open: 1, pl_total: 21, pl_realized: 0, pl_unrealized: 21 }
        default: { $ref: "#/components/responses/Failure" }
    delete:
      operationId: exitPositions
      summary: Close positions at the market. Fyers reads a body without a selection as all of them
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  required: [id]
                  properties:
                    id:
                      anyOf:
                        - { type: string, minLength: 1 }
                        - { type: array, items: { type: string, minLength: 1 }, minItems: 1 }
                    pending_orders_cancel: { type: integer, enum: [1, 0] }
                - type: object
                  required: [exit_all]
                  properties:
                    exit_all: { type: integer, enum: [1] }
                    pending_orders_cancel: { type: integer, enum: [1, 0] }
                - type: object
                  required: [segment, side, productType]
                  properties:
                    segment: { type: array, items: { $ref: "#/components/schemas/Segment" }, minItems: 1 }
                    side: { type: array, items: { $ref: "#/components/schemas/Side" }, minItems: 1 }
                    productType: { type: array, items: { $ref: "#/components/schemas/Product" }, minItems: 1 }
                    pending_orders_cancel: { type: integer, enum: [1, 0] }
            examples: { example: { value: { id: "NSE:ACME-EQ-CNC" } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Done" }
              examples: { example: { value: { s: ok, code: 200, message: Done } } }
        default: { $ref: "#/components/responses/Failure" }
    post:
      operationId: convertPosition
      summary: Move a position to another product
      x-effect: write
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [symbol, overnight, positionSide, convertQty, convertFrom, convertTo]
              properties:
                symbol: { type: string, description: "The position's id" }
                overnight: { type: integer, enum: [0, 1] }
                positionSide: { $ref: "#/components/schemas/Side" }
                convertQty: { type: integer, minimum: 1 }
                convertFrom: { $ref: "#/components/schemas/Product" }
                convertTo: { $ref: "#/components/schemas/Product" }
            examples:
              example:
                value:
                  symbol: "NSE:ACME-EQ-INTRADAY"
                  overnight: 0
                  positionSide: 1
                  convertQty: 12
                  convertFrom: INTRADAY
                  convertTo: CNC
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  positionDetails: { type: integer }
              examples: { example: { value: { s: ok, code: 200, message: "", positionDetails: 1101 } } }
        default: { $ref: "#/components/responses/Failure" }
    patch:
      operationId: protectPosition
      summary: "Attach a stop loss or a target to a position; null removes one"
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [positionId]
              properties:
                positionId: { type: string, minLength: 1 }
                stopLoss: { type: [number, "null"] }
                takeProfit: { type: [number, "null"] }
                qty: { type: integer, minimum: 1 }
                legType: { type: integer, enum: [1, 2], description: "1 points, 2 percent" }
            examples:
              example:
                value: { positionId: "NSE:ACME-EQ-CNC", stopLoss: 6, takeProfit: 14, qty: 12, legType: 1 }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples:
                example:
                  value: { s: ok, code: 1101, message: Queued, id_fyers: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" }
        default: { $ref: "#/components/responses/Failure" }
  /orders/sync:
    post:
      operationId: placeOrder
      summary: Place an order. A sliced one is answered like a batch
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OrderTicket" }
            examples:
              example:
                value:
                  symbol: "NSE:ACME-EQ"
                  qty: 12
                  type: 1
                  side: 1
                  productType: CNC
                  limitPrice: 512.35
                  stopPrice: 0
                  disclosedQty: 0
                  validity: DAY
                  offlineOrder: false
                  orderTag: rebalance7
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Placement" }
              examples: { example: { value: { s: ok, code: 1101, message: Accepted, id: "26110400000417" } } }
        default: { $ref: "#/components/responses/Failure" }
    patch:
      operationId: modifyOrder
      summary: Change a working order
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OrderChange" }
            examples: { example: { value: { id: "26110400000417", type: 1, limitPrice: 511.9, qty: 12 } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples: { example: { value: { s: ok, code: 1101, message: Accepted, id: "26110400000417" } } }
        default: { $ref: "#/components/responses/Failure" }
    delete:
      operationId: cancelOrder
      summary: Cancel an order
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OrderReference" }
            examples: { example: { value: { id: "26110400000417" } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples: { example: { value: { s: ok, code: 1101, message: Accepted, id: "26110400000417" } } }
        default: { $ref: "#/components/responses/Failure" }
  "/orders/{id}/sync":
    delete:
      operationId: cancelOrderById
      summary: Cancel an order named in the path
      x-effect: write
      x-rate-limit: [trading, orders]
      parameters: [{ name: id, in: path, required: true, schema: { type: string }, example: "26110400000417" }]
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples: { example: { value: { s: ok, code: 1101, message: Accepted, id: "26110400000417" } } }
        default: { $ref: "#/components/responses/Failure" }
  /multi-order/sync:
    post:
      operationId: placeOrders
      summary: "Place up to ten orders, each with a result of its own"
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: array, items: { $ref: "#/components/schemas/OrderTicket" }, minItems: 1, maxItems: 10 }
            examples:
              example:
                value:
                  - symbol: "NSE:ACME-EQ"
                    qty: 12
                    type: 1
                    side: 1
                    productType: CNC
                    limitPrice: 512.35
                    stopPrice: 0
                    disclosedQty: 0
                    validity: DAY
                    offlineOrder: false
                    orderTag: rebalance7
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Batch" }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data:
                      - statusCode: 200
                        statusDescription: OK
                        body: { s: ok, code: 1101, message: Accepted, id: "26110400000417" }
        default: { $ref: "#/components/responses/Failure" }
    patch:
      operationId: modifyOrders
      summary: "Modify up to ten orders, each with a result of its own"
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: array, items: { $ref: "#/components/schemas/OrderChange" }, minItems: 1, maxItems: 10 }
            examples: { example: { value: [{ id: "26110400000417", type: 1, limitPrice: 511.9, qty: 12 }] } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Batch" }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data:
                      - statusCode: 200
                        statusDescription: OK
                        body: { s: ok, code: 1101, message: Accepted, id: "26110400000417" }
        default: { $ref: "#/components/responses/Failure" }
    delete:
      operationId: cancelOrders
      summary: "Cancel up to ten orders, each with a result of its own"
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              items: { $ref: "#/components/schemas/OrderReference" }
              minItems: 1
              maxItems: 10
            examples: { example: { value: [{ id: "26110400000417" }] } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Batch" }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data:
                      - statusCode: 200
                        statusDescription: OK
                        body: { s: ok, code: 1101, message: Accepted, id: "26110400000417" }
        default: { $ref: "#/components/responses/Failure" }
  /orders/async:
    post:
      operationId: placeOrderAsync
      summary: "Queue a request to place an order; only id_fyers comes back"
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OrderTicket" }
            examples:
              example:
                value:
                  symbol: "NSE:ACME-EQ"
                  qty: 12
                  type: 1
                  side: 1
                  productType: CNC
                  limitPrice: 512.35
                  stopPrice: 0
                  disclosedQty: 0
                  validity: DAY
                  offlineOrder: false
                  orderTag: rebalance7
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples:
                example:
                  value: { s: ok, code: 1101, message: Queued, id_fyers: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" }
        default: { $ref: "#/components/responses/Failure" }
    patch:
      operationId: modifyOrderAsync
      summary: "Queue a request to modify an order; only id_fyers comes back"
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OrderChange" }
            examples: { example: { value: { id: "26110400000417", type: 1, limitPrice: 511.9, qty: 12 } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples:
                example:
                  value: { s: ok, code: 1101, message: Queued, id_fyers: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" }
        default: { $ref: "#/components/responses/Failure" }
    delete:
      operationId: cancelOrderAsync
      summary: "Queue a request to cancel an order; only id_fyers comes back"
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OrderReference" }
            examples: { example: { value: { id: "26110400000417" } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples:
                example:
                  value: { s: ok, code: 1101, message: Queued, id_fyers: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" }
        default: { $ref: "#/components/responses/Failure" }
  /multi-order/async:
    post:
      operationId: placeOrdersAsync
      summary: "Queue requests to place up to ten orders (the reply is unconfirmed)"
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: array, items: { $ref: "#/components/schemas/OrderTicket" }, minItems: 1, maxItems: 10 }
            examples:
              example:
                value:
                  - symbol: "NSE:ACME-EQ"
                    qty: 12
                    type: 1
                    side: 1
                    productType: CNC
                    limitPrice: 512.35
                    stopPrice: 0
                    disclosedQty: 0
                    validity: DAY
                    offlineOrder: false
                    orderTag: rebalance7
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data: { type: array, items: { $ref: "#/components/schemas/BatchItem" } }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data:
                      - statusCode: 200
                        body:
                          s: ok
                          code: 1101
                          message: Queued
                          id_fyers: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11"
        default: { $ref: "#/components/responses/Failure" }
    patch:
      operationId: modifyOrdersAsync
      summary: "Queue requests to modify up to ten orders (the reply is unconfirmed)"
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: array, items: { $ref: "#/components/schemas/OrderChange" }, minItems: 1, maxItems: 10 }
            examples: { example: { value: [{ id: "26110400000417", type: 1, limitPrice: 511.9, qty: 12 }] } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data: { type: array, items: { $ref: "#/components/schemas/BatchItem" } }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data:
                      - statusCode: 200
                        body:
                          s: ok
                          code: 1101
                          message: Queued
                          id_fyers: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11"
        default: { $ref: "#/components/responses/Failure" }
    delete:
      operationId: cancelOrdersAsync
      summary: "Queue requests to cancel up to ten orders (the reply is unconfirmed)"
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              items: { $ref: "#/components/schemas/OrderReference" }
              minItems: 1
              maxItems: 10
            examples: { example: { value: [{ id: "26110400000417" }] } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data: { type: array, items: { $ref: "#/components/schemas/BatchItem" } }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data:
                      - statusCode: 200
                        body:
                          s: ok
                          code: 1101
                          message: Queued
                          id_fyers: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11"
        default: { $ref: "#/components/responses/Failure" }
  /multileg/orders/sync:
    post:
      operationId: placeMultiLeg
      summary: Place two or three NSE derivative legs on one underlying
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [productType, offlineOrder, orderType, validity, legs]
              properties:
                productType: { $ref: "#/components/schemas/Product" }
                offlineOrder: { type: boolean }
                orderType: { type: string, enum: ["2L", "3L"] }
                validity: { type: string, enum: [IOC] }
                orderTag: { type: string, pattern: "^[A-Za-z0-9]{1,30}$" }
                legs:
                  type: object
                  required: [leg1, leg2]
                  properties:
                    leg1: { $ref: "#/components/schemas/Leg" }
                    leg2: { $ref: "#/components/schemas/Leg" }
                    leg3: { $ref: "#/components/schemas/Leg" }
            examples:
              example:
                value:
                  productType: CNC
                  offlineOrder: false
                  orderType: "2L"
                  validity: IOC
                  orderTag: rebalance7
                  legs:
                    leg1: { symbol: "NSE:ACME26NOV520CE", qty: 12, side: 1, type: 1, limitPrice: 8.4 }
                    leg2: { symbol: "NSE:ACME26NOV540CE", qty: 12, side: -1, type: 1, limitPrice: 3.1 }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples: { example: { value: { s: ok, code: 1101, message: Accepted, id: "26110400000417" } } }
        default: { $ref: "#/components/responses/Failure" }
  /gtt/orders/sync:
    post:
      operationId: placeGtt
      summary: Place a good-till-triggered order
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [side, symbol, productType, orderInfo]
              properties:
                side: { $ref: "#/components/schemas/Side" }
                symbol: { type: string, minLength: 1 }
                productType: { $ref: "#/components/schemas/Product" }
                orderInfo: { $ref: "#/components/schemas/GttLegs" }
                orderTag: { type: string, pattern: "^[A-Za-z0-9]{1,30}$" }
            examples:
              example:
                value:
                  side: 1
                  symbol: "NSE:ACME-EQ"
                  productType: CNC
                  orderInfo: { leg1: { price: 531, triggerPrice: 530, qty: 12 } }
                  orderTag: rebalance7
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples: { example: { value: { s: ok, code: 1101, message: Accepted, id: "26110400000417" } } }
        default: { $ref: "#/components/responses/Failure" }
    patch:
      operationId: modifyGtt
      summary: Change a good-till-triggered order
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [id, orderInfo]
              properties:
                id: { type: string, minLength: 1 }
                orderInfo: { $ref: "#/components/schemas/GttLegs" }
            examples:
              example:
                value: { id: "26110400000417", orderInfo: { leg1: { price: 531, triggerPrice: 530, qty: 12 } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples: { example: { value: { s: ok, code: 1101, message: Accepted, id: "26110400000417" } } }
        default: { $ref: "#/components/responses/Failure" }
    delete:
      operationId: cancelGtt
      summary: Cancel a good-till-triggered order
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OrderReference" }
            examples: { example: { value: { id: "26110400000417" } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples: { example: { value: { s: ok, code: 1101, message: Accepted, id: "26110400000417" } } }
        default: { $ref: "#/components/responses/Failure" }
  /gtt/orders:
    get:
      operationId: getGttOrders
      summary: Good-till-triggered orders
      x-effect: read
      x-rate-limit: [trading]
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [orderBook]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  orderBook: { type: array, items: { $ref: "#/components/schemas/GttOrder" } }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    orderBook:
                      - id: "26110400000417"
                        id_fyers: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11"
                        clientId: ZZ4821
                        symbol: "NSE:ACME-EQ"
                        symbol_desc: ACME MILLS
                        symbol_exch: ACME
                        fy_token: "10100000007001"
                        exchange: 10
                        segment: 10
                        instrument: 0
                        product_type: CNC
                        tran_side: 1
                        ord_status: 6
                        report_type: NEW
                        qty: 12
                        qty2: 0
                        price_limit: 531
                        price2_limit: 0
                        price_trigger: 530
                        price2_trigger: 0
                        gtt_oco_ind: 1
                        lot_size: 1
                        tick_size: 0.05
                        create_time: "04-Nov-2026 10:21:07"
                        create_time_epoch: 1793767867
                        oms_msg: ""
                        ltp: 514.1
        default: { $ref: "#/components/responses/Failure" }
  /smart-order/limit:
    post:
      operationId: placeSmartLimit
      summary: A limit order with a deadline
      x-effect: write
      x-rate-limit: [trading, orders, smartOrders]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [symbol, side, qty, productType, orderType, limitPrice, endTime, onExp]
              properties:
                symbol: { type: string, minLength: 1 }
                side: { $ref: "#/components/schemas/Side" }
                qty: { type: integer, minimum: 1 }
                productType: { $ref: "#/components/schemas/Product" }
                hpr: { type: number }
                lpr: { type: number }
                mpp: { type: number }
                orderType: { type: integer, enum: [1, 4] }
                limitPrice: { type: number }
                stopPrice: { type: number }
                endTime: { type: integer }
                onExp: { type: integer, enum: [1, 2], description: "At the deadline: 1 cancel, 2 go to the market" }
            examples:
              example:
                value:
                  symbol: "NSE:ACME-EQ"
                  side: 1
                  qty: 12
                  productType: CNC
                  orderType: 1
                  limitPrice: 512.35
                  endTime: 1793771467
                  onExp: 1
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples:
                example:
                  value: { s: ok, code: 200, message: Accepted, id: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" }
        default: { $ref: "#/components/responses/Failure" }
  /smart-order/trail:
    post:
      operationId: placeSmartTrail
      summary: A trailing stop
      x-effect: write
      x-rate-limit: [trading, orders, smartOrders]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [symbol, side, qty, productType, orderType, stopPrice, jump_diff]
              properties:
                symbol: { type: string, minLength: 1 }
                side: { $ref: "#/components/schemas/Side" }
                qty: { type: integer, minimum: 1 }
                productType: { $ref: "#/components/schemas/Product" }
                hpr: { type: number }
                lpr: { type: number }
                mpp: { type: number }
                orderType: { type: integer, enum: [2, 1] }
                stopPrice: { type: number }
                jump_diff: { type: number }
                limitPrice: { type: number }
                target_price: { type: number }
            examples:
              example:
                value:
                  symbol: "NSE:ACME-EQ"
                  side: 1
                  qty: 12
                  productType: CNC
                  orderType: 2
                  stopPrice: 520
                  jump_diff: 0.5
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples:
                example:
                  value: { s: ok, code: 200, message: Accepted, id: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" }
        default: { $ref: "#/components/responses/Failure" }
  /smart-order/step:
    post:
      operationId: placeSmartStep
      summary: An order that is entered in steps of price
      x-effect: write
      x-rate-limit: [trading, orders, smartOrders]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [symbol, side, qty, productType, orderType, avgqty, avgdiff, direction, startTime, endTime]
              properties:
                symbol: { type: string, minLength: 1 }
                side: { $ref: "#/components/schemas/Side" }
                qty: { type: integer, minimum: 1 }
                productType: { $ref: "#/components/schemas/Product" }
                hpr: { type: number }
                lpr: { type: number }
                mpp: { type: number }
                orderType: { type: integer, enum: [1, 2] }
                limitPrice: { type: number }
                initQty: { type: integer }
                avgqty: { type: integer }
                avgdiff: { type: number }
                direction: { type: integer }
                startTime: { type: integer }
                endTime: { type: integer }
            examples:
              example:
                value:
                  symbol: "NSE:ACME-EQ"
                  side: 1
                  qty: 12
                  productType: CNC
                  orderType: 1
                  limitPrice: 512.35
                  initQty: 4
                  avgqty: 4
                  avgdiff: 2.5
                  direction: 1
                  startTime: 1793767867
                  endTime: 1793771467
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples:
                example:
                  value: { s: ok, code: 200, message: Accepted, id: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" }
        default: { $ref: "#/components/responses/Failure" }
  /smart-order/sip:
    post:
      operationId: placeSmartSip
      summary: "A recurring purchase, by amount or by quantity"
      x-effect: write
      x-rate-limit: [trading, orders, smartOrders]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [symbol, productType, freq]
              properties:
                symbol: { type: string, minLength: 1 }
                side: { $ref: "#/components/schemas/Side" }
                qty: { type: integer, minimum: 1 }
                amount: { type: number }
                productType: { $ref: "#/components/schemas/Product" }
                hpr: { type: number }
                lpr: { type: number }
                mpp: { type: number }
                freq: { type: integer, enum: [3, 1, 2, 6] }
                sip_day: { type: integer }
                sip_time: { type: integer }
                imd_start: { type: boolean }
                endTime: { type: integer }
                step_up_freq: { type: integer }
                step_up_qty: { type: integer }
                step_up_amount: { type: number }
            examples:
              example:
                value:
                  symbol: "NSE:ACME-EQ"
                  amount: 5000
                  productType: CNC
                  freq: 3
                  sip_day: 5
                  imd_start: false
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples:
                example:
                  value: { s: ok, code: 200, message: Accepted, id: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" }
        default: { $ref: "#/components/responses/Failure" }
  /smart-order/modify:
    patch:
      operationId: modifySmartOrder
      summary: "Change a smart order (which fields each kind takes is unconfirmed)"
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [flowId]
              properties:
                flowId: { type: string, minLength: 1 }
                qty: { type: integer, minimum: 1 }
                limitPrice: { type: number }
                stopPrice: { type: number }
                jump_diff: { type: number }
                target_price: { type: number }
                avgdiff: { type: number }
                amount: { type: number }
                hpr: { type: number }
                lpr: { type: number }
                mpp: { type: number }
                avgqty: { type: integer }
                direction: { type: integer }
                startTime: { type: integer }
                endTime: { type: integer }
                onExp: { type: integer }
                sip_day: { type: integer }
                sip_time: { type: integer }
            examples:
              example: { value: { flowId: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11", qty: 12, limitPrice: 511.9 } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples:
                example:
                  value: { s: ok, code: 200, message: Accepted, id: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" }
        default: { $ref: "#/components/responses/Failure" }
  /smart-order/pause:
    patch:
      operationId: pauseSmartOrder
      summary: Pause a smart order
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/FlowReference" }
            examples: { example: { value: { flowId: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples:
                example:
                  value: { s: ok, code: 200, message: Accepted, id: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" }
        default: { $ref: "#/components/responses/Failure" }
  /smart-order/resume:
    patch:
      operationId: resumeSmartOrder
      summary: Resume a smart order
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/FlowReference" }
            examples: { example: { value: { flowId: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples:
                example:
                  value: { s: ok, code: 200, message: Accepted, id: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" }
        default: { $ref: "#/components/responses/Failure" }
  /smart-order/cancel:
    delete:
      operationId: cancelSmartOrder
      summary: Cancel a smart order
      x-effect: write
      x-rate-limit: [trading, orders]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/FlowReference" }
            examples: { example: { value: { flowId: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples:
                example:
                  value: { s: ok, code: 200, message: Accepted, id: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" }
        default: { $ref: "#/components/responses/Failure" }
  /smart-order/orderbook:
    get:
      operationId: getSmartOrders
      summary: "Smart orders, a page at a time"
      x-effect: read
      x-rate-limit: [trading]
      parameters:
        - { name: page_no, in: query, schema: { type: integer, description: From 1 } }
        - { name: page_size, in: query, schema: { type: integer } }
        - { name: flowtype, in: query, schema: { type: integer } }
        - { name: side, in: query, schema: { $ref: "#/components/schemas/Side" } }
        - { name: exchange, in: query, schema: { type: string } }
        - { name: product, in: query, schema: { type: string } }
        - { name: search, in: query, schema: { type: string } }
        - { name: sort_by, in: query, schema: { type: string } }
        - { name: ord_by, in: query, schema: { type: integer } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [orderBook]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  orderBook: { type: array, items: { $ref: "#/components/schemas/SmartOrder" } }
                  count: { type: integer }
                  filterCount: { type: integer }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    orderBook:
                      - flowId: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11"
                        flowtype: 6
                        symbol: "NSE:ACME-EQ"
                        side: 1
                        qty: 12
                        filledQty: 0
                        status: 6
                        productType: CNC
                        limitPrice: 0
                        stopPrice: 520
                        createdTime: 1793767867
                        updatedTime: 1793767867
                    count: 1
                    filterCount: 1
        default: { $ref: "#/components/responses/Failure" }
  /flows/tc/se:
    post:
      operationId: createSmartExit
      summary: "Exit on a profit or a loss for the day (known from SDKs only)"
      x-effect: write
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name: { type: string }
                type:
                  type: integer
                  enum: [2, 1, 3]
                  description: "1 alert, 2 exit, 3 exit after waitTime minutes"
                profitRate: { type: number }
                lossRate: { type: number }
                waitTime: { type: integer }
            examples: { example: { value: { name: Day stop, type: 2, profitRate: 9000, lossRate: -3000 } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples:
                example:
                  value: { s: ok, code: 200, message: Accepted, id: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" }
        default: { $ref: "#/components/responses/Failure" }
    put:
      operationId: modifySmartExit
      summary: "Change a smart exit (known from SDKs only)"
      x-effect: write
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [flowId]
              properties:
                flowId: { type: string, minLength: 1 }
                name: { type: string }
                type:
                  type: integer
                  enum: [2, 1, 3]
                  description: "1 alert, 2 exit, 3 exit after waitTime minutes"
                profitRate: { type: number }
                lossRate: { type: number }
                waitTime: { type: integer }
            examples:
              example:
                value:
                  flowId: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11"
                  name: Day stop
                  type: 2
                  profitRate: 9000
                  lossRate: -3000
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples:
                example:
                  value: { s: ok, code: 200, message: Accepted, id: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" }
        default: { $ref: "#/components/responses/Failure" }
    get:
      operationId: getSmartExits
      summary: "Smart exits (the reply is unconfirmed)"
      x-effect: read
      x-rate-limit: [trading]
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data:
                    type: array
                    items:
                      type: object
                      properties:
                        flowId: { type: string }
                        name: { type: string }
                        type:
                          type: integer
                          enum: [2, 1, 3]
                          description: "1 alert, 2 exit, 3 exit after waitTime minutes"
                        profitRate: { type: number }
                        lossRate: { type: number }
                        waitTime: { type: integer }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data:
                      - flowId: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11"
                        name: Day stop
                        type: 2
                        profitRate: 9000
                        lossRate: -3000
        default: { $ref: "#/components/responses/Failure" }
  /flows/tc/se/activate:
    post:
      operationId: toggleSmartExit
      summary: "Switch a smart exit on or off (known from SDKs only)"
      x-effect: write
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/FlowReference" }
            examples: { example: { value: { flowId: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
              examples:
                example:
                  value: { s: ok, code: 200, message: Accepted, id: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11" }
        default: { $ref: "#/components/responses/Failure" }
  /multiorder/margin:
    post:
      operationId: getMargin
      summary: The margin that orders would take
      x-effect: read
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/MarginQuery" }
            examples:
              example:
                value:
                  data:
                    - symbol: "NSE:ACME-EQ"
                      qty: 12
                      side: 1
                      type: 1
                      productType: CNC
                      limitPrice: 512.35
                      stopPrice: 0
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data: { $ref: "#/components/schemas/Margin" }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data: { margin_avail: 73410.25, margin_total: 6148.2, margin_new_order: 6148.2 }
        default: { $ref: "#/components/responses/Failure" }
  /span_margin:
    servers: [{ url: "https://api.fyers.in/api/v2" }]
    post:
      operationId: getSpanMargin
      summary: "SPAN margin (the reply is unconfirmed)"
      x-effect: read
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/MarginQuery" }
            examples:
              example:
                value:
                  data:
                    - symbol: "NSE:ACME-EQ"
                      qty: 12
                      side: 1
                      type: 1
                      productType: CNC
                      limitPrice: 512.35
                      stopPrice: 0
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Done" }
              examples: { example: { value: { s: ok, code: 200, message: Done } } }
        default: { $ref: "#/components/responses/Failure" }
  /price-alert:
    get:
      operationId: getAlerts
      summary: "Price alerts, by id"
      x-effect: read
      x-rate-limit: [trading]
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data: { type: object, additionalProperties: { $ref: "#/components/schemas/Alert" } }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data:
                      "6100042":
                        symbol: "NSE:ACME-EQ"
                        fyToken: "10100000007001"
                        alert:
                          name: Breakout
                          comparisonType: LTP
                          condition: GT
                          type: "V"
                          value: 540
                          notes: ""
                          status: 1
                          createdAt: "04-Nov-2026 10:21:07"
                          modifiedAt: ""
                          triggeredAt: ""
                          createdEpoch: 1793767867
                          modifiedEpoch: 0
                          triggeredEpoch: 0
        default: { $ref: "#/components/responses/Failure" }
    post:
      operationId: createAlert
      summary: Create a price alert
      x-effect: write
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [agent, alert-type, name, symbol, comparisonType, condition, value]
              properties:
                agent: { type: string, enum: [fyers-api] }
                alert-type: { type: integer, enum: [1] }
                name: { type: string }
                symbol: { type: string, minLength: 1 }
                comparisonType: { type: string, enum: [LTP, OPEN, HIGH, LOW, CLOSE] }
                condition: { type: string, enum: [GT, GTE, LT, LTE] }
                value: { type: number }
            examples:
              example:
                value:
                  agent: fyers-api
                  alert-type: 1
                  name: Breakout
                  symbol: "NSE:ACME-EQ"
                  comparisonType: LTP
                  condition: GT
                  value: 540
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Done" }
              examples: { example: { value: { s: ok, code: 200, message: Done } } }
        default: { $ref: "#/components/responses/Failure" }
    put:
      operationId: modifyAlert
      summary: Change a price alert
      x-effect: write
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [alertId, agent, alert-type, name, symbol, comparisonType, condition, value]
              properties:
                alertId: { type: string, minLength: 1 }
                agent: { type: string, enum: [fyers-api] }
                alert-type: { type: integer, enum: [1] }
                name: { type: string }
                symbol: { type: string, minLength: 1 }
                comparisonType: { type: string, enum: [LTP, OPEN, HIGH, LOW, CLOSE] }
                condition: { type: string, enum: [GT, GTE, LT, LTE] }
                value: { type: number }
            examples:
              example:
                value:
                  alertId: "6100042"
                  agent: fyers-api
                  alert-type: 1
                  name: Breakout
                  symbol: "NSE:ACME-EQ"
                  comparisonType: LTP
                  condition: GT
                  value: 540
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Done" }
              examples: { example: { value: { s: ok, code: 200, message: Done } } }
        default: { $ref: "#/components/responses/Failure" }
    delete:
      operationId: deleteAlert
      summary: Delete a price alert
      x-effect: write
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [alertId, agent]
              properties: { alertId: { type: string, minLength: 1 }, agent: { type: string, enum: [fyers-api] } }
            examples: { example: { value: { alertId: "6100042", agent: fyers-api } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Done" }
              examples: { example: { value: { s: ok, code: 200, message: Done } } }
        default: { $ref: "#/components/responses/Failure" }
  /toggle-alert:
    put:
      operationId: toggleAlert
      summary: Switch a price alert on or off
      x-effect: write
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [alertId, agent]
              properties: { alertId: { type: string, minLength: 1 }, agent: { type: string, enum: [fyers-api] } }
            examples: { example: { value: { alertId: "6100042", agent: fyers-api } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Done" }
              examples: { example: { value: { s: ok, code: 200, message: Done } } }
        default: { $ref: "#/components/responses/Failure" }
  /tpin:
    servers: [{ url: "https://api.fyers.in/api/v2" }]
    get:
      operationId: requestTpin
      summary: "eDIS: have the depository issue a new TPIN. A write, though it is a GET"
      x-effect: write
      x-rate-limit: [trading]
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data: { type: string }
              examples: { example: { value: { s: ok, code: 200, message: "", data: "" } } }
        default: { $ref: "#/components/responses/Failure" }
  /details:
    servers: [{ url: "https://api.fyers.in/api/v2" }]
    get:
      operationId: getEdisDetails
      summary: "eDIS: authorisations so far (the reply is unconfirmed)"
      x-effect: read
      x-rate-limit: [trading]
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data:
                    anyOf:
                      - type: array
                        items:
                          type: object
                          properties:
                            isin: { type: string }
                            qty: { type: number }
                            transactionId: { type: string }
                      - { type: string }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data: [{ isin: INE000Z01011, qty: 5, transactionId: "730015" }]
        default: { $ref: "#/components/responses/Failure" }
  /index:
    servers: [{ url: "https://api.fyers.in/api/v2" }]
    post:
      operationId: startEdis
      summary: "eDIS: the HTML form with which the holder authorises a sale"
      x-effect: write
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [recordLst]
              properties:
                recordLst:
                  type: array
                  items:
                    type: object
                    required: [isin_code, qty]
                    properties:
                      isin_code: { type: string }
                      qty: { type: integer, minimum: 1 }
                      symbol: { type: string }
                  minItems: 1
            examples:
              example: { value: { recordLst: [{ isin_code: INE000Z01011, qty: 12, symbol: "NSE:ACME-EQ" }] } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data: { type: string }
              examples: { example: { value: { s: ok, code: 200, message: "", data: "<form></form>" } } }
        default: { $ref: "#/components/responses/Failure" }
  /inquiry:
    servers: [{ url: "https://api.fyers.in/api/v2" }]
    post:
      operationId: getEdisStatus
      summary: "eDIS: how an authorisation went"
      x-effect: read
      x-rate-limit: [trading]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [transactionId]
              properties: { transactionId: { type: string, description: In base64 } }
            examples: { example: { value: { transactionId: NzMwMDE1 } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data:
                    type: object
                    properties: { FAILED_CNT: { type: integer }, SUCEESS_CNT: { type: integer } }
              examples:
                example: { value: { s: ok, code: 200, message: "", data: { FAILED_CNT: 0, SUCEESS_CNT: 2 } } }
        default: { $ref: "#/components/responses/Failure" }
  /order-history:
    get:
      operationId: getOrderHistory
      summary: "Past orders, a page at a time"
      x-effect: read
      x-rate-limit: [trading]
      parameters:
        - { name: page_no, in: query, schema: { type: integer, description: From 1 } }
        - { name: page_size, in: query, schema: { type: integer } }
        - name: from_date
          in: query
          schema: { type: string, description: "YYYY-MM-DD. Default: the start of this financial year" }
        - { name: to_date, in: query, schema: { type: string } }
        - name: exchange_type
          in: query
          schema: { type: integer, enum: [0, 1, 2, 3], description: "0 all, 1 NSE, 2 BSE, 3 MCX" }
        - name: segment_type
          in: query
          schema:
            type: integer
            enum: [0, 1, 2, 3, 4, 5]
            description: "0 all, 1 equity, 2 derivatives; the others differ by report"
        - { name: symbol, in: query, schema: { type: string } }
        - { name: status, in: query, schema: { type: integer, enum: [0, 1, 2, 3] } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data: { type: array, items: { $ref: "#/components/schemas/PastOrder" } }
                  total_count: { type: integer }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data:
                      - id_fyers: "26110400000417"
                        exchOrdId: "1300000000552901"
                        clientId: ZZ4821
                        symbol: "NSE:ACME-EQ"
                        description: ACME MILLS
                        exchange: 10
                        segment: 10
                        instrument: 0
                        trade_date_time: 1793767867000
                        transaction_type: BUY
                        product_type: Delivery
                        status: Executed
                        ordertype: Limit
                        qty: 12
                        tradedqty: 12
                        traded_price: 512.35
                        limit_price: 512.35
                        ord_source: API
                        rejection_reason: ""
                        is_symbol_active: true
                    total_count: 1
        default: { $ref: "#/components/responses/Failure" }
  /trade-history:
    get:
      operationId: getTradeHistory
      summary: "Past fills, a page at a time"
      x-effect: read
      x-rate-limit: [trading]
      parameters:
        - { name: page_no, in: query, schema: { type: integer, description: From 1 } }
        - { name: page_size, in: query, schema: { type: integer } }
        - name: from_date
          in: query
          schema: { type: string, description: "YYYY-MM-DD. Default: the start of this financial year" }
        - { name: to_date, in: query, schema: { type: string } }
        - name: exchange_type
          in: query
          schema: { type: integer, enum: [0, 1, 2, 3], description: "0 all, 1 NSE, 2 BSE, 3 MCX" }
        - name: segment_type
          in: query
          schema:
            type: integer
            enum: [0, 1, 2, 3, 4, 5]
            description: "0 all, 1 equity, 2 derivatives; the others differ by report"
        - { name: symbol, in: query, schema: { type: string } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data: { type: array, items: { $ref: "#/components/schemas/PastTrade" } }
                  total_count: { type: integer }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data:
                      - tradeNumber: "90417"
                        orderNumber: "26110400000417"
                        exchangeOrderNo: "1300000000552901"
                        clientId: ZZ4821
                        symbol: "NSE:ACME-EQ"
                        description: ACME MILLS
                        exchange: 10
                        segment: 10
                        orderDateTime: "04-Nov-2026 10:21:07"
                        side: 1
                        product_type: Delivery
                        traded_qty: 12
                        trade_price: 512.35
                        trade_value: 6148.2
                        is_symbol_active: true
                    total_count: 1
        default: { $ref: "#/components/responses/Failure" }
  /charges-history:
    get:
      operationId: getCharges
      summary: "Charges, a page at a time"
      x-effect: read
      x-rate-limit: [trading]
      parameters:
        - { name: page_no, in: query, schema: { type: integer, description: From 1 } }
        - { name: page_size, in: query, schema: { type: integer } }
        - name: from_date
          in: query
          schema: { type: string, description: "YYYY-MM-DD. Default: the start of this financial year" }
        - { name: to_date, in: query, schema: { type: string } }
        - name: exchange_type
          in: query
          schema: { type: integer, enum: [0, 1, 2, 3], description: "0 all, 1 NSE, 2 BSE, 3 MCX" }
        - name: segment_type
          in: query
          schema:
            type: integer
            enum: [0, 1, 2, 3, 4, 5]
            description: "0 all, 1 equity, 2 derivatives; the others differ by report"
        - { name: report_type, in: query, schema: { type: integer } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data: { type: array, items: { $ref: "#/components/schemas/Charges" } }
                  total_count: { type: integer }
                  summary_data:
                    type: object
                    properties:
                      brokerage: { type: number }
                      gst: { type: number }
                      ipft: { type: number }
                      sebi_toc: { type: number }
                      stamp_duty: { type: number }
                      stt: { type: number }
                      transaction_charges: { type: number }
                      total: { type: number }
                      turnover: { type: number }
                      ctt_only: { type: number }
                      stt_only: { type: number }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data:
                      - trade_date: 1793767867000
                        brokerage: 20
                        gst: 0
                        ipft: 0
                        sebi_toc: 0
                        stamp_duty: 0
                        stt: 0
                        transaction_charges: 0
                        total: 20
                        turnover: 6148.2
                    total_count: 1
                    summary_data:
                      brokerage: 20
                      gst: 0
                      ipft: 0
                      sebi_toc: 0
                      stamp_duty: 0
                      stt: 0
                      transaction_charges: 0
                      total: 20
                      turnover: 6148.2
                      ctt_only: 0
                      stt_only: 0
        default: { $ref: "#/components/responses/Failure" }
  /realised-pnl-history:
    get:
      operationId: getRealisedPnl
      summary: "Realised profit and loss, a page at a time"
      x-effect: read
      x-rate-limit: [trading]
      parameters:
        - { name: page_no, in: query, schema: { type: integer, description: From 1 } }
        - { name: page_size, in: query, schema: { type: integer } }
        - name: from_date
          in: query
          schema: { type: string, description: "YYYY-MM-DD. Default: the start of this financial year" }
        - { name: to_date, in: query, schema: { type: string } }
        - name: exchange_type
          in: query
          schema: { type: integer, enum: [0, 1, 2, 3], description: "0 all, 1 NSE, 2 BSE, 3 MCX" }
        - name: segment_type
          in: query
          schema:
            type: integer
            enum: [0, 1, 2, 3, 4, 5]
            description: "0 all, 1 equity, 2 derivatives; the others differ by report"
        - { name: symbol, in: query, schema: { type: string } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data: { type: array, items: { $ref: "#/components/schemas/RealisedPnl" } }
                  total_count: { type: integer }
                  summary_data:
                    type: object
                    properties:
                      gross_pnl: { type: number }
                      charges: { type: number }
                      net_pnl: { type: number }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data:
                      - symbol_name: "NSE:ACME-EQ"
                        exch_id: 10
                        exchange_name: NSE
                        seg_id: 10
                        segment_name: NSE_CASH
                        buy_qty: 5
                        buy_rate: 480.5
                        sell_qty: 5
                        sell_rate: 510.5
                        realized_pnl: 150
                        is_symbol_active: true
                    total_count: 1
                    summary_data: { gross_pnl: 150, charges: 20, net_pnl: 130 }
        default: { $ref: "#/components/responses/Failure" }
  /tax-pnl-history:
    get:
      operationId: getTaxPnl
      summary: "Profit and loss for a tax year, a page at a time"
      x-effect: read
      x-rate-limit: [trading]
      parameters:
        - { name: page_no, in: query, schema: { type: integer, description: From 1 } }
        - { name: page_size, in: query, schema: { type: integer } }
        - { name: fin_year, in: query, schema: { type: integer } }
        - { name: segment, in: query, schema: { type: integer } }
        - { name: transaction_type, in: query, schema: { type: integer } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data: { type: array, items: { $ref: "#/components/schemas/TaxPnl" } }
                  total_count: { type: integer }
                  summary_data:
                    type: object
                    properties:
                      net_ltcg: { type: number }
                      taxable_intrady: { type: number }
                      taxable_future: { type: number }
                      taxable_option: { type: number }
                      turnover_equity: { type: number }
                      turnover_fno: { type: number }
                      total_charges: { type: number }
                      net_stcg: { type: number }
                      realized_pnl: { type: number }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data:
                      - symbol_name: ACME
                        isin: INE000Z01011
                        segment: NSE-Cash
                        transaction_type: Short-term
                        buy_date: "06 Jul, 2026"
                        buy_qty: 5
                        buy_rate: 480.5
                        sell_date: "04 Nov, 2026"
                        sell_qty: 5
                        sell_rate: 510.5
                        pnl_amount: 150
                        total_days: 121
                        turnover: 0
                    total_count: 1
                    summary_data:
                      net_ltcg: 0
                      taxable_intrady: 0
                      taxable_future: 0
                      taxable_option: 0
                      turnover_equity: 0
                      turnover_fno: 0
                      total_charges: 0
                      net_stcg: 150
                      realized_pnl: 150
        default: { $ref: "#/components/responses/Failure" }
  /ledger-history:
    get:
      operationId: getLedger
      summary: "Cash movements, a page at a time"
      x-effect: read
      x-rate-limit: [trading]
      parameters:
        - { name: page_no, in: query, schema: { type: integer, description: From 1 } }
        - { name: page_size, in: query, schema: { type: integer } }
        - name: from_date
          in: query
          schema: { type: string, description: "YYYY-MM-DD. Default: the start of this financial year" }
        - { name: to_date, in: query, schema: { type: string } }
        - name: exchange_type
          in: query
          schema: { type: integer, enum: [0, 1, 2, 3], description: "0 all, 1 NSE, 2 BSE, 3 MCX" }
        - name: segment_type
          in: query
          schema:
            type: integer
            enum: [0, 1, 2, 3, 4, 5]
            description: "0 all, 1 equity, 2 derivatives; the others differ by report"
        - { name: transaction_type, in: query, schema: { type: integer } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data: { type: array, items: { $ref: "#/components/schemas/LedgerEntry" } }
                  total_count: { type: integer }
                  summary_data:
                    type: object
                    properties:
                      opening_balance: { type: number }
                      closing_balance: { type: number }
                      funds_added: { type: number }
                      funds_withdrawn: { type: number }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data:
                      - date: 1793767867000
                        transaction_type: Trading
                        description: Settlement
                        credit_amount: 0
                        debit_amount: 6168.2
                        running_balance: 73410.25
                    total_count: 1
                    summary_data:
                      opening_balance: 79578.45
                      closing_balance: 73410.25
                      funds_added: 0
                      funds_withdrawn: 0
        default: { $ref: "#/components/responses/Failure" }
  /history:
    servers: [{ url: "https://api-t1.fyers.in/data" }]
    get:
      operationId: getHistory
      summary: "Candles: at most 100 days of minutes, or 366 of longer ones"
      x-effect: read
      x-rate-limit: [data]
      parameters:
        - { name: symbol, in: query, required: true, schema: { type: string }, example: "NSE:ACME-EQ" }
        - name: resolution
          in: query
          required: true
          schema: { $ref: "#/components/schemas/Resolution" }
          example: "D"
        - name: date_format
          in: query
          required: true
          schema: { type: integer, enum: [1, 0], description: "0 epoch seconds, 1 YYYY-MM-DD" }
          example: 1
        - { name: range_from, in: query, required: true, schema: { type: string }, example: "2026-11-02" }
        - { name: range_to, in: query, required: true, schema: { type: string }, example: "2026-11-04" }
        - { name: cont_flag, in: query, schema: { type: integer, enum: [1, 0] } }
        - { name: oi_flag, in: query, schema: { type: integer, enum: [1, 0] } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Candles" }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    candles: [[1793750400, 511, 516.4, 509.85, 514.1, 1830400]]
        default: { $ref: "#/components/responses/Failure" }
  /quotes:
    servers: [{ url: "https://api-t1.fyers.in/data" }]
    get:
      operationId: getQuotes
      summary: "Quotes for up to 50 symbols, each with a status of its own"
      x-effect: read
      x-rate-limit: [data]
      parameters:
        - name: symbols
          in: query
          required: true
          explode: false
          schema: { type: array, items: { type: string } }
          example: ["NSE:ACME-EQ"]
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Quotes" }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    d:
                      - "n": "NSE:ACME-EQ"
                        s: ok
                        v:
                          symbol: "NSE:ACME-EQ"
                          short_name: ACME-EQ
                          original_name: "NSE:ACME-EQ"
                          description: "NSE:ACME-EQ"
                          exchange: NSE
                          fyToken: "10100000007001"
                          lp: 514.1
                          ch: 1.6
                          chp: 0.31
                          bid: 514.05
                          ask: 514.15
                          spread: 0.1
                          open_price: 511
                          high_price: 516.4
                          low_price: 509.85
                          prev_close_price: 512.5
                          atp: 513.2
                          volume: 1830400
                          tt: "1793750400"
        default: { $ref: "#/components/responses/Failure" }
    post:
      operationId: getManyQuotes
      summary: "Quotes for up to 1,000 symbols on the Prime plan"
      x-effect: read
      x-rate-limit: [data]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [symbols]
              properties: { symbols: { type: array, items: { type: string }, minItems: 1, maxItems: 1000 } }
            examples: { example: { value: { symbols: ["NSE:ACME-EQ"] } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Quotes" }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    d:
                      - "n": "NSE:ACME-EQ"
                        s: ok
                        v:
                          symbol: "NSE:ACME-EQ"
                          short_name: ACME-EQ
                          original_name: "NSE:ACME-EQ"
                          description: "NSE:ACME-EQ"
                          exchange: NSE
                          fyToken: "10100000007001"
                          lp: 514.1
                          ch: 1.6
                          chp: 0.31
                          bid: 514.05
                          ask: 514.15
                          spread: 0.1
                          open_price: 511
                          high_price: 516.4
                          low_price: 509.85
                          prev_close_price: 512.5
                          atp: 513.2
                          volume: 1830400
                          tt: "1793750400"
        default: { $ref: "#/components/responses/Failure" }
  /depth:
    servers: [{ url: "https://api-t1.fyers.in/data" }]
    get:
      operationId: getDepth
      summary: Five levels of the book of one symbol
      x-effect: read
      x-rate-limit: [data]
      parameters:
        - { name: symbol, in: query, required: true, schema: { type: string }, example: "NSE:ACME-EQ" }
        - { name: ohlcv_flag, in: query, required: true, schema: { type: integer, enum: [1, 0] }, example: 1 }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [d]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  d: { type: object, additionalProperties: { $ref: "#/components/schemas/Depth" } }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    d:
                      "NSE:ACME-EQ":
                        bids: [{ price: 514.05, volume: 310, ord: 3 }]
                        ask: [{ price: 514.15, volume: 95, ord: 1 }]
                        totalbuyqty: 88100
                        totalsellqty: 91250
                        o: 511
                        h: 516.4
                        l: 509.85
                        c: 512.5
                        ch: 1.6
                        chp: 0.31
                        tick_Size: 0.05
                        ltp: 514.1
                        ltq: 7
                        ltt: 1793767867
                        v: 1830400
                        atp: 513.2
                        lower_ckt: 461.25
                        upper_ckt: 563.75
                        expiry: ""
                        oi: 0
                        oiflag: false
                        pdoi: 0
                        oipercent: 0
        default: { $ref: "#/components/responses/Failure" }
  /options-chain-v3:
    servers: [{ url: "https://api-t1.fyers.in/data" }]
    get:
      operationId: getOptionChain
      summary: "The options of one expiry, after a row for the underlying"
      x-effect: read
      x-rate-limit: [data]
      parameters:
        - { name: symbol, in: query, required: true, schema: { type: string }, example: "NSE:ACME-EQ" }
        - { name: strikecount, in: query, schema: { type: integer, maximum: 50 } }
        - { name: timestamp, in: query, schema: { type: string, description: An expiry from expiryData } }
        - { name: greeks, in: query, schema: { type: integer, enum: [1, 0] } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data:
                    type: object
                    required: [expiryData, optionsChain]
                    properties:
                      callOi: { type: number }
                      putOi: { type: number }
                      expiryData:
                        type: array
                        items:
                          type: object
                          required: [date, expiry]
                          properties:
                            date: { type: string, description: DD-MM-YYYY }
                            expiry: { $ref: "#/components/schemas/Identifier" }
                            expiry_flag: { type: string }
                      indiavixData: { $ref: "#/components/schemas/ChainRow" }
                      optionsChain: { type: array, items: { $ref: "#/components/schemas/ChainRow" } }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data:
                      callOi: 41000
                      putOi: 0
                      expiryData: [{ date: "24-11-2026", expiry: "1795514400", expiry_flag: "M" }]
                      optionsChain:
                        - symbol: "NSE:ACME26NOV520CE"
                          fyToken: "101126112470412"
                          option_type: CE
                          strike_price: 520
                          bid: 8.35
                          ask: 8.45
                          ltp: 8.4
                          ltpch: 0.6
                          ltpchp: 7.69
                          oi: 41000
                          oich: 1000
                          oichp: 2.5
                          prev_oi: 40000
                          volume: 12500
        default: { $ref: "#/components/responses/Failure" }
  /marketStatus:
    servers: [{ url: "https://api-t1.fyers.in/data" }]
    get:
      operationId: getMarketStatus
      summary: Which segments are open
      x-effect: read
      x-rate-limit: [data]
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [marketStatus]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  marketStatus: { type: array, items: { $ref: "#/components/schemas/MarketStatus" } }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    marketStatus: [{ exchange: 10, segment: 10, market_type: NORMAL, status: OPEN }]
        default: { $ref: "#/components/responses/Failure" }
  /futures-chain:
    servers: [{ url: "https://api-t1.fyers.in/data" }]
    get:
      operationId: getFuturesChain
      summary: "The futures on an underlying (the reply is unconfirmed)"
      x-effect: read
      x-rate-limit: [data]
      parameters: [{ name: symbol, in: query, required: true, schema: { type: string }, example: "NSE:ACME-EQ" }]
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Done" }
              examples: { example: { value: { s: ok, code: 200, message: Done } } }
        default: { $ref: "#/components/responses/Failure" }
  /history/fno/expired/expiry-dates:
    servers: [{ url: "https://api-t1.fyers.in/data" }]
    get:
      operationId: getPastExpiries
      summary: "Past expiries of an underlying (the reply is unconfirmed)"
      x-effect: read
      x-rate-limit: [data]
      parameters:
        - { name: symbol, in: query, required: true, schema: { type: string }, example: "NSE:ACME-EQ" }
        - name: date_format
          in: query
          required: true
          schema: { type: integer, enum: [1, 0], description: "0 epoch seconds, 1 YYYY-MM-DD" }
          example: 1
        - { name: range_from, in: query, required: true, schema: { type: string }, example: "2026-11-02" }
        - { name: range_to, in: query, required: true, schema: { type: string }, example: "2026-11-04" }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Done" }
              examples: { example: { value: { s: ok, code: 200, message: Done } } }
        default: { $ref: "#/components/responses/Failure" }
  /history/fno/expired/underlying-symbols:
    servers: [{ url: "https://api-t1.fyers.in/data" }]
    get:
      operationId: getExpiredContracts
      summary: "The contracts of a past expiry (the reply is unconfirmed)"
      x-effect: read
      x-rate-limit: [data]
      parameters:
        - { name: symbol, in: query, required: true, schema: { type: string }, example: "NSE:ACME-EQ" }
        - { name: expiry_date, in: query, required: true, schema: { type: string }, example: "2026-10-27" }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Done" }
              examples: { example: { value: { s: ok, code: 200, message: Done } } }
        default: { $ref: "#/components/responses/Failure" }
  /history/fno/expired/historical-data:
    servers: [{ url: "https://api-t1.fyers.in/data" }]
    get:
      operationId: getExpiredHistory
      summary: "Candles of an expired contract (the reply is unconfirmed)"
      x-effect: read
      x-rate-limit: [data]
      parameters:
        - { name: symbol, in: query, required: true, schema: { type: string }, example: "NSE:ACME-EQ" }
        - name: resolution
          in: query
          required: true
          schema: { $ref: "#/components/schemas/Resolution" }
          example: "D"
        - name: date_format
          in: query
          required: true
          schema: { type: integer, enum: [1, 0], description: "0 epoch seconds, 1 YYYY-MM-DD" }
          example: 1
        - { name: range_from, in: query, required: true, schema: { type: string }, example: "2026-11-02" }
        - { name: range_to, in: query, required: true, schema: { type: string }, example: "2026-11-04" }
        - { name: include_oi, in: query, schema: { type: integer, enum: [1, 0] } }
        - { name: include_greeks, in: query, schema: { type: integer, enum: [1, 0] } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  candles: { type: array, items: { $ref: "#/components/schemas/Candle" } }
              examples:
                example:
                  value: { s: ok, code: 200, message: "", candles: [[1793750400, 8, 9.1, 7.7, 8.4, 12500]] }
        default: { $ref: "#/components/responses/Failure" }
  /symbol-token:
    servers: [{ url: "https://api-t1.fyers.in/data" }]
    post:
      operationId: getSymbolTokens
      summary: The tokens from which data-socket topics are made. Authorization is the bare access token
      x-effect: read
      x-rate-limit: [data]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [symbols]
              properties: { symbols: { type: array, items: { type: string }, minItems: 1 } }
            examples: { example: { value: { symbols: ["NSE:ACME-EQ"] } } }
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  validSymbol: { type: object, additionalProperties: { type: string } }
                  invalidSymbol: { type: [array, "null"], items: { type: string } }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    validSymbol: { "NSE:ACME-EQ": "10100000007001" }
                    invalidSymbol: ["NSE:NOSUCH-EQ"]
        default: { $ref: "#/components/responses/Failure" }
  "/sym_details/{master}_sym_master.json":
    servers: [{ url: "https://public.fyers.in" }]
    get:
      operationId: getMaster
      summary: "Every instrument of a segment, by symbol"
      x-effect: read
      security: []
      parameters:
        - name: master
          in: path
          required: true
          schema: { $ref: "#/components/schemas/MasterName" }
          example: NSE_CM
      responses:
        "200":
          description: The file
          content:
            application/json:
              schema: { type: object, additionalProperties: { $ref: "#/components/schemas/MasterRow" } }
              examples:
                example:
                  value:
                    "NSE:ACME-EQ":
                      fyToken: "10100000007001"
                      exToken: "7001"
                      isin: INE000Z01011
                      symDetails: ACME MILLS
                      exchange: 10
                      segment: 10
                      exInstType: 0
                      minLotSize: 1
                      tickSize: 0.05
                      expiryDate: ""
                      strikePrice: -1
                      optType: XX
                      underSym: ACME
                      qtyFreeze: ""
  "/sym_details/{master}.csv":
    servers: [{ url: "https://public.fyers.in" }]
    get:
      operationId: getMasterCsv
      summary: "The same as CSV of 21 columns, without a header"
      x-effect: read
      security: []
      parameters:
        - name: master
          in: path
          required: true
          schema: { $ref: "#/components/schemas/MasterName" }
          example: NSE_CM
      responses:
        "200":
          description: The file
          content:
            text/csv:
              schema: { type: string }
              examples:
                example:
                  value: "10100000007001,ACME MILLS,0,1,0.05,INE000Z01011,0915-1530,2026-11-04,,NSE:ACME-EQ,10,10,7001,ACME,7001,-1.0,XX,10100000007001,,,"
  /sym_details/index_hsm_mapping.json:
    servers: [{ url: "https://public.fyers.in" }]
    get:
      operationId: getIndexNames
      summary: "The data socket's name for each index (known from the Python SDK)"
      x-effect: read
      security: []
      responses:
        "200":
          description: The file
          content:
            application/json:
              schema: { type: object, additionalProperties: { type: string } }
              examples: { example: { value: { "NSE:SAMPLE30-INDEX": Sample 30 } } }
  /indus/home/tbtws:
    servers: [{ url: "https://api-t1.fyers.in" }]
    get:
      operationId: getDepthSocketUrl
      summary: Where the 50-level depth socket is
      x-effect: read
      x-rate-limit: [trading]
      responses:
        "200":
          description: "Success, unless `s` says otherwise"
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  s: { type: string, enum: [ok, error, no_data] }
                  code: { type: integer }
                  message: { type: string }
                  data: { type: object, required: [socket_url], properties: { socket_url: { type: string } } }
              examples:
                example:
                  value:
                    s: ok
                    code: 200
                    message: ""
                    data: { socket_url: "wss://rtsocket-api.fyers.in/versova" }
        default: { $ref: "#/components/responses/Failure" }
  /hsm/v1-5/prod:
    servers: [{ url: "wss://socket.fyers.in" }]
    get:
      operationId: openDataSocket
      summary: "Quotes and five-level depth, in binary frames. With an Authorization header it stays mute"
      x-effect: read
      x-websocket: true
      responses:
        "101": { description: Upgraded }
  /trade/v3:
    servers: [{ url: "wss://socket.fyers.in" }]
    get:
      operationId: openOrderSocket
      summary: "Orders, trades and positions, in JSON"
      x-effect: read
      x-websocket: true
      responses:
        "101": { description: Upgraded }
  /versova:
    servers: [{ url: "wss://rtsocket-api.fyers.in" }]
    get:
      operationId: openDepthSocket
      summary: "Fifty-level depth, in protobuf"
      x-effect: read
      x-websocket: true
      responses:
        "101": { description: Upgraded }

x-messages:
  ping:
    summary: "Order and depth sockets: answered with the text pong"
    direction: send
    schema: { type: string, const: ping }
    examples: [ping]
  orderSubscription:
    summary: "Order socket: subscribe, or with SUB_T -1 unsubscribe"
    direction: send
    schema:
      type: object
      required: ["T", SLIST, SUB_T]
      properties:
        "T": { type: string, const: SUB_ORD }
        SLIST: { type: array, items: { type: string, enum: [orders, trades, positions, edis, pricealerts, login] } }
        SUB_T: { type: integer, enum: [1, -1] }
    examples: [{ "T": SUB_ORD, SLIST: [orders], SUB_T: 1 }]
  acknowledgement:
    summary: "Order socket: the answer to a subscription"
    direction: receive
    schema:
      type: object
      required: [s, code]
      properties: { s: { type: string, enum: [ok, error] }, code: { type: integer }, message: { type: string } }
    examples: [{ s: ok, code: 1605, message: Subscribed }]
  orders:
    summary: "Order socket: an order changed. The names differ from REST"
    direction: receive
    schema:
      type: object
      required: [orders]
      properties: { s: { type: string }, orders: { $ref: "#/components/schemas/OrderUpdate" } }
    examples:
      - s: ok
        orders:
          id: "26110400000417"
          id_fyers: "7d0c55e2-1b7a-4c39-9e64-20f3a81b6c11"
          client_id: ZZ4821
          symbol: "NSE:ACME-EQ"
          fy_token: "10100000007001"
          exchange: 10
          segment: 10
          product_type: CNC
          symbol_exch: ACME
          symbol_desc: ACME MILLS
          instrument: 0
          qty: 12
          qty_remaining: 12
          qty_filled: 0
          price_limit: 512.35
          ord_type: 1
          tran_side: 1
          validity: DAY
          offline_flag: false
          ord_source: ITS
          ordertag: "1:rebalance7"
          time_oms: "04-Nov-2026 10:21:07"
          time_epoch_oms: 1793767867
          update_time_epoch_oms: 1793767867
          org_ord_status: 6
          ord_status: 22
  trades:
    summary: "Order socket: a fill"
    direction: receive
    schema:
      type: object
      required: [trades]
      properties: { s: { type: string }, trades: { $ref: "#/components/schemas/TradeUpdate" } }
    examples:
      - s: ok
        trades:
          id_fill: "90417"
          id: "26110400000417"
          client_id: ZZ4821
          symbol: "NSE:ACME-EQ"
          fy_token: "10100000007001"
          exchange: 10
          segment: 10
          product_type: CNC
          qty_traded: 12
          price_traded: 512.35
          traded_val: 6148.2
          fill_time: "04-Nov-2026 10:21:07"
          ord_type: 1
          tran_side: 1
          ordertag: "1:rebalance7"
  positions:
    summary: "Order socket: a position changed"
    direction: receive
    schema:
      type: object
      required: [positions]
      properties: { s: { type: string }, positions: { $ref: "#/components/schemas/PositionUpdate" } }
    examples:
      - s: ok
        positions:
          id: "NSE:ACME-EQ-CNC"
          symbol: "NSE:ACME-EQ"
          fy_token: "10100000007001"
          exchange: 10
          segment: 10
          product_type: CNC
          net_qty: 12
          net_avg: 512.35
          qty: 12
          tran_side: 1
          buy_qty: 12
          buy_avg: 512.35
          buy_val: 6148.2
          sell_qty: 0
          sell_avg: 0
          sell_val: 0
          pl_realized: 0
          pl_unrealized: 0
          pl_total: 0
          day_buy_qty: 12
          day_sell_qty: 0
          cf_buy_qty: 0
          cf_sell_qty: 0
          qty_multiplier: 1
          rbirefrate: 1
          cross_curr_flag: "N"
  fieldLayout:
    summary: "Data socket: the JSON in the log-in reply, which orders each kind of record's fields"
    direction: receive
    schema:
      type: object
      required: [fields, scrip, index, depth]
      properties:
        version: { type: string }
        fields:
          type: array
          items:
            type: object
            required: [fid, fld]
            properties:
              fid: { type: string }
              fld: { type: string }
              dataType: { type: string, description: ConvNumber marks a scaled price }
        scrip: { type: array, items: { type: string } }
        index: { type: array, items: { type: string } }
        depth: { type: array, items: { type: string } }
    examples:
      - version: "1"
        fields: [{ fid: f1, fld: ltp, dataType: ConvNumber }]
        scrip: [f1]
        index: [f1]
        depth: [f1]
  tick:
    summary: "Data socket: a binary sf or if record, once named and scaled. An index has prices only"
    direction: receive
    schema: { $ref: "#/components/schemas/Tick" }
    examples:
      - ltp: 514.1
        prev_close_price: 512.5
        exch_feed_time: 1793767867
        open_price: 511
        high_price: 516.4
        low_price: 509.85
        vol_traded_today: 1830400
        last_traded_time: 1793767867
        last_traded_qty: 7
        bid_price: 514.05
        ask_price: 514.15
        bid_size: 310
        ask_size: 95
        tot_buy_qty: 88100
        tot_sell_qty: 91250
        avg_trade_price: 513.2
  depthTick:
    summary: "Data socket: a binary dp record, once named and scaled"
    direction: receive
    schema: { $ref: "#/components/schemas/DepthTick" }
    examples:
      - { bid_price1: 514.05, ask_price1: 514.05, bid_size1: 310, ask_size1: 310, bid_order1: 3, ask_order1: 3 }
  depthSubscription:
    summary: "Depth socket: subscribe, or with subs -1 unsubscribe"
    direction: send
    schema:
      type: object
      required: [type, data]
      properties:
        type: { type: integer, const: 1 }
        data:
          type: object
          required: [subs, symbols, mode, channel]
          properties:
            subs: { type: integer, enum: [1, -1] }
            symbols: { type: array, items: { type: string } }
            mode: { type: string, const: depth }
            channel: { type: string }
    examples: [{ type: 1, data: { subs: 1, symbols: ["NSE:ACME-EQ"], mode: depth, channel: "1" } }]
  depthChannels:
    summary: "Depth socket: nothing flows on a channel until it is resumed"
    direction: send
    schema:
      type: object
      required: [type, data]
      properties:
        type: { type: integer, const: 2 }
        data:
          type: object
          required: [resumeChannels, pauseChannels]
          properties:
            resumeChannels: { type: array, items: { type: string } }
            pauseChannels: { type: array, items: { type: string } }
    examples: [{ type: 2, data: { resumeChannels: ["1"], pauseChannels: [] } }]

components:
  securitySchemes:
    token: { type: apiKey, in: header, name: Authorization, description: "appId:accessToken, with no scheme" }
  responses:
    Failure:
      description: A refusal
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Failure" }
          examples: { example: { value: { s: error, code: -50, message: A parameter is not valid } } }
  schemas:
    Identifier:
      description: "Text, though some replies give a number"
      anyOf: [{ type: string }, { type: integer, format: int64 }]
    Exchange: { type: integer, enum: [10, 11, 12], description: "10 NSE, 11 MCX, 12 BSE" }
    Segment:
      type: integer
      enum: [10, 11, 12, 20]
      description: "10 cash, 11 equity derivatives, 12 currency, 20 commodity"
    Side: { type: integer, enum: [1, -1], description: "1 buy, -1 sell" }
    OrderType: { type: integer, enum: [1, 2, 3, 4], description: "1 limit, 2 market, 3 stop-market, 4 stop-limit" }
    Product: { type: string, enum: [CNC, INTRADAY, MARGIN, MTF, CO, BO], description: CO and BO are deprecated }
    Validity: { type: string, enum: [DAY, IOC] }
    OrderStatus:
      type: integer
      enum: [6, 1, 2, 3, 4, 5, 7]
      description: "1 cancelled, 2 filled, 4 in transit, 5 rejected, 6 pending, 7 expired"
    Failure:
      type: object
      required: [s]
      properties:
        s: { type: string, enum: [error] }
        code: { type: integer }
        message: { type: string }
        data: { description: "With some refusals, what is wrong with each field, by its name" }
    Done:
      type: object
      properties:
        s: { type: string, enum: [ok, error, no_data] }
        code: { type: integer }
        message: { type: string }
    Acknowledgement:
      type: object
      properties:
        s: { type: string, enum: [ok, error, no_data] }
        code:
          type: integer
          description: "1101 placed, 1102 modified, 1103 cancelled, 201 sent but not acknowledged"
        message: { type: string }
        id: { $ref: "#/components/schemas/Identifier" }
        id_fyers: { type: string }
    BatchItem:
      type: object
      required: [body]
      properties:
        statusCode: { type: integer }
        statusDescription: { type: string }
        body: { $ref: "#/components/schemas/Acknowledgement" }
    Batch:
      type: object
      required: [data]
      properties:
        s: { type: string, enum: [ok, error, no_data] }
        code: { type: integer }
        message: { type: string }
        data: { type: array, items: { $ref: "#/components/schemas/BatchItem" } }
    Order:
      type: object
      required: [id, symbol, type, side, status, qty]
      properties:
        id: { $ref: "#/components/schemas/Identifier" }
        id_fyers: { type: string }
        exchOrdId: { $ref: "#/components/schemas/Identifier" }
        parentId: { $ref: "#/components/schemas/Identifier" }
        clientId: { type: string }
        pan: { type: string }
        symbol: { type: string }
        ex_sym: { type: string }
        description: { type: string }
        fyToken: { $ref: "#/components/schemas/Identifier" }
        exchange: { $ref: "#/components/schemas/Exchange" }
        segment: { $ref: "#/components/schemas/Segment" }
        instrument: { type: integer }
        type: { $ref: "#/components/schemas/OrderType" }
        side: { $ref: "#/components/schemas/Side" }
        productType: { $ref: "#/components/schemas/Product" }
        status: { $ref: "#/components/schemas/OrderStatus" }
        message: { type: string }
        qty: { type: integer }
        filledQty: { type: integer }
        remainingQuantity: { type: integer }
        disclosedQty: { type: integer }
        discloseQty: { type: integer }
        dqQtyRem: { type: integer }
        limitPrice: { type: number }
        stopPrice: { type: number }
        tradedPrice: { type: number }
        stopLoss: { type: number }
        takeProfit: { type: number }
        orderValidity: { $ref: "#/components/schemas/Validity" }
        offlineOrder: { type: boolean }
        orderDateTime: { type: string, description: Indian time }
        source: { type: string }
        orderTag: { type: string, description: "Starts with 1: for the user's tag and 2: for one that Fyers gave" }
        orderNumStatus: { type: string }
        slNo: { type: integer }
        lp: { type: number }
        ch: { type: number }
        chp: { type: number }
    Trade:
      type: object
      required: [tradeNumber, orderNumber, symbol, side, tradedQty, tradePrice, orderDateTime]
      properties:
        tradeNumber: { $ref: "#/components/schemas/Identifier" }
        orderNumber: { $ref: "#/components/schemas/Identifier" }
        exchangeOrderNo: { $ref: "#/components/schemas/Identifier" }
        row: { $ref: "#/components/schemas/Identifier" }
        clientId: { type: string }
        symbol: { type: string }
        fyToken: { $ref: "#/components/schemas/Identifier" }
        exchange: { $ref: "#/components/schemas/Exchange" }
        segment: { $ref: "#/components/schemas/Segment" }
        side: { $ref: "#/components/schemas/Side" }
        orderType: { $ref: "#/components/schemas/OrderType" }
        productType: { $ref: "#/components/schemas/Product" }
        tradedQty: { type: integer }
        tradePrice: { type: number }
        tradeValue: { type: number }
        orderDateTime: { type: string }
        orderTag: { type: string }
    Position:
      type: object
      required: [id, symbol, productType, netQty]
      properties:
        id: { type: string, description: The symbol and the product }
        symbol: { type: string }
        fyToken: { $ref: "#/components/schemas/Identifier" }
        exchange: { $ref: "#/components/schemas/Exchange" }
        segment: { $ref: "#/components/schemas/Segment" }
        productType: { $ref: "#/components/schemas/Product" }
        side: { type: integer, enum: [1, -1, 0] }
        qty: { type: integer }
        netQty: { type: integer }
        netAvg: { type: number }
        avgPrice: { type: number }
        buyQty: { type: integer }
        buyAvg: { type: number }
        buyVal: { type: number }
        sellQty: { type: integer }
        sellAvg: { type: number }
        sellVal: { type: number }
        cfBuyQty: { type: integer }
        cfSellQty: { type: integer }
        dayBuyQty: { type: integer }
        daySellQty: { type: integer }
        ltp: { type: number }
        pl: { type: number }
        realized_profit: { type: number }
        unrealized_profit: { type: number }
        crossCurrency: { type: string }
        rbiRefRate: { type: number }
        qtyMulti_com: { type: number }
        slNo: { type: integer }
    Holding:
      type: object
      required: [symbol, quantity]
      properties:
        id: { type: integer }
        symbol: { type: string }
        fyToken: { $ref: "#/components/schemas/Identifier" }
        isin: { type: string }
        exchange: { $ref: "#/components/schemas/Exchange" }
        segment: { $ref: "#/components/schemas/Segment" }
        holdingType: { type: string, enum: [HLD, T1] }
        quantity: { type: integer }
        remainingQuantity: { type: integer }
        qty_t1: { type: integer }
        remainingPledgeQuantity: { type: integer }
        collateralQuantity: { type: integer }
        costPrice: { type: number }
        marketVal: { type: number }
        ltp: { type: number }
        pl: { type: number }
    OrderTicket:
      type: object
      required: [symbol, qty, type, side, productType, limitPrice, stopPrice, disclosedQty, validity, offlineOrder]
      properties:
        symbol: { type: string, minLength: 1 }
        qty: { type: integer, minimum: 1 }
        type: { $ref: "#/components/schemas/OrderType" }
        side: { $ref: "#/components/schemas/Side" }
        productType: { $ref: "#/components/schemas/Product" }
        limitPrice: { type: number, description: "0 where the type has none" }
        stopPrice: { type: number }
        disclosedQty: { type: integer }
        validity: { $ref: "#/components/schemas/Validity" }
        offlineOrder: { type: boolean, description: An after-market order }
        stopLoss: { type: number }
        takeProfit: { type: number }
        orderTag: { type: string, pattern: "^[A-Za-z0-9]{1,30}$" }
        isSliceOrder: { type: boolean, description: "Split above the freeze quantity, into ten orders at most" }
    OrderChange:
      type: object
      required: [id, type]
      properties:
        id: { type: string, minLength: 1 }
        type: { $ref: "#/components/schemas/OrderType" }
        limitPrice: { type: number }
        stopPrice: { type: number }
        qty: { type: integer, minimum: 1 }
        disclosedQty: { type: integer }
    OrderReference: { type: object, required: [id], properties: { id: { type: string, minLength: 1 } } }
    Profile:
      type: object
      required: [fy_id]
      properties:
        fy_id: { type: string }
        name: { type: string }
        display_name: { type: [string, "null"] }
        image: { type: [string, "null"] }
        email_id: { type: string }
        PAN: { type: string }
        mobile_number: { type: [string, "null"] }
        pin_change_date: { type: [string, "null"] }
        pwd_change_date: { type: [string, "null"] }
        pwd_to_expire: { type: integer }
        totp: { type: boolean }
        ddpi_enabled: { type: boolean }
        mtf_enabled: { type: boolean }
    FundLimit:
      type: object
      required: [id, equityAmount]
      properties:
        id:
          type: integer
          description: "1 total, 2 used, 3 clear, 4 realised, 5 collateral, 6 transfers, 7 receivables, 8 ad hoc, 9 opening, 10 available"
        title: { type: string }
        equityAmount: { type: number }
        commodityAmount: { type: number }
    Placement:
      type: object
      properties:
        s: { type: string, enum: [ok, error, no_data] }
        code: { type: integer }
        message: { type: string }
        id: { $ref: "#/components/schemas/Identifier" }
        data: { type: array, items: { $ref: "#/components/schemas/BatchItem" } }
    Leg:
      type: object
      required: [symbol, qty, side, type, limitPrice]
      properties:
        symbol: { type: string, minLength: 1 }
        qty: { type: integer, minimum: 1 }
        side: { $ref: "#/components/schemas/Side" }
        type: { type: integer, enum: [1] }
        limitPrice: { type: number }
    GttLeg:
      type: object
      required: [price, triggerPrice, qty]
      properties:
        price: { type: number }
        triggerPrice: { type: number }
        qty: { type: integer, minimum: 1 }
        type: { type: integer, enum: [1, 2] }
    GttLegs:
      type: object
      required: [leg1]
      properties: { leg1: { $ref: "#/components/schemas/GttLeg" }, leg2: { $ref: "#/components/schemas/GttLeg" } }
      description: "Of two legs, leg1 triggers above the last price and leg2 below it"
    GttOrder:
      type: object
      required: [id, symbol, tran_side, ord_status, qty]
      properties:
        id: { $ref: "#/components/schemas/Identifier" }
        id_fyers: { type: string }
        clientId: { type: string }
        symbol: { type: string }
        symbol_desc: { type: string }
        symbol_exch: { type: string }
        fy_token: { $ref: "#/components/schemas/Identifier" }
        exchange: { $ref: "#/components/schemas/Exchange" }
        segment: { $ref: "#/components/schemas/Segment" }
        instrument: { type: integer }
        product_type: { $ref: "#/components/schemas/Product" }
        tran_side: { $ref: "#/components/schemas/Side" }
        ord_status: { $ref: "#/components/schemas/OrderStatus" }
        report_type: { type: string }
        qty: { type: integer }
        qty2: { type: integer }
        price_limit: { type: number }
        price2_limit: { type: number }
        price_trigger: { type: number }
        price2_trigger: { type: number }
        gtt_oco_ind: { type: integer }
        ord_type: { type: integer, description: "Of the first leg: 1 limit, 2 market" }
        ord_type2: { type: integer, description: Of the second leg }
        lot_size: { type: integer }
        tick_size: { type: number }
        create_time: { type: string }
        create_time_epoch: { type: integer }
        oms_msg: { type: string }
        ltp: { type: number }
    FlowReference: { type: object, required: [flowId], properties: { flowId: { type: string, minLength: 1 } } }
    SmartOrder:
      type: object
      required: [flowId, flowtype, symbol, status]
      properties:
        flowId: { type: string }
        flowtype: { type: integer, enum: [6, 3, 4, 7], description: "3 step, 4 limit, 6 trail, 7 SIP" }
        symbol: { type: string }
        side: { $ref: "#/components/schemas/Side" }
        qty: { type: integer }
        filledQty: { type: integer }
        status: { $ref: "#/components/schemas/OrderStatus" }
        productType: { $ref: "#/components/schemas/Product" }
        limitPrice: { type: number }
        stopPrice: { type: number }
        createdTime: { type: integer }
        updatedTime: { type: integer }
    MarginQuery:
      type: object
      required: [data]
      properties:
        data:
          type: array
          items:
            type: object
            required: [symbol, qty, side, type, productType]
            properties:
              symbol: { type: string, minLength: 1 }
              qty: { type: integer, minimum: 1 }
              side: { $ref: "#/components/schemas/Side" }
              type: { $ref: "#/components/schemas/OrderType" }
              productType: { $ref: "#/components/schemas/Product" }
              limitPrice: { type: number }
              stopPrice: { type: number }
              stopLoss: { type: number }
              takeProfit: { type: number }
          minItems: 1
    Margin:
      type: object
      properties:
        margin_avail: { type: number }
        margin_total: { type: number }
        margin_new_order: { type: number }
    Alert:
      type: object
      required: [symbol, alert]
      properties:
        symbol: { type: string }
        fyToken: { $ref: "#/components/schemas/Identifier" }
        alert:
          type: object
          properties:
            name: { type: string }
            comparisonType: { type: string, enum: [LTP, OPEN, HIGH, LOW, CLOSE] }
            condition: { type: string, enum: [GT, GTE, LT, LTE] }
            type: { type: string }
            value: { type: number }
            notes: { type: string }
            status: { type: integer }
            createdAt: { type: string }
            modifiedAt: { type: string }
            triggeredAt: { type: string }
            createdEpoch: { type: integer }
            modifiedEpoch: { type: integer }
            triggeredEpoch: { type: integer }
    PastOrder:
      type: object
      required: [id_fyers, symbol, trade_date_time, transaction_type, status, qty]
      properties:
        id_fyers: { type: string, description: "Here, the order's id" }
        exchOrdId: { $ref: "#/components/schemas/Identifier" }
        clientId: { type: string }
        symbol: { type: string }
        description: { type: string }
        exchange: { $ref: "#/components/schemas/Exchange" }
        segment: { $ref: "#/components/schemas/Segment" }
        instrument: { type: integer }
        trade_date_time: { type: integer, description: Epoch milliseconds }
        "trade_date ": { type: string }
        transaction_type: { type: string, enum: [BUY, SELL] }
        product_type: { type: string }
        status: { type: string }
        ordertype: { type: string }
        qty: { type: number }
        tradedqty: { type: number }
        traded_price: { type: number }
        limit_price: { type: number }
        ord_source: { type: string }
        rejection_reason: { type: string }
        is_symbol_active: { type: boolean }
    PastTrade:
      type: object
      required: [tradeNumber, orderNumber, symbol, orderDateTime, side, traded_qty, trade_price]
      properties:
        tradeNumber: { $ref: "#/components/schemas/Identifier" }
        orderNumber: { $ref: "#/components/schemas/Identifier" }
        exchangeOrderNo: { $ref: "#/components/schemas/Identifier" }
        clientId: { type: string }
        symbol: { type: string }
        description: { type: string }
        exchange: { $ref: "#/components/schemas/Exchange" }
        segment: { $ref: "#/components/schemas/Segment" }
        orderDateTime: { type: string }
        side: { $ref: "#/components/schemas/Side" }
        product_type: { type: string }
        traded_qty: { type: number }
        trade_price: { type: number }
        trade_value: { type: number }
        is_symbol_active: { type: boolean }
    Charges:
      type: object
      properties:
        trade_date: { type: integer }
        brokerage: { type: number }
        gst: { type: number }
        ipft: { type: number }
        sebi_toc: { type: number }
        stamp_duty: { type: number }
        stt: { type: number }
        transaction_charges: { type: number }
        total: { type: number }
        turnover: { type: number }
    RealisedPnl:
      type: object
      required: [symbol_name]
      properties:
        symbol_name: { type: string }
        exch_id: { $ref: "#/components/schemas/Exchange" }
        exchange_name: { type: string }
        seg_id: { $ref: "#/components/schemas/Segment" }
        segment_name: { type: string }
        buy_qty: { type: number }
        buy_rate: { type: number }
        sell_qty: { type: number }
        sell_rate: { type: number }
        realized_pnl: { type: number }
        is_symbol_active: { type: boolean }
    TaxPnl:
      type: object
      required: [symbol_name]
      properties:
        symbol_name: { type: string }
        isin: { type: string }
        segment: { type: string }
        transaction_type: { type: string }
        buy_date: { type: string }
        buy_qty: { type: number }
        buy_rate: { type: number }
        sell_date: { type: string }
        sell_qty: { type: number }
        sell_rate: { type: number }
        pnl_amount: { type: number }
        total_days: { type: integer }
        turnover: { type: number }
    LedgerEntry:
      type: object
      required: [date]
      properties:
        date: { type: integer }
        transaction_type: { type: string }
        description: { type: string }
        credit_amount: { type: number }
        debit_amount: { type: number }
        running_balance: { type: number }
    Resolution:
      type: string
      enum:
        - "D"
        - "5S"
        - "10S"
        - "15S"
        - "30S"
        - "45S"
        - "1"
        - "2"
        - "3"
        - "5"
        - "10"
        - "15"
        - "20"
        - "30"
        - "45"
        - "60"
        - "120"
        - "180"
        - "240"
        - "1D"
        - "1W"
        - "1M"
    Candle:
      type: array
      items: { type: number }
      minItems: 6
      description: "Epoch seconds, open, high, low, close, volume and, if asked for, open interest"
    Candles:
      type: object
      required: [candles]
      properties:
        s: { type: string, enum: [ok, error, no_data] }
        code: { type: integer }
        message: { type: string }
        candles: { type: array, items: { $ref: "#/components/schemas/Candle" } }
    Quote:
      type: object
      properties:
        symbol: { type: string }
        short_name: { type: string }
        original_name: { type: string }
        description: { type: string }
        exchange: { type: string }
        fyToken: { $ref: "#/components/schemas/Identifier" }
        lp: { type: number }
        ch: { type: number }
        chp: { type: number }
        bid: { type: number }
        ask: { type: number }
        spread: { type: number }
        open_price: { type: number }
        high_price: { type: number }
        low_price: { type: number }
        prev_close_price: { type: number }
        atp: { type: number }
        volume: { type: integer }
        tt: { $ref: "#/components/schemas/Identifier" }
        imbalance: { type: number }
        mkt_imbalance: { type: number }
        reference_price: { type: number }
        indicative_price: { type: number }
        code: { type: integer, description: "On a symbol that failed (unconfirmed)" }
        errmsg: { type: string }
    Quotes:
      type: object
      required: [d]
      properties:
        s: { type: string, enum: [ok, error, no_data] }
        code: { type: integer }
        message: { type: string }
        d:
          type: array
          items:
            type: object
            required: ["n", v]
            properties:
              "n": { type: string }
              s: { type: string, enum: [ok, error] }
              v: { $ref: "#/components/schemas/Quote" }
    DepthLevel:
      type: object
      required: [price, volume]
      properties: { price: { type: number }, volume: { type: integer }, ord: { type: integer } }
    Depth:
      type: object
      required: [bids, ask]
      properties:
        bids: { type: array, items: { $ref: "#/components/schemas/DepthLevel" } }
        ask: { type: array, items: { $ref: "#/components/schemas/DepthLevel" } }
        totalbuyqty: { type: integer }
        totalsellqty: { type: integer }
        o: { type: number }
        h: { type: number }
        l: { type: number }
        c: { type: number }
        ch: { type: number }
        chp: { type: number }
        tick_Size: { type: number }
        ltp: { type: number }
        ltq: { type: integer }
        ltt: { type: integer }
        v: { type: integer }
        atp: { type: number }
        lower_ckt: { type: number }
        upper_ckt: { type: number }
        expiry: { $ref: "#/components/schemas/Identifier" }
        oi: { type: number }
        oiflag: { type: boolean }
        pdoi: { type: number }
        oipercent: { type: number }
    ChainRow:
      type: object
      required: [symbol]
      properties:
        symbol: { type: string }
        fyToken: { $ref: "#/components/schemas/Identifier" }
        option_type: { type: string, enum: [CE, PE, ""], description: Empty for the underlying }
        strike_price: { type: number, description: "-1 for the underlying" }
        bid: { type: number }
        ask: { type: number }
        ltp: { type: number }
        ltpch: { type: number }
        ltpchp: { type: number }
        oi: { type: number }
        oich: { type: number }
        oichp: { type: number }
        prev_oi: { type: number }
        volume: { type: integer }
        greeks:
          type: object
          properties:
            delta: { type: number }
            gamma: { type: number }
            theta: { type: number }
            vega: { type: number }
            iv: { type: number }
        description: { type: string }
        ex_symbol: { type: string }
        exchange: { type: string }
        fp: { type: number }
        fpch: { type: number }
        fpchp: { type: number }
    MarketStatus:
      type: object
      required: [exchange, segment, status]
      properties:
        exchange: { $ref: "#/components/schemas/Exchange" }
        segment: { $ref: "#/components/schemas/Segment" }
        market_type: { type: string }
        status:
          type: string
          enum: [OPEN, CLOSE, CLOSED, PREOPEN, PREOPEN_CLOSED, POSTCLOSE_START, POSTCLOSE_CLOSED]
    MasterName: { type: string, enum: [NSE_CM, NSE_FO, NSE_CD, NSE_COM, BSE_CM, BSE_FO, MCX_COM] }
    MasterRow:
      type: object
      required: [fyToken]
      properties:
        fyToken: { $ref: "#/components/schemas/Identifier" }
        exToken: { $ref: "#/components/schemas/Identifier" }
        isin: { type: [string, "null"] }
        symDetails: { type: string }
        exchange: { $ref: "#/components/schemas/Exchange" }
        segment: { $ref: "#/components/schemas/Segment" }
        exInstType:
          type: integer
          description: "0 equity, 9 ETF, 10 index, 11 to 13 futures, 14 and 15 options, 16 to 25 currency, 30 to 37 commodity"
        minLotSize: { type: number }
        tickSize: { type: number }
        expiryDate: { $ref: "#/components/schemas/Identifier" }
        strikePrice: { type: number }
        optType: { type: string }
        underSym: { type: string }
        qtyMultiplier: { type: number }
        qtyFreeze: { $ref: "#/components/schemas/Identifier" }
    OrderUpdate:
      type: object
      required: [id, symbol, qty]
      properties:
        id: { $ref: "#/components/schemas/Identifier" }
        id_fyers: { type: string }
        id_parent: { $ref: "#/components/schemas/Identifier" }
        id_exchange: { $ref: "#/components/schemas/Identifier" }
        client_id: { type: string }
        symbol: { type: string }
        fy_token: { $ref: "#/components/schemas/Identifier" }
        exchange: { $ref: "#/components/schemas/Exchange" }
        segment: { $ref: "#/components/schemas/Segment" }
        product_type: { $ref: "#/components/schemas/Product" }
        symbol_exch: { type: string }
        symbol_desc: { type: string }
        instrument: { type: integer }
        qty: { type: integer }
        qty_remaining: { type: integer }
        qty_filled: { type: integer }
        price_limit: { type: number }
        price_stop: { type: number }
        price_traded: { type: number }
        ord_type: { $ref: "#/components/schemas/OrderType" }
        tran_side: { $ref: "#/components/schemas/Side" }
        validity: { $ref: "#/components/schemas/Validity" }
        offline_flag: { type: boolean }
        ord_source: { type: string }
        ordertag: { type: string }
        oms_msg: { type: string }
        status_msg: { type: string }
        report_type: { type: string }
        time_oms: { type: string }
        time_epoch_oms: { type: integer }
        update_time_epoch_oms: { type: integer }
        org_ord_status: { $ref: "#/components/schemas/OrderStatus" }
        ord_status: { type: integer, description: Finer than org_ord_status }
    TradeUpdate:
      type: object
      required: [id_fill, id, symbol, qty_traded, price_traded, tran_side]
      properties:
        id_fill: { $ref: "#/components/schemas/Identifier" }
        id: { $ref: "#/components/schemas/Identifier" }
        id_exchange: { $ref: "#/components/schemas/Identifier" }
        client_id: { type: string }
        symbol: { type: string }
        fy_token: { $ref: "#/components/schemas/Identifier" }
        exchange: { $ref: "#/components/schemas/Exchange" }
        segment: { $ref: "#/components/schemas/Segment" }
        product_type: { $ref: "#/components/schemas/Product" }
        qty_traded: { type: integer }
        price_traded: { type: number }
        traded_val: { type: number }
        fill_time: { type: string }
        ord_type: { $ref: "#/components/schemas/OrderType" }
        tran_side: { $ref: "#/components/schemas/Side" }
        ordertag: { type: string }
    PositionUpdate:
      type: object
      required: [id, symbol, net_qty]
      properties:
        id: { type: string }
        symbol: { type: string }
        fy_token: { $ref: "#/components/schemas/Identifier" }
        exchange: { $ref: "#/components/schemas/Exchange" }
        segment: { $ref: "#/components/schemas/Segment" }
        product_type: { $ref: "#/components/schemas/Product" }
        net_qty: { type: integer }
        net_avg: { type: number }
        qty: { type: integer }
        tran_side: { type: integer, enum: [1, -1, 0] }
        buy_qty: { type: integer }
        buy_avg: { type: number }
        buy_val: { type: number }
        sell_qty: { type: integer }
        sell_avg: { type: number }
        sell_val: { type: number }
        pl_realized: { type: number }
        pl_unrealized: { type: number }
        pl_total: { type: number }
        day_buy_qty: { type: integer }
        day_sell_qty: { type: integer }
        cf_buy_qty: { type: integer }
        cf_sell_qty: { type: integer }
        qty_multiplier: { type: number }
        rbirefrate: { type: number }
        cross_curr_flag: { type: string }
    Tick:
      type: object
      properties:
        ltp: { type: number }
        prev_close_price: { type: number }
        exch_feed_time: { type: integer }
        open_price: { type: number }
        high_price: { type: number }
        low_price: { type: number }
        year_high: { type: number }
        year_low: { type: number }
        vol_traded_today: { type: integer }
        last_traded_time: { type: integer }
        last_traded_qty: { type: integer }
        bid_price: { type: number }
        ask_price: { type: number }
        bid_size: { type: integer }
        ask_size: { type: integer }
        tot_buy_qty: { type: integer }
        tot_sell_qty: { type: integer }
        avg_trade_price: { type: number }
        open_interest: { type: integer }
        lower_ckt: { type: number }
        upper_ckt: { type: number }
    DepthTick:
      type: object
      properties:
        bid_price1: { type: number }
        bid_price2: { type: number }
        bid_price3: { type: number }
        bid_price4: { type: number }
        bid_price5: { type: number }
        ask_price1: { type: number }
        ask_price2: { type: number }
        ask_price3: { type: number }
        ask_price4: { type: number }
        ask_price5: { type: number }
        bid_size1: { type: integer }
        bid_size2: { type: integer }
        bid_size3: { type: integer }
        bid_size4: { type: integer }
        bid_size5: { type: integer }
        ask_size1: { type: integer }
        ask_size2: { type: integer }
        ask_size3: { type: integer }
        ask_size4: { type: integer }
        ask_size5: { type: integer }
        bid_order1: { type: integer }
        bid_order2: { type: integer }
        bid_order3: { type: integer }
        bid_order4: { type: integer }
        bid_order5: { type: integer }
        ask_order1: { type: integer }
        ask_order2: { type: integer }
        ask_order3: { type: integer }
        ask_order4: { type: integer }
        ask_order5: { type: integer }
