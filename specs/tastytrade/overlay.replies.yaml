overlay: 1.0.0
info:
  title: "tastytrade: corrections to replies of which no recording was at hand"
  version: 1.0.0

# These come after overlay.learned.yaml, and rest on tastytrade's guides and on the models of other clients.
actions:
  - target: $.components.schemas.Envelope.properties.pagination.properties['previous-link','next-link','paging-link-template']
    description: They have only been seen as null, even where pages remain.
    x-replace: true
    update: { type: [string, "null"] }
  - target: $.components.schemas.Envelope.properties.pagination.type
    description: Quotes have been seen with null here.
    x-replace: true
    update: [object, "null"]
  - target: $.components.schemas.MarketMetricInfo.properties['option-expiration-implied-volatilities'].items.properties['expiration-date']
    description: A day, with no time.
    update: { format: date }
  - target: $.paths['/accounts/{account_number}/balances'].get.responses['200'].content.*.schema.allOf[1].properties.data
    description: Later versions of the API send one for each currency.
    x-replace: true
    update:
      anyOf:
        - type: object
          required: [items]
          properties: { items: { type: array, items: { $ref: "#/components/schemas/AccountBalance" } } }
        - { $ref: "#/components/schemas/AccountBalance" }
  - target: $.components.schemas['Order','CurrentPosition']..properties['size','quantity','remaining-quantity','restricted-quantity']
    description: A quantity can be a fraction, as a number or as text.
    x-replace: true
    update: { type: [string, number] }
  - target: $.components.schemas['Order','PlacedOrderResponse']..properties['preflight-id','leg-count','user-id','cancel-user-id']
    description: Numbers in the guides.
    x-replace: true
    update: { type: [string, integer] }
  - target: $.components.schemas.PlacedOrderResponse.properties['closing-fee-calculation']
    description: It is not text.
    x-replace: true
    update: {}
  - target: $.components.schemas.PlacedOrderResponse.properties['closing-fee-calculation']
    description: It has the form of the order's own fees.
    copy: $.components.schemas.PlacedOrderResponse.properties['fee-calculation']
  - target: $.components.schemas.MarketData.properties
    description: The quote of an option has this too.
    update: { open-interest: { type: [string, number] } }
  - target: $.components.schemas
    description: Names for what the next actions use.
    update:
      TickSize:
        type: object
        properties:
          symbol: { type: string }
          threshold: { type: [string, number], description: The price up to which it holds. }
          value: { type: [string, number] }
      MarginReport:
        type: object
        properties:
          account-number: { type: string }
          description: { type: string }
          margin-calculation-type: { type: string }
          margin-requirement: { type: string }
          margin-requirement-effect: { type: string }
          maintenance-requirement: { type: string }
          maintenance-requirement-effect: { type: string }
          groups: { type: array, items: { $ref: "#/components/schemas/MarginReport" } }
      MarginResult:
        type: object
        properties:
          underlying-symbol: { type: string }
          margin-requirement: { type: string }
          margin-requirement-effect: { type: string }
          maintenance-requirement: { type: string }
          maintenance-requirement-effect: { type: string }
          buying-power-impact: { type: string }
          buying-power-impact-effect: { type: string }
      MarginDryRun:
        type: object
        properties:
          change-in-margin-requirement: { type: string }
          change-in-margin-requirement-effect: { type: string }
          change-in-buying-power: { type: string }
          change-in-buying-power-effect: { type: string }
          current-buying-power: { type: string }
          current-buying-power-effect: { type: string }
          new-buying-power: { type: string }
          new-buying-power-effect: { type: string }
          is-spread: { type: boolean }
          base-results: { $ref: "#/components/schemas/MarginResult" }
          last-results: { $ref: "#/components/schemas/MarginResult" }
          new-order-results: { $ref: "#/components/schemas/MarginResult" }
      TransactionLot: {}
      FuturesOfChain: {}
      FutureOptionRoot: {}
  - target: $.components.schemas['Equity','Future'].properties['option-tick-sizes','spread-tick-sizes']
    description: Lists, as tick-sizes is.
    x-replace: true
    update: { type: array, items: { $ref: "#/components/schemas/TickSize" } }
  - target: $.components.schemas.TransactionLot
    description: One row of a list that the document states as an object.
    copy: $.components.schemas.Transaction.properties.lots
  - target: $.components.schemas.Transaction.properties.lots
    description: It is a list.
    x-replace: true
    update: { type: array, items: { $ref: "#/components/schemas/TransactionLot" } }
  - target: $.components.schemas.FuturesOfChain
    description: One row of a list that the document states as an object.
    copy: $.components.schemas.FuturesNestedOptionChainSerializer.properties.futures
  - target: $.components.schemas.FuturesNestedOptionChainSerializer.properties.futures
    description: It is a list.
    x-replace: true
    update: { type: array, items: { $ref: "#/components/schemas/FuturesOfChain" } }
  - target: $.components.schemas.FutureOptionRoot
    description: One row of a list that the document states as an object.
    copy: $.components.schemas.FuturesNestedOptionChainSerializer.properties['option-chains']
  - target: $.components.schemas.FuturesNestedOptionChainSerializer.properties['option-chains']
    description: It is a list.
    x-replace: true
    update: { type: array, items: { $ref: "#/components/schemas/FutureOptionRoot" } }
  - target: $.components.schemas['CompactOptionChainSerializer','MarketCalendarDeserializer'].properties['symbols','streamer-symbols','market-half-days','market-holidays']
    description: Lists of symbols or of days.
    x-replace: true
    update: { type: array, items: { type: string } }
  - target: $.components.schemas.Watchlist.properties['watchlist-entries']
    description: It is a list, as in a request.
    x-replace: true
    update:
      type: array
      items: { type: object, properties: { symbol: { type: string }, instrument-type: { type: string } } }
  - target: $.components.schemas.PairsWatchlist.properties['pairs-equations']
    description: It is a list.
    x-replace: true
    update:
      type: array
      items:
        type: object
        properties:
          left-action: { type: string }
          left-symbol: { type: string }
          left-quantity: { type: [string, number] }
          right-action: { type: string }
          right-symbol: { type: string }
          right-quantity: { type: [string, number] }
  - target: $.components.schemas.Customer.properties['permitted-account-types','family-member-names']
    description: Lists, as other clients read them.
    x-replace: true
    update:
      type: array
      items: { type: object, properties: { name: { type: string }, description: { type: string } } }
  - target: $.components.schemas.Customer..properties['is-domestic','has-institutional-assets','is-investment-adviser','has-pending-or-approved-application']
    description: Flags, as other clients read them.
    x-replace: true
    update: { type: [string, boolean] }
  - target: $.paths['/option-chains/{symbol}/compact'].get.responses['200'].content.*.schema.allOf[1].properties.data
    description: It is a list.
    x-replace: true
    update:
      type: object
      required: [items]
      properties: { items: { type: array, items: { $ref: "#/components/schemas/CompactOptionChainSerializer" } } }
  - target: $.paths['/symbols/search/{symbol}'].get.responses['200'].content.*.schema.allOf[1].properties.data
    description: It is a list.
    x-replace: true
    update:
      type: object
      required: [items]
      properties: { items: { type: array, items: { $ref: "#/components/schemas/SymbolData" } } }
  - target: $.paths['/quote-alerts'].get.responses['200'].content.*.schema.allOf[1].properties.data
    description: It is a list.
    x-replace: true
    update:
      type: object
      required: [items]
      properties: { items: { type: array, items: { $ref: "#/components/schemas/QuoteAlertDeserializer" } } }
  - target: $.paths['/accounts/{accountNumber}/net-liq/history'].get.responses['200'].content.*.schema.allOf[1].properties.data
    description: It is a list.
    x-replace: true
    update:
      type: object
      required: [items]
      properties: { items: { type: array, items: { $ref: "#/components/schemas/NetLiqOhlc" } } }
  - target: $.paths['/market-time/equities/holidays','/market-time/futures/holidays/{instrument_collection}'].get.responses['200'].content.*.schema.allOf[1].properties.data
    description: One calendar, not a list.
    x-replace: true
    update: { $ref: "#/components/schemas/MarketCalendarDeserializer" }
  - target: $.components.schemas.NetLiqOhlc.properties
    description: The keys are dashed, as those of a quote are.
    x-replace: true
    update:
      open: { type: [string, number] }
      high: { type: [string, number] }
      low: { type: [string, number] }
      close: { type: [string, number] }
      total-open: { type: [string, number] }
      total-high: { type: [string, number] }
      total-low: { type: [string, number] }
      total-close: { type: [string, number] }
      pending-cash-open: { type: [string, number] }
      pending-cash-high: { type: [string, number] }
      pending-cash-low: { type: [string, number] }
      pending-cash-close: { type: [string, number] }
      time: { type: string }
  - target: $.paths['/margin/accounts/{account_number}/requirements'].get.responses['200']
    description: The document has no reply.
    update:
      content:
        application/json:
          schema:
            allOf:
              - { $ref: "#/components/schemas/Envelope" }
              - type: object
                required: [data]
                properties:
                  data: { $ref: "#/components/schemas/MarginReport" }
  - target: $.paths['/margin/accounts/{account_number}/dry-run'].post.responses['200']
    description: The document has no reply.
    update:
      content:
        application/json:
          schema:
            allOf:
              - { $ref: "#/components/schemas/Envelope" }
              - type: object
                required: [data]
                properties:
                  data: { $ref: "#/components/schemas/MarginDryRun" }
  - target: $.paths['/accounts/{account_number}/transactions/total-fees'].get.responses['200']
    description: The document has no reply.
    update:
      content:
        application/json:
          schema:
            allOf:
              - { $ref: "#/components/schemas/Envelope" }
              - type: object
                required: [data]
                properties:
                  data:
                    { type: object, properties: { total-fees: { type: string }, total-fees-effect: { type: string } } }
