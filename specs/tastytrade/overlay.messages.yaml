overlay: 1.0.0
info:
  title: "tastytrade: the frames of the account socket and of DXLink"
  version: 1.0.0

actions:
  - target: $.paths
    description: The account socket is described only in prose. DXLink's address comes from getQuoteToken.
    update:
      /:
        servers:
          - { url: "wss://streamer.tastyworks.com", description: Live }
          - { url: "wss://streamer.cert.tastyworks.com", description: Sandbox }
        get:
          operationId: openAccountStream
          summary: The socket of orders, balances and positions
          security: []
          x-effect: read
          x-rate-limit: [overall]
          x-websocket: true
          responses: { "101": { description: The socket is open } }

  - target: $
    description: The account socket. An event holds a whole record, as the REST API has it.
    update:
      x-messages:
        accountRequest:
          summary: Follow accounts, watchlists or alerts, or keep the socket open
          direction: send
          schema:
            type: object
            required: [action, auth-token]
            properties:
              action: { type: string, enum: [connect, heartbeat, public-watchlists-subscribe, quote-alerts-subscribe] }
              value: { anyOf: [{ type: string }, { type: array, items: { type: string } }] }
              auth-token: { type: string }
              request-id: { type: integer }
              source: { type: string }
          examples: [{ action: connect, value: [5WX12345], auth-token: Bearer example-access, request-id: 1 }]
        accountReply:
          summary: The answer to a request. An error may lack the request's id
          direction: receive
          schema:
            type: object
            required: [status]
            properties:
              status: { type: string, enum: [ok, error] }
              action: { type: string }
              web-socket-session-id: { type: string }
              request-id: { type: integer }
              value: { anyOf: [{ type: string }, { type: array, items: { type: string } }] }
              message: { type: string }
          examples: [{ status: ok, action: heartbeat, web-socket-session-id: 7c1f02aa, request-id: 2 }]
        accountEvent:
          summary: A record that has changed
          direction: receive
          schema: { $ref: "#/components/schemas/AccountEvent" }
          examples:
            [{ type: Order, data: { id: 41, account-number: 5WX12345, status: Live }, timestamp: 1767625200000 }]
        accountEvents:
          summary: Several events in one frame
          direction: receive
          schema:
            type: object
            required: [results]
            properties:
              results: { type: array, items: { $ref: "#/components/schemas/AccountEvent" } }
          examples: [{ results: [{ type: AccountBalance, data: { account-number: 5WX12345, cash-balance: "12.5" } }] }]
      components:
        schemas:
          AccountEvent:
            oneOf:
              - type: object
                required: [type, data]
                properties:
                  type: { const: Order }
                  data: { $ref: "#/components/schemas/Order" }
                  timestamp: { type: integer }
              - type: object
                required: [type, data]
                properties:
                  type: { const: ComplexOrder }
                  data: { $ref: "#/components/schemas/ComplexOrder" }
                  timestamp: { type: integer }
              - type: object
                required: [type, data]
                properties:
                  type: { const: AccountBalance }
                  data: { $ref: "#/components/schemas/AccountBalance" }
                  timestamp: { type: integer }
              - type: object
                required: [type, data]
                properties:
                  type: { const: CurrentPosition }
                  data: { $ref: "#/components/schemas/CurrentPosition" }
                  timestamp: { type: integer }
              - type: object
                required: [type, data]
                properties:
                  type: { const: TradingStatus }
                  data: { $ref: "#/components/schemas/TradingStatus" }
                  timestamp: { type: integer }
              - type: object
                required: [type, data]
                properties:
                  type: { const: QuoteAlert }
                  data: { $ref: "#/components/schemas/QuoteAlertDeserializer" }
                  timestamp: { type: integer }
              - type: object
                required: [type, data]
                properties:
                  type: { const: PublicWatchlists }
                  data: { $ref: "#/components/schemas/Watchlist" }
                  timestamp: { type: integer }
              - type: object
                required: [type, data]
                properties:
                  type: { const: ExternalTransaction }
                  data: { $ref: "#/components/schemas/ExternalTransaction" }
                  timestamp: { type: integer }
              - type: object
                required: [type, data]
                properties:
                  type: { const: UnderlyingYearGainSummary }
                  data: { $ref: "#/components/schemas/UnderlyingYearGainSummary" }
                  timestamp: { type: integer }
          ExternalTransaction:
            type: object
            properties:
              id: { type: integer }
              account-number: { type: string }
              amount: { type: [string, number] }
              direction: { type: string }
              state: { type: string }
              created-at: { type: string }
          UnderlyingYearGainSummary:
            type: object
            properties:
              year: { type: [integer, string] }
              account-number: { type: string }
              symbol: { type: string }
              instrument-type: { type: string }
              yearly-realized-gain: { type: [string, number] }
              yearly-realized-gain-effect: { type: string }

  - target: $
    description: DXLink, which is dxFeed's protocol. Channel 0 is the connection, and a client's channels are odd.
    update:
      components:
        schemas:
          FeedFields:
            description: For each type of event, its columns in order.
            type: object
            additionalProperties: { type: array, items: { type: string } }
          FeedEntry:
            type: object
            required: [type, symbol]
            properties:
              type: { type: string }
              symbol: { type: string }
              fromTime: { type: integer, description: For candles. Epoch milliseconds. }
          FeedValue:
            description: A missing number is the text NaN.
            type: [string, number, boolean, "null"]
      x-messages:
        feedRequest:
          summary: Set up the connection, log in, open or cancel a channel, choose fields, or subscribe
          direction: send
          schema:
            type: object
            required: [type, channel]
            properties:
              type:
                type: string
                enum: [SETUP, AUTH, KEEPALIVE, CHANNEL_REQUEST, CHANNEL_CANCEL, FEED_SETUP, FEED_SUBSCRIPTION]
              channel: { type: integer }
              version: { type: string }
              keepaliveTimeout: { type: number }
              acceptKeepaliveTimeout: { type: number }
              token: { type: string }
              service: { type: string }
              parameters: { type: object, properties: { contract: { type: string } } }
              acceptDataFormat: { type: string, enum: [COMPACT, FULL] }
              acceptAggregationPeriod: { type: number }
              acceptEventFields: { $ref: "#/components/schemas/FeedFields" }
              add: { type: array, items: { $ref: "#/components/schemas/FeedEntry" } }
              remove: { type: array, items: { $ref: "#/components/schemas/FeedEntry" } }
              reset: { type: boolean }
          examples: [{ type: FEED_SUBSCRIPTION, channel: 1, add: [{ type: Quote, symbol: MSFT }] }]
        feedControl:
          summary: The state of the connection or of a channel, or an error
          direction: receive
          schema:
            type: object
            required: [type, channel]
            properties:
              type:
                type: string
                enum: [SETUP, AUTH_STATE, KEEPALIVE, CHANNEL_OPENED, CHANNEL_CLOSED, FEED_CONFIG, ERROR]
              channel: { type: integer }
              version: { type: string }
              keepaliveTimeout: { type: number }
              acceptKeepaliveTimeout: { type: number }
              state: { type: string, enum: [AUTHORIZED, UNAUTHORIZED] }
              userId: { type: string }
              service: { type: string }
              parameters: { type: object, properties: { contract: { type: string }, subFormat: { type: string } } }
              dataFormat: { type: string, enum: [COMPACT, FULL] }
              aggregationPeriod: { type: number }
              eventFields: { $ref: "#/components/schemas/FeedFields" }
              error: { type: string }
              message: { type: string }
          examples: [{ type: KEEPALIVE, channel: 0 }]
        feedData:
          summary: Events. The compact form is a type and then one flat list of all its rows, and the full form is objects
          direction: receive
          schema:
            type: object
            required: [type, channel, data]
            properties:
              type: { const: FEED_DATA }
              channel: { type: integer }
              data:
                type: array
                items:
                  anyOf:
                    - { type: string }
                    - { type: array, items: { $ref: "#/components/schemas/FeedValue" } }
                    - { type: object, additionalProperties: { $ref: "#/components/schemas/FeedValue" } }
          examples: [{ type: FEED_DATA, channel: 1, data: [Quote, [MSFT, 420.1, 420.2, 300, NaN]] }]
