overlay: 1.0.0
info:
  title: "Alpaca: the order socket and the data sockets"
  version: 1.0.0

# Alpaca describes its sockets only in prose. A data socket speaks MessagePack where the upgrade has the content type
# application/msgpack. Its frames then have the same fields, with times as MessagePack's timestamps.
actions:
  - target: $.paths
    description: The sockets are in neither document.
    update:
      /stream:
        get:
          operationId: openOrderSocket
          summary: The order socket. Paper trading sends its JSON in binary frames
          x-effect: read
          x-rate-limit: [trading]
          x-websocket: true
          responses: { "101": { description: Upgraded } }
      /v2/{feed}:
        servers: [{ url: "wss://stream.data.alpaca.markets" }]
        get:
          operationId: openStockSocket
          summary: The data socket for shares
          x-effect: read
          x-rate-limit: [data]
          x-websocket: true
          parameters:
            - { name: feed, in: path, required: true, schema: { type: string, enum: [iex, sip, delayed_sip, test] } }
          responses: { "101": { description: Upgraded } }
      /v1beta1/{feed}:
        servers: [{ url: "wss://stream.data.alpaca.markets" }]
        get:
          operationId: openOptionSocket
          summary: The data socket for options, which speaks only MessagePack
          x-effect: read
          x-rate-limit: [data]
          x-websocket: true
          parameters:
            - { name: feed, in: path, required: true, schema: { type: string, enum: [indicative, opra] } }
          responses: { "101": { description: Upgraded } }
      /v1beta3/crypto/us:
        servers: [{ url: "wss://stream.data.alpaca.markets" }]
        get:
          operationId: openCryptoSocket
          summary: The data socket for coins
          x-effect: read
          x-rate-limit: [data]
          x-websocket: true
          responses: { "101": { description: Upgraded } }

  - target: $.components.schemas
    description: The items of the sockets' frames.
    update:
      TradeUpdate:
        type: object
        required: [event, order]
        properties:
          event: { type: string, description: "What happened, such as new, fill, canceled or order_replace_rejected" }
          order: { $ref: "#/components/schemas/Order" }
          timestamp: { type: string }
          at: { type: string }
          event_id: { type: string }
          execution_id: { type: [string, "null"] }
          price: { type: [string, "null"] }
          qty: { type: [string, "null"], description: The quantity of this fill alone. }
          position_qty: { type: [string, "null"], description: Negative when short. }
      StreamSuccess:
        type: object
        required: [T, msg]
        properties:
          T: { type: string, const: success }
          msg: { type: string, enum: [connected, authenticated] }
      StreamError:
        type: object
        required: [T, code]
        properties:
          T: { type: string, const: error }
          code: { type: integer }
          msg: { type: string }
      StreamChannels:
        type: object
        properties:
          trades: { type: [array, "null"], items: { type: string } }
          quotes: { type: [array, "null"], items: { type: string } }
          bars: { type: [array, "null"], items: { type: string } }
          dailyBars: { type: [array, "null"], items: { type: string } }
          updatedBars: { type: [array, "null"], items: { type: string } }
          statuses: { type: [array, "null"], items: { type: string } }
      StreamSubscription:
        allOf:
          - { $ref: "#/components/schemas/StreamChannels" }
          - { type: object, required: [T], properties: { T: { type: string, const: subscription } } }
      StreamQuote:
        type: object
        required: [T, S, bp, bs, ap, as, t]
        properties:
          T: { type: string, const: q }
          S: { type: string }
          bp: { type: number, description: 0 where there is no bid. }
          bs: { type: number }
          bx: { type: string }
          ap: { type: number, description: 0 where there is no ask. }
          as: { type: number }
          ax: { type: string }
          c: { type: [array, string], items: { type: string } }
          z: { type: string }
          t: { type: string, format: date-time }
      StreamTrade:
        type: object
        required: [T, S, p, s, t]
        properties:
          T: { type: string, const: t }
          S: { type: string }
          i: { type: integer, format: int64 }
          p: { type: number }
          s: { type: number }
          x: { type: string }
          c: { type: [array, string], items: { type: string } }
          z: { type: string }
          tks: { type: string, description: The taker's side in a coin's trade. }
          t: { type: string, format: date-time }
      StreamBar:
        type: object
        required: [T, S, o, h, l, c, v, t]
        properties:
          T: { type: string, enum: [b, d, u], description: "A minute, the day so far, or a corrected minute" }
          S: { type: string }
          o: { type: number }
          h: { type: number }
          l: { type: number }
          c: { type: number }
          v: { type: number }
          n: { type: integer }
          vw: { type: number }
          t: { type: string, format: date-time }
      StreamNotice:
        type: object
        required: [T, S]
        properties:
          T:
            {
              type: string,
              enum: [s, c, x, l],
              description: "A trading status, a corrected or void trade, or price limits",
            }
          S: { type: string }
          t: { type: string, format: date-time }

  - target: $
    description: The frames of both kinds of socket.
    update:
      x-messages:
        authenticate:
          summary: Log in to the order socket, with keys or a token
          direction: send
          schema:
            type: object
            required: [action, data]
            properties:
              action: { type: string, const: authenticate }
              data:
                type: object
                properties: { key_id: { type: string }, secret_key: { type: string }, oauth_token: { type: string } }
          examples: [{ action: authenticate, data: { key_id: example-key, secret_key: example-secret } }]
        listen:
          summary: Choose the order socket's streams, in place of any before
          direction: send
          schema:
            type: object
            required: [action, data]
            properties:
              action: { type: string, const: listen }
              data:
                { type: object, required: [streams], properties: { streams: { type: array, items: { type: string } } } }
          examples: [{ action: listen, data: { streams: [trade_updates] } }]
        authorization:
          summary: The order socket's answer to a log-in
          direction: receive
          schema:
            type: object
            required: [stream, data]
            properties:
              stream: { type: string, const: authorization }
              data:
                type: object
                required: [status]
                properties: { status: { type: string, enum: [authorized, unauthorized] }, action: { type: string } }
          examples: [{ stream: authorization, data: { action: authenticate, status: authorized } }]
        listening:
          summary: The streams that the order socket now sends
          direction: receive
          schema:
            type: object
            required: [stream, data]
            properties:
              stream: { type: string, const: listening }
              data: { type: object, properties: { streams: { type: [array, "null"], items: { type: string } } } }
          examples: [{ stream: listening, data: { streams: [] } }]
        tradeUpdate:
          summary: Something happened to an order
          direction: receive
          schema:
            type: object
            required: [stream, data]
            properties:
              stream: { type: string, const: trade_updates }
              data: { $ref: "#/components/schemas/TradeUpdate" }
          examples:
            - stream: trade_updates
              data:
                event: new
                order:
                  id: 11111111-1111-4111-8111-111111111111
                  symbol: ACME
                  side: buy
                  qty: "3"
                  type: market
                  time_in_force: day
                  status: new
        orderSocketError:
          summary: The order socket has a fault, and will close
          direction: receive
          schema:
            type: object
            required: [action, data]
            properties:
              action: { type: string, const: error }
              data: { type: object, properties: { error_message: { type: string } } }
          examples: [{ action: error, data: { error_message: example fault } }]
        auth:
          summary: Log in to a data socket. With OAuth, the key is the word oauth and the secret is the token
          direction: send
          schema:
            type: object
            required: [action, key, secret]
            properties: { action: { type: string, const: auth }, key: { type: string }, secret: { type: string } }
          examples: [{ action: auth, key: example-key, secret: example-secret }]
        subscribe:
          summary: Add symbols to a data socket's channels, or remove them
          direction: send
          schema:
            allOf:
              - { $ref: "#/components/schemas/StreamChannels" }
              - type: object
                required: [action]
                properties: { action: { type: string, enum: [subscribe, unsubscribe] } }
          examples: [{ action: subscribe, quotes: [ACME] }]
        data:
          summary: Any frame of a data socket. An answer comes alone, and prices in batches
          direction: receive
          schema:
            type: array
            items:
              oneOf:
                - { $ref: "#/components/schemas/StreamSuccess" }
                - { $ref: "#/components/schemas/StreamError" }
                - { $ref: "#/components/schemas/StreamSubscription" }
                - { $ref: "#/components/schemas/StreamQuote" }
                - { $ref: "#/components/schemas/StreamTrade" }
                - { $ref: "#/components/schemas/StreamBar" }
                - { $ref: "#/components/schemas/StreamNotice" }
          examples:
            - [{ T: t, S: ACME, p: 12.5, s: 40, t: "2030-01-02T15:00:00Z" }]
