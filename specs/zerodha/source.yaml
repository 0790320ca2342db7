openapi: 3.1.0
info:
  title: Zerodha Kite Connect
  version: "3"
  description: Written from Zerodha's documentation, mock replies and SDKs. It has not been checked against the live service.
servers: [{ url: https://api.kite.trade }]
x-rate-limits:
  api: [{ limit: 10, seconds: 1 }]
  quotes: [{ limit: 1, seconds: 1 }]
  candles: [{ limit: 3, seconds: 1 }]
  orders: [{ limit: 10, seconds: 1 }, { limit: 400, seconds: 60 }]
  placements: [{ limit: 5000, seconds: 86400 }]
paths:
  /connect/login:
    servers: [{ url: https://kite.zerodha.com }]
    get:
      operationId: openLoginPage
      summary: The page on which a person logs in, for a browser only
      x-effect: session
      parameters:
        - { name: v, in: query, required: true, schema: { type: string, enum: ["3"] } }
        - { name: api_key, in: query, required: true, schema: { type: string } }
        - name: redirect_params
          in: query
          schema: { type: string, description: A query string that the redirect echoes. }
      responses: { "302": { description: "To the app's redirect address, with `request_token`" } }
  /connect/portfolio/authorise/holdings/{api_key}/{request_id}:
    servers: [{ url: https://kite.zerodha.com }]
    get:
      operationId: openConsentPage
      summary: The page on which a person lets the depository release shares, for a browser only
      x-effect: session
      parameters:
        - { name: api_key, in: path, required: true, schema: { type: string } }
        - { name: request_id, in: path, required: true, schema: { type: string } }
      responses: { "302": { description: To the app's redirect address } }
  /session/token:
    post:
      operationId: createSession
      summary: Exchange a request token for an access token that ends at 06:00 in India
      x-effect: session
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [api_key, request_token, checksum]
              properties:
                api_key: { type: string }
                request_token: { type: string }
                checksum:
                  type: string
                  description: The hex SHA-256 of the key, the request token and the secret, joined.
            example: { api_key: example-key, request_token: example-code, checksum: 9f2c }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { $ref: "#/components/schemas/Session" }
              example:
                status: success
                data:
                  user_id: QK4821
                  user_name: Example User
                  access_token: example-token
                  refresh_token: ""
        default: { $ref: "#/components/responses/Error" }
    delete:
      operationId: deleteSession
      summary: End an access token
      x-effect: session
      x-rate-limit: [api]
      parameters:
        - { name: api_key, in: query, required: true, schema: { type: string } }
        - { name: access_token, in: query, required: true, schema: { type: string } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties: { status: { type: string, enum: [success] }, data: { type: boolean } }
              example: { status: success, data: true }
        default: { $ref: "#/components/responses/Error" }
  /session/refresh_token:
    post:
      operationId: refreshSession
      summary: Get a new access token, for approved platforms only (the reply is unconfirmed)
      x-effect: session
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [api_key, refresh_token, checksum]
              properties:
                api_key: { type: string }
                refresh_token: { type: string }
                checksum:
                  type: string
                  description: The hex SHA-256 of the key, the refresh token and the secret, joined.
            example: { api_key: example-key, refresh_token: example-refresh, checksum: 9f2c }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { $ref: "#/components/schemas/Session" }
              example:
                status: success
                data: { user_id: QK4821, user_name: Example User, access_token: example-token }
        default: { $ref: "#/components/responses/Error" }
  /user/profile:
    get:
      operationId: getProfile
      summary: The user whose token it is
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { $ref: "#/components/schemas/Profile" }
              example: { status: success, data: { user_id: QK4821, user_name: Example User } }
        default: { $ref: "#/components/responses/Error" }
  /user/margins:
    get:
      operationId: getFunds
      summary: The funds of both segments
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data:
                    type: object
                    properties:
                      equity: { $ref: "#/components/schemas/Funds" }
                      commodity: { $ref: "#/components/schemas/Funds" }
              example:
                status: success
                data:
                  equity:
                    enabled: true
                    net: 48200.5
                    available: { cash: 52500, collateral: 0 }
                    utilised: { debits: 4299.5, span: 0, exposure: 0 }
        default: { $ref: "#/components/responses/Error" }
  /user/margins/{segment}:
    get:
      operationId: getSegmentFunds
      summary: The funds of one segment
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - name: segment
          in: path
          required: true
          schema: { type: string, enum: [equity, commodity] }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { $ref: "#/components/schemas/Funds" }
              example:
                status: success
                data:
                  enabled: true
                  net: 48200.5
                  available: { cash: 52500, collateral: 0 }
                  utilised: { debits: 4299.5, span: 0, exposure: 0 }
        default: { $ref: "#/components/responses/Error" }
  /portfolio/holdings:
    get:
      operationId: getHoldings
      summary: Shares that were bought before today
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { type: array, items: { $ref: "#/components/schemas/Holding" } }
              example:
                status: success
                data:
                  - exchange: NSE
                    tradingsymbol: ITC
                    isin: INE154A01025
                    product: CNC
                    quantity: 40
                    used_quantity: 0
                    t1_quantity: 10
                    average_price: 402.1
                    last_price: 430
        default: { $ref: "#/components/responses/Error" }
  /portfolio/holdings/auctions:
    get:
      operationId: getAuctions
      summary: Holdings that can be offered in today's auctions
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { type: array, items: { $ref: "#/components/schemas/Holding" } }
              example:
                status: success
                data:
                  - exchange: NSE
                    tradingsymbol: ITC
                    isin: INE154A01025
                    product: CNC
                    quantity: 40
                    used_quantity: 0
                    t1_quantity: 10
                    average_price: 402.1
                    last_price: 430
                    auction_number: "31"
        default: { $ref: "#/components/responses/Error" }
  /portfolio/holdings/authorise:
    post:
      operationId: authorizeHoldings
      summary: Start the depository's consent to sales, which a person then gives in a browser
      x-effect: session
      x-rate-limit: [api]
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                isin: { type: array, items: { type: string } }
                quantity: { type: array, items: { type: integer } }
            example: { isin: [INE154A01025], quantity: [10] }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data:
                    type: object
                    required: [request_id]
                    properties: { request_id: { type: string } }
              example: { status: success, data: { request_id: example-request } }
        default: { $ref: "#/components/responses/Error" }
  /portfolio/positions:
    get:
      operationId: getPositions
      summary: Positions by instrument and product, closed ones too
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data:
                    type: object
                    required: [net, day]
                    properties:
                      net: { type: array, items: { $ref: "#/components/schemas/Position" } }
                      day: { type: array, items: { $ref: "#/components/schemas/Position" } }
              example:
                status: success
                data:
                  net:
                    - exchange: NSE
                      tradingsymbol: ITC
                      product: MIS
                      quantity: -5
                      multiplier: 1
                      average_price: 431
                      last_price: 430
                  day: []
        default: { $ref: "#/components/responses/Error" }
    put:
      operationId: convertPosition
      summary: Move a position to another product
      x-effect: write
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/Conversion" }
            example:
              exchange: NSE
              tradingsymbol: ITC
              transaction_type: BUY
              position_type: day
              quantity: 10
              old_product: MIS
              new_product: CNC
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties: { status: { type: string, enum: [success] }, data: { type: boolean } }
              example: { status: success, data: true }
        default: { $ref: "#/components/responses/Error" }
  /mf/holdings:
    get:
      operationId: getFundHoldings
      summary: Units of mutual funds
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { type: array, items: { $ref: "#/components/schemas/FundHolding" } }
              example: { status: success, data: [{ tradingsymbol: INF000000001, quantity: 12.345 }] }
        default: { $ref: "#/components/responses/Error" }
  /orders:
    get:
      operationId: getOrders
      summary: Today's orders
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { type: array, items: { $ref: "#/components/schemas/Order" } }
              example:
                status: success
                data:
                  - order_id: "261104000000417"
                    exchange: NSE
                    tradingsymbol: ITC
                    status: OPEN
                    variety: regular
                    order_type: LIMIT
                    transaction_type: BUY
                    product: CNC
                    validity: DAY
                    quantity: 10
                    filled_quantity: 0
                    price: 421.5
                    order_timestamp: 2026-11-04 10:31:07
        default: { $ref: "#/components/responses/Error" }
  /orders/{order_id}:
    get:
      operationId: getOrderHistory
      summary: The states of one of today's orders, oldest first
      x-effect: read
      x-rate-limit: [api]
      parameters: [{ name: order_id, in: path, required: true, schema: { type: string } }]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { type: array, items: { $ref: "#/components/schemas/Order" } }
              example:
                status: success
                data:
                  - order_id: "261104000000417"
                    exchange: NSE
                    tradingsymbol: ITC
                    status: OPEN
                    variety: regular
                    order_type: LIMIT
                    transaction_type: BUY
                    product: CNC
                    validity: DAY
                    quantity: 10
                    filled_quantity: 0
                    price: 421.5
                    order_timestamp: 2026-11-04 10:31:07
        default: { $ref: "#/components/responses/Error" }
  /orders/{order_id}/trades:
    get:
      operationId: getOrderTrades
      summary: One order's fills
      x-effect: read
      x-rate-limit: [api]
      parameters: [{ name: order_id, in: path, required: true, schema: { type: string } }]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { type: array, items: { $ref: "#/components/schemas/Trade" } }
              example:
                status: success
                data:
                  - trade_id: "5120044"
                    order_id: "261104000000417"
                    exchange: NSE
                    tradingsymbol: ITC
                    transaction_type: BUY
                    product: CNC
                    quantity: 10
                    average_price: 421.5
                    fill_timestamp: 2026-11-04 10:31:07
        default: { $ref: "#/components/responses/Error" }
  /trades:
    get:
      operationId: getTrades
      summary: Today's fills
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { type: array, items: { $ref: "#/components/schemas/Trade" } }
              example:
                status: success
                data:
                  - trade_id: "5120044"
                    order_id: "261104000000417"
                    exchange: NSE
                    tradingsymbol: ITC
                    transaction_type: BUY
                    product: CNC
                    quantity: 10
                    average_price: 421.5
                    fill_timestamp: 2026-11-04 10:31:07
        default: { $ref: "#/components/responses/Error" }
  /orders/regular:
    post:
      operationId: placeOrder
      summary: Place an order, which can still be rejected
      x-effect: write
      x-rate-limit: [orders, placements]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/OrderForm" }
            example:
              exchange: NSE
              tradingsymbol: ITC
              transaction_type: BUY
              product: CNC
              order_type: LIMIT
              quantity: 10
              price: 421.5
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { $ref: "#/components/schemas/Receipt" }
              example: { status: success, data: { order_id: "261104000000417" } }
        default: { $ref: "#/components/responses/Error" }
  /orders/amo:
    post:
      operationId: placeAfterMarketOrder
      summary: Place an order for the next opening
      x-effect: write
      x-rate-limit: [orders, placements]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/OrderForm" }
            example:
              exchange: NSE
              tradingsymbol: ITC
              transaction_type: BUY
              product: CNC
              order_type: LIMIT
              quantity: 10
              price: 421.5
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { $ref: "#/components/schemas/Receipt" }
              example: { status: success, data: { order_id: "261104000000417" } }
        default: { $ref: "#/components/responses/Error" }
  /orders/co:
    post:
      operationId: placeCoverOrder
      summary: Place an intraday order with a compulsory stop
      x-effect: write
      x-rate-limit: [orders, placements]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/OrderForm" }
            example:
              exchange: NSE
              tradingsymbol: ITC
              transaction_type: BUY
              product: MIS
              order_type: LIMIT
              quantity: 10
              price: 421.5
              trigger_price: 415
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { $ref: "#/components/schemas/Receipt" }
              example: { status: success, data: { order_id: "261104000000417" } }
        default: { $ref: "#/components/responses/Error" }
  /orders/iceberg:
    post:
      operationId: placeIcebergOrder
      summary: Place an order that is sent in legs
      x-effect: write
      x-rate-limit: [orders, placements]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/OrderForm" }
            example:
              exchange: NSE
              tradingsymbol: ITC
              transaction_type: BUY
              product: CNC
              order_type: LIMIT
              quantity: 10
              price: 421.5
              iceberg_legs: 2
              iceberg_quantity: 5
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { $ref: "#/components/schemas/Receipt" }
              example: { status: success, data: { order_id: "261104000000417" } }
        default: { $ref: "#/components/responses/Error" }
  /orders/auction:
    post:
      operationId: placeAuctionOrder
      summary: Offer a holding in an auction
      x-effect: write
      x-rate-limit: [orders, placements]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/OrderForm" }
            example:
              exchange: NSE
              tradingsymbol: ITC
              transaction_type: SELL
              product: CNC
              order_type: LIMIT
              quantity: 10
              price: 421.5
              auction_number: "31"
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { $ref: "#/components/schemas/Receipt" }
              example: { status: success, data: { order_id: "261104000000417" } }
        default: { $ref: "#/components/responses/Error" }
  /orders/{variety}/{order_id}:
    put:
      operationId: modifyOrder
      summary: Change an order, at most 25 times
      x-effect: write
      x-rate-limit: [orders]
      parameters:
        - name: variety
          in: path
          required: true
          schema: { type: string, description: "The order's own: regular, amo, co, iceberg or auction." }
        - { name: order_id, in: path, required: true, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            { schema: { $ref: "#/components/schemas/OrderChange" }, example: { price: 420 } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { $ref: "#/components/schemas/Receipt" }
              example: { status: success, data: { order_id: "261104000000417" } }
        default: { $ref: "#/components/responses/Error" }
    delete:
      operationId: cancelOrder
      summary: Cancel an order
      x-effect: write
      x-rate-limit: [orders]
      parameters:
        - name: variety
          in: path
          required: true
          schema: { type: string, description: "The order's own: regular, amo, co, iceberg or auction." }
        - { name: order_id, in: path, required: true, schema: { type: string } }
        - { name: parent_order_id, in: query, schema: { type: string } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { $ref: "#/components/schemas/Receipt" }
              example: { status: success, data: { order_id: "261104000000417" } }
        default: { $ref: "#/components/responses/Error" }
  /margins/orders:
    post:
      operationId: getMargins
      summary: The margin and the charges of each order
      x-effect: read
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: array, items: { $ref: "#/components/schemas/MarginQuery" } }
            example:
              - exchange: NSE
                tradingsymbol: ITC
                transaction_type: BUY
                product: CNC
                order_type: LIMIT
                quantity: 10
                price: 421.5
                variety: regular
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { type: array, items: { $ref: "#/components/schemas/Margin" } }
              example:
                status: success
                data:
                  - exchange: NSE
                    tradingsymbol: ITC
                    total: 4215
                    charges: { brokerage: 0, total: 5.01 }
        default: { $ref: "#/components/responses/Error" }
  /margins/basket:
    post:
      operationId: getBasketMargin
      summary: The margin of orders taken together
      x-effect: read
      x-rate-limit: [api]
      parameters: [{ name: consider_positions, in: query, schema: { type: boolean } }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: array, items: { $ref: "#/components/schemas/MarginQuery" } }
            example:
              - exchange: NSE
                tradingsymbol: ITC
                transaction_type: BUY
                product: CNC
                order_type: LIMIT
                quantity: 10
                price: 421.5
                variety: regular
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data:
                    type: object
                    required: [initial, final, orders]
                    properties:
                      initial: { $ref: "#/components/schemas/Margin" }
                      final: { $ref: "#/components/schemas/Margin" }
                      orders: { type: array, items: { $ref: "#/components/schemas/Margin" } }
                      charges: { $ref: "#/components/schemas/Charges" }
              example:
                status: success
                data:
                  initial:
                    exchange: NSE
                    tradingsymbol: ITC
                    total: 4215
                    charges: { brokerage: 0, total: 5.01 }
                  final:
                    exchange: NSE
                    tradingsymbol: ITC
                    total: 4215
                    charges: { brokerage: 0, total: 5.01 }
                  orders:
                    - exchange: NSE
                      tradingsymbol: ITC
                      total: 4215
                      charges: { brokerage: 0, total: 5.01 }
        default: { $ref: "#/components/responses/Error" }
  /charges/orders:
    post:
      operationId: getCharges
      summary: The charges of orders that have traded, in the order asked
      x-effect: read
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: array, items: { $ref: "#/components/schemas/ChargesQuery" } }
            example:
              - order_id: "261104000000417"
                exchange: NSE
                tradingsymbol: ITC
                transaction_type: BUY
                product: CNC
                order_type: LIMIT
                quantity: 10
                variety: regular
                average_price: 421.5
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { type: array, items: { $ref: "#/components/schemas/OrderCharges" } }
              example:
                status: success
                data:
                  - exchange: NSE
                    tradingsymbol: ITC
                    quantity: 10
                    price: 421.5
                    charges: { brokerage: 0, total: 5.01 }
        default: { $ref: "#/components/responses/Error" }
  /gtt/triggers:
    get:
      operationId: getGtts
      summary: Good-till-triggered orders
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { type: array, items: { $ref: "#/components/schemas/Gtt" } }
              example:
                status: success
                data:
                  - id: 7301
                    type: single
                    status: active
                    condition: { exchange: NSE, tradingsymbol: ITC, trigger_values: [400], last_price: 430 }
                    orders:
                      - exchange: NSE
                        tradingsymbol: ITC
                        product: CNC
                        order_type: LIMIT
                        transaction_type: BUY
                        quantity: 10
                        price: 401
                        result: null
        default: { $ref: "#/components/responses/Error" }
    post:
      operationId: placeGtt
      summary: Place a good-till-triggered order, or a pair
      x-effect: write
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/GttForm" }
            example:
              type: single
              condition: '{"exchange":"NSE","tradingsymbol":"ITC","trigger_values":[400],"last_price":430}'
              orders: '[{"exchange":"NSE","tradingsymbol":"ITC","transaction_type":"BUY","product":"CNC","order_type":"LIMIT","quantity":10,"price":401}]'
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { $ref: "#/components/schemas/GttReceipt" }
              example: { status: success, data: { trigger_id: 7301 } }
        default: { $ref: "#/components/responses/Error" }
  /gtt/triggers/{trigger_id}:
    get:
      operationId: getGtt
      summary: One good-till-triggered order
      x-effect: read
      x-rate-limit: [api]
      parameters: [{ name: trigger_id, in: path, required: true, schema: { type: string } }]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { $ref: "#/components/schemas/Gtt" }
              example:
                status: success
                data:
                  id: 7301
                  type: single
                  status: active
                  condition: { exchange: NSE, tradingsymbol: ITC, trigger_values: [400], last_price: 430 }
                  orders:
                    - exchange: NSE
                      tradingsymbol: ITC
                      product: CNC
                      order_type: LIMIT
                      transaction_type: BUY
                      quantity: 10
                      price: 401
                      result: null
        default: { $ref: "#/components/responses/Error" }
    put:
      operationId: modifyGtt
      summary: Replace the terms of a good-till-triggered order
      x-effect: write
      x-rate-limit: [api]
      parameters: [{ name: trigger_id, in: path, required: true, schema: { type: string } }]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/GttForm" }
            example:
              type: single
              condition: '{"exchange":"NSE","tradingsymbol":"ITC","trigger_values":[400],"last_price":430}'
              orders: '[{"exchange":"NSE","tradingsymbol":"ITC","transaction_type":"BUY","product":"CNC","order_type":"LIMIT","quantity":10,"price":401}]'
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { $ref: "#/components/schemas/GttReceipt" }
              example: { status: success, data: { trigger_id: 7301 } }
        default: { $ref: "#/components/responses/Error" }
    delete:
      operationId: cancelGtt
      summary: Delete a good-till-triggered order
      x-effect: write
      x-rate-limit: [api]
      parameters: [{ name: trigger_id, in: path, required: true, schema: { type: string } }]
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { $ref: "#/components/schemas/GttReceipt" }
              example: { status: success, data: { trigger_id: 7301 } }
        default: { $ref: "#/components/responses/Error" }
  /instruments:
    get:
      operationId: getAllInstruments
      summary: Every instrument
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: One row an instrument, rebuilt each morning
          content:
            text/csv:
              schema: { type: string }
              example: |
                instrument_token,exchange_token,tradingsymbol,name,last_price,expiry,strike,tick_size,lot_size,instrument_type,segment,exchange
                424961,1660,ITC,ITC,0,,0,0.05,1,EQ,NSE,NSE
        default: { $ref: "#/components/responses/Error" }
  /instruments/{exchange}:
    get:
      operationId: getInstruments
      summary: The instruments of one exchange
      x-effect: read
      x-rate-limit: [api]
      parameters: [{ name: exchange, in: path, required: true, schema: { type: string } }]
      responses:
        "200":
          description: One row an instrument, rebuilt each morning
          content:
            text/csv:
              schema: { type: string }
              example: |
                instrument_token,exchange_token,tradingsymbol,name,last_price,expiry,strike,tick_size,lot_size,instrument_type,segment,exchange
                424961,1660,ITC,ITC,0,,0,0.05,1,EQ,NSE,NSE
        default: { $ref: "#/components/responses/Error" }
  /instruments/historical/{instrument_token}/{interval}:
    get:
      operationId: getCandles
      summary: Candles, over at most 60 to 2,000 days by the interval
      x-effect: read
      x-rate-limit: [candles]
      parameters:
        - { name: instrument_token, in: path, required: true, schema: { type: integer } }
        - name: interval
          in: path
          required: true
          schema:
            type: string
            enum: [minute, 3minute, 5minute, 10minute, 15minute, 30minute, 60minute, day]
        - name: from
          in: query
          required: true
          schema: { type: string, description: "`YYYY-MM-DD HH:MM:SS` in India, included." }
        - name: to
          in: query
          required: true
          schema: { type: string, description: "`YYYY-MM-DD HH:MM:SS` in India, included." }
        - { name: continuous, in: query, schema: { type: integer, enum: [0, 1] } }
        - { name: oi, in: query, schema: { type: integer, enum: [0, 1] } }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data:
                    type: object
                    required: [candles]
                    properties: { candles: { type: array, items: { $ref: "#/components/schemas/Candle" } } }
              example:
                status: success
                data: { candles: [[2026-11-04T09:15:00+0530, 429, 431.2, 428.6, 430, 18250]] }
        default: { $ref: "#/components/responses/Error" }
  /quote:
    get:
      operationId: getQuotes
      summary: Quotes with depth for up to 500 instruments; unknown ones are left out
      x-effect: read
      x-rate-limit: [quotes]
      parameters:
        - name: i
          in: query
          required: true
          schema: { type: array, items: { type: string }, description: Such as `NSE:ITC`. }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { type: object, additionalProperties: { $ref: "#/components/schemas/Quote" } }
              example: { status: success, data: { NSE:ITC: { instrument_token: 424961, last_price: 430 } } }
        default: { $ref: "#/components/responses/Error" }
  /quote/ohlc:
    get:
      operationId: getOhlc
      summary: The day's prices of up to 1,000 instruments; unknown ones are left out
      x-effect: read
      x-rate-limit: [quotes]
      parameters:
        - name: i
          in: query
          required: true
          schema: { type: array, items: { type: string }, description: Such as `NSE:ITC`. }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { type: object, additionalProperties: { $ref: "#/components/schemas/Quote" } }
              example: { status: success, data: { NSE:ITC: { instrument_token: 424961, last_price: 430 } } }
        default: { $ref: "#/components/responses/Error" }
  /quote/ltp:
    get:
      operationId: getLastPrices
      summary: The last prices of up to 1,000 instruments; unknown ones are left out
      x-effect: read
      x-rate-limit: [quotes]
      parameters:
        - name: i
          in: query
          required: true
          schema: { type: array, items: { type: string }, description: Such as `NSE:ITC`. }
      responses:
        "200":
          description: Success
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status: { type: string, enum: [success] }
                  data: { type: object, additionalProperties: { $ref: "#/components/schemas/Quote" } }
              example: { status: success, data: { NSE:ITC: { instrument_token: 424961, last_price: 430 } } }
        default: { $ref: "#/components/responses/Error" }
  /:
    servers: [{ url: wss://ws.kite.trade }]
    get:
      operationId: openTicker
      summary: The socket of ticks, which are binary, and of order updates
      x-effect: read
      x-websocket: true
      parameters:
        - { name: api_key, in: query, required: true, schema: { type: string } }
        - { name: access_token, in: query, required: true, schema: { type: string } }
        - { name: user_id, in: query, schema: { type: string, description: For the sandbox. } }
      responses: { "101": { description: The socket is open } }
x-messages:
  subscription:
    summary: Start or stop the ticks of these instrument tokens
    direction: send
    schema:
      type: object
      required: [a, v]
      properties:
        a: { type: string, enum: [subscribe, unsubscribe] }
        v: { type: array, items: { type: integer } }
    examples: [{ a: subscribe, v: [424961] }]
  mode:
    summary: Choose ltp, quote or full packets for these tokens
    direction: send
    schema:
      type: object
      required: [a, v]
      properties:
        a: { type: string, enum: [mode] }
        v:
          type: array
          items:
            anyOf:
              - { type: string, enum: [ltp, quote, full] }
              - { type: array, items: { type: integer } }
    examples: [{ a: mode, v: [full, [424961]] }]
  order:
    summary: An order has changed, whoever entered it
    direction: receive
    schema:
      type: object
      required: [type, data]
      properties: { type: { type: string, enum: [order] }, data: { $ref: "#/components/schemas/Order" } }
    examples:
      - type: order
        data:
          order_id: "261104000000417"
          exchange: NSE
          tradingsymbol: ITC
          status: OPEN
          variety: regular
          order_type: LIMIT
          transaction_type: BUY
          product: CNC
          validity: DAY
          quantity: 10
          filled_quantity: 0
          price: 421.5
          order_timestamp: 2026-11-04 10:31:07
  notice:
    summary: An error, or a message for the user
    direction: receive
    schema:
      type: object
      required: [type, data]
      properties: { type: { type: string, enum: [error, message] }, data: { type: string } }
    examples: [{ type: error, data: The request is not understood }]
  instrumentsMeta:
    summary: The size and version of the instrument list (undocumented)
    direction: receive
    schema:
      type: object
      required: [type, data]
      properties:
        type: { type: string, enum: [instruments_meta] }
        data: { type: object, properties: { count: { type: integer }, etag: { type: string } } }
    examples: [{ type: instruments_meta, data: { count: 91000, etag: a1 } }]
  appCode:
    summary: Sent after connecting (undocumented)
    direction: receive
    schema:
      type: object
      required: [type]
      properties: { type: { type: string, enum: [app_code] }, timestamp: { type: string } }
    examples: [{ type: app_code, timestamp: 2026-11-04T10:31:07+05:30 }]
components:
  responses:
    Error:
      description: A refusal or a fault. `error_type` tells more than the status.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
          example: { status: error, message: The quantity is missing, error_type: InputException }
  schemas:
    Error:
      type: object
      required: [status, message, error_type]
      properties:
        status: { type: string, enum: [error] }
        message: { type: string }
        error_type:
          type: string
          description: Such as TokenException, PermissionException, InputException or NetworkException.
        data: { type: [object, "null"] }
    Profile:
      type: object
      required: [user_id]
      properties:
        user_id: { type: string }
        user_type: { type: string }
        email: { type: string }
        user_name: { type: string }
        user_shortname: { type: string }
        broker: { type: string }
        exchanges: { type: array, items: { type: string } }
        products: { type: array, items: { type: string } }
        order_types: { type: array, items: { type: string } }
        avatar_url: { type: [string, "null"] }
        meta: { type: object, properties: { demat_consent: { type: string } } }
    Session:
      type: object
      required: [user_id, access_token]
      properties:
        user_id: { type: string }
        user_type: { type: string }
        email: { type: string }
        user_name: { type: string }
        user_shortname: { type: string }
        broker: { type: string }
        exchanges: { type: array, items: { type: string } }
        products: { type: array, items: { type: string } }
        order_types: { type: array, items: { type: string } }
        avatar_url: { type: [string, "null"] }
        meta: { type: object, properties: { demat_consent: { type: string } } }
        access_token: { type: string }
        api_key: { type: string }
        public_token: { type: string }
        enctoken: { type: string }
        silo: { type: string }
        refresh_token: { type: [string, "null"], description: "Empty, except for approved platforms." }
        login_time: { type: [string, "null"] }
    Funds:
      type: object
      required: [enabled, net, available, utilised]
      properties:
        enabled: { type: boolean }
        net: { type: number, description: What is free to trade with. }
        available:
          type: object
          properties:
            adhoc_margin: { type: number }
            cash: { type: number }
            opening_balance: { type: number }
            live_balance: { type: number }
            collateral: { type: number }
            intraday_payin: { type: number }
        utilised:
          type: object
          properties:
            debits: { type: number }
            exposure: { type: number }
            m2m_realised: { type: number }
            m2m_unrealised: { type: number }
            option_premium: { type: number }
            payout: { type: number }
            span: { type: number }
            holding_sales: { type: number }
            turnover: { type: number }
            liquid_collateral: { type: number }
            stock_collateral: { type: number }
            delivery: { type: number }
            equity: { type: number }
    Holding:
      type: object
      required: [exchange, tradingsymbol, quantity]
      properties:
        exchange: { type: string }
        tradingsymbol: { type: string }
        instrument_token: { type: integer }
        quantity: { type: integer }
        t1_quantity: { type: integer }
        realised_quantity: { type: integer }
        authorised_quantity: { type: integer }
        opening_quantity: { type: integer }
        short_quantity: { type: integer }
        collateral_quantity: { type: integer }
        used_quantity: { type: integer, description: Sold today. }
        isin: { type: string }
        product: { type: string }
        authorised_date: { type: string }
        auction_number: { type: string }
        collateral_type: { type: [string, "null"] }
        authorisation: { type: object }
        discrepancy: { type: boolean }
        price: { type: number }
        average_price: { type: number }
        last_price: { type: number }
        close_price: { type: number }
        pnl: { type: number }
        day_change: { type: number }
        day_change_percentage: { type: number }
        mtf:
          type: object
          description: Shares bought on credit, which `quantity` leaves out.
          properties:
            quantity: { type: integer }
            used_quantity: { type: integer }
            average_price: { type: number }
            value: { type: number }
            initial_margin: { type: number }
    FundHolding:
      type: object
      required: [tradingsymbol, quantity]
      properties:
        tradingsymbol: { type: string }
        fund: { type: string }
        last_price_date: { type: string }
        folio: { type: [string, "null"] }
        quantity: { type: number }
        pledged_quantity: { type: number }
        average_price: { type: number }
        last_price: { type: number }
        pnl: { type: number }
    Position:
      type: object
      required: [exchange, tradingsymbol, product, quantity]
      properties:
        exchange: { type: string }
        tradingsymbol: { type: string }
        product: { type: string }
        instrument_token: { type: integer }
        quantity: { type: integer }
        overnight_quantity: { type: integer }
        buy_quantity: { type: integer }
        sell_quantity: { type: integer }
        day_buy_quantity: { type: integer }
        day_sell_quantity: { type: integer }
        value: { type: number, description: "The cash flow, which is negative when long." }
        multiplier: { type: number }
        average_price: { type: number }
        close_price: { type: number }
        last_price: { type: number }
        pnl: { type: number }
        m2m: { type: number }
        unrealised: { type: number }
        realised: { type: number }
        buy_price: { type: number }
        buy_value: { type: number }
        buy_m2m: { type: number }
        sell_price: { type: number }
        sell_value: { type: number }
        sell_m2m: { type: number }
        day_buy_price: { type: number }
        day_buy_value: { type: number }
        day_sell_price: { type: number }
        day_sell_value: { type: number }
    Conversion:
      type: object
      required:
        - exchange
        - tradingsymbol
        - transaction_type
        - position_type
        - quantity
        - old_product
        - new_product
      properties:
        exchange: { type: string }
        tradingsymbol: { type: string }
        transaction_type: { type: string, enum: [BUY, SELL] }
        position_type: { type: string, enum: [day, overnight] }
        quantity: { type: integer }
        old_product: { type: string, enum: [CNC, MIS, NRML, MTF] }
        new_product: { type: string, enum: [CNC, MIS, NRML, MTF] }
    Order:
      type: object
      required:
        - order_id
        - exchange
        - tradingsymbol
        - status
        - variety
        - order_type
        - transaction_type
        - product
        - quantity
      properties:
        order_id: { type: string }
        exchange: { type: string }
        tradingsymbol: { type: string }
        status:
          type: string
          description: OPEN, TRIGGER PENDING, COMPLETE, CANCELLED, REJECTED or a passing state. The socket also says UPDATE.
        variety: { type: string }
        order_type: { type: string }
        transaction_type: { type: string }
        product: { type: string }
        validity: { type: string }
        placed_by: { type: string }
        account_id: { type: string }
        user_id: { type: string }
        terminal_id: { type: string }
        checksum: { type: string }
        auction_number: { type: string }
        order_timestamp:
          type: [string, "null"]
          description: "`YYYY-MM-DD HH:MM:SS` in India, as are the other times."
        exchange_order_id: { type: [string, "null"] }
        parent_order_id: { type: [string, "null"] }
        status_message: { type: [string, "null"] }
        status_message_raw: { type: [string, "null"] }
        exchange_update_timestamp: { type: [string, "null"] }
        exchange_timestamp: { type: [string, "null"] }
        tag: { type: [string, "null"] }
        guid: { type: [string, "null"] }
        instrument_token: { type: integer }
        quantity: { type: integer }
        disclosed_quantity: { type: integer }
        filled_quantity: { type: integer }
        pending_quantity: { type: integer }
        cancelled_quantity: { type: integer }
        unfilled_quantity: { type: integer }
        validity_ttl: { type: integer }
        app_id: { type: integer }
        price: { type: number }
        trigger_price: { type: number }
        average_price: { type: number }
        market_protection: { type: number }
        modified: { type: boolean }
        tags: { type: [array, "null"], items: { type: string } }
        meta:
          type: [object, "null"]
          properties:
            iceberg:
              type: object
              properties:
                leg: { type: integer }
                legs: { type: integer }
                leg_quantity: { type: integer }
                total_quantity: { type: integer }
                remaining_quantity: { type: integer }
            demat_consent: { type: string }
    OrderForm:
      type: object
      required: [exchange, tradingsymbol, transaction_type, product, order_type, quantity]
      properties:
        exchange: { type: string }
        tradingsymbol: { type: string }
        transaction_type: { type: string, enum: [BUY, SELL] }
        product: { type: string, enum: [CNC, MIS, NRML, MTF] }
        order_type: { type: string, enum: [MARKET, LIMIT, SL, SL-M] }
        quantity: { type: integer }
        price: { type: number }
        trigger_price: { type: number }
        disclosed_quantity: { type: integer }
        validity: { type: string, enum: [DAY, IOC, TTL] }
        validity_ttl: { type: integer, description: "Minutes, with TTL." }
        market_protection:
          type: number
          description: A percentage, or -1 for Zerodha's own. MARKET and SL-M need it.
        tag: { type: string, description: At most 20 letters and digits. Repeats are not refused. }
        autoslice: { type: boolean }
        iceberg_legs: { type: integer }
        iceberg_quantity: { type: integer }
        variety: { type: string, description: Not needed. The official SDKs repeat it from the path. }
        auction_number: { type: string }
    OrderChange:
      type: object
      properties:
        order_type: { type: string, enum: [MARKET, LIMIT, SL, SL-M] }
        quantity: { type: integer }
        price: { type: number }
        trigger_price: { type: number }
        disclosed_quantity: { type: integer }
        validity: { type: string, enum: [DAY, IOC, TTL] }
        validity_ttl: { type: integer, description: "Minutes, with TTL." }
        market_protection:
          type: number
          description: A percentage, or -1 for Zerodha's own. MARKET and SL-M need it.
        parent_order_id: { type: string }
        variety: { type: string, description: Not needed. The official SDKs repeat it from the path. }
        order_id: { type: string, description: Not needed. The official SDKs repeat it from the path. }
    Slice:
      type: object
      description: One part of a sliced order. It can have failed while others are live.
      properties:
        order_id: { type: string }
        error:
          type: object
          properties:
            code: { type: integer }
            error_type: { type: string }
            message: { type: string }
            data: { type: [object, "null"] }
    Receipt:
      type: object
      required: [order_id]
      properties:
        order_id: { type: string }
        children: { type: array, items: { $ref: "#/components/schemas/Slice" } }
    Trade:
      type: object
      required:
        - trade_id
        - order_id
        - exchange
        - tradingsymbol
        - transaction_type
        - quantity
        - average_price
      properties:
        trade_id: { type: string }
        order_id: { type: string }
        exchange: { type: string }
        tradingsymbol: { type: string }
        transaction_type: { type: string }
        product: { type: string }
        instrument_token: { type: integer }
        quantity: { type: integer }
        average_price: { type: number }
        order_timestamp: { type: [string, "null"], description: A bare time of day. }
        exchange_order_id: { type: [string, "null"] }
        fill_timestamp: { type: [string, "null"] }
        exchange_timestamp: { type: [string, "null"] }
    Charges:
      type: object
      required: [total]
      properties:
        transaction_tax: { type: number }
        exchange_turnover_charge: { type: number }
        sebi_turnover_charge: { type: number }
        brokerage: { type: number }
        stamp_duty: { type: number }
        total: { type: number }
        transaction_tax_type: { type: string }
        gst:
          type: object
          properties:
            igst: { type: number }
            cgst: { type: number }
            sgst: { type: number }
            total: { type: number }
    MarginQuery:
      type: object
      required: [exchange, tradingsymbol, transaction_type, variety, product, order_type, quantity]
      properties:
        exchange: { type: string }
        tradingsymbol: { type: string }
        transaction_type: { type: string, enum: [BUY, SELL] }
        variety: { type: string, enum: [regular, amo, co, iceberg, auction] }
        product: { type: string }
        order_type: { type: string }
        quantity: { type: integer }
        price: { type: number }
        trigger_price: { type: number }
    Margin:
      type: object
      required: [total]
      properties:
        type: { type: string }
        tradingsymbol: { type: string }
        exchange: { type: string }
        span: { type: number }
        exposure: { type: number }
        option_premium: { type: number }
        additional: { type: number }
        bo: { type: number }
        cash: { type: number }
        var: { type: number }
        leverage: { type: number }
        total: { type: number }
        pnl: { type: object, properties: { realised: { type: number }, unrealised: { type: number } } }
        charges: { $ref: "#/components/schemas/Charges" }
    ChargesQuery:
      type: object
      required:
        - order_id
        - exchange
        - tradingsymbol
        - transaction_type
        - variety
        - product
        - order_type
        - quantity
        - average_price
      properties:
        order_id: { type: string }
        exchange: { type: string }
        tradingsymbol: { type: string }
        transaction_type: { type: string, enum: [BUY, SELL] }
        variety: { type: string, enum: [regular, amo, co, iceberg, auction] }
        product: { type: string }
        order_type: { type: string }
        quantity: { type: integer }
        average_price: { type: number }
    OrderCharges:
      type: object
      required: [charges]
      properties:
        transaction_type: { type: string }
        tradingsymbol: { type: string }
        exchange: { type: string }
        variety: { type: string }
        product: { type: string }
        order_type: { type: string }
        quantity: { type: integer }
        price: { type: number }
        charges: { $ref: "#/components/schemas/Charges" }
    GttForm:
      type: object
      required: [type, condition, orders]
      properties:
        type: { type: string, enum: [single, two-leg] }
        condition:
          type: string
          description: "JSON text: `exchange`, `tradingsymbol`, `trigger_values` (the lower first) and `last_price`."
        orders: { type: string, description: "JSON text: a limit order for each trigger value." }
        trigger_id: { type: string, description: Not needed. The official SDKs repeat it from the path. }
    GttLeg:
      type: object
      required: [exchange, tradingsymbol, product, order_type, transaction_type, quantity, price]
      properties:
        exchange: { type: string }
        tradingsymbol: { type: string }
        product: { type: string }
        order_type: { type: string }
        transaction_type: { type: string }
        quantity: { type: integer }
        price: { type: number }
        result:
          type: [object, "null"]
          description: What came of the trigger. The order may have been refused.
          properties:
            account_id: { type: string }
            exchange: { type: string }
            tradingsymbol: { type: string }
            validity: { type: string }
            product: { type: string }
            order_type: { type: string }
            transaction_type: { type: string }
            meta: { type: string }
            timestamp: { type: string }
            quantity: { type: integer }
            price: { type: number }
            triggered_at: { type: number }
            order_result:
              type: object
              properties:
                status: { type: string }
                order_id: { type: string }
                rejection_reason: { type: string }
    Gtt:
      type: object
      required: [id, type, status, condition, orders]
      properties:
        id: { type: integer }
        user_id: { type: string }
        type: { type: string }
        created_at: { type: string }
        updated_at: { type: string }
        expires_at: { type: [string, "null"] }
        parent_trigger: { type: [integer, string, "null"] }
        status:
          type: string
          description: active, triggered, disabled, expired, cancelled, rejected or deleted.
        condition:
          type: object
          required: [exchange, tradingsymbol, trigger_values]
          properties:
            exchange: { type: string }
            tradingsymbol: { type: string }
            trigger_values: { type: array, items: { type: number } }
            last_price: { type: number }
            instrument_token: { type: integer }
        orders: { type: array, items: { $ref: "#/components/schemas/GttLeg" } }
        meta: { type: [object, "null"], properties: { rejection_reason: { type: string } } }
    GttReceipt: { type: object, required: [trigger_id], properties: { trigger_id: { type: integer } } }
    Ohlc:
      type: object
      properties:
        open: { type: number }
        high: { type: number }
        low: { type: number }
        close: { type: number, description: The previous day's. }
    Level:
      type: object
      required: [price, quantity]
      properties: { price: { type: number }, quantity: { type: integer }, orders: { type: integer } }
    Quote:
      type: object
      description: An index has no depth, volume or trade time.
      required: [instrument_token, last_price]
      properties:
        instrument_token: { type: integer }
        last_price: { type: number }
        tradingsymbol: { type: string }
        timestamp: { type: [string, "null"] }
        last_trade_time: { type: [string, "null"] }
        last_quantity: { type: integer }
        buy_quantity: { type: integer }
        sell_quantity: { type: integer }
        volume: { type: integer }
        average_price: { type: number }
        oi: { type: number }
        oi_day_high: { type: number }
        oi_day_low: { type: number }
        net_change: { type: number }
        lower_circuit_limit: { type: number }
        upper_circuit_limit: { type: number }
        ohlc: { $ref: "#/components/schemas/Ohlc" }
        depth:
          type: object
          description: Five levels a side, filled up with zeros.
          required: [buy, sell]
          properties:
            buy: { type: array, items: { $ref: "#/components/schemas/Level" } }
            sell: { type: array, items: { $ref: "#/components/schemas/Level" } }
    Candle:
      type: array
      description: Time, open, high, low, close and volume, and with `oi` the open interest.
      items: { type: [string, number] }
