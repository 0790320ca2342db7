overlay: 1.0.0
info:
  title: "Schwab: corrections to the two published documents"
  version: 1.0.0

# "Live" means replies that other projects recorded from Schwab's service.
# `x-replace` puts the update in the target's place instead of merging it.
actions:
  # Errors
  - target: $.components.schemas.Error.properties.status
    description: A string or a number, and any status.
    x-replace: true
    update: { type: [string, integer] }
  - target: $.components.schemas.Error.properties.id.format
    description: Live ids are not always UUIDs.
    remove: true
  - target: $.components.schemas.ServiceError.properties.errors.items
    description: Account calls also fail with market data's error objects.
    x-replace: true
    update: { anyOf: [{ type: string }, { $ref: "#/components/schemas/Error" }] }
  - target: $.components.schemas
    description: The gateway in front of both services has errors of its own, as for a chain that is too large.
    update:
      Failure:
        type: object
        properties:
          message: { type: string }
          errors: { type: array, items: { anyOf: [{ type: string }, { $ref: "#/components/schemas/Error" }] } }
          fault:
            type: object
            properties:
              faultstring: { type: string }
              detail: { type: object, properties: { errorcode: { type: string } } }
  - target: $.paths.*.*.responses
    description: Neither document lists 429 or the gateway's failures.
    update:
      default:
        description: Any other failure.
        content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }

  # Log-in
  - target: $.components
    description: The token endpoint is described only in Schwab's prose. The app's key and secret go in a Basic header.
    update:
      securitySchemes:
        appCredentials: { type: http, scheme: basic }
      schemas:
        TokenRequest:
          type: object
          required: [grant_type]
          properties:
            grant_type: { type: string, enum: [authorization_code, refresh_token] }
            code: { type: string }
            redirect_uri: { type: string }
            client_id: { type: string, description: Some clients repeat the key of the header here. }
            code_verifier: { type: string, description: For PKCE. It is not confirmed that Schwab checks it. }
            refresh_token: { type: string }
        TokenResponse:
          type: object
          required: [access_token]
          properties:
            access_token: { type: string }
            token_type: { type: string }
            expires_in: { type: integer, description: Seconds. }
            refresh_token:
              { type: string, description: It ends 7 days after the log-in. Refreshing does not extend it. }
            id_token: { type: string }
            scope: { type: string }
        TokenError:
          type: object
          properties:
            error: { type: string, description: A dead refresh token reads unsupported_token_type. }
            error_description: { type: string }
  - target: $.paths
    description: The token endpoint is in neither document.
    update:
      /v1/oauth/token:
        servers: [{ url: "https://api.schwabapi.com" }]
        post:
          operationId: requestToken
          security: [{ appCredentials: [] }]
          requestBody:
            required: true
            content:
              application/x-www-form-urlencoded: { schema: { $ref: "#/components/schemas/TokenRequest" } }
          responses:
            "200":
              description: The tokens.
              content: { application/json: { schema: { $ref: "#/components/schemas/TokenResponse" } } }
            default:
              description: A refusal.
              content: { application/json: { schema: { $ref: "#/components/schemas/TokenError" } } }
  - target: $.components.securitySchemes.oauth.flows.authorizationCode.authorizationUrl
    description: The document's address carries the query of Schwab's own documentation app.
    x-replace: true
    update: https://api.schwabapi.com/v1/oauth/authorize

  # Accounts
  - target: $.paths['/userPreference'].get.responses['200'].content['application/json'].schema
    description: One object live, not a list.
    x-replace: true
    update: { $ref: "#/components/schemas/UserPreference" }
  - target: $.components.schemas.UserPreferenceAccount.properties
    description: Live accounts name their tax lot method.
    update:
      lotSelectionMethod: { type: string }
  - target: $.components.schemas.Account.properties
    description: Live accounts have a total beside them.
    update:
      aggregatedBalance:
        type: object
        properties:
          currentLiquidationValue: { type: number }
          liquidationValue: { type: number }
  - target: $.components.schemas['CashInitialBalance','MarginInitialBalance','MarginBalance'].properties.isInCall
    description: A boolean live, not a number.
    x-replace: true
    update: { type: boolean }
  - target: $.components.schemas['CashBalance','MarginBalance'].properties
    description: Live balances have thirteen more figures, the cash balance and the liquidation value among them.
    update:
      accruedInterest: { type: number }
      bondValue: { type: number }
      cashBalance: { type: number }
      cashReceipts: { type: number }
      liquidationValue: { type: number }
      longMarketValue: { type: number }
      longOptionMarketValue: { type: number }
      moneyMarketFund: { type: number }
      mutualFundValue: { type: number }
      pendingDeposits: { type: number }
      savings: { type: number }
      shortMarketValue: { type: number }
      shortOptionMarketValue: { type: number }
  - target: $.components.schemas.CashAccount.properties.type
    description: The type decides which balances an account has.
    x-replace: true
    update: { type: string, const: CASH }
  - target: $.components.schemas.MarginAccount.properties.type
    description: The type decides which balances an account has.
    x-replace: true
    update: { type: string, const: MARGIN }

  # Instruments in accounts, orders and transactions
  - target: $.components.schemas['AccountsBaseInstrument','AccountCashEquivalent','AccountEquity','AccountFixedIncome','AccountMutualFund','AccountOption']
    description: Folded into AccountsInstrument below.
    remove: true
  - target: $.components.schemas.AccountsInstrument
    description: >-
      Every variant requires a name that is never sent, and none admits an ETF. Their fields do not clash, so one
      object describes them all, and a kind of asset that Schwab adds later too.
    x-replace: true
    update:
      type: object
      required: [assetType]
      properties:
        assetType: { $ref: "#/components/schemas/AssetType" }
        type: { type: string, description: "The kind within the asset type, such as EXCHANGE_TRADED_FUND." }
        symbol: { type: string }
        cusip: { type: string }
        description: { type: string }
        instrumentId: { type: integer, format: int64 }
        netChange: { type: number }
        putCall: { type: string, enum: [PUT, CALL, UNKNOWN] }
        underlyingSymbol: { type: string }
        optionMultiplier: { type: integer }
        optionDeliverables: { type: array, items: { $ref: "#/components/schemas/AccountAPIOptionDeliverable" } }
        maturityDate: { type: string, format: date-time }
        factor: { type: number }
        variableRate: { type: number }
  - target: $.components.schemas['TransactionBaseInstrument','TransactionCashEquivalent','TransactionEquity','TransactionFixedIncome','TransactionMutualFund','TransactionOption','CollectiveInvestment','Currency','Forex','Future','Index','Product']
    description: Folded into TransactionInstrument below.
    remove: true
  - target: $.components.schemas.TransactionInstrument
    description: >-
      Every variant requires a name that is never sent, and two inherit from the union that holds them. Live
      instruments also have a status and a closing price.
    x-replace: true
    update:
      type: object
      required: [assetType]
      properties:
        assetType: { $ref: "#/components/schemas/AssetType" }
        type: { type: string, description: "The kind within the asset type, such as COMMON_STOCK." }
        symbol: { type: string }
        cusip: { type: string }
        description: { type: string }
        instrumentId: { type: integer, format: int64 }
        status: { type: string }
        closingPrice: { type: number }
        netChange: { type: number }
        putCall: { type: string, enum: [PUT, CALL, UNKNOWN] }
        strikePrice: { type: number }
        expirationDate: { type: string, format: date-time }
        underlyingSymbol: { type: string }
        underlyingCusip: { type: string }
        optionPremiumMultiplier: { type: integer }
        optionDeliverables: { type: array, items: { $ref: "#/components/schemas/TransactionAPIOptionDeliverable" } }
        deliverable: { $ref: "#/components/schemas/TransactionInstrument" }
        maturityDate: { type: string, format: date-time }
        factor: { type: number }
        multiplier: { type: number }
        variableRate: { type: number }
        activeContract: { type: boolean }
        firstNoticeDate: { type: string, format: date-time }
        lastTradingDate: { type: string, format: date-time }
        baseCurrency: { $ref: "#/components/schemas/TransactionInstrument" }
        counterCurrency: { $ref: "#/components/schemas/TransactionInstrument" }
        fundFamilyName: { type: string }
        fundFamilySymbol: { type: string }
        fundGroup: { type: string }
        exchangeCutoffTime: { type: string, format: date-time }
        purchaseCutoffTime: { type: string, format: date-time }
        redemptionCutoffTime: { type: string, format: date-time }
  - target: $.components.schemas.AccountAPIOptionDeliverable.properties.symbol
    description: A ticker, which the document formats as an integer.
    x-replace: true
    update: { type: string }

  # Orders
  - target: $.components.schemas.OrderRequest.properties['price','stopPrice']
    description: Schwab's guide sends prices as strings, which keeps them exact.
    x-replace: true
    update: { type: [string, number] }
  - target: $.paths['/accounts/{accountNumber}/previewOrder'].post.requestBody.content['application/json'].schema
    description: A preview takes the body that places the order, not the shape of its own reply.
    x-replace: true
    update: { $ref: "#/components/schemas/OrderRequest" }
  - target: $.components.schemas.OrderActivity.properties
    description: Live activities have an id, and a cancellation is listed as an execution at price 0.
    update:
      activityId: { type: integer, format: int64 }
      executionType: { enum: [CANCELED] }
  - target: $.components.schemas.APIRuleAction.enum
    description: Live previews also warn.
    update: [WARN]
  - target: $.components.schemas.OrderLeg.properties
    description: A live preview's legs name their instrument.
    update:
      instrument: { $ref: "#/components/schemas/AccountsInstrument" }
      positionEffect: { type: string, enum: [OPENING, CLOSING, AUTOMATIC] }

  # Transactions
  - target: $.components.schemas.Transaction.properties
    description: A live dividend says whether it is qualified, and its description is only the payer's name.
    update:
      qualifiedDividend: { type: boolean }
  - target: $.paths['/accounts/{accountNumber}/transactions'].get.parameters[?@.name=='types']
    description: Several types can be given, joined by commas.
    x-replace: true
    update:
      name: types
      in: query
      required: true
      explode: false
      schema: { type: array, items: { $ref: "#/components/schemas/TransactionType" } }
  - target: $.paths['/accounts/{accountNumber}/transactions/{transactionId}'].get.responses['200'].content['application/json'].schema
    description: The document says a list, and a recorded reply is one object. Neither is confirmed, so both pass.
    x-replace: true
    update:
      anyOf:
        - { $ref: "#/components/schemas/Transaction" }
        - { type: array, items: { $ref: "#/components/schemas/Transaction" } }

  # Quotes
  - target: $.paths['/quotes'].get.parameters[?@.name=='symbols']
    description: A list, joined by commas.
    x-replace: true
    update:
      { name: symbols, in: query, explode: false, schema: { type: array, maxItems: 500, items: { type: string } } }
  - target: $.components.schemas.QuoteResponse
    description: Unknown symbols are listed under one key beside the quotes, not in a quote's place.
    x-replace: true
    update:
      type: object
      properties:
        errors: { $ref: "#/components/schemas/QuoteError" }
      additionalProperties: { $ref: "#/components/schemas/QuoteResponseObject" }
  - target: $.paths['/{symbol_id}/quotes'].get.responses['200'].content['application/json'].schema
    description: Schwab's example here is a misfiled price history, which must not widen the reply.
    x-replace: true
    update: { $ref: "#/components/schemas/QuoteResponse" }
  - target: $.components.schemas.QuoteResponseObject
    description: Nothing tells the document's variants apart, so any object would pass as one of them.
    x-replace: true
    update:
      oneOf:
        - { $ref: "#/components/schemas/EquityResponse" }
        - { $ref: "#/components/schemas/OptionResponse" }
        - { $ref: "#/components/schemas/IndexResponse" }
        - { $ref: "#/components/schemas/MutualFundResponse" }
        - { $ref: "#/components/schemas/FutureResponse" }
        - { $ref: "#/components/schemas/FutureOptionResponse" }
        - { $ref: "#/components/schemas/ForexResponse" }
  - target: $.components.schemas['EquityResponse','OptionResponse','IndexResponse','MutualFundResponse','FutureResponse','FutureOptionResponse','ForexResponse']
    description: The asset type tells the variants apart.
    update: { required: [assetMainType] }
  - target: $.components.schemas.EquityResponse.properties.assetMainType
    description: This variant's asset type.
    x-replace: true
    update: { type: string, const: EQUITY }
  - target: $.components.schemas.OptionResponse.properties.assetMainType
    description: This variant's asset type.
    x-replace: true
    update: { type: string, const: OPTION }
  - target: $.components.schemas.IndexResponse.properties.assetMainType
    description: This variant's asset type.
    x-replace: true
    update: { type: string, const: INDEX }
  - target: $.components.schemas.MutualFundResponse.properties.assetMainType
    description: This variant's asset type.
    x-replace: true
    update: { type: string, const: MUTUAL_FUND }
  - target: $.components.schemas.FutureResponse.properties.assetMainType
    description: This variant's asset type.
    x-replace: true
    update: { type: string, const: FUTURE }
  - target: $.components.schemas.FutureOptionResponse.properties.assetMainType
    description: This variant's asset type.
    x-replace: true
    update: { type: string, const: FUTURE_OPTION }
  - target: $.components.schemas.ForexResponse.properties.assetMainType
    description: This variant's asset type.
    x-replace: true
    update: { type: string, const: FOREX }
  - target: $.components.schemas.QuoteEquity.properties
    description: Live quotes have the move since the close, and a fund's net asset value.
    update:
      postMarketChange: { type: number }
      postMarketPercentChange: { type: number }
      nAV: { type: number }
  - target: $.components.schemas.QuoteOption.properties
    description: In Schwab's own example, but not its schema.
    update:
      askTime: { type: integer, format: int64 }
      bidTime: { type: integer, format: int64 }
  - target: $.components.schemas.ReferenceOption.properties
    description: In replies, but not the schema.
    update:
      underlyingAssetType: { type: string }
      uvExpirationType: { type: string }
  - target: $.components.schemas.ReferenceFuture.properties
    description: In Schwab's own example, but not its schema.
    update:
      futureIsTradable: { type: boolean }
  - target: $.components.schemas.Fundamental.properties
    description: In live replies, but not the schema.
    update:
      lastEarningsDate: { type: string, format: date-time }

  # Option chains
  - target: $.components.schemas.OptionContractMap.additionalProperties
    description: Each strike holds a list of contracts, not a single one.
    x-replace: true
    update: { type: array, items: { $ref: "#/components/schemas/OptionContract" } }
  - target: $.components.schemas.OptionContract.properties['bidPrice','askPrice','lastPrice','markPrice','isInTheMoney','isMini','isNonStandard','isPennyPilot']
    description: Never sent under these names.
    remove: true
  - target: $.components.schemas.OptionContract.properties
    description: The names that live contracts use, and the fields that the document lacks.
    update:
      bid: { type: number }
      ask: { type: number }
      last: { type: number }
      mark: { type: number }
      inTheMoney: { type: boolean }
      mini: { type: boolean }
      nonStandard: { type: boolean }
      pennyPilot: { type: boolean }
      bidAskSize: { type: string }
      extrinsicValue: { type: number }
      exerciseType: { $ref: "#/components/schemas/ExerciseType" }
      high52Week: { type: number }
      low52Week: { type: number }
  - target: $.components.schemas.OptionContract.properties['quoteTimeInLong','tradeTimeInLong']
    description: Epoch milliseconds do not fit the 32 bits that the document gives them.
    x-replace: true
    update: { type: integer, format: int64 }
  - target: $.components.schemas.OptionDeliverables.properties.deliverableUnits
    description: A number live.
    x-replace: true
    update: { type: number }
  - target: $.components.schemas.OptionChain.properties.underlying
    description: Null unless its quote is asked for.
    x-replace: true
    update: { anyOf: [{ $ref: "#/components/schemas/Underlying" }, { type: "null" }] }
  - target: $.components.schemas.Underlying.properties.exchangeName
    description: Live names, such as NASDAQ, are not the listed codes.
    x-replace: true
    update: { type: string }
  - target: $.components.schemas.OptionChain.properties
    description: Live chains say how many contracts they hold, and whether any were cut off.
    update:
      numberOfContracts: { type: integer }
      isChainTruncated: { type: boolean }
      assetMainType: { type: string }
      assetSubType: { type: string }
      dividendYield: { type: number }
  - target: $.components.schemas.Expiration.properties.expiration
    description: Never sent under this name.
    remove: true
  - target: $.components.schemas.Expiration.properties
    description: The name that replies use.
    update:
      expirationDate: { type: string }
  - target: $.components.schemas.ExpirationChain.properties.status
    description: Null in a recorded reply.
    x-replace: true
    update: { type: [string, "null"] }

  # Movers, hours and instruments
  - target: $.components.schemas.Screener.properties
    description: The names that live movers use, over HTTP and on the streamer.
    update:
      lastPrice: { type: number }
      netChange: { type: number }
      netPercentChange: { type: number }
      marketShare: { type: number }
      volume: { type: integer, format: int64 }
      trades: { type: integer, format: int64 }
  - target: $.paths['/markets'].get.parameters[?@.name=='markets']
    description: The markets are joined by commas.
    update: { explode: false }
  - target: $.paths['/instruments/{cusip_id}'].get.responses['200'].content['application/json'].schema
    description: Live, the instrument comes in a list like that of a search. Schwab's own example has it bare.
    x-replace: true
    update:
      allOf:
        - { $ref: "#/components/schemas/InstrumentResponse" }
        - type: object
          properties:
            instruments: { type: array, items: { $ref: "#/components/schemas/InstrumentResponse" } }
