overlay: 1.0.0
info:
  title: "Alpaca: corrections to the two published documents"
  version: 1.0.0

# "Live" means replies that other projects recorded from Alpaca's paper trading.
actions:
  - target: $.info
    description: The two documents have a title each.
    update: { title: Alpaca }

  # Errors
  - target: $.components.schemas
    description: Trading errors have a code, and those of market data only a message. A refused order may say what it lacked.
    update:
      Failure:
        type: object
        properties:
          code: { type: [integer, string] }
          message: { type: string }
          symbol: { type: string }
          available: { type: string }
          available_qty: { type: string }
          required_qty: { type: string }
          existing_qty: { type: string }
          held_for_orders: { type: string }
          existing_order_id: { type: string }
          buying_power: { type: string }
  - target: $.paths.*['get','post','put','patch','delete'].responses
    description: Most operations leave out 401, 404 and 429.
    update:
      default:
        description: Any other failure.
        content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  - target: $.paths.*.*.responses[?!@.content && @.description != 'OK' && @.description != 'No Content']
    description: The documents give these failures no body, but they have one.
    update:
      content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }

  # Orders
  - target: $.paths['/v2/orders'].get.responses['200'].content['application/json'].schema
    description: The reply is always a list, although one example shows an order alone.
    x-replace: true
    update: { type: array, items: { $ref: "#/components/schemas/Order" } }
  - target: $.components.schemas.Order.required
    description: Live orders always have an id and a status, and older ones have no notional.
    x-replace: true
    update: [id, status, type, time_in_force]
  - target: $.components.schemas.OrderLeg.required
    description: The same holds for a leg.
    x-replace: true
    update: [id, status, symbol, side, type, time_in_force]
  - target: $.components.schemas.OrderLeg.properties.legs
    description: A leg has no legs of its own.
    x-replace: true
    update: { type: [array, "null"], items: { $ref: "#/components/schemas/OrderLeg" } }
  - target: $.components.schemas['Order','OrderLeg'].properties
    description: Live orders have these too.
    update:
      ratio_qty: { type: [string, "null"] }
      expires_at: { type: [string, "null"], format: date-time }
      source: { type: [string, "null"] }
      subtag: { type: [string, "null"] }
  - target: $.components.schemas.CanceledOrderResponse.properties
    description: Live rows carry the order, or the reason why it stays.
    update:
      body:
        { anyOf: [{ $ref: "#/components/schemas/Order" }, { $ref: "#/components/schemas/Failure" }, { type: "null" }] }
  - target: $.components.schemas.PositionClosedReponse.properties.body
    description: A position that could not be closed has the reason in place of an order.
    x-replace: true
    update: { anyOf: [{ $ref: "#/components/schemas/Order" }, { $ref: "#/components/schemas/Failure" }] }
  - target: $.components.schemas.CreateOrderRequest.properties['qty','notional','limit_price','stop_price','trail_price','trail_percent']
    description: Alpaca's Python SDK sends amounts as numbers.
    update: { type: [string, number] }
  - target: $.components.schemas.CreateOrderRequest.properties['take_profit','stop_loss'].properties.*
    description: The same holds for the prices of exits.
    update: { type: [string, number] }
  - target: $.components.schemas.PatchOrderRequest.properties['qty','limit_price','stop_price','trail']
    description: The same holds for a change.
    update: { type: [string, number] }
  - target: $.components.schemas.MLegOrderLeg.properties.ratio_qty
    description: The same holds for a leg's ratio.
    update: { type: [string, number] }

  # Account, positions and assets
  - target: $.components.schemas.Account.properties
    description: Live accounts have these too.
    update:
      effective_buying_power: { type: string }
      position_market_value: { type: string }
      crypto_tier: { type: integer }
      admin_configurations: { type: [object, "null"] }
      user_configurations: { type: [object, "null"] }
  - target: $.components.schemas.Position.required
    description: Older rows lack asset_marginable, and Alpaca's Python SDK allows for a position with no prices.
    x-replace: true
    update: [asset_id, symbol, exchange, asset_class, qty, side, avg_entry_price, cost_basis]
  - target: $.components.schemas.Position.properties['market_value','current_price','lastday_price','change_today','unrealized_pl','unrealized_plpc','unrealized_intraday_pl','unrealized_intraday_plpc']
    description: What needs a price is null where there is none.
    update: { type: [string, "null"] }
  - target: $.components.schemas.Assets.required
    description: Older rows have no name, and do not say whether fractions trade.
    x-replace: true
    update: [id, class, exchange, symbol, status, tradable, marginable, shortable]
  - target: $.components.schemas.OptionContract.properties['open_interest','open_interest_date','close_price','close_price_date']
    description: They are null for a contract that has not traded.
    update: { type: [string, "null"] }
  - target: $.components.schemas.OptionContract.properties
    description: Live contracts say whether they trade in pennies.
    update: { ppind: { type: boolean } }
  - target: $.components.schemas.LegacyCalendarDay.required
    description: Older rows have only the regular hours.
    x-replace: true
    update: [date, open, close]

  # Activities
  - target: $.components.schemas.NonTradeActivities.properties.date
    description: Live rows give a day, with no time.
    update: { format: date }
  - target: $.components.schemas.NonTradeActivities.properties
    description: Live rows have a text, and a fee names its execution. The trade that settles an option has a price.
    update:
      description: { type: string }
      execution_id: { type: string }
      price: { type: string }

  # Market data
  - target: $.components.schemas.OptionSnapshotsResp.required
    description: A reply for named contracts can lack the page token.
    x-replace: true
    update: [snapshots]
  - target: $.components.schemas['StockBarsRespSingle','StockQuotesRespSingle','StockTradesRespSingle'].properties['bars','quotes','trades']
    description: A range with no data gives null.
    update: { type: [array, "null"] }

  # OAuth
  - target: $.components
    description: Only Alpaca's guides describe OAuth.
    update:
      securitySchemes:
        accessToken: { type: http, scheme: bearer }
      schemas:
        TokenRequest:
          type: object
          required: [grant_type, code, client_id, client_secret, redirect_uri]
          properties:
            grant_type: { type: string, enum: [authorization_code] }
            code: { type: string }
            client_id: { type: string }
            client_secret: { type: string }
            redirect_uri: { type: string }
        TokenResponse:
          type: object
          required: [access_token]
          properties:
            access_token: { type: string, description: It has no stated life and cannot be refreshed. }
            token_type: { type: string }
            scope: { type: string }
  - target: $..security
    description: An access token can take the place of the keys.
    update: [{ accessToken: [] }]
  - target: $.paths
    description: The token endpoint is in neither document. Paper accounts use the live host for it too.
    update:
      /oauth/token:
        servers: [{ url: "https://api.alpaca.markets" }]
        post:
          operationId: requestToken
          summary: Trade an authorization code for an access token
          x-effect: session
          x-rate-limit: [trading]
          security: []
          requestBody:
            required: true
            content:
              application/x-www-form-urlencoded: { schema: { $ref: "#/components/schemas/TokenRequest" } }
          responses:
            "200":
              description: The token.
              content: { application/json: { schema: { $ref: "#/components/schemas/TokenResponse" } } }
            default:
              description: A refusal.
              content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
