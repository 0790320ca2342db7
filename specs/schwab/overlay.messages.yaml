overlay: 1.0.0
info:
  title: "Schwab: the frames of the streamer"
  version: 1.0.0

# Schwab describes its streamer only in prose. Fields go by number on the wire; each one's description is its name.
# Times are epoch milliseconds, except a book's market maker's, which seems to count from midnight in New York.
actions:
  # Items
  - target: $.components.schemas
    description: Level one items hold only the fields that have changed.
    update:
      LevelOneEquity:
        type: object
        required: [key]
        properties:
          key: { type: string }
          delayed: { type: boolean }
          assetMainType: { type: string }
          assetSubType: { type: string }
          cusip: { type: string }
          "1": { description: bid, type: number }
          "2": { description: ask, type: number }
          "3": { description: last, type: number }
          "4": { description: bidSize, type: number }
          "5": { description: askSize, type: number }
          "6": { description: askId, type: string }
          "7": { description: bidId, type: string }
          "8": { description: volume, type: number }
          "9": { description: lastSize, type: number }
          "10": { description: high, type: number }
          "11": { description: low, type: number }
          "12": { description: previousClose, type: number }
          "13": { description: exchangeId, type: string }
          "14": { description: marginable, type: boolean }
          "15": { description: description, type: string }
          "16": { description: lastId, type: string }
          "17": { description: open, type: number }
          "18": { description: netChange, type: number }
          "19": { description: high52Week, type: number }
          "20": { description: low52Week, type: number }
          "21": { description: peRatio, type: number }
          "22": { description: dividendAmount, type: number }
          "23": { description: dividendYield, type: number }
          "24": { description: nav, type: number }
          "25": { description: exchangeName, type: string }
          "26": { description: dividendDate, type: string }
          "27": { description: isRegularQuote, type: boolean }
          "28": { description: isRegularTrade, type: boolean }
          "29": { description: regularLast, type: number }
          "30": { description: regularLastSize, type: number }
          "31": { description: regularNetChange, type: number }
          "32": { description: status, type: string }
          "33": { description: mark, type: number }
          "34": { description: quoteTime, type: integer, format: int64 }
          "35": { description: tradeTime, type: integer, format: int64 }
          "36": { description: regularTradeTime, type: integer, format: int64 }
          "37": { description: bidTime, type: integer, format: int64 }
          "38": { description: askTime, type: integer, format: int64 }
          "39": { description: askMic, type: string }
          "40": { description: bidMic, type: string }
          "41": { description: lastMic, type: string }
          "42": { description: netPercentChange, type: number }
          "43": { description: regularPercentChange, type: number }
          "44": { description: markChange, type: number }
          "45": { description: markPercentChange, type: number }
          "46": { description: hardToBorrowQuantity, type: number }
          "47": { description: hardToBorrowRate, type: number }
          "48": { description: hardToBorrow, type: integer }
          "49": { description: shortable, type: integer }
          "50": { description: postMarketChange, type: number }
          "51": { description: postMarketPercentChange, type: number }
      LevelOneOption:
        type: object
        required: [key]
        properties:
          key: { type: string }
          delayed: { type: boolean }
          assetMainType: { type: string }
          "1": { description: description, type: string }
          "2": { description: bid, type: number }
          "3": { description: ask, type: number }
          "4": { description: last, type: number }
          "5": { description: high, type: number }
          "6": { description: low, type: number }
          "7": { description: previousClose, type: number }
          "8": { description: volume, type: number }
          "9": { description: openInterest, type: number }
          "10": { description: volatility, type: number }
          "11": { description: intrinsicValue, type: number }
          "12": { description: expirationYear, type: integer }
          "13": { description: multiplier, type: number }
          "14": { description: digits, type: integer }
          "15": { description: open, type: number }
          "16": { description: bidSize, type: number }
          "17": { description: askSize, type: number }
          "18": { description: lastSize, type: number }
          "19": { description: netChange, type: number }
          "20": { description: strike, type: number }
          "21": { description: contractType, type: string }
          "22": { description: underlying, type: string }
          "23": { description: expirationMonth, type: integer }
          "24": { description: deliverables, type: string }
          "25": { description: timeValue, type: number }
          "26": { description: expirationDay, type: integer }
          "27": { description: daysToExpiration, type: integer }
          "28": { description: delta, type: number }
          "29": { description: gamma, type: number }
          "30": { description: theta, type: number }
          "31": { description: vega, type: number }
          "32": { description: rho, type: number }
          "33": { description: status, type: string }
          "34": { description: theoreticalValue, type: number }
          "35": { description: underlyingPrice, type: number }
          "36": { description: expirationType, type: string }
          "37": { description: mark, type: number }
          "38": { description: quoteTime, type: integer, format: int64 }
          "39": { description: tradeTime, type: integer, format: int64 }
          "40": { description: exchange, type: string }
          "41": { description: exchangeName, type: string }
          "42": { description: lastTradingDay, type: integer, format: int64 }
          "43": { description: settlementType, type: string }
          "44": { description: netPercentChange, type: number }
          "45": { description: markChange, type: number }
          "46": { description: markPercentChange, type: number }
          "47": { description: impliedYield, type: number }
          "48": { description: pennyPilot, type: boolean }
          "49": { description: root, type: string }
          "50": { description: high52Week, type: number }
          "51": { description: low52Week, type: number }
          "52": { description: indicativeAsk, type: number }
          "53": { description: indicativeBid, type: number }
          "54": { description: indicativeTime, type: integer, format: int64 }
          "55": { description: exerciseType, type: string }
      LevelOneFuture:
        type: object
        required: [key]
        properties:
          key: { type: string }
          delayed: { type: boolean }
          assetMainType: { type: string }
          "1": { description: bid, type: number }
          "2": { description: ask, type: number }
          "3": { description: last, type: number }
          "4": { description: bidSize, type: number }
          "5": { description: askSize, type: number }
          "6": { description: bidId, type: string }
          "7": { description: askId, type: string }
          "8": { description: volume, type: number }
          "9": { description: lastSize, type: number }
          "10": { description: quoteTime, type: integer, format: int64 }
          "11": { description: tradeTime, type: integer, format: int64 }
          "12": { description: high, type: number }
          "13": { description: low, type: number }
          "14": { description: previousClose, type: number }
          "15": { description: exchangeId, type: string }
          "16": { description: description, type: string }
          "17": { description: lastId, type: string }
          "18": { description: open, type: number }
          "19": { description: netChange, type: number }
          "20": { description: percentChange, type: number }
          "21": { description: exchangeName, type: string }
          "22": { description: status, type: string }
          "23": { description: openInterest, type: number }
          "24": { description: mark, type: number }
          "25": { description: tick, type: number }
          "26": { description: tickAmount, type: number }
          "27": { description: product, type: string }
          "28": { description: priceFormat, type: string }
          "29": { description: tradingHours, type: string }
          "30": { description: tradable, type: boolean }
          "31": { description: multiplier, type: number }
          "32": { description: active, type: boolean }
          "33": { description: settlementPrice, type: number }
          "34": { description: activeSymbol, type: string }
          "35": { description: expirationDate, type: integer, format: int64 }
          "36": { description: expirationStyle, type: string }
          "37": { description: askTime, type: integer, format: int64 }
          "38": { description: bidTime, type: integer, format: int64 }
          "39": { description: quotedInSession, type: boolean }
          "40": { description: settlementDate, type: integer, format: int64 }
      LevelOneFutureOption:
        type: object
        required: [key]
        properties:
          key: { type: string }
          delayed: { type: boolean }
          assetMainType: { type: string }
          "1": { description: bid, type: number }
          "2": { description: ask, type: number }
          "3": { description: last, type: number }
          "4": { description: bidSize, type: number }
          "5": { description: askSize, type: number }
          "6": { description: bidId, type: string }
          "7": { description: askId, type: string }
          "8": { description: volume, type: number }
          "9": { description: lastSize, type: number }
          "10": { description: quoteTime, type: integer, format: int64 }
          "11": { description: tradeTime, type: integer, format: int64 }
          "12": { description: high, type: number }
          "13": { description: low, type: number }
          "14": { description: previousClose, type: number }
          "15": { description: lastId, type: string }
          "16": { description: description, type: string }
          "17": { description: open, type: number }
          "18": { description: openInterest, type: number }
          "19": { description: mark, type: number }
          "20": { description: tick, type: number }
          "21": { description: tickAmount, type: number }
          "22": { description: multiplier, type: number }
          "23": { description: settlementPrice, type: number }
          "24": { description: underlying, type: string }
          "25": { description: strike, type: number }
          "26": { description: expirationDate, type: integer, format: int64 }
          "27": { description: expirationStyle, type: string }
          "28": { description: contractType, type: string }
          "29": { description: status, type: string }
          "30": { description: exchange, type: string }
          "31": { description: exchangeName, type: string }
      LevelOneForex:
        type: object
        required: [key]
        properties:
          key: { type: string }
          delayed: { type: boolean }
          assetMainType: { type: string }
          "1": { description: bid, type: number }
          "2": { description: ask, type: number }
          "3": { description: last, type: number }
          "4": { description: bidSize, type: number }
          "5": { description: askSize, type: number }
          "6": { description: volume, type: number }
          "7": { description: lastSize, type: number }
          "8": { description: quoteTime, type: integer, format: int64 }
          "9": { description: tradeTime, type: integer, format: int64 }
          "10": { description: high, type: number }
          "11": { description: low, type: number }
          "12": { description: previousClose, type: number }
          "13": { description: exchange, type: string }
          "14": { description: description, type: string }
          "15": { description: open, type: number }
          "16": { description: netChange, type: number }
          "17": { description: percentChange, type: number }
          "18": { description: exchangeName, type: string }
          "19": { description: digits, type: integer }
          "20": { description: status, type: string }
          "21": { description: tick, type: number }
          "22": { description: tickAmount, type: number }
          "23": { description: product, type: string }
          "24": { description: tradingHours, type: string }
          "25": { description: tradable, type: boolean }
          "26": { description: marketMaker, type: string }
          "27": { description: high52Week, type: number }
          "28": { description: low52Week, type: number }
          "29": { description: mark, type: number }

  - target: $.components.schemas
    description: Books and rankings come whole each time.
    update:
      Book:
        type: object
        required: [key]
        properties:
          key: { type: string }
          "1": { description: time, type: integer, format: int64 }
          "2": { description: bids, type: array, items: { $ref: "#/components/schemas/BookLevel" } }
          "3": { description: asks, type: array, items: { $ref: "#/components/schemas/BookLevel" } }
      BookLevel:
        type: object
        properties:
          "0": { description: price, type: number }
          "1": { description: size, type: number }
          "2": { description: makerCount, type: integer }
          "3": { description: makers, type: array, items: { $ref: "#/components/schemas/BookMaker" } }
      BookMaker:
        type: object
        properties:
          "0": { description: id, type: string }
          "1": { description: size, type: number }
          "2": { description: time, type: integer, format: int64 }
      ScreenerList:
        type: object
        required: [key]
        properties:
          key: { type: string }
          "1": { description: time, type: integer, format: int64 }
          "2": { description: sortField, type: string }
          "3": { description: frequency, type: integer }
          "4": { description: items, type: array, items: { $ref: "#/components/schemas/Screener" } }

  - target: $.components.schemas
    description: Bars, numbered as they come live. Schwab's table for stocks has the sequence in another place.
    update:
      ChartEquity:
        type: object
        required: [key]
        properties:
          key: { type: string }
          seq: { type: integer }
          "1": { description: sequence, type: integer }
          "2": { description: open, type: number }
          "3": { description: high, type: number }
          "4": { description: low, type: number }
          "5": { description: close, type: number }
          "6": { description: volume, type: number }
          "7": { description: time, type: integer, format: int64 }
          "8": { description: day, type: integer }
      ChartFuture:
        type: object
        required: [key]
        properties:
          key: { type: string }
          seq: { type: integer }
          "1": { description: time, type: integer, format: int64 }
          "2": { description: open, type: number }
          "3": { description: high, type: number }
          "4": { description: low, type: number }
          "5": { description: close, type: number }
          "6": { description: volume, type: number }

  - target: $.components.schemas
    description: An account's events.
    update:
      AccountActivity:
        type: object
        required: [key]
        properties:
          key: { type: string }
          seq: { type: integer }
          "1": { description: account, type: string }
          "2": { description: type, type: string }
          "3": { description: payload, type: [string, "null"] }

  - target: $.components.schemas
    description: What an account event's payload holds once it is parsed. Its enums come as names or as numbers.
    update:
      ActivityPayload:
        type: object
        properties:
          SchwabOrderID: { type: string }
          AccountNumber: { type: string }
          BaseEvent:
            type: object
            properties:
              EventType: { type: [string, integer] }
              CancelAcceptedEvent:
                type: object
                properties:
                  LegCancelRequestInfoList:
                    type: array
                    items:
                      type: object
                      properties:
                        ChangedNewSchwabOrderId: { type: string, description: "The order that replaces this one." }
              ChangeCreatedEventEquityOrder:
                type: object
                properties:
                  ParentSchwabOrderID: { type: string, description: "The order that this one replaces." }
              OrderUROutCompletedEvent:
                type: object
                properties:
                  OutCancelType: { type: [string, integer], description: "ClientCancel or SystemReject." }
                  ValidationDetail:
                    type: array
                    items:
                      type: object
                      properties:
                        NgOMSRuleDescription: { type: string }
              OrderFillCompletedEventOrderLegQuantityInfo:
                type: object
                properties:
                  LegId: { type: string }
                  LegStatus: { type: [string, integer] }
                  LegSubStatus: { type: [string, integer] }
                  QuantityInfo:
                    type: object
                    properties:
                      CumulativeQuantity: { $ref: "#/components/schemas/ActivityDecimal" }
                      LeavesQuantity: { $ref: "#/components/schemas/ActivityDecimal" }
                      AveragePrice: { $ref: "#/components/schemas/ActivityDecimal" }
                  ExecutionInfo:
                    type: object
                    properties:
                      ExecutionId: { type: string }
                      ExecutionQuantity: { $ref: "#/components/schemas/ActivityDecimal" }
                      ExecutionPrice: { $ref: "#/components/schemas/ActivityDecimal" }
                  OrderInfoForTransactionPosting:
                    type: object
                    properties:
                      Symbol: { type: string }
                      BuySellCode: { type: [string, integer] }
                      Quantity: { $ref: "#/components/schemas/ActivityDecimal" }
      ActivityDecimal:
        type: object
        description: A scaled integer. With signScale 12, lo counts millionths; without lo, it is zero.
        properties:
          lo: { type: string }
          mid: { type: [string, integer] }
          hi: { type: [string, integer] }
          signScale: { type: integer }

  # Commands and their answers
  - target: $.components.schemas
    description: The parts of a command and of its answer.
    update:
      StreamerRequest:
        type: object
        required: [service, command, requestid, SchwabClientCustomerId, SchwabClientCorrelId]
        properties:
          service:
            type: string
            enum:
              - ADMIN
              - LEVELONE_EQUITIES
              - LEVELONE_OPTIONS
              - LEVELONE_FUTURES
              - LEVELONE_FUTURES_OPTIONS
              - LEVELONE_FOREX
              - NYSE_BOOK
              - NASDAQ_BOOK
              - OPTIONS_BOOK
              - CHART_EQUITY
              - CHART_FUTURES
              - SCREENER_EQUITY
              - SCREENER_OPTION
              - ACCT_ACTIVITY
          command: { type: string, enum: [LOGIN, LOGOUT, SUBS, ADD, UNSUBS, VIEW] }
          requestid: { type: string }
          SchwabClientCustomerId: { type: string }
          SchwabClientCorrelId: { type: string }
          parameters:
            type: object
            properties:
              Authorization: { type: string, description: "The access token, without Bearer." }
              SchwabClientChannel: { type: string }
              SchwabClientFunctionId: { type: string }
              keys: { type: string, description: Joined by commas. }
              fields: { type: string, description: "Field numbers, joined by commas." }
      StreamerStatus:
        type: object
        required: [code]
        properties:
          code: { type: integer, description: "0 and 26 to 29 are success. After 3, 12 and 30 the server closes." }
          msg: { type: string }
  - target: $
    description: Frames about the connection and its subscriptions.
    update:
      x-messages:
        requests:
          summary: Log in or out, or change a service's keys or fields
          direction: send
          schema:
            type: object
            required: [requests]
            properties:
              requests: { type: array, items: { $ref: "#/components/schemas/StreamerRequest" } }
          examples:
            - requests:
                - requestid: "1"
                  service: ADMIN
                  command: LOGIN
                  SchwabClientCustomerId: example-customer
                  SchwabClientCorrelId: example-correlation
                  parameters:
                    { Authorization: example-access-token, SchwabClientChannel: X1, SchwabClientFunctionId: EXAMPLE }
            - requests:
                - requestid: "2"
                  service: LEVELONE_EQUITIES
                  command: SUBS
                  SchwabClientCustomerId: example-customer
                  SchwabClientCorrelId: example-correlation
                  parameters: { keys: "ACME,WDGT", fields: "0,1,2,3" }
        response:
          summary: The answers to commands
          direction: receive
          schema:
            type: object
            required: [response]
            properties:
              response:
                type: array
                items:
                  type: object
                  required: [content]
                  properties:
                    service: { type: string }
                    command: { type: string }
                    requestid: { type: string }
                    SchwabClientCorrelId: { type: string }
                    timestamp: { type: integer, format: int64 }
                    content: { $ref: "#/components/schemas/StreamerStatus" }
          examples:
            - response:
                [
                  {
                    requestid: "1",
                    service: ADMIN,
                    command: LOGIN,
                    timestamp: 1772548200000,
                    content: { code: 0, msg: Welcome },
                  },
                ]
            - response:
                [
                  {
                    requestid: "2",
                    service: LEVELONE_EQUITIES,
                    command: SUBS,
                    content: { code: 19, msg: Too many symbols },
                  },
                ]
        notify:
          summary: A heartbeat about every ten seconds, or a notice such as that another log-in has taken over
          direction: receive
          schema:
            type: object
            required: [notify]
            properties:
              notify:
                type: array
                items:
                  type: object
                  properties:
                    heartbeat: { type: string, description: Epoch milliseconds. }
                    service: { type: string }
                    timestamp: { type: integer, format: int64 }
                    content: { $ref: "#/components/schemas/StreamerStatus" }
          examples:
            - notify: [{ heartbeat: "1772548210000" }]
            - notify: [{ service: ADMIN, timestamp: 1772548215000, content: { code: 12, msg: Logged in elsewhere } }]

  # Data
  - target: $.components.schemas
    description: Each service's entry in a data frame.
    update:
      LevelOneEquitiesData:
        type: object
        required: [service, content]
        properties:
          service: { type: string, const: LEVELONE_EQUITIES }
          command: { type: string }
          timestamp: { type: integer, format: int64 }
          content: { type: array, items: { $ref: "#/components/schemas/LevelOneEquity" } }
      LevelOneOptionsData:
        type: object
        required: [service, content]
        properties:
          service: { type: string, const: LEVELONE_OPTIONS }
          command: { type: string }
          timestamp: { type: integer, format: int64 }
          content: { type: array, items: { $ref: "#/components/schemas/LevelOneOption" } }
      LevelOneFuturesData:
        type: object
        required: [service, content]
        properties:
          service: { type: string, const: LEVELONE_FUTURES }
          command: { type: string }
          timestamp: { type: integer, format: int64 }
          content: { type: array, items: { $ref: "#/components/schemas/LevelOneFuture" } }
      LevelOneFuturesOptionsData:
        type: object
        required: [service, content]
        properties:
          service: { type: string, const: LEVELONE_FUTURES_OPTIONS }
          command: { type: string }
          timestamp: { type: integer, format: int64 }
          content: { type: array, items: { $ref: "#/components/schemas/LevelOneFutureOption" } }
      LevelOneForexData:
        type: object
        required: [service, content]
        properties:
          service: { type: string, const: LEVELONE_FOREX }
          command: { type: string }
          timestamp: { type: integer, format: int64 }
          content: { type: array, items: { $ref: "#/components/schemas/LevelOneForex" } }
      NyseBookData:
        type: object
        required: [service, content]
        properties:
          service: { type: string, const: NYSE_BOOK }
          command: { type: string }
          timestamp: { type: integer, format: int64 }
          content: { type: array, items: { $ref: "#/components/schemas/Book" } }
      NasdaqBookData:
        type: object
        required: [service, content]
        properties:
          service: { type: string, const: NASDAQ_BOOK }
          command: { type: string }
          timestamp: { type: integer, format: int64 }
          content: { type: array, items: { $ref: "#/components/schemas/Book" } }
      OptionsBookData:
        type: object
        required: [service, content]
        properties:
          service: { type: string, const: OPTIONS_BOOK }
          command: { type: string }
          timestamp: { type: integer, format: int64 }
          content: { type: array, items: { $ref: "#/components/schemas/Book" } }
      ChartEquityData:
        type: object
        required: [service, content]
        properties:
          service: { type: string, const: CHART_EQUITY }
          command: { type: string }
          timestamp: { type: integer, format: int64 }
          content: { type: array, items: { $ref: "#/components/schemas/ChartEquity" } }
      ChartFuturesData:
        type: object
        required: [service, content]
        properties:
          service: { type: string, const: CHART_FUTURES }
          command: { type: string }
          timestamp: { type: integer, format: int64 }
          content: { type: array, items: { $ref: "#/components/schemas/ChartFuture" } }
      ScreenerEquityData:
        type: object
        required: [service, content]
        properties:
          service: { type: string, const: SCREENER_EQUITY }
          command: { type: string }
          timestamp: { type: integer, format: int64 }
          content: { type: array, items: { $ref: "#/components/schemas/ScreenerList" } }
      ScreenerOptionData:
        type: object
        required: [service, content]
        properties:
          service: { type: string, const: SCREENER_OPTION }
          command: { type: string }
          timestamp: { type: integer, format: int64 }
          content: { type: array, items: { $ref: "#/components/schemas/ScreenerList" } }
      AcctActivityData:
        type: object
        required: [service, content]
        properties:
          service: { type: string, const: ACCT_ACTIVITY }
          command: { type: string }
          timestamp: { type: integer, format: int64 }
          content: { type: array, items: { $ref: "#/components/schemas/AccountActivity" } }
  - target: $
    description: One frame can carry entries of several services.
    update:
      x-messages:
        data:
          summary: Updates from any of the thirteen services
          direction: receive
          schema:
            type: object
            required: [data]
            properties:
              data:
                type: array
                items:
                  oneOf:
                    - { $ref: "#/components/schemas/LevelOneEquitiesData" }
                    - { $ref: "#/components/schemas/LevelOneOptionsData" }
                    - { $ref: "#/components/schemas/LevelOneFuturesData" }
                    - { $ref: "#/components/schemas/LevelOneFuturesOptionsData" }
                    - { $ref: "#/components/schemas/LevelOneForexData" }
                    - { $ref: "#/components/schemas/NyseBookData" }
                    - { $ref: "#/components/schemas/NasdaqBookData" }
                    - { $ref: "#/components/schemas/OptionsBookData" }
                    - { $ref: "#/components/schemas/ChartEquityData" }
                    - { $ref: "#/components/schemas/ChartFuturesData" }
                    - { $ref: "#/components/schemas/ScreenerEquityData" }
                    - { $ref: "#/components/schemas/ScreenerOptionData" }
                    - { $ref: "#/components/schemas/AcctActivityData" }
          examples:
            # The quote fields of stocks and funds that have changed
            - data:
                - service: LEVELONE_EQUITIES
                  command: SUBS
                  timestamp: 1772548201600
                  content:
                    - {
                        key: ACME,
                        delayed: false,
                        assetMainType: EQUITY,
                        "1": 48.11,
                        "2": 48.13,
                        "3": 48.12,
                        "8": 1204300,
                        "32": Normal,
                        "34": 1772548201500,
                      }
                    - { key: ACME, "2": 48.14 }
            # The quote fields of options that have changed
            - data:
                - service: LEVELONE_OPTIONS
                  command: SUBS
                  timestamp: 1772548201600
                  content:
                    - {
                        key: "ACME  260320C00047500",
                        "2": 1.45,
                        "3": 1.55,
                        "20": 47.5,
                        "21": C,
                        "28": 0.58,
                        "48": true,
                      }
            # The quote fields of futures that have changed
            - data:
                - service: LEVELONE_FUTURES
                  command: SUBS
                  timestamp: 1772548201600
                  content:
                    - { key: /XYZH26, "1": 3120.25, "2": 3120.5, "10": 1772548201500, "30": true }
            # The quote fields of options on futures that have changed
            - data:
                - service: LEVELONE_FUTURES_OPTIONS
                  command: SUBS
                  timestamp: 1772548201600
                  content:
                    - { key: ./XYZH26C3150, "1": 18.25, "2": 18.75, "24": /XYZH26, "25": 3150 }
            # The quote fields of currency pairs that have changed
            - data:
                - service: LEVELONE_FOREX
                  command: SUBS
                  timestamp: 1772548201600
                  content:
                    - { key: EUR/USD, "1": 1.1012, "2": 1.1014, "8": 1772548201500, "25": false }
            # The whole order book of NYSE stocks
            - data:
                - service: NYSE_BOOK
                  command: SUBS
                  timestamp: 1772548201600
                  content:
                    - {
                        key: ACME,
                        "1": 1772548201500,
                        "2": [{ "0": 48.11, "1": 700, "2": 1, "3": [{ "0": MMAA, "1": 700, "2": 34201400 }] }],
                        "3": [],
                      }
            # The whole order book of Nasdaq stocks
            - data:
                - service: NASDAQ_BOOK
                  command: SUBS
                  timestamp: 1772548201600
                  content:
                    - {
                        key: WDGT,
                        "1": 1772548201500,
                        "2": [{ "0": 12.4, "1": 700, "2": 1, "3": [{ "0": MMAA, "1": 700, "2": 34201400 }] }],
                        "3": [],
                      }
            # The whole order book of options
            - data:
                - service: OPTIONS_BOOK
                  command: SUBS
                  timestamp: 1772548201600
                  content:
                    - {
                        key: "ACME  260320C00047500",
                        "1": 1772548201500,
                        "2": [{ "0": 1.45, "1": 700, "2": 1, "3": [{ "0": MMAA, "1": 700, "2": 34201400 }] }],
                        "3": [],
                      }
            # Finished one-minute bars of stocks
            - data:
                - service: CHART_EQUITY
                  command: SUBS
                  timestamp: 1772548201600
                  content:
                    - {
                        key: ACME,
                        seq: 4,
                        "1": 151,
                        "2": 48.05,
                        "3": 48.2,
                        "4": 48.01,
                        "5": 48.12,
                        "6": 3100.5,
                        "7": 1772548200000,
                        "8": 20515,
                      }
            # One-minute bars of futures
            - data:
                - service: CHART_FUTURES
                  command: SUBS
                  timestamp: 1772548201600
                  content:
                    - {
                        key: /XYZH26,
                        seq: 4,
                        "1": 1772548200000,
                        "2": 3119,
                        "3": 3121.5,
                        "4": 3118.75,
                        "5": 3120.25,
                        "6": 860,
                      }
            # A whole ranking of stocks
            - data:
                - service: SCREENER_EQUITY
                  command: SUBS
                  timestamp: 1772548201600
                  content:
                    - {
                        key: NYSE_VOLUME_5,
                        "1": 1772548200000,
                        "2": VOLUME,
                        "3": 5,
                        "4": [{ symbol: ACME, lastPrice: 48.12, volume: 91000 }],
                      }
            # A whole ranking of options
            - data:
                - service: SCREENER_OPTION
                  command: SUBS
                  timestamp: 1772548201600
                  content:
                    - {
                        key: OPTION_CALL_TRADES_5,
                        "1": 1772548200000,
                        "2": TRADES,
                        "3": 5,
                        "4": [{ symbol: "ACME  260320C00047500", trades: 64 }],
                      }
            # Events in the life of an order; the payload is JSON text, null or an error's text
            - data:
                - service: ACCT_ACTIVITY
                  command: SUBS
                  timestamp: 1772548201600
                  content:
                    - {
                        key: Account Activity,
                        seq: 1,
                        "1": "77004120",
                        "2": OrderAccepted,
                        "3": '{"SchwabOrderID":"1007700000042"}',
                      }
                    - { key: Account Activity, seq: 0, "1": "", "2": SUBSCRIBED, "3": null }
