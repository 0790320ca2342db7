openapi: 3.1.0
info:
  title: BT Trade API
  version: "1"
  description: >-
    BT Trade publishes no API. This is written from one third party's reading of its web app. No reply has been
    captured, so which fields can be null or absent is unconfirmed throughout.
servers:
  - { url: "https://evo.bt-trade.ro/api/api", description: Real accounts. The doubled segment is meant. }
  - { url: "https://evo.bt-trade.ro/demo/api/api", description: Paper trading. }
security:
  - bearer: []
# No limit is known. This one is ours, so that a long list of quotes does not flood the broker.
x-rate-limits:
  api: [{ concurrent: 6 }]
paths:
  /RefreshToken:
    servers: [{ url: "https://evo.bt-trade.ro/api" }, { url: "https://evo.bt-trade.ro/demo/api" }]
    post:
      operationId: requestTokens
      summary: Log in with a password and then an SMS code, or spend a refresh token
      x-effect: session
      x-rate-limit: []
      security: [{}, { bearer: [] }]
      parameters:
        - {
            name: code,
            in: query,
            description: "The SMS code without its prefix. Send the pending token as the bearer.",
            schema: { type: string },
          }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              { anyOf: [{ $ref: "#/components/schemas/PasswordGrant" }, { $ref: "#/components/schemas/RefreshGrant" }] }
            example:
              {
                grant_type: password,
                username: EXAMPLE,
                password: "two%20words",
                client_id: bttrade,
                recaptcha: "",
                platform: "",
                version: null,
              }
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/RefreshGrant" }
            example: { grant_type: refresh_token, client_id: bttrade, refresh_token: c0ffee01 }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Tokens" }
              example:
                {
                  access_token: example-access,
                  refresh_token: '{"Token":"c0ffee02","Expires":"2099-05-12T11:15:30Z"}',
                  expires_in: 599,
                }
        default: { $ref: "#/components/responses/Failure" }
  /User/Logout:
    delete:
      operationId: logOut
      summary: End the session (reply unconfirmed)
      x-effect: session
      x-rate-limit: []
      parameters:
        - { name: token, in: query, required: true, schema: { type: string, minLength: 1 } }
      responses:
        "200":
          description: The reply is unconfirmed.
        default: { $ref: "#/components/responses/Failure" }
  /User/GetUserProfile:
    get:
      operationId: getProfile
      summary: Read the user, with their clients and portfolios
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - { name: device, in: query, required: true, schema: { type: string, enum: [desktop, mobile] } }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Profile" }
              example:
                {
                  displayName: "Example User",
                  selectedClientID: 31,
                  clients:
                    [
                      {
                        id: 31,
                        displayName: "Example User",
                        selectedPortfolioID: "4101_4102",
                        allowTrading: true,
                        portfolios: [{ id: 4101, name: Local, currencies: [{ id: 1, currencyId: 1, name: RON }] }],
                      },
                    ],
                }
        default: { $ref: "#/components/responses/Failure" }
  /Client/GetAvailableAccountTypes:
    get:
      operationId: getAvailableAccountTypes
      summary: List the account types open to a client (reply unconfirmed)
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - { name: portfolioKey, in: query, required: true, schema: { type: string, minLength: 1 } }
      responses:
        "200":
          description: The reply is unconfirmed.
          content:
            application/json:
              schema: { description: "Its shape is unconfirmed." }
              example: {}
        default: { $ref: "#/components/responses/Failure" }
  /Nomenclatures/GetExchanges:
    get:
      operationId: getExchanges
      summary: List the exchanges, whose ids are the marketId of other calls
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Lookup" } }
              example: [{ id: 1, name: BVB }]
        default: { $ref: "#/components/responses/Failure" }
  /Nomenclatures/GetOrderStatuses:
    get:
      operationId: getOrderStatuses
      summary: List the states that an order search can filter by
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Lookup" } }
              example: [{ id: 1, name: Activ }]
        default: { $ref: "#/components/responses/Failure" }
  /Nomenclatures/GetCurrencies:
    get:
      operationId: getCurrencies
      summary: List the currencies (fields unconfirmed)
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Lookup" } }
              example: [{ id: 1, name: RON }]
        default: { $ref: "#/components/responses/Failure" }
  /Nomenclatures/GetCurrenciesForEvaluation:
    get:
      operationId: getCurrenciesForEvaluation
      summary: List the currencies that holdings can be valued in (fields unconfirmed)
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Lookup" } }
              example: [{ id: 1, name: RON }]
        default: { $ref: "#/components/responses/Failure" }
  /Nomenclatures/GetAccountTypes:
    get:
      operationId: getAccountTypes
      summary: List the account types (fields unconfirmed)
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Lookup" } }
              example: [{ id: 1, name: Example }]
        default: { $ref: "#/components/responses/Failure" }
  /Nomenclatures/GetTradeTypes:
    get:
      operationId: getTradeTypes
      summary: List the trade types (fields unconfirmed)
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Lookup" } }
              example: [{ id: 1, name: Example }]
        default: { $ref: "#/components/responses/Failure" }
  /PersonalLists/Instrument/GetInstrumentsByCode:
    get:
      operationId: findListings
      summary: List the listings of an upper-case symbol
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - { name: code, in: query, required: true, schema: { type: string, minLength: 1 } }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Listing" } }
              example:
                [
                  {
                    code: DEMO,
                    marketId: 1,
                    market: REGS,
                    exchange: BVB,
                    currency: RON,
                    name: "Demo SA",
                    isin: RO0000000000,
                  },
                ]
        default: { $ref: "#/components/responses/Failure" }
  /PersonalLists/Instrument/GetBySymbol:
    post:
      operationId: getQuote
      summary: Read the bid and the ask of one listing
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - { name: portfolioKey, in: query, required: true, schema: { type: string, minLength: 1 } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ListingKey" }
            example: { code: DEMO, marketId: 1 }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Quote" }
              example: { bid: 12.48, ask: 12.52, currency: RON, market: REGS, name: "Demo SA", allowMarket: true }
        default: { $ref: "#/components/responses/Failure" }
  /Portfolio/GetBalances:
    get:
      operationId: getBalances
      summary: Read the lines of the cash panel in one currency
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - { name: portfolioKey, in: query, required: true, schema: { type: string, minLength: 1 } }
        - { name: currencyId, in: query, required: true, schema: { type: integer } }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/BalanceLine" } }
              example:
                [
                  {
                    balanceId: 1,
                    title: Numerar,
                    value: { amount: 840.5, formatted: "840,50", currency: RON, direction: none },
                  },
                ]
        default: { $ref: "#/components/responses/Failure" }
  /Portfolio/GetBalancesInfo:
    get:
      operationId: getBalanceLabels
      summary: Read the labels of the cash panel, without amounts
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - { name: portfolioKey, in: query, required: true, schema: { type: string, minLength: 1 } }
        - { name: currencyId, in: query, required: true, schema: { type: integer } }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/BalanceGroup" } }
              example: [{ title: Solduri, balances: [{ balanceId: 1, title: Numerar, highlightText: false }] }]
        default: { $ref: "#/components/responses/Failure" }
  /Portfolio/GetAccountsTransfer:
    get:
      operationId: getCashAccounts
      summary: List the cash accounts with their balances
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - { name: portfolioKey, in: query, required: true, schema: { type: string, minLength: 1 } }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/CashAccount" } }
              example:
                [
                  {
                    currencyId: 1,
                    title: "Cont RON",
                    currency: RON,
                    balance: { value: { amount: 840.5, formatted: "840,50", currency: RON, direction: none } },
                    availableTransfer:
                      { value: { amount: 790.5, formatted: "790,50", currency: RON, direction: none } },
                  },
                ]
        default: { $ref: "#/components/responses/Failure" }
  /Portfolio/GetBankAccounts:
    get:
      operationId: getBankAccounts
      summary: List the linked bank accounts
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - { name: portfolioKey, in: query, required: true, schema: { type: string, minLength: 1 } }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/BankAccount" } }
              example: [{ bankAccountId: "7", accountNumber: RO00EXAMPLE, bank: "Example Bank", currency: RON }]
        default: { $ref: "#/components/responses/Failure" }
  /Portfolio/Select:
    post:
      operationId: getHoldings
      summary: Read one page of the holdings (later pages unconfirmed)
      x-effect: read
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              {
                type: object,
                required: [queryModel, criteria],
                properties:
                  {
                    queryModel: { $ref: "#/components/schemas/QueryModel" },
                    criteria:
                      {
                        type: object,
                        required: [portfolioKey],
                        properties:
                          {
                            portfolioKey: { type: string, minLength: 1 },
                            endDate:
                              {
                                type: [string, "null"],
                                pattern: "^\\d\\d\\.\\d\\d\\.\\d{4}$",
                                description: "DD.MM.YYYY. An ISO date gets a 400.",
                              },
                          },
                      },
                  },
              }
            example: { queryModel: { page: 1, pageSize: 200 }, criteria: { portfolioKey: "4101_4102", endDate: null } }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Holdings" }
              example:
                {
                  Positions:
                    {
                      Items:
                        [
                          {
                            Key: DEMO-1,
                            Code: DEMO,
                            MarketId: 1,
                            Market: REGS,
                            Currency: RON,
                            SecurityBalance: 20,
                            AvgPrice: 11,
                            InvestmentAmmount: 220,
                            LineEvaluation: 250,
                            GainLoss: 30,
                          },
                        ],
                      Page: 1,
                      PageSize: 200,
                      TotalItemCount: 1,
                    },
                  Total: { CurrencyId: 1, CurrencyRates: [{ ID: 1, Name: RON, Rate: 1 }] },
                }
        default: { $ref: "#/components/responses/Failure" }
  /Orders/Search:
    post:
      operationId: searchOrders
      summary: Read one page of the orders that fit the criteria (later pages unconfirmed)
      x-effect: read
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              {
                type: object,
                required: [queryModel, criteria],
                properties:
                  {
                    queryModel: { $ref: "#/components/schemas/QueryModel" },
                    criteria: { $ref: "#/components/schemas/OrderCriteria" },
                  },
              }
            example:
              {
                queryModel: { page: 1, pageSize: 200 },
                criteria: { portfolioKey: "4101_4102", statuses: null, startDate: "01.05.2026", endDate: "13.05.2026" },
              }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OrderPage" }
              example:
                {
                  Items:
                    [
                      {
                        OrderNumber: "900417",
                        Code: DEMO,
                        Quantity: 4,
                        FilledQuantity: 0,
                        RemainingQuantity: 4,
                        Price: 12.5,
                        Side: buy,
                        Type: limit,
                        Valability: day,
                        Status: { id: 1, name: Activ },
                        Date: "2026-05-12T10:15:30",
                        PortfolioKey: "4101_4102",
                      },
                    ],
                  Page: 1,
                  PageSize: 200,
                  TotalItemCount: 1,
                }
        default: { $ref: "#/components/responses/Failure" }
  /Orders/Get:
    get:
      operationId: getOrder
      summary: Read one order
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - { name: orderNumber, in: query, required: true, schema: { type: string, minLength: 1 } }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Order" }
              example:
                {
                  OrderNumber: "900417",
                  Code: DEMO,
                  Quantity: 4,
                  FilledQuantity: 0,
                  RemainingQuantity: 4,
                  Price: 12.5,
                  Side: buy,
                  Type: limit,
                  Valability: day,
                  Status: { id: 1, name: Activ },
                  Date: "2026-05-12T10:15:30",
                  PortfolioKey: "4101_4102",
                }
        default: { $ref: "#/components/responses/Failure" }
  /Orders/GetOrderActions:
    get:
      operationId: getOrderActions
      summary: List what can be done with an order (reply unconfirmed)
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - { name: orderNumber, in: query, required: true, schema: { type: string, minLength: 1 } }
      responses:
        "200":
          description: The reply is unconfirmed.
          content:
            application/json:
              schema: { description: "Its shape is unconfirmed." }
              example: {}
        default: { $ref: "#/components/responses/Failure" }
  /Orders/History/Get:
    get:
      operationId: getOrderHistory
      summary: Read the fills and changes of an order (reply unconfirmed)
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - { name: orderNumber, in: query, required: true, schema: { type: string, minLength: 1 } }
      responses:
        "200":
          description: The reply is unconfirmed.
          content:
            application/json:
              schema: { description: "Its shape is unconfirmed." }
              example: {}
        default: { $ref: "#/components/responses/Failure" }
  /Orders/GetOrderDetails:
    post:
      operationId: previewOrder
      summary: Ask what an order would cost; a market order is priced at its worst case
      x-effect: read
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OrderTerms" }
            example:
              {
                portfolioKey: "4101_4102",
                symbol: { code: DEMO, marketId: 1 },
                quantity: 4,
                price: 12.5,
                side: buy,
                type: limit,
              }
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Preview" }
              example:
                {
                  securityBalance: 20,
                  computedPrice: { amount: 12.5, formatted: "12,50", currency: RON, direction: none },
                  netValue: { amount: 51, formatted: "51,00", currency: RON, direction: none },
                  commission: { amount: 1, formatted: "1,00", currency: RON, direction: none },
                  availableCash: { amount: 840.5, formatted: "840,50", currency: RON, direction: none },
                }
        default: { $ref: "#/components/responses/Failure" }
  /Orders/GetConfirmation:
    post:
      operationId: confirmOrder
      summary: Start signing an order, which saveOrder demands; it places nothing (reply unconfirmed)
      x-effect: write
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              {
                type: object,
                required: [action, order, orderNumbers],
                properties:
                  {
                    action: { type: string, const: sign },
                    order: { $ref: "#/components/schemas/Ticket" },
                    orderNumbers: { type: array, items: { type: string } },
                  },
              }
            example:
              {
                action: sign,
                order:
                  {
                    portfolioKey: "4101_4102",
                    symbol: { code: DEMO, marketId: 1 },
                    quantity: 4,
                    price: 12.5,
                    side: buy,
                    type: limit,
                    valability: day,
                    signed: false,
                    recaptcha: null,
                  },
                orderNumbers: [],
              }
      responses:
        "200":
          description: The reply is unconfirmed.
          content:
            application/json:
              schema: { description: "Its shape is unconfirmed." }
              example: {}
        default: { $ref: "#/components/responses/Failure" }
  /Orders/SaveOrder:
    post:
      operationId: saveOrder
      summary: Place an order that was confirmed (reply unconfirmed)
      x-effect: write
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              {
                type: object,
                required: [order],
                properties: { order: { $ref: "#/components/schemas/Ticket" }, recaptcha: { type: [string, "null"] } },
              }
            example:
              {
                order:
                  {
                    portfolioKey: "4101_4102",
                    symbol: { code: DEMO, marketId: 1 },
                    quantity: 4,
                    price: 12.5,
                    side: buy,
                    type: limit,
                    valability: day,
                    signed: true,
                    recaptcha: null,
                  },
                recaptcha: null,
              }
      responses:
        "200":
          description: The reply is unconfirmed.
          content:
            application/json:
              schema: { description: "Its shape is unconfirmed." }
              example: {}
        default: { $ref: "#/components/responses/Failure" }
  /Orders/PerformAction:
    post:
      operationId: performOrderAction
      summary: Act on orders (unconfirmed, and so is the name of the action that cancels)
      x-effect: write
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              {
                type: object,
                required: [action, orderNumbers],
                properties:
                  {
                    action: { type: string, minLength: 1 },
                    orderNumbers: { type: array, items: { type: string, minLength: 1 }, minItems: 1 },
                  },
              }
            example: { action: example, orderNumbers: ["900417"] }
      responses:
        "200":
          description: The reply is unconfirmed.
          content:
            application/json:
              schema: { description: "Its shape is unconfirmed." }
              example: {}
        default: { $ref: "#/components/responses/Failure" }
  /Orders/SaveChangeOrder:
    post:
      operationId: saveOrderChange
      summary: Change an order; it wants a recaptcha and answers to a questionnaire (method and body unconfirmed)
      x-effect: write
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, additionalProperties: true }
      responses:
        "200":
          description: The reply is unconfirmed.
          content:
            application/json:
              schema: { description: "Its shape is unconfirmed." }
              example: {}
        default: { $ref: "#/components/responses/Failure" }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
  responses:
    Failure:
      description: A missing query parameter is a 404. A refused token is a 401, a 403 or the error invalid_grant.
      content:
        application/json:
          schema: { anyOf: [{ $ref: "#/components/schemas/Failure" }, { type: string }] }
        text/plain:
          schema: { type: string }
  schemas:
    PasswordGrant:
      type: object
      required: [grant_type, username, password, client_id]
      properties:
        grant_type: { type: string, const: password }
        username: { type: string }
        password: { type: string, description: "Percent-encoded, although it is inside JSON." }
        client_id: { type: string, const: bttrade }
        recaptcha: { type: string }
        platform: { type: string }
        version: { type: [string, "null"] }
    RefreshGrant:
      description: "A form on the real service, JSON on demo."
      type: object
      required: [grant_type, client_id, refresh_token]
      properties:
        grant_type: { type: string, const: refresh_token }
        client_id: { type: string, const: bttrade }
        refresh_token:
          { type: string, description: "The inner Token. It works once, and only from the address that obtained it." }
    Tokens:
      description: "A password grant without a refresh_token is pending: an SMS is on its way."
      type: object
      required: [access_token]
      properties:
        expires_in: { type: [number, "null"] }
        access_token: { type: string }
        refresh_token: { type: [string, "null"], description: "JSON text with Token and Expires, or a plain token." }
        expiration: { type: [string, "null"], description: "An ISO time, perhaps without a zone." }
        prefix: { type: [string, "null"], description: "The two digits that stand before the code in the SMS." }
        details: { type: [string, "null"] }
        SessionId: { description: "Its type is unconfirmed." }
    Failure:
      type: object
      properties:
        error: { type: [string, "null"] }
        error_description: { type: [string, "null"] }
        details: { type: [string, "null"] }
        message: { type: [string, "null"] }
        Message: { type: [string, "null"] }
        ModelState: { type: object, additionalProperties: { type: array, items: { type: string } } }
    Money:
      type: object
      required: [amount]
      properties:
        amount: { type: number }
        formatted: { type: [string, "null"] }
        currency: { type: [string, "null"] }
        direction: { type: string, enum: [none, up, down] }
    Lookup:
      description: "The casing of these keys varies from list to list."
      type: object
      properties:
        name: { type: [string, "null"] }
        Name: { type: [string, "null"] }
        key: { type: [string, "null"] }
        description: { type: [string, "null"] }
        id: { type: [integer, string] }
        Id: { type: [integer, string] }
        ID: { type: [integer, string] }
    Profile:
      type: object
      required: [clients]
      properties:
        id: { type: [integer, "null"] }
        userID: { type: [integer, "null"] }
        selectedClientID: { type: [integer, "null"] }
        selectedPortfolioPanelCurrencyID: { type: [integer, "null"] }
        portfolioPanelViewID: { type: [integer, "null"] }
        displayName: { type: [string, "null"] }
        theme: { type: [string, "null"] }
        language: { type: [string, "null"] }
        landingPage: { type: [string, "null"] }
        lastLogin: { type: [string, "null"] }
        serverTime: { type: [string, "null"] }
        signLater: { type: [boolean, "null"] }
        groupedView: { type: [boolean, "null"] }
        balancesPanelCollapsed: { type: [boolean, "null"] }
        portfolioPanelCollapsed: { type: [boolean, "null"] }
        listsPanelCollapsed: { type: [boolean, "null"] }
        clients: { type: array, items: { $ref: "#/components/schemas/Client" } }
        notifications: { type: [array, "null"], items: { description: "Its shape is unconfirmed." } }
    Client:
      type: object
      required: [id]
      properties:
        id: { type: integer }
        pendingClientId: { type: [integer, "null"] }
        displayName: { type: [string, "null"] }
        relation: { type: [string, "null"] }
        allowTrading: { type: [boolean, "null"] }
        allowTopUp: { type: [boolean, "null"] }
        allowView: { type: [boolean, "null"] }
        allowEdit: { type: [boolean, "null"] }
        allowUpdate: { type: [boolean, "null"] }
        allowFatca: { type: [boolean, "null"] }
        pending: { type: [boolean, "null"] }
        approved: { type: [boolean, "null"] }
        isInEditing: { type: [boolean, "null"] }
        selectedPortfolioID:
          {
            type: [string, "null"],
            description: "The portfolioKey of other calls: portfolio ids joined by underscores.",
          }
        pendingRequests: { type: [array, "null"], items: { description: "Its shape is unconfirmed." } }
        portfolios: { type: [array, "null"], items: { $ref: "#/components/schemas/Portfolio" } }
    Portfolio:
      type: object
      required: [id]
      properties:
        id: { type: integer }
        selectedCurrencyId: { type: [integer, "null"] }
        name: { type: [string, "null"] }
        allowOrders: { type: [boolean, "null"] }
        allowTransfers: { type: [boolean, "null"] }
        currencies:
          {
            type: [array, "null"],
            items:
              {
                type: object,
                required: [id],
                properties:
                  {
                    id: { type: integer },
                    currencyId: { type: [integer, "null"] },
                    name: { type: [string, "null"] },
                    country: { type: [string, "null"] },
                  },
              },
          }
    Listing:
      type: object
      required: [code, marketId]
      properties:
        marketId: { type: integer }
        code: { type: string }
        market: { type: [string, "null"] }
        currency: { type: [string, "null"] }
        name: { type: [string, "null"] }
        exchange: { type: [string, "null"] }
        isin: { type: [string, "null"] }
    ListingKey:
      type: object
      required: [code, marketId]
      properties:
        code: { type: string, minLength: 1 }
        marketId: { type: integer }
    Quote:
      type: object
      properties:
        bid: { type: [number, "null"] }
        ask: { type: [number, "null"] }
        currency: { type: [string, "null"] }
        market: { type: [string, "null"] }
        name: { type: [string, "null"] }
        status: { description: "Its type is unconfirmed." }
        allowMarket: { description: "Its type is unconfirmed." }
    BalanceLine:
      type: object
      properties:
        balanceId: { type: [integer, "null"] }
        title: { type: [string, "null"] }
        type: { type: [string, "null"] }
        highlightText: { type: [string, "null"] }
        highlightBackground: { type: [string, "null"] }
        value: { $ref: "#/components/schemas/Money" }
    BalanceGroup:
      type: object
      properties:
        title: { type: [string, "null"] }
        balances:
          {
            type: array,
            items:
              {
                type: object,
                properties:
                  {
                    balanceId: { type: [integer, "null"] },
                    title: { type: [string, "null"] },
                    type: { type: [string, "null"] },
                    highlightText: { type: [boolean, "null"] },
                    highlightBackground: { type: [boolean, "null"] },
                  },
              },
          }
    CashAccount:
      type: object
      required: [currency]
      properties:
        currencyId: { type: [integer, "null"] }
        title: { type: [string, "null"] }
        currency: { type: string }
        country: { type: [string, "null"] }
        balance: { type: object, properties: { value: { $ref: "#/components/schemas/Money" } } }
        availableTransfer: { type: object, properties: { value: { $ref: "#/components/schemas/Money" } } }
        allowedTransfers: { type: [array, "null"], items: { description: "Its shape is unconfirmed." } }
    BankAccount:
      type: object
      properties:
        bankId: { type: [integer, "null"] }
        currencyId: { type: [integer, "null"] }
        countryId: { type: [integer, "null"] }
        bankAccountId: { type: [string, "null"] }
        accountNumber: { type: [string, "null"] }
        bank: { type: [string, "null"] }
        currency: { type: [string, "null"] }
        country: { type: [string, "null"] }
        swift: { type: [string, "null"] }
        enrollable: { type: [boolean, "null"] }
        payment: { description: "Its type is unconfirmed." }
        balance: { description: "Its type is unconfirmed." }
        status: { $ref: "#/components/schemas/Lookup" }
    QueryModel:
      type: object
      required: [page, pageSize]
      properties:
        page: { type: integer, minimum: 1 }
        pageSize: { type: integer, minimum: 1 }
        sortKey: { type: [string, "null"] }
        sortDirection: { description: "Its type is unconfirmed." }
        fieldKeys: { description: "Its type is unconfirmed." }
    Position:
      description: "Values are in the evaluation currency. Market can be a segment; MarketId names the exchange."
      type: object
      required: [Code, SecurityBalance]
      properties:
        SecurityId: { type: [integer, "null"] }
        ExchangeId: { type: [integer, "null"] }
        MarketId: { type: [integer, "null"] }
        CurrencyId: { type: [integer, "null"] }
        MarketCurrencyId: { type: [integer, "null"] }
        SecurityBalance: { type: number }
        AvgPrice: { type: [number, "null"] }
        InvestmentAmmount: { type: [number, "null"] }
        InvestedPercent: { type: [number, "null"] }
        PercentFromTotal: { type: [number, "null"] }
        CloseAmount: { type: [number, "null"] }
        PriceVariation: { type: [number, "null"] }
        LineEvaluation: { type: [number, "null"] }
        GainLoss: { type: [number, "null"] }
        Key: { type: [string, "null"] }
        Code: { type: string }
        SecurityName: { type: [string, "null"] }
        Exchange: { type: [string, "null"] }
        Market: { type: [string, "null"] }
        MarketState: { type: [string, "null"] }
        Currency: { type: [string, "null"] }
        MarketCurrency: { type: [string, "null"] }
        DateShort: { type: [string, "null"] }
        Blocked: { type: [boolean, "null"] }
        Activity: { description: "Its type is unconfirmed." }
        Orders: { description: "Its type is unconfirmed." }
        Changes: { description: "Its type is unconfirmed." }
    Total:
      type: object
      properties:
        CurrencyId: { type: [integer, "null"] }
        Positions:
          {
            type: [array, "null"],
            items:
              {
                type: object,
                properties:
                  {
                    CurrencyId: { type: [integer, "null"] },
                    Percent: { type: [number, "null"] },
                    Key: { description: "Its type is unconfirmed." },
                    Name: { description: "Its type is unconfirmed." },
                    Ticker: { description: "Its type is unconfirmed." },
                    AssetType: { description: "Its type is unconfirmed." },
                    Info: { description: "Its type is unconfirmed." },
                    Investment: { description: "Its type is unconfirmed." },
                    Evaluation: { description: "Its type is unconfirmed." },
                    MoneyBalances: { description: "Its type is unconfirmed." },
                  },
              },
          }
        MoneyBalances:
          {
            type: [array, "null"],
            items:
              {
                type: object,
                properties:
                  {
                    BalanceId: { type: [integer, "null"] },
                    Title: { description: "Its type is unconfirmed." },
                    SubTitle: { description: "Its type is unconfirmed." },
                    Type: { description: "Its type is unconfirmed." },
                    Value: { description: "Its type is unconfirmed." },
                    ValueDetails: { description: "Its type is unconfirmed." },
                    HighlightText: { description: "Its type is unconfirmed." },
                    HighlightBackground: { description: "Its type is unconfirmed." },
                  },
              },
          }
        CurrencyRates:
          {
            type: [array, "null"],
            items:
              {
                type: object,
                properties:
                  {
                    ID: { type: [integer, "null"] },
                    Rate: { type: [number, "null"] },
                    Name: { type: [string, "null"] },
                  },
              },
          }
    Holdings:
      type: object
      required: [Positions]
      properties:
        Positions:
          {
            type: object,
            required: [Items, TotalItemCount],
            properties:
              {
                Page: { type: [integer, "null"] },
                PageSize: { type: [integer, "null"] },
                TotalItemCount: { type: integer },
                Items: { type: array, items: { $ref: "#/components/schemas/Position" } },
              },
          }
        Total: { $ref: "#/components/schemas/Total" }
        SubscriptionKey: { description: "Its type is unconfirmed." }
    Order:
      description: "The formats of its dates are unconfirmed. Status has been seen as an id and a name."
      type: object
      required: [OrderNumber, Quantity]
      properties:
        ExchangeId: { type: [integer, "null"] }
        SecurityId: { type: [integer, "null"] }
        MarketCurrencyId: { type: [integer, "null"] }
        SettlementCurrencyId: { type: [integer, "null"] }
        Close: { type: [number, "null"] }
        Quantity: { type: number }
        FilledQuantity: { type: [number, "null"] }
        RemainingQuantity: { type: [number, "null"] }
        DisclosedQuantity: { type: [number, "null"] }
        Price: { type: [number, "null"] }
        TriggerPrice: { type: [number, "null"] }
        OrderNumber: { type: string }
        OrderNumberDisplay: { type: [string, "null"] }
        Code: { type: [string, "null"] }
        Symbol: { type: [string, "null"] }
        SecurityName: { type: [string, "null"] }
        Market: { type: [string, "null"] }
        Date: { type: [string, "null"] }
        DateShort: { type: [string, "null"] }
        ValidUntil: { type: [string, "null"] }
        PortfolioKey: { type: [string, "null"] }
        SideDisplayShort: { type: [string, "null"] }
        ValabilityDisplay: { type: [string, "null"] }
        TypeDisplay: { type: [string, "null"] }
        PriceDisplay: { type: [string, "null"] }
        Logo: { type: [string, "null"] }
        View: { type: [boolean, "null"] }
        Edit: { type: [boolean, "null"] }
        Cancel: { type: [boolean, "null"] }
        Print: { type: [boolean, "null"] }
        Hidden: { type: [boolean, "null"] }
        Signed: { type: [boolean, "null"] }
        Status: { description: "Its type is unconfirmed." }
        Side: { description: "Its type is unconfirmed." }
        Type: { description: "Its type is unconfirmed." }
        Valability: { description: "Its type is unconfirmed." }
        ContingentType: { description: "Its type is unconfirmed." }
        TriggerType: { description: "Its type is unconfirmed." }
        ViewMode: { description: "Its type is unconfirmed." }
        Sign: { description: "Its type is unconfirmed." }
        SideDisplay: { type: [string, object, "null"] }
    OrderPage:
      type: object
      required: [Items, TotalItemCount]
      properties:
        Page: { type: [integer, "null"] }
        PageSize: { type: [integer, "null"] }
        TotalItemCount: { type: integer }
        Items: { type: array, items: { $ref: "#/components/schemas/Order" } }
    OrderCriteria:
      description: "What is not used is null."
      type: object
      required: [portfolioKey]
      properties:
        portfolioKey: { type: string, minLength: 1 }
        statuses:
          { type: [array, "null"], items: { type: [integer, string] }, description: "Ids from getOrderStatuses." }
        side: { description: "Its type is unconfirmed." }
        symbol: { description: "Its type is unconfirmed." }
        interval: { description: "Its type is unconfirmed." }
        startDate:
          {
            type: [string, "null"],
            pattern: "^\\d\\d\\.\\d\\d\\.\\d{4}$",
            description: "DD.MM.YYYY. An ISO date gets a 400.",
          }
        endDate:
          {
            type: [string, "null"],
            pattern: "^\\d\\d\\.\\d\\d\\.\\d{4}$",
            description: "DD.MM.YYYY. An ISO date gets a 400.",
          }
    OrderTerms:
      type: object
      required: [portfolioKey, symbol, quantity, price, side, type]
      properties:
        portfolioKey: { type: string, minLength: 1 }
        symbol: { $ref: "#/components/schemas/ListingKey" }
        quantity: { type: number, exclusiveMinimum: 0 }
        price: { type: [number, "null"], exclusiveMinimum: 0 }
        side: { type: string, enum: [buy, sell] }
        type: { type: string, enum: [limit, market] }
    Ticket:
      type: object
      required: [portfolioKey, symbol, quantity, price, side, type, valability, signed]
      properties:
        portfolioKey: { type: string, minLength: 1 }
        symbol: { $ref: "#/components/schemas/ListingKey" }
        quantity: { type: number, exclusiveMinimum: 0 }
        price: { type: [number, "null"], exclusiveMinimum: 0 }
        side: { type: string, enum: [buy, sell] }
        type: { type: string, enum: [limit, market] }
        valability: { type: string, enum: [day, gtc] }
        signed: { type: boolean }
        recaptcha: { type: [string, "null"] }
    Preview:
      type: object
      properties:
        securityBalance: { type: [number, "null"] }
        computedPrice:
          {
            type: object,
            properties:
              {
                amount: { type: [number, "null"] },
                formatted: { type: [string, "null"] },
                currency: { type: [string, "null"] },
                direction: { type: [string, "null"] },
                info: { description: "Its type is unconfirmed." },
              },
          }
        netValue: { $ref: "#/components/schemas/Money" }
        commission: { $ref: "#/components/schemas/Money" }
        availableCash: { $ref: "#/components/schemas/Money" }
        commissionDetails:
          {
            type: object,
            properties:
              {
                balances:
                  {
                    type: array,
                    items:
                      {
                        type: object,
                        properties:
                          { title: { type: [string, "null"] }, value: { description: "Its type is unconfirmed." } },
                      },
                  },
              },
          }
