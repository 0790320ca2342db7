overlay: 1.0.0
info:
  title: Learned from captures
  version: "1"
actions:
  - target: $.paths['/accounts/{account_number}/complex-orders'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/ComplexOrder"
  - target: $.paths['/accounts/{account_number}/complex-orders'].post.responses['201'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/PlacedOrderResponse"
  - target: $.paths['/accounts/{account_number}/complex-orders/dry-run'].post.responses['201'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/PlacedOrderResponse"
  - target: $.paths['/accounts/{account_number}/complex-orders/live'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/ComplexOrder"
  - target: $.paths['/accounts/{account_number}/complex-orders/{id}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/ComplexOrder"
  - target: $.paths['/accounts/{account_number}/complex-orders/{id}'].patch.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/PlacedOrderResponse"
  - target: $.paths['/accounts/{account_number}/complex-orders/{id}'].delete.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/ComplexOrder"
  - target: $.paths['/accounts/{account_number}/complex-orders/{id}/dry-run'].post.responses['201'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/PlacedOrderResponse"
  - target: $.paths['/accounts/{account_number}/orders'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in listOrders 200.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/Order"
  - target: $.paths['/accounts/{account_number}/orders'].post.responses['201'].content['application/json'].schema
    description: Put it inside data. Seen in placeOrder 201.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/PlacedOrderResponse"
  - target: $.paths['/accounts/{account_number}/orders/dry-run'].post.responses['201'].content['application/json'].schema
    description: Put it inside data. Seen in dryRunOrder 201.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/PlacedOrderResponse"
  - target: $.paths['/accounts/{account_number}/orders/live'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in listLiveOrders 200.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/Order"
  - target: $.paths['/accounts/{account_number}/orders/{id}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/Order"
  - target: $.paths['/accounts/{account_number}/orders/{id}'].put.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/Order"
  - target: $.paths['/accounts/{account_number}/orders/{id}'].patch.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/Order"
  - target: $.paths['/accounts/{account_number}/orders/{id}'].delete.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/Order"
  - target: $.paths['/accounts/{account_number}/orders/{id}/dry-run'].post.responses['201'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/PlacedOrderResponse"
  - target: $.paths['/customers/{customer_id}/orders'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/Order"
  - target: $.paths['/customers/{customer_id}/orders/live'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/Order"
  - target: $.paths['/accounts/{account_number}/trading-status'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in getTradingStatus 200.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/TradingStatus"
  - target: $.paths['/api-quote-tokens'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in getQuoteToken 200.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/QuoteStreamerTokenAuthResult"
  - target: $.paths['/customers/{customer_id}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/Customer"
  - target: $.paths['/customers/{customer_id}/accounts'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in listAccounts 200.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/AccountAuthorityDecorator"
  - target: $.paths['/customers/{customer_id}/accounts/{account_number}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/Account"
  - target: $.paths['/accounts/{account_number}/balance-snapshots'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/AccountBalanceSnapshot"
  - target: $.paths['/accounts/{account_number}/balances'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Made it of the type object. Seen in getBalances 200.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/AccountBalance"
  - target: $.paths['/accounts/{account_number}/balances/{currency}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/AccountBalance"
  - target: $.paths['/accounts/{account_number}/positions'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in listPositions 200.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/CurrentPosition"
  - target: $.paths['/futures-option-chains/{symbol}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/FutureOption"
  - target: $.paths['/futures-option-chains/{symbol}/nested'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/FuturesNestedOptionChainSerializer"
  - target: $.paths['/instruments/cryptocurrencies'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/Cryptocurrency"
  - target: $.paths['/instruments/cryptocurrencies/{symbol}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/Cryptocurrency"
  - target: $.paths['/instruments/equities'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in listEquities 200.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/Equity"
  - target: $.paths['/instruments/equities/active'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/Equity"
  - target: $.paths['/instruments/equities/{symbol}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/Equity"
  - target: $.paths['/instruments/equity-options/{symbol}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/EquityOption"
  - target: $.paths['/instruments/future-option-products'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/FutureOptionProduct"
  - target: $.paths['/instruments/future-option-products/{exchange}/{root_symbol}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/FutureOptionProduct"
  - target: $.paths['/instruments/future-option-products/{root_symbol}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/FutureOptionProduct"
  - target: $.paths['/instruments/future-options/{symbol}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/FutureOption"
  - target: $.paths['/instruments/future-products'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/FutureProduct"
  - target: $.paths['/instruments/future-products/{exchange}/{code}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/FutureProduct"
  - target: $.paths['/instruments/futures'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/Future"
  - target: $.paths['/instruments/futures/{symbol}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in getFuture 200.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/Future"
  - target: $.paths['/instruments/quantity-decimal-precisions'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/QuantityDecimalPrecision"
  - target: $.paths['/instruments/search'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in searchInstruments 200.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/SearchableInstrumentDeserializer"
  - target: $.paths['/instruments/warrants'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/Warrant"
  - target: $.paths['/instruments/warrants/{symbol}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/Warrant"
  - target: $.paths['/option-chains/{symbol}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/EquityOption"
  - target: $.paths['/option-chains/{symbol}/compact'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/CompactOptionChainSerializer"
  - target: $.paths['/option-chains/{symbol}/nested'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in getNestedOptionChain 200.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/NestedOptionChainSerializer"
  - target: $.paths['/market-data/by-type'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in getQuotes 200.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/MarketData"
  - target: $.paths['/market-metrics'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/MarketMetricInfo"
  - target: $.paths['/market-metrics/historic-corporate-events/dividends/{symbol}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/DividendInfo"
  - target: $.paths['/market-metrics/historic-corporate-events/earnings-reports/{symbol}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/EarningsInfo"
  - target: $.paths['/market-time/sessions'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/SimpleSessionDeserializer"
  - target: $.paths['/market-time/sessions/current'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/CurrentSessionDeserializer"
  - target: $.paths['/market-time/equities/sessions/current'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in getCurrentEquitySession 200.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/CurrentSession"
  - target: $.paths['/market-time/equities/sessions/next'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/NextSession"
  - target: $.paths['/market-time/equities/sessions/previous'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/PreviousSession"
  - target: $.paths['/market-time/equities/holidays'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/MarketCalendarDeserializer"
  - target: $.paths['/market-time/futures/sessions/current'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/CurrentSession"
  - target: $.paths['/market-time/futures/sessions/current/{instrument_collection}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/CurrentSession"
  - target: $.paths['/market-time/futures/sessions/next/{instrument_collection}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/NextSession"
  - target: $.paths['/market-time/futures/sessions/previous/{instrument_collection}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/PreviousSession"
  - target: $.paths['/market-time/futures/holidays/{instrument_collection}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/MarketCalendarDeserializer"
  - target: $.paths['/accounts/{accountNumber}/net-liq/history'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/NetLiqOhlc"
  - target: $.paths['/quote-alerts'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/QuoteAlertDeserializer"
  - target: $.paths['/quote-alerts'].post.responses['201'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/QuoteAlertDeserializer"
  - target: $.paths['/accounts/{account_number}/position-limit'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/PositionLimit"
  - target: $.paths['/accounts/{account_number}/margin-requirements/{underlying_symbol}/effective'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/MarginRequirement"
  - target: $.paths['/margin-requirements-public-configuration'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/MarginRequirementsGlobalConfiguration"
  - target: $.paths['/span/rows'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/Row"
  - target: $.paths['/symbols/search/{symbol}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/SymbolData"
  - target: $.paths['/accounts/{account_number}/transactions'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in listTransactions 200.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/Transaction"
  - target: $.paths['/accounts/{account_number}/transactions/{id}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/Transaction"
  - target: $.paths['/public-watchlists'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/Watchlist"
  - target: $.paths['/public-watchlists/{watchlist_name}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/Watchlist"
  - target: $.paths['/watchlists'].post.responses['201'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/Watchlist"
  - target: $.paths['/watchlists'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/Watchlist"
  - target: $.paths['/watchlists/{watchlist_name}'].put.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/Watchlist"
  - target: $.paths['/watchlists/{watchlist_name}'].delete.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/Watchlist"
  - target: $.paths['/watchlists/{watchlist_name}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/Watchlist"
  - target: $.paths['/pairs-watchlists'].get.responses['200'].content['application/json'].schema
    description: Put it inside data.items. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              type: object
              required:
                - items
              properties:
                items:
                  type: array
                  items:
                    $ref: "#/components/schemas/PairsWatchlist"
  - target: $.paths['/pairs-watchlists/{pairs_watchlist_name}'].get.responses['200'].content['application/json'].schema
    description: Put it inside data. Seen in other operations.
    x-replace: true
    update:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required:
            - data
          properties:
            data:
              $ref: "#/components/schemas/PairsWatchlist"
  - target: $.components.schemas.ComplexOrder.properties.id
    description: Added the type integer. Seen in fields like it.
    update:
      type:
        - string
        - integer
  - target: $.components.schemas.ComplexOrder.properties['ratio-price-threshold']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.ComplexOrder.properties['related-orders'].items.properties['id','complex-order-id','replaces-order-id','replacing-order-id']
    description: Added the type integer. Seen in fields like it.
    update:
      type:
        - string
        - integer
  - target: $.components.schemas.PlacedOrderResponse.properties['buying-power-effect']
    description: Made it of the type object. Seen in placeOrder 201.
    x-replace: true
    update:
      type: object
      properties:
        change-in-margin-requirement:
          type: string
        change-in-margin-requirement-effect:
          type: string
        change-in-buying-power:
          type: string
        change-in-buying-power-effect:
          type: string
        current-buying-power:
          type: string
        current-buying-power-effect:
          type: string
        new-buying-power:
          type: string
        new-buying-power-effect:
          type: string
        isolated-order-margin-requirement:
          type: string
        isolated-order-margin-requirement-effect:
          type: string
        is-spread:
          type: boolean
        impact:
          type: string
        effect:
          type: string
  - target: $.components.schemas.PlacedOrderResponse.properties['fee-calculation']
    description: Made it of the type object. Seen in placeOrder 201.
    x-replace: true
    update:
      type: object
      properties:
        regulatory-fees:
          type: string
        regulatory-fees-effect:
          type: string
        regulatory-fees-breakdown:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              value:
                type: string
              effect:
                type: string
        clearing-fees:
          type: string
        clearing-fees-effect:
          type: string
        clearing-fees-breakdown:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              value:
                type: string
              effect:
                type: string
        commission:
          type: string
        commission-effect:
          type: string
        commission-breakdown:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              value:
                type: string
              effect:
                type: string
        proprietary-index-option-fees:
          type: string
        proprietary-index-option-fees-effect:
          type: string
        proprietary-fees-breakdown:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              value:
                type: string
              effect:
                type: string
        total-fees:
          type: string
        total-fees-effect:
          type: string
        rebates:
          type: string
        rebates-effect:
          type: string
        rebates-breakdown:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              value:
                type: string
              effect:
                type: string
        per-quantity:
          type: boolean
  - target: $.components.schemas.Order.properties['id','complex-order-id','replaces-order-id','replacing-order-id','size','updated-at']
    description: Added the type integer. Seen in listLiveOrders 200.
    update:
      type:
        - string
        - integer
  - target: $.components.schemas.Order.properties['cancelled-size','value']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.Order.properties.price
    description: Added the type string. Seen in listLiveOrders 200.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.Order.properties.legs.items.properties['quantity','remaining-quantity']
    description: Added the type integer. Seen in listLiveOrders 200.
    update:
      type:
        - string
        - integer
  - target: $.components.schemas.Order.properties.legs.items.properties.fills.items.properties['fill-price']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.Order.properties.legs.items.properties.fills.items.properties.quantity
    description: Added the type integer. Seen in fields like it.
    update:
      type:
        - string
        - integer
  - target: $.components.schemas.Order.properties['order-rule'].properties['order-conditions'].items.properties.id
    description: Added the type integer. Seen in fields like it.
    update:
      type:
        - string
        - integer
  - target: $.components.schemas.Order.properties['order-rule'].properties['order-conditions'].items.properties['threshold','triggered-value']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.Order.properties['order-rule'].properties['order-conditions'].items.properties['price-components'].items.properties.quantity
    description: Added the type integer. Seen in fields like it.
    update:
      type:
        - string
        - integer
  - target: $.components.schemas.Order.properties
    description: Declared it. Seen in listLiveOrders 200.
    update:
      ext-client-order-id:
        type: string
  - target: $.components.schemas.Order.properties
    description: Declared it. Seen in listOrders 200.
    update:
      ext-exchange-order-number:
        type: string
      ext-global-order-number:
        type: integer
  - target: $.components.schemas.TradingStatus.properties['futures-margin-rate-multiplier','small-notional-futures-margin-rate-multiplier']
    description: Added the type string. Seen in getTradingStatus 200.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.AccountAuthorityDecorator.properties.account.properties['day-trader-status','is-foreign']
    description: Added the type boolean. Seen in listAccounts 200.
    update:
      type:
        - string
        - boolean
  - target: $.components.schemas.AccountAuthorityDecorator.properties.account.properties
    description: Declared it. Seen in listAccounts 200.
    update:
      is-test-drive:
        type: boolean
  - target: $.components.schemas.Account.properties['day-trader-status','is-foreign']
    description: Added the type boolean. Seen in fields like it.
    update:
      type:
        - string
        - boolean
  - target: $.components.schemas.Customer.properties.id
    description: Added the type integer. Seen in fields like it.
    update:
      type:
        - string
        - integer
  - target: $.components.schemas.Customer.properties.address.properties['is-foreign']
    description: Added the type boolean. Seen in fields like it.
    update:
      type:
        - string
        - boolean
  - target: $.components.schemas.Customer.properties['customer-suitability'].properties.id
    description: Added the type integer. Seen in fields like it.
    update:
      type:
        - string
        - integer
  - target: $.components.schemas.Customer.properties['mailing-address'].properties['is-foreign']
    description: Added the type boolean. Seen in fields like it.
    update:
      type:
        - string
        - boolean
  - target: $.components.schemas.Customer.properties['is-foreign']
    description: Added the type boolean. Seen in fields like it.
    update:
      type:
        - string
        - boolean
  - target: $.components.schemas.Customer.properties.entity.properties.id
    description: Added the type integer. Seen in fields like it.
    update:
      type:
        - string
        - integer
  - target: $.components.schemas.Customer.properties.entity.properties.address.properties['is-foreign']
    description: Added the type boolean. Seen in fields like it.
    update:
      type:
        - string
        - boolean
  - target: $.components.schemas.Customer.properties.entity.properties['entity-officers'].items.properties.id
    description: Added the type integer. Seen in fields like it.
    update:
      type:
        - string
        - integer
  - target: $.components.schemas.Customer.properties.entity.properties['entity-officers'].items.properties.address.properties['is-foreign']
    description: Added the type boolean. Seen in fields like it.
    update:
      type:
        - string
        - boolean
  - target: $.components.schemas.Customer.properties.entity.properties['entity-officers'].items.properties['is-foreign']
    description: Added the type boolean. Seen in fields like it.
    update:
      type:
        - string
        - boolean
  - target: $.components.schemas.Customer.properties.entity.properties['entity-suitability'].properties.id
    description: Added the type integer. Seen in fields like it.
    update:
      type:
        - string
        - integer
  - target: $.components.schemas.Customer.properties.entity.properties['mailing-address'].properties['is-foreign']
    description: Added the type boolean. Seen in fields like it.
    update:
      type:
        - string
        - boolean
  - target: $.components.schemas.BacktestGet.properties.id
    description: Added the type integer. Seen in fields like it.
    update:
      type:
        - string
        - integer
  - target: $.components.schemas.BacktestGet.properties['ETA','progress']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.Snapshot.properties['profitLoss','underlyingPrice']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.Trial.properties.profitLoss
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.CurrentPosition.properties.quantity
    description: Made it of the type integer. Seen in listPositions 200.
    x-replace: true
    update:
      type: integer
  - target: $.components.schemas.CurrentPosition.properties['average-daily-market-close-price','average-open-price','average-yearly-market-close-price','close-price','multiplier','realized-day-gain','realized-today']
    description: Added the type string. Seen in listPositions 200.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.CurrentPosition.properties['mark','mark-price','fixing-price','face-value','par-size']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.CurrentPosition.properties['restricted-quantity']
    description: Made it of the type integer. Seen in listPositions 200.
    x-replace: true
    update:
      type: integer
  - target: $.components.schemas.AccountBalance.properties['available-trading-funds','bond-margin-requirement','cash-available-to-withdraw','cash-balance','cash-settle-balance','closed-loop-available-balance','cryptocurrency-margin-requirement','day-equity-call-value','day-trade-excess','day-trading-buying-power','day-trading-call-value','derivative-buying-power','equity-buying-power','equity-offering-margin-requirement','fixed-income-security-margin-requirement','futures-margin-requirement','long-bond-value','long-cryptocurrency-value','long-derivative-value','long-equity-value','long-fixed-income-security-value','long-futures-derivative-value','long-futures-value','long-margineable-value','maintenance-call-value','maintenance-requirement','margin-equity','margin-settle-balance','net-liquidating-value','pending-cash','reg-t-call-value','short-cryptocurrency-value','short-derivative-value','short-equity-value','short-futures-derivative-value','short-futures-value','short-margineable-value','sma-equity-option-buying-power','special-memorandum-account-apex-adjustment','special-memorandum-account-value','total-settle-balance','unsettled-cryptocurrency-fiat-amount','used-derivative-buying-power','reg-t-margin-requirement','futures-overnight-margin-requirement','futures-intraday-margin-requirement','maintenance-excess','pending-margin-interest','buying-power-adjustment','effective-cryptocurrency-buying-power','total-pending-liquidity-pool-rebate']
    description: Added the type string. Seen in getBalances 200.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.AccountBalance.properties['intraday-equities-cash-amount','intraday-futures-cash-amount','previous-day-cryptocurrency-fiat-amount','apex-starting-day-margin-equity','long-index-derivative-value','short-index-derivative-value']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.AccountBalanceSnapshot.properties['available-trading-funds','bond-margin-requirement','cash-available-to-withdraw','cash-balance','cash-settle-balance','closed-loop-available-balance','cryptocurrency-margin-requirement','day-equity-call-value','day-trade-excess','day-trading-buying-power','day-trading-call-value','derivative-buying-power','equity-buying-power','equity-offering-margin-requirement','fixed-income-security-margin-requirement','futures-margin-requirement','intraday-equities-cash-amount','intraday-futures-cash-amount','long-bond-value','long-cryptocurrency-value','long-derivative-value','long-equity-value','long-fixed-income-security-value','long-futures-derivative-value','long-futures-value','long-margineable-value','maintenance-call-value','maintenance-requirement','margin-equity','margin-settle-balance','net-liquidating-value','pending-cash','previous-day-cryptocurrency-fiat-amount','reg-t-call-value','short-cryptocurrency-value','short-derivative-value','short-equity-value','short-futures-derivative-value','short-futures-value','short-margineable-value','sma-equity-option-buying-power','special-memorandum-account-apex-adjustment','special-memorandum-account-value','total-settle-balance','unsettled-cryptocurrency-fiat-amount','used-derivative-buying-power']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.FutureOption.properties['display-factor','future-price-ratio','multiplier','notional-value','strike-factor','strike-price','underlying-count']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.FutureOption.properties['future-option-product'].properties['display-factor']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.FuturesNestedOptionChainSerializer.properties['option-chains'].properties.expirations
    description: Added the type string. Made it a list. Seen in fields like it.
    x-replace: true
    update:
      type: array
      items:
        type: object
        properties:
          underlying-symbol:
            type: string
          root-symbol:
            type: string
          option-root-symbol:
            type: string
          option-contract-symbol:
            type: string
          asset:
            type: string
          expiration-date:
            type: string
            format: date
          days-to-expiration:
            type: integer
            format: int32
          expiration-type:
            type: string
          settlement-type:
            type: string
          notional-value:
            type:
              - number
              - string
            format: double
          display-factor:
            type:
              - number
              - string
            format: double
          strike-factor:
            type:
              - number
              - string
            format: double
          stops-trading-at:
            type: string
            format: date-time
          expires-at:
            type: string
            format: date-time
          tick-sizes:
            type: array
            items:
              type: object
              properties:
                symbol:
                  type: string
                threshold:
                  type:
                    - number
                    - string
                  format: double
                value:
                  type:
                    - number
                    - string
                  format: double
          strikes:
            type: array
            items:
              type: object
              properties:
                strike-price:
                  type:
                    - number
                    - string
                  format: double
                call:
                  type: string
                call-streamer-symbol:
                  type: string
                put:
                  type: string
                put-streamer-symbol:
                  type: string
  - target: $.components.schemas.Cryptocurrency.properties['tick-size']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.Equity.properties['borrow-rate']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.Equity.properties['option-tick-sizes'].properties['threshold','value']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.Equity.properties['tick-sizes']
    description: Made it a list. Added the type string. Seen in listEquities 200.
    x-replace: true
    update:
      type: array
      items:
        type: object
        properties:
          symbol:
            type: string
          threshold:
            type:
              - number
              - string
            format: double
          value:
            type:
              - number
              - string
            format: double
  - target: $.components.schemas.Equity.properties
    description: Declared it. Seen in listEquities 200.
    update:
      id:
        type: integer
      is-fraud-risk:
        type: boolean
      cusip:
        type: string
  - target: $.components.schemas.EquityOption.properties['strike-price']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.Future.properties['contract-size','display-factor','main-fraction','notional-multiplier','sub-fraction','tick-size']
    description: Added the type string. Seen in getFuture 200.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.Future.properties['future-product'].properties['active-months']
    description: Made it a list. Seen in getFuture 200.
    x-replace: true
    update:
      type: array
      items:
        type: string
  - target: $.components.schemas.Future.properties['future-product'].properties['display-factor','notional-multiplier','tick-size']
    description: Added the type string. Seen in getFuture 200.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.Future.properties['future-product'].properties['listed-months']
    description: Made it a list. Seen in getFuture 200.
    x-replace: true
    update:
      type: array
      items:
        type: string
  - target: $.components.schemas.Future.properties['future-product'].properties
    description: Declared it. Seen in getFuture 200.
    update:
      clearing-code:
        type: string
      clearing-exchange-code:
        type: string
      clearport-code:
        type: string
      legacy-code:
        type: string
      legacy-exchange-code:
        type: string
      roll:
        type: object
        properties:
          active-count:
            type: integer
          business-days-offset:
            type: integer
          cash-settled:
            type: boolean
          first-notice:
            type: boolean
          name:
            type: string
  - target: $.components.schemas.Future.properties['option-tick-sizes'].properties['threshold','value']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.Future.properties['spread-tick-sizes'].properties['threshold','value']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.Future.properties['tick-sizes']
    description: Made it a list. Added the type string. Seen in getFuture 200, fields like it.
    x-replace: true
    update:
      type: array
      items:
        type: object
        properties:
          symbol:
            type: string
          threshold:
            type:
              - number
              - string
            format: double
          value:
            type:
              - number
              - string
            format: double
  - target: $.components.schemas.Future.properties
    description: Declared it. Seen in getFuture 200.
    update:
      exchange-symbol:
        type: string
  - target: $.components.schemas.FutureOptionProduct.properties['display-factor']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.FutureProduct.properties['active-months']
    description: Made it a list. Seen in fields like it.
    x-replace: true
    update:
      type: array
      items:
        type: string
  - target: $.components.schemas.FutureProduct.properties['display-factor','notional-multiplier','tick-size']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.FutureProduct.properties['listed-months']
    description: Made it a list. Seen in fields like it.
    x-replace: true
    update:
      type: array
      items:
        type: string
  - target: $.components.schemas.CompactOptionChainSerializer.properties.deliverables
    description: Added the type string. Made it a list. Seen in fields like it.
    x-replace: true
    update:
      type: array
      items:
        type: object
        properties:
          id:
            type: integer
            format: int32
          amount:
            type:
              - number
              - string
            format: double
          deliverable-type:
            type: string
          description:
            type: string
          instrument-type:
            type: string
          percent:
            type: string
          root-symbol:
            type: string
          symbol:
            type: string
  - target: $.components.schemas.NestedOptionChainSerializer.properties['tick-sizes']
    description: Made it a list. Added the type string. Seen in getNestedOptionChain 200, fields like it.
    x-replace: true
    update:
      type: array
      items:
        type: object
        properties:
          symbol:
            type: string
          threshold:
            type:
              - number
              - string
            format: double
          value:
            type:
              - number
              - string
            format: double
  - target: $.components.schemas.NestedOptionChainSerializer.properties.deliverables
    description: Made it a list. Added the type string. Seen in getNestedOptionChain 200.
    x-replace: true
    update:
      type: array
      items:
        type: object
        properties:
          id:
            type: integer
            format: int32
          amount:
            type:
              - number
              - string
            format: double
          deliverable-type:
            type: string
          description:
            type: string
          instrument-type:
            type: string
          percent:
            type: string
          root-symbol:
            type: string
          symbol:
            type: string
  - target: $.components.schemas.NestedOptionChainSerializer.properties.expirations
    description: Made it a list. Added the type string. Seen in getNestedOptionChain 200.
    x-replace: true
    update:
      type: array
      items:
        type: object
        properties:
          expiration-type:
            type: string
          expiration-date:
            type: string
            format: date
          days-to-expiration:
            type: integer
            format: int32
          settlement-type:
            type: string
          strikes:
            type: array
            items:
              type: object
              properties:
                strike-price:
                  type:
                    - number
                    - string
                  format: double
                call:
                  type: string
                call-streamer-symbol:
                  type: string
                put:
                  type: string
                put-streamer-symbol:
                  type: string
  - target: $.components.schemas.MarketData
    description: Spelt the keys as they are sent. Declared it. Added the type string. Seen in getQuotes 200, fields like it.
    x-replace: true
    update:
      type: object
      properties:
        symbol:
          type: string
        instrument-type:
          type: string
          enum:
            - Bond
            - Cryptocurrency
            - Equity
            - Equity Offering
            - Equity Option
            - Fixed Income Security
            - Future
            - Future Option
            - Index
            - Liquidity Pool
            - Mutual Fund
            - Unknown
        updated-at:
          type: string
          format: date-time
        bid:
          type:
            - number
            - string
          format: double
        bid-size:
          type:
            - number
            - string
          format: double
        ask:
          type:
            - number
            - string
          format: double
        ask-size:
          type:
            - number
            - string
          format: double
        mid:
          type:
            - number
            - string
          format: double
        mark:
          type:
            - number
            - string
          format: double
        last:
          type:
            - number
            - string
          format: double
        last-ext:
          type:
            - number
            - string
          format: double
        last-mkt:
          type:
            - number
            - string
          format: double
        beta:
          type:
            - number
            - string
          format: double
        dividend-amount:
          type:
            - number
            - string
          format: double
        dividend-frequency:
          type:
            - number
            - string
          format: double
        open:
          type:
            - number
            - string
          format: double
        day-high-price:
          type:
            - number
            - string
          format: double
        day-low-price:
          type:
            - number
            - string
          format: double
        close:
          type:
            - number
            - string
          format: double
        close-price-type:
          type: string
          enum:
            - UNKNOWN
            - REGULAR
            - INDICATIVE
            - PRELIMINARY
            - FINAL
        prev-close:
          type:
            - number
            - string
          format: double
        prev-close-price-type:
          type: string
          enum:
            - UNKNOWN
            - REGULAR
            - INDICATIVE
            - PRELIMINARY
            - FINAL
        summary-date:
          type: string
          format: date
        prev-close-date:
          type: string
          format: date
        low-limit-price:
          type:
            - number
            - string
          format: double
        high-limit-price:
          type:
            - number
            - string
          format: double
        trading-halted-reason:
          type: string
        halt-start-time:
          type: integer
          format: int64
        halt-end-time:
          type: integer
          format: int64
        year-low-price:
          type:
            - number
            - string
          format: double
        year-high-price:
          type:
            - number
            - string
          format: double
        volume:
          type:
            - number
            - string
          format: double
        trading-halted:
          type: boolean
        last-trade-time:
          type: integer
          format: int64
        day-open:
          type:
            - number
            - string
          format: double
          deprecated: true
        day-high:
          type:
            - number
            - string
          format: double
          deprecated: true
        day-low:
          type:
            - number
            - string
          format: double
          deprecated: true
        day-close:
          type:
            - number
            - string
          format: double
          deprecated: true
        prev-day-close:
          type:
            - number
            - string
          format: double
          deprecated: true
        instrument:
          $ref: "#/components/schemas/Instrument"
        is-trading-halted:
          type: boolean
        volume-ext:
          type: string
  - target: $.components.schemas.DividendInfo.properties.amount
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.EarningsInfo.properties.eps
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.MarketMetricInfo.properties['implied-volatility-index','implied-volatility-index-5-day-change','implied-volatility-rank','implied-volatility-percentile','liquidity','liquidity-rank','liquidity-rating']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.MarketMetricInfo.properties['option-expiration-implied-volatilities'].items.properties['implied-volatility']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.NetLiqOhlc.properties['open','high','low','close','totalOpen','totalHigh','totalLow','totalClose','pendingCashOpen','pendingCashHigh','pendingCashLow','pendingCashClose']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.QuoteAlertDeserializer.properties['threshold-numeric']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.MarginRequirement.properties['long-equity-initial','long-equity-maintenance','naked-option-floor','naked-option-minimum','naked-option-standard','short-equity-initial','short-equity-maintenance']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.MarginRequirementsGlobalConfiguration.properties['risk-free-rate']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.Transaction.properties['agency-price','currency-conversion-fees','other-charge','principal-price']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.Transaction.properties['clearing-fees','commission','net-value','price','proprietary-index-option-fees','quantity','regulatory-fees','value']
    description: Added the type string. Seen in listTransactions 200.
    update:
      type:
        - number
        - string
  - target: $.components.schemas.Transaction.properties.lots.properties.id
    description: Added the type integer. Seen in fields like it.
    update:
      type:
        - string
        - integer
  - target: $.components.schemas.Transaction.properties.lots.properties['price','quantity']
    description: Added the type string. Seen in fields like it.
    update:
      type:
        - number
        - string
  - target: $.components.schemas
    description: Declared what stands beside data. Seen in 17 replies.
    update:
      Envelope:
        type: object
        properties:
          context:
            type: string
          api-version:
            type: string
          pagination:
            type: object
            properties:
              per-page:
                type: integer
              page-offset:
                type: integer
              item-offset:
                type: integer
              total-items:
                type: integer
              total-pages:
                type: integer
              current-item-count:
                type: integer
              previous-link:
                type: "null"
              next-link:
                type: "null"
              paging-link-template:
                type: "null"
