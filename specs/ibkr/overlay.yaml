overlay: 1.0.0
info:
  title: "IBKR: corrections to the published document"
  version: 1.0.0

# "Live" means replies that other projects recorded from IBKR's paper or live service.
# `x-replace` puts the update in the target's place instead of merging it.
actions:
  # Servers
  - target: $.paths.*.servers
    description: Only some trading operations name their /v1/api prefix, though all need it. It is stated once below.
    remove: true
  - target: $.servers
    description: Trading paths sit under /v1/api, on IBKR's host and on a local gateway alike.
    x-replace: true
    update: [{ url: "https://api.ibkr.com/v1/api" }]
  - target: $.paths[?@[?@.tags && !match(@.tags[0], 'Trading .*')]]
    description: The other paths, all under /gw and /oauth2, sit at the root of the host.
    update:
      servers: [{ url: "https://api.ibkr.com" }]

  # Errors
  - target: $.components.schemas
    description: Trading calls fail with this body, under any status and sometimes under 200.
    update:
      Failure:
        type: object
        required: [error]
        properties:
          error: { type: string }
          statusCode: { type: integer }
  - target: $.paths[?!@.servers].*.responses
    description: Statuses that the document omits occur live, such as 400 without a brokerage session, 410 and 429.
    update:
      default:
        description: Any other failure.
        content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  - target: $.components.schemas.ErrorResponse.properties
    description: A live 401 repeats its status as statusCode.
    update:
      statusCode: { type: integer }
  - target: $.components.schemas.AlertDetails.properties
    description: An unknown alert is reported inside a 200.
    update:
      error: { type: string }
  - target: $.paths['/iserver/secdef/search'].*.responses['200'].content['application/json'].schema
    description: A search that finds nothing answers 200 with an error in place of the list.
    x-replace: true
    update:
      anyOf: [{ $ref: "#/components/schemas/SecdefSearchResponse" }, { $ref: "#/components/schemas/Failure" }]

  # Log-in and session
  - target: $.components.schemas.BrokerageSessionStatus.properties.MAC
    description: Null after a log-out.
    x-replace: true
    update: { type: [string, "null"] }
  - target: $.components.schemas.BrokerageSessionStatus.properties
    description: An init that IBKR will not grant without `compete` is answered with passed false.
    update:
      passed: { type: boolean }
  - target: $.components.schemas.SuccessfulTickleResponse
    description: The token tells a live session from a failure, which also comes under 200.
    update: { required: [session] }
  - target: $.components.schemas.FailedTickleResponse
    description: The error tells a failure from a live session.
    update: { required: [error] }
  - target: $.components.schemas.SsoValidateResponse.properties
    description: IBKR's own example spells two keys otherwise than its schema.
    update:
      LOGIN_TYPE: { type: integer }
      features: { properties: { env: { type: string } } }
  - target: $.components.schemas.SsoValidateResponse.properties.QUALIFIED_FOR_MOBILE_AUTH
    description: Null in IBKR's own example.
    x-replace: true
    update: { type: [boolean, "null"] }
  - target: $.paths['/oauth/live_session_token'].post.responses['200'].content['application/json'].schema.properties
    description: The server's half of the key exchange is missing from the schema.
    update:
      diffie_hellman_response: { type: string }
  - target: $.paths['/oauth/access_token'].post.responses['200'].content['application/json'].schema.properties
    description: The reply says whether the account is a paper one.
    update:
      is_paper: { type: boolean }
  - target: $.components.schemas.TokenRequest
    description: The form takes OAuth 2.0's standard names. The document has them in camel case, without grant or scope.
    x-replace: true
    update:
      type: object
      required: [grant_type]
      properties:
        grant_type: { type: string }
        scope: { type: string }
        client_id: { type: string }
        client_secret: { type: string }
        client_assertion_type: { type: string }
        client_assertion: { type: string }

  # Accounts
  - target: $.components.schemas.UserAccountsResponse.properties.acctProps
    description: Keyed by account id. The document mistakes its sample id for a field name.
    x-replace: true
    update:
      type: object
      additionalProperties:
        type: object
        properties:
          hasChildAccounts: { type: boolean }
          supportsCashQty: { type: boolean }
          supportsFractions: { type: boolean }
          liteUnderPro: { type: boolean }
          noFXConv: { type: boolean }
          isProp: { type: boolean }
          allowCustomerTime: { type: boolean }
          autoFx: { type: boolean }
  - target: $.components.schemas.UserAccountsResponse.properties.aliases
    description: Keyed by account id.
    x-replace: true
    update: { type: object, additionalProperties: { type: string } }
  - target: $.components.schemas.UserAccountsResponse.properties
    description: Live replies spell isFT so, and list two more features.
    update:
      isFT: { type: boolean }
      allowFeatures: { properties: { allowFA: { type: boolean }, allowLiteUnderPro: { type: boolean } } }
  - target: $.components.schemas.SetAccountResponse.properties
    description: Choosing the account that is already chosen gives this text alone.
    update:
      success: { type: string }
  - target: $.components.schemas.AccountAttributes.properties
    description: Live replies spell faclient in lower case.
    update:
      faclient: { type: boolean }
  - target: $.components.schemas.AccountAttributes.properties.parent.properties.mmc
    description: The list of account ids has no item type.
    x-replace: true
    update: { type: array, items: { type: string } }
  - target: $.paths['/portfolio/subaccounts2'].get.parameters
    description: The reply is paged, but the page parameter is missing.
    update: [{ name: page, in: query, schema: { type: integer } }]
  - target: $.components.schemas.PnlPartitionedResponse.properties.upnl
    description: Keyed by account and segment, with fractional amounts. Empty on the first call.
    x-replace: true
    update: { type: object, additionalProperties: { $ref: "#/components/schemas/ProfitAndLoss" } }
  - target: $.components.schemas
    description: One row of profit and loss, the same over HTTP and on the socket.
    update:
      ProfitAndLoss:
        type: object
        properties:
          rowType: { type: integer }
          dpl: { type: number, description: Today's profit or loss. }
          nl: { type: number, description: Net liquidation value. }
          upl: { type: number, description: Unrealized profit or loss. }
          el: { type: number, description: Excess liquidity. }
          uel: { type: number }
          mv: { type: number, description: Market value. }

  # Balances
  - target: $.components.schemas.Ledger.additionalProperties.properties
    description: Live ledgers have two more fields.
    update:
      cryptocurrencyvalue: { type: number }
      endofbundle: { type: integer }
  - target: $.components.schemas.PortfolioSummaryValue.properties['currency','value']
    description: A row holds either an amount with a currency code, which the document calls a number, or a text.
    x-replace: true
    update: { type: [string, "null"] }
  - target: $.components.schemas.PortfolioSummary.properties.*
    description: Every row has the one shape, so the wrapper round each adds nothing.
    x-replace: true
    update: { $ref: "#/components/schemas/PortfolioSummaryValue" }
  - target: $.components.schemas.PortfolioSummary
    description: Which rows come depends on the account's segments.
    update:
      additionalProperties: { $ref: "#/components/schemas/PortfolioSummaryValue" }
  - target: $.components.schemas.SummaryMarketValueResponse
    description: Keyed by currency, and every figure is display text. The document mistakes the word for a field name.
    x-replace: true
    update: { type: object, additionalProperties: { type: object, additionalProperties: { type: string } } }

  # Positions
  - target: $.components.schemas.IndividualPosition.properties['group','sector','sectorGroup','lastTradingDay','chineseName','exchs']
    description: Null where they do not apply, as for a fund's sector.
    x-replace: true
    update: { type: [string, "null"] }
  - target: $.components.schemas.IndividualPosition.properties.strike
    description: A number on the first read, and a string once the server has loaded the contract.
    x-replace: true
    update: { type: [string, number] }
  - target: $.paths['/portfolio/positions/{conid}'].get.responses['200'].content['application/json'].schema.additionalProperties
    description: Each account has a list of positions, not a single one.
    x-replace: true
    update: { $ref: "#/components/schemas/IndividualPositionArray" }
  - target: $.components.schemas.IndividualPosition.properties.multiplier
    description: Null on the first read.
    x-replace: true
    update: { type: [number, "null"] }
  - target: $.components.schemas.IndividualPosition.properties
    description: Derivatives name their underlying.
    update:
      undSym: { type: string }
      undComp: { type: string }
      crossCurrency: { type: boolean }
  - target: $.components.schemas.Portfolio2Positions.items.properties['sector','group']
    description: Null for a fund.
    x-replace: true
    update: { type: [string, "null"] }
  - target: $.components.schemas.Portfolio2Positions.items.properties.avgCost
    description: The document gives no type.
    x-replace: true
    update: { type: number }
  - target: $.paths['/portfolio/{accountId}/positions/{pageId}','/portfolio/{accountId}/allocation'].get.parameters[?@.name=='model' || @.name=='sort' || @.name=='direction'].schema
    description: The document gives no type.
    x-replace: true
    update: { type: string }

  # Transactions and performance
  - target: $.components.schemas.TransactionsResponse.properties.transactions.items.properties['fxRate','pr','qty','amt']
    description: Rates, prices, quantities and amounts have fractions.
    x-replace: true
    update: { type: number }
  - target: $.components.schemas.TransactionsResponse.properties.transactions.items.properties
    description: Live rows also give the date as digits.
    update:
      rawDate: { type: string, description: The date as YYYYMMDD. }
  - target: $.components.schemas.TransactionsResponse.properties.rpnl
    description: The rows' schema is misplaced beside the list that it describes.
    x-replace: true
    update:
      type: object
      properties:
        amt: { type: string }
        data:
          type: array
          items:
            type: object
            properties:
              date: { type: string }
              cur: { type: string }
              fxRate: { type: number }
              side: { type: string, enum: [L, G] }
              acctid: { type: string }
              amt: { type: string }
              conid: { type: string }
  - target: $.components.schemas.PerformanceResponse.properties['nav','cps','tpps'].properties.dates
    description: The list has no item type.
    x-replace: true
    update: { type: array, items: { type: string } }
  - target: $.components.schemas.PerformanceResponse.properties.included
    description: The list has no item type.
    x-replace: true
    update: { type: array, items: { type: string } }
  - target: $.components.schemas.PerformanceResponse.properties.*.properties.data.items.properties['navs','returns']
    description: The list has no item type.
    x-replace: true
    update: { type: array, items: { type: number } }
  - target: $.paths['/pa/performance'].post.requestBody.content['application/json'].schema.properties.acctIds
    description: The list has no item type.
    x-replace: true
    update: { type: array, items: { type: string } }
  - target: $.components.schemas.DetailedContractInformation.additionalProperties.additionalProperties.properties
    description: Replies spell startNAV so, and its value has a fraction.
    update:
      startNAV: { type: object, properties: { date: { type: string }, val: { type: number } } }

  # Placing, changing and cancelling orders
  - target: $.components.schemas.SingleOrderSubmissionRequest.properties.strategyParameters
    description: The keys depend on the algorithm. The document has a placeholder for them.
    x-replace: true
    update: { type: object, additionalProperties: { type: [string, number, boolean] } }
  - target: $.components.schemas.SingleOrderSubmissionRequest.properties.cOID
    description: IBKR's reference limits the client's order id.
    update: { maxLength: 64 }
  - target: $.components.schemas.SingleOrderSubmissionRequest.required
    description: >-
      IBKR's reference has conidex in place of conid for crypto, a spread and an order that names its exchange, and
      cashQty in place of quantity.
    x-replace: true
    update: [orderType, side, tif]
  - target: $.components.schemas.OrdersSubmissionRequest
    description: There is nothing to place without a ticket.
    update: { required: [orders] }
  - target: $.paths['/iserver/reply/{replyId}'].post.requestBody.content['application/json'].schema
    description: An answer must say yes or no.
    update: { required: [confirmed] }
  - target: $.paths['/iserver/questions/suppress'].post.requestBody.content['application/json'].schema.properties.messageIds
    description: Any id that a question carries can be sent, not only those listed, up to 51 at a time.
    x-replace: true
    update: { type: array, maxItems: 51, items: { type: string } }
  - target: $.components.schemas.OrderSubmitSuccess.items
    description: The id marks an acknowledged row. A bracket's rows echo the client's ids, and a failed one has id -1.
    update:
      required: [order_id]
      properties:
        local_order_id: { type: string }
        parent_order_id: { type: string }
        oca_group_id: { type: string }
        text: { type: [string, "null"] }
        warning_message: { type: [string, "null"] }
  - target: $.components.schemas.OrderReplyMessage.items
    description: The id marks a question. Live ones also list the possible answers.
    update:
      required: [id]
      properties:
        messageOptions: { type: array, items: { type: string } }
        isSuppressible: { type: boolean }
        defaultSuppressionOption: { type: string }
  - target: $.components.schemas['OrderSubmitError','OrderReplyNotFound']
    description: The error marks a rejection, which comes under 200.
    update: { required: [error] }
  - target: $.components.schemas.AdvancedOrderReject
    description: The text marks a rejection that offers choices.
    update: { required: [text] }
  - target: $.components.schemas.OrderCancelSuccess
    description: The message marks an acknowledgement.
    update: { required: [msg] }
  - target: $.components.schemas.OrderCancelSuccess.properties.conid
    description: A number live, and -1 at that.
    x-replace: true
    update: { type: integer, format: int64 }
  - target: $.components.schemas.OrderPreview.properties['equity','initial','maintenance','position']
    description: Null when the order would be refused.
    update: { type: [object, "null"] }
  - target: $.components.schemas.OrderPreview.properties.warn
    description: Null when there is nothing to warn of.
    x-replace: true
    update: { type: [string, "null"] }
  - target: $.components.schemas.OrderPreview.properties
    description: Live previews list every warning and error, and the figures before and after.
    update:
      warns: { type: [array, "null"], items: { type: string } }
      errors: { type: [array, "null"], items: { type: string } }
      action: { type: string }
      order_id: { type: string }
      data:
        type: array
        items:
          type: object
          properties:
            N: { type: string, description: The figure's name. }
            L: { type: string, description: Its label. }
            V: { type: array, items: { type: string } }

  # Reading orders and trades
  - target: $.paths['/iserver/account/orders'].get.parameters[?@.name=='filters'].schema
    description: Several statuses can be given, joined by commas.
    x-replace: true
    update:
      type: array
      items:
        type: string
        enum:
          [
            inactive,
            pending_submit,
            pre_submitted,
            submitted,
            filled,
            pending_cancel,
            pre_cancelled,
            cancelled,
            warn_state,
            sort_by_time,
          ]
  - target: $.components.schemas.LiveOrdersResponse.properties.orders.items
    description: The socket sends the same rows, so they get a name.
    x-replace: true
    update: { $ref: "#/components/schemas/LiveOrder" }
  - target: $.components.schemas.TradesResponse.items
    description: The socket sends the same rows, so they get a name.
    x-replace: true
    update: { $ref: "#/components/schemas/Execution" }
  - target: $.components.schemas
    description: >-
      The rows as they come live. Ids, quantities and times are numbers where the document has strings, and the
      client's order id and the resulting position are missing from it. The stop price's two names and parentId are
      in no recording: other clients read them.
    update:
      LiveOrder:
        type: object
        properties:
          orderId: { type: integer, format: int64 }
          order_ref: { type: string, description: The cOID that the order was placed with. }
          parentId: { type: [integer, string], format: int64 }
          ocaGroupId: { type: string }
          acct: { type: string }
          account: { type: string }
          conid: { type: integer, format: int64 }
          conidex: { type: string }
          ticker: { type: string }
          secType: { type: string }
          companyName: { type: string }
          description1: { type: string }
          description2: { type: string }
          exchange: { type: string }
          listingExchange: { type: string }
          cashCcy: { type: string }
          side: { type: string }
          orderType: { type: string, description: "In display words, such as Limit." }
          origOrderType: { type: string }
          timeInForce: { type: string, description: A day order reads CLOSE. }
          outsideRTH: { type: boolean }
          price: { type: [string, number], description: Empty for a market order. }
          auxPrice: { type: [string, number], description: "A stop price, or a trail such as 5 or 5%." }
          stop_price: { type: [string, number] }
          avgPrice: { type: string }
          totalSize: { type: number }
          totalCashSize: { type: number }
          filledQuantity: { type: number }
          remainingQuantity: { type: number }
          sizeAndFills: { type: string }
          status:
            type: string
            enum:
              [
                Inactive,
                PendingSubmit,
                PreSubmitted,
                Submitted,
                Filled,
                PendingCancel,
                PreCancelled,
                Cancelled,
                WarnState,
              ]
          order_ccp_status: { type: string }
          order_cancellation_by_system_reason: { type: string }
          orderDesc: { type: string }
          lastExecutionTime: { type: string }
          lastExecutionTime_r: { type: integer, format: int64, description: Epoch milliseconds. }
          isEventTrading: { type: string, enum: ["0", "1"] }
          supportsTaxOpt: { type: string, enum: ["0", "1"] }
          taxOptimizerId: { type: string }
          bgColor: { type: string }
          fgColor: { type: string }
      Execution:
        type: object
        properties:
          execution_id: { type: string }
          order_id: { type: integer, format: int64 }
          order_ref: { type: string, description: The cOID that the order was placed with. }
          order_description: { type: string }
          account: { type: string }
          accountCode: { type: string, description: The account's id. `account` can be its alias. }
          account_allocation_name: { type: string }
          submitter: { type: string }
          conid: { type: integer, format: int64 }
          conidEx: { type: string }
          symbol: { type: string }
          sec_type: { type: string }
          company_name: { type: string }
          contract_description_1: { type: string }
          contract_description_2: { type: string, description: "An option's month, strike and right." }
          open_close: { type: string }
          exchange: { type: string }
          listing_exchange: { type: string }
          side: { type: string, enum: [B, S, X], description: X is an expiry. }
          size: { type: number }
          price: { type: string }
          commission: { type: string }
          net_amount: { type: number }
          position: { type: string }
          trade_time: { type: string }
          trade_time_r: { type: integer, format: int64, description: Epoch milliseconds. }
          clearing_id: { type: string }
          clearing_name: { type: string }
          liquidation_trade: { type: string, enum: ["0", "1"] }
          is_event_trading: { type: string, enum: ["0", "1"] }
          supports_tax_opt: { type: string, enum: ["0", "1"] }
  - target: $.components.schemas.OrderStatus.properties
    description: >-
      Live replies carry the limit price and spell the colours in snake case. stop_price, all_or_none, the trail, the
      group and the second line of the contract's name are in no recording, but other clients read them.
    update:
      all_or_none: { type: boolean }
      contract_description_2: { type: string }
      limit_price: { type: string }
      stop_price: { type: string }
      trailing_amount: { type: [string, number] }
      trailing_amount_unit: { type: string }
      oca_group_id: { type: string }
      outside_rth: { type: boolean }
      use_price_mgmt_algo: { type: boolean }
      fg_color: { type: string }
      bg_color: { type: string }
      order_status: { enum: [PreCancelled] }
  - target: $.components.schemas.OrderStatus.properties.side
    description: Live replies say the side in one letter.
    x-replace: true
    update: { type: string, enum: [B, S, BUY, SELL] }

  # Contracts
  - target: $.paths['/trsrv/stocks','/trsrv/futures'].get.parameters[?@.name=='symbols'].schema
    description: A list, joined by commas.
    x-replace: true
    update: { type: array, items: { type: string } }
  - target: $.paths['/trsrv/secdef','/iserver/marketdata/snapshot'].get.parameters[?@.name=='conids'].schema
    description: A list, joined by commas.
    x-replace: true
    update: { type: array, items: { type: [string, integer] } }
  - target: $.paths['/iserver/contract/{conid}/algos'].get.parameters[?@.name=='algos'].schema
    description: Any algorithms' ids, joined by semicolons, and not just one of two.
    x-replace: true
    update: { type: string }
  - target: $.paths['/iserver/secdef/info'].get.parameters[?@.name=='sectype' || @.name=='month' || @.name=='exchange' || @.name=='filters'].schema
    description: The document gives no type.
    x-replace: true
    update: { type: string }
  - target: $.paths['/iserver/secdef/info'].get.parameters[?@.name=='strike'].schema
    description: The document gives no type.
    x-replace: true
    update: { type: [string, number] }
  - target: $.components.schemas.SecDefInfoResponse.properties
    description: Other clients also read these from a derivative. No reply has been recorded.
    update:
      symbol: { type: string }
      multiplier: { type: string }
      tradingClass: { type: string }
  - target: $.paths['/iserver/secdef/info'].get.responses['200'].content['application/json'].schema
    description: A month and strike match a contract for each expiry, so a list passes too. No reply has been recorded.
    x-replace: true
    update:
      anyOf:
        - { type: array, items: { $ref: "#/components/schemas/SecDefInfoResponse" } }
        - { $ref: "#/components/schemas/SecDefInfoResponse" }
  - target: $.components.schemas.SecdefSearchResponse.items.properties.restricted
    description: Live replies name the kind of contract that the user may not trade, such as CFD.
    x-replace: true
    update: { type: [boolean, string, "null"] }
  - target: $.components.schemas.SecdefSearchResponse.items.properties.sections.items.properties
    description: Some sections name a contract of their own.
    update:
      conid: { type: string }
  - target: $.components.schemas.Stocks.additionalProperties.items.properties.chineseName
    description: Null for some companies.
    x-replace: true
    update: { type: [string, "null"] }
  - target: $.components.schemas.Features
    description: Keyed by symbol. The document mistakes the word for a field name.
    x-replace: true
    update:
      type: object
      additionalProperties:
        type: array
        items:
          type: object
          properties:
            symbol: { type: string }
            conid: { type: integer, format: int64 }
            underlyingConid: { type: integer, format: int64 }
            expirationDate: { type: integer }
            ltd: { type: integer }
            shortFuturesCutOff: { type: integer }
            longFuturesCutOff: { type: integer }
  - target: $.components.schemas.TrsrvSecDefResponse.properties.secdef.items.properties['group','sector','sectorGroup']
    description: Null for a fund.
    x-replace: true
    update: { type: [string, "null"] }
  - target: $.components.schemas.TrsrvSecDefResponse.properties.secdef.items.properties.multiplier
    description: A multiplier can have a fraction.
    x-replace: true
    update: { type: number }
  - target: $.components.schemas.ContractInfo.properties
    description: Fields that replies have and the schema lacks.
    update:
      has_related_contracts: { type: boolean }
      strike: { type: string }
      right: { type: string }
  - target: $.components.schemas.ContractRules.properties
    description: In IBKR's own example, but not its schema.
    update:
      stopprice: { type: [number, "null"] }
      overnightEligible: { type: boolean }
  - target: $.components.schemas.ScheduleResponse.properties.schedules
    description: Keyed by date. The document mistakes the word for a field name.
    x-replace: true
    update:
      type: object
      additionalProperties:
        type: object
        properties:
          liquid_hours: { type: array, items: { $ref: "#/components/schemas/TradingHours" } }
          extended_hours: { type: array, items: { $ref: "#/components/schemas/TradingHours" } }
  - target: $.components.schemas
    description: One stretch of a trading day.
    update:
      TradingHours:
        type: object
        properties:
          opening: { type: integer, format: int64 }
          closing: { type: integer, format: int64 }
          cancel_daily_orders: { type: boolean }
  - target: $.components.schemas.CategoryTreeResponse.properties.categories
    description: Keyed by category id. The document mistakes the word for a field name.
    x-replace: true
    update:
      type: object
      additionalProperties:
        type: object
        properties:
          name: { type: string }
          parent_id: { type: string }
          markets:
            type: array
            items:
              type: object
              properties:
                name: { type: string }
                symbol: { type: string }
                exchange: { type: string }
                conid: { type: integer, format: int64 }

  # Market data
  - target: $.paths['/iserver/marketdata/snapshot'].get.parameters[?@.name=='fields'].schema
    description: Up to 50 field codes, joined by commas.
    x-replace: true
    update: { type: array, maxItems: 50, items: { type: string } }
  - target: $.components.schemas.IserverSnapshot.items
    description: Field codes are the row's keys. The document has one placeholder for them all.
    x-replace: true
    update: { $ref: "#/components/schemas/MarketDataRow" }
  - target: $.components.schemas
    description: A quote as snapshots and the socket send it. Values are display text, and may read N/A.
    update:
      MarketDataRow:
        type: object
        properties:
          conid: { type: integer, format: int64 }
          conidEx: { type: string }
          server_id: { type: string }
          _updated: { type: integer, format: int64, description: Epoch milliseconds. }
          "31": { type: string, description: "Last price. A leading C marks the previous close, and H a halt." }
          "55": { type: string, description: Symbol. }
          "70": { type: string, description: Day's high. }
          "71": { type: string, description: Day's low. }
          "82": { type: string, description: Change. }
          "83": { type: [number, string], description: Change in percent. }
          "84": { type: string, description: Bid. }
          "85": { type: string, description: Ask size. }
          "86": { type: string, description: Ask. }
          "87": { type: string, description: "Volume, which may end in K or M." }
          87_raw: { type: number, description: Volume as a number. }
          "88": { type: string, description: Bid size. }
          "6119": { type: string }
          "6508": { type: string }
          "6509":
            { type: string, description: "Availability. It starts with R if live, D if delayed, Z or Y if frozen." }
          "7051": { type: string, description: Name. }
          "7059": { type: string, description: Last size. }
          "7283": { type: string, description: The underlying's implied volatility. }
          "7295": { type: string, description: Open. }
          "7296": { type: string, description: Close. }
          "7308": { type: string, description: Delta. }
          "7309": { type: string, description: Gamma. }
          "7310": { type: string, description: Theta. }
          "7311": { type: string, description: Vega. }
          "7633": { type: string, description: The strike's implied volatility. }
          "7635": { type: string, description: Mark. }
          "7638": { type: string, description: Open interest. }
          "7741": { type: string, description: Previous close. }
          "7762": { type: string, description: Exact volume. }
        additionalProperties: { type: [string, number] }
  - target: $.paths['/iserver/marketdata/history'].get.responses['200'].content['application/json'].schema
    description: The three alternatives, one for each price source, are the same shape.
    x-replace: true
    update: { $ref: "#/components/schemas/IserverHistoryLastResponse" }
  - target: $.components.schemas['IserverHistoryBidAskResponse','IserverHistoryMidpointResponse','SingleHistoricalBarBidAsk','SingleHistoricalBarMidpoint','MdFields']
    description: Nothing refers to these after the changes above.
    remove: true
  - target: $.components.schemas.IserverHistoryLastResponse.properties
    description: Live replies can mark dividends and splits.
    update:
      chartAnnotations: { type: string }
