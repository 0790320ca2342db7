openapi: 3.1.0
info: { title: Acme Trade API, version: "1" }
servers: [{ url: "https://api.acme-trade.example/v1" }]
x-rate-limits:
  api: [{ limit: 20, seconds: 1 }]
paths:
  /tokens:
    post:
      operationId: createToken
      summary: Exchange the API key for a token that lasts half an hour
      x-effect: session
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [apiKey], properties: { apiKey: { type: string } } }
            example: { apiKey: example-key }
      responses:
        "200":
          description: The token
          content:
            application/json:
              schema:
                type: object
                required: [token, expiresIn]
                properties: { token: { type: string }, expiresIn: { type: integer } }
              example: { token: example-token, expiresIn: 1800 }
  /accounts:
    get:
      operationId: listAccounts
      summary: The accounts, with their cash
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: All of them
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Account" } }
              example: [{ id: A100, currency: USD, cash: 2500.5 }]
  /accounts/{accountId}/positions:
    parameters: [{ $ref: "#/components/parameters/AccountId" }]
    get:
      operationId: listPositions
      summary: One page of positions
      x-effect: read
      x-rate-limit: [api]
      parameters: [{ name: offset, in: query, schema: { type: integer } }]
      responses:
        "200":
          description: At most 100
          content:
            application/json:
              schema:
                type: object
                required: [total, rows]
                properties:
                  total: { type: integer }
                  rows: { type: array, items: { $ref: "#/components/schemas/Position" } }
              example: { total: 1, rows: [{ symbol: ACME, quantity: 10, value: 1250, currency: USD }] }
  /accounts/{accountId}/orders:
    parameters: [{ $ref: "#/components/parameters/AccountId" }]
    get:
      operationId: listOrders
      summary: The working orders, and those that ended in the last day
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: All of them
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Order" } } } }
    post:
      operationId: placeOrder
      summary: Place an order
      x-effect: write
      x-rate-limit: [api]
      requestBody: { $ref: "#/components/requestBodies/Terms" }
      responses: { "200": { $ref: "#/components/responses/Order" } }
  /accounts/{accountId}/orders/{orderId}:
    parameters:
      - { $ref: "#/components/parameters/AccountId" }
      - { name: orderId, in: path, required: true, schema: { type: string } }
    put:
      operationId: changeOrder
      summary: Change an order's quantity or price; it keeps its id
      x-effect: write
      x-rate-limit: [api]
      requestBody: { $ref: "#/components/requestBodies/Terms" }
      responses: { "200": { $ref: "#/components/responses/Order" } }
    delete:
      operationId: cancelOrder
      summary: Cancel an order
      x-effect: write
      x-rate-limit: [api]
      responses: { "200": { $ref: "#/components/responses/Order" } }
  /previews:
    post:
      operationId: previewOrder
      summary: What an order would cost
      x-effect: read
      x-rate-limit: [api]
      requestBody: { $ref: "#/components/requestBodies/Terms" }
      responses:
        "200":
          description: The fee
          content:
            application/json:
              schema: { type: object, required: [fee], properties: { fee: { type: number } } }
              example: { fee: 1 }
  /stocks:
    get:
      operationId: findStocks
      summary: The stocks whose symbol or name has this text, with their last prices
      x-effect: read
      x-rate-limit: [api]
      parameters: [{ name: text, in: query, required: true, schema: { type: string } }]
      responses:
        "200":
          description: The matches
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Stock" } }
              example: [{ symbol: ACME, last: 125 }]
  /stream:
    get:
      operationId: openStream
      summary: The socket of prices
      x-effect: read
      x-websocket: true
      responses: { "101": { description: The socket is open } }
x-messages:
  subscription:
    summary: Start or stop the prices of these symbols
    direction: send
    schema:
      type: object
      required: [action, symbols]
      properties: { action: { enum: [subscribe, unsubscribe] }, symbols: { type: array, items: { type: string } } }
    examples: [{ action: subscribe, symbols: [ACME] }]
  price:
    summary: A stock's last price, on subscribing and after each trade
    direction: receive
    schema: { $ref: "#/components/schemas/Stock" }
    examples: [{ symbol: ACME, last: 125 }]
components:
  parameters:
    AccountId: { name: accountId, in: path, required: true, schema: { type: string } }
  requestBodies:
    Terms:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Terms" }
          example: { symbol: ACME, side: buy, quantity: "10", limit: "120.5", duration: day }
  responses:
    Order:
      description: The order as it now stands
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Order" }
          example:
            { id: "71", state: open, filled: 0, terms: { symbol: ACME, side: buy, quantity: "10", duration: day } }
  schemas:
    Account:
      type: object
      required: [id, currency, cash]
      properties: { id: { type: string }, currency: { type: string }, cash: { type: number } }
    Position:
      type: object
      required: [symbol, quantity, value, currency]
      properties:
        { symbol: { type: string }, quantity: { type: number }, value: { type: number }, currency: { type: string } }
    Stock:
      type: object
      required: [symbol, last]
      properties: { symbol: { type: string }, last: { type: number } }
    Terms:
      type: object
      required: [symbol, side, quantity, duration]
      properties:
        symbol: { type: string }
        side: { type: string, enum: [buy, sell] }
        quantity: { type: string }
        limit: { type: string, description: Left out of a market order. }
        duration: { type: string, enum: [day, gtc] }
        reference: { type: string, description: The caller's own id for the order. }
    Order:
      type: object
      required: [id, state, filled, terms]
      properties:
        id: { type: string }
        state: { type: string, enum: [open, filled, cancelled, rejected] }
        filled: { type: number }
        terms: { $ref: "#/components/schemas/Terms" }
