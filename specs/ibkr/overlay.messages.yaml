overlay: 1.0.0
info:
  title: "IBKR: the frames of the streaming socket"
  version: 1.0.0

# The document stops at the upgrade. No smh or sbd frame has been recorded: those two rest on IBKR's reference.
actions:
  - target: $
    description: What the client sends is plain text, not JSON.
    update:
      x-messages:
        command:
          summary: Subscribe, unsubscribe or ping, as a topic, its targets and JSON arguments joined by plus signs
          direction: send
          schema: { type: string, pattern: "^[a-z]{3}(\\+.*)?$" }
          examples: ['smd+4100201+{"fields":["31","84","86"]}', "umd+4100201+{}", "sor+{}", tic]
        session:
          summary: Name the session in a first frame, where a cookie cannot be sent
          direction: send
          schema: { type: object, required: [session], properties: { session: { type: string } } }
          examples: [{ session: example-session-token }]

  - target: $
    description: Frames about the connection itself.
    update:
      x-messages:
        system:
          summary: The ready frame, before which subscriptions are lost, or a heartbeat every ten seconds
          direction: receive
          schema:
            type: object
            required: [topic]
            properties:
              topic: { type: string, const: system }
              success: { type: string, description: The user name. Its presence marks the ready frame. }
              isFT: { type: boolean }
              isPaper: { type: boolean }
              hb: { type: integer, format: int64, description: Epoch milliseconds. }
          examples:
            - { topic: system, success: exampleuser, isFT: false, isPaper: true }
            - { topic: system, hb: 1772548210000 }
        act:
          summary: The accounts that the session may trade
          direction: receive
          schema:
            type: object
            required: [topic, args]
            properties:
              topic: { type: string, const: act }
              args: { $ref: "#/components/schemas/UserAccountsResponse" }
          examples:
            - { topic: act, args: { accounts: [DU7700412], selectedAccount: DU7700412, isPaper: true } }
        sts:
          summary: The state of the brokerage session, whole at first and in part when it changes
          direction: receive
          schema:
            type: object
            required: [topic, args]
            properties:
              topic: { type: string, const: sts }
              args:
                type: object
                properties:
                  authenticated: { type: boolean }
                  established: { type: boolean }
                  connected: { type: boolean }
                  competing: { type: boolean }
                  message: { type: string }
                  fail: { type: string }
                  serverName: { type: string }
                  serverVersion: { type: string }
                  username: { type: string }
          examples:
            - { topic: sts, args: { username: exampleuser, competing: false, authenticated: true } }
            - { topic: sts, args: { competing: true } }
        tic:
          summary: The answer to a ping
          direction: receive
          schema:
            type: object
            required: [topic]
            properties:
              topic: { type: string, const: tic }
              alive: { type: boolean }
              id: { type: string, description: "The session token, which is a secret." }
              lastAccessed: { type: integer, format: int64 }
          examples: [{ topic: tic, id: example-session-token, alive: true, lastAccessed: 1772548215000 }]
        message:
          summary: A remark with no topic, such as that the socket has no session yet
          direction: receive
          schema: { type: object, required: [message], properties: { message: { type: string } } }
          examples: [{ message: waiting for session }]
        result:
          summary: The acknowledgement, with no topic, that a summary or ledger subscription has ended
          direction: receive
          schema: { type: object, required: [result], properties: { result: { type: string } } }
          examples: [{ result: unsubscribed from ledger }]
        error:
          summary: A refused or failed subscription
          direction: receive
          schema:
            type: object
            required: [error]
            properties:
              error: { type: string }
              topic: { type: string }
              code: { type: integer }
          examples: [{ topic: smd+4100201, error: No such contract }]

  - target: $
    description: Market data frames.
    update:
      x-messages:
        smd:
          summary: The quote fields of one contract that have changed
          direction: receive
          schema:
            allOf:
              - { $ref: "#/components/schemas/MarketDataRow" }
              - { type: object, required: [topic], properties: { topic: { type: string, pattern: "^smd" } } }
          examples:
            - {
                topic: smd+4100201,
                conid: 4100201,
                _updated: 1772548201500,
                "31": "48.12",
                "83": 1.25,
                "84": "48.11",
                "86": "48.13",
                "6509": RpB,
              }
            - { topic: smd+4100201, _updated: 1772548202000, "86": "48.14" }
        smh:
          summary: Price bars, sent once; the serverId frees the slot that they hold
          direction: receive
          schema:
            allOf:
              - { $ref: "#/components/schemas/IserverHistoryLastResponse" }
              - { type: object, required: [topic], properties: { topic: { type: string, pattern: "^smh" } } }
          examples:
            - topic: smh+4100201
              serverId: "7301"
              symbol: ACME
              data: [{ t: 1772548200000, o: 48.05, h: 48.2, l: 48.01, c: 48.12, v: 310 }]
        sbd:
          summary: The rows of a contract's price ladder
          direction: receive
          schema:
            type: object
            required: [topic, data]
            properties:
              topic: { type: string, pattern: "^sbd" }
              data:
                type: array
                items:
                  type: object
                  properties:
                    row: { type: integer }
                    focus: { type: integer }
                    price: { type: string, description: "A price, or a size and a price with @ between them." }
                    bid: { type: string }
                    ask: { type: string }
          examples:
            - topic: sbd+DU7700412+4100201
              data: [{ row: 0, focus: 0, price: "48.13", ask: "400" }, { row: 1, focus: 1, price: "48.11", bid: "700" }]

  - target: $
    description: Account frames.
    update:
      x-messages:
        ssd:
          summary: Rows of an account's summary
          direction: receive
          schema:
            type: object
            required: [topic, result]
            properties:
              topic: { type: string, pattern: "^ssd" }
              result:
                type: array
                items:
                  type: object
                  required: [key]
                  properties:
                    key: { type: string }
                    timestamp: { type: integer, format: int64, description: Epoch seconds. }
                    value: { type: string }
                    monetaryValue: { type: number }
                    currency: { type: string }
                    severity: { type: integer }
          examples:
            - topic: ssd+DU7700412
              result:
                - { key: NetLiquidation, timestamp: 1772548200, monetaryValue: 26774.4, currency: USD }
                - { key: AccountType, timestamp: 1772548200, value: INDIVIDUAL }
        sld:
          summary: An account's ledger; a currency that has not changed has only its key and time
          direction: receive
          schema:
            type: object
            required: [topic, result]
            properties:
              topic: { type: string, pattern: "^sld" }
              result:
                type: array
                items:
                  type: object
                  required: [key]
                  properties:
                    key: { type: string }
                    secondKey: { type: string, description: "The currency, or BASE." }
                    timestamp: { type: integer, format: int64, description: Epoch seconds. }
                    acctCode: { type: string }
                    cashbalance: { type: number }
                    cashBalanceFXSegment: { type: number }
                    settledCash: { type: number }
                    dividends: { type: number }
                    interest: { type: number }
                    exchangeRate: { type: number }
                    netLiquidationValue: { type: number }
                    stockMarketValue: { type: number }
                    realizedPnl: { type: number }
                    unrealizedPnl: { type: number }
                    severity: { type: integer }
          examples:
            - topic: sld+DU7700412
              result:
                - {
                    key: LedgerListUSD,
                    secondKey: USD,
                    timestamp: 1772548200,
                    cashbalance: 21000,
                    netLiquidationValue: 26774.4,
                  }
                - { key: LedgerListEUR, timestamp: 1772548200 }
        spl:
          summary: Profit and loss, keyed by account and segment
          direction: receive
          schema:
            type: object
            required: [topic, args]
            properties:
              topic: { type: string, const: spl }
              args: { type: object, additionalProperties: { $ref: "#/components/schemas/ProfitAndLoss" } }
          examples: [{ topic: spl, args: { DU7700412.Core: { dpl: 71.3, upl: 434.4, nl: 26774.4, mv: 5774.4 } } }]
        sor:
          summary: Orders, whole at first and then only the changed fields, to be merged by orderId
          direction: receive
          schema:
            type: object
            required: [topic, args]
            properties:
              topic: { type: string, const: sor }
              args: { type: array, items: { $ref: "#/components/schemas/LiveOrder" } }
          examples:
            - topic: sor
              args:
                [
                  {
                    orderId: 55010234,
                    acct: DU7700412,
                    conid: 4100201,
                    side: BUY,
                    status: Inactive,
                    totalSize: 20,
                    price: "47.50",
                  },
                ]
            - { topic: sor, args: [{ orderId: 55010234, acct: DU7700412, status: Submitted }] }
        str:
          summary: Executions; one is sent again when its commission is known
          direction: receive
          schema:
            type: object
            required: [topic, args]
            properties:
              topic: { type: string, const: str }
              args: { type: array, items: { $ref: "#/components/schemas/Execution" } }
          examples:
            - topic: str
              args:
                [
                  {
                    execution_id: 0000aa01.0001.01.01,
                    order_id: 55010234,
                    account: DU7700412,
                    side: B,
                    size: 20,
                    price: "47.50",
                  },
                ]

  - target: $
    description: Notices, which arrive unasked. Their args are lists live, where IBKR's reference shows objects.
    update:
      x-messages:
        ntf:
          summary: Notices about orders; one marked as a prompt waits for an answer
          direction: receive
          schema:
            type: object
            required: [topic, args]
            properties:
              topic: { type: string, const: ntf }
              args:
                type: array
                items:
                  type: object
                  properties:
                    id: { type: string }
                    title: { type: [string, "null"] }
                    text: { type: string }
                    url: { type: [string, "null"] }
                    prompt: { type: boolean }
                    orderId: { type: integer, format: int64 }
                    reqId: { type: string }
                    messageId: { type: string }
                    type: { type: string }
                    options: { type: array, items: { type: string } }
                    dismissable: { type: array }
          examples:
            - { topic: ntf, args: [{ id: "41", text: An order of yours lapses tonight., title: null, url: null }] }
            - topic: ntf
              args:
                [{ prompt: true, orderId: 55010234, reqId: "6021", text: "Keep this order?", options: [Keep, Cancel] }]
        blt:
          summary: Bulletins from exchanges
          direction: receive
          schema:
            type: object
            required: [topic, args]
            properties:
              topic: { type: string, const: blt }
              args:
                type: array
                items:
                  type: object
                  properties:
                    id: { type: [integer, string], format: int64 }
                    message: { type: string }
                    exchanges: { type: [array, string, "null"], items: { type: string } }
          examples: [{ topic: blt, args: [{ id: 9004, message: One venue opens late today., exchanges: null }] }]
