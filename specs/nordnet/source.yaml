openapi: "3.1.0"

info:
  title: Nordnet External API
  version: "2.0"
  description: "Written for Brokerline, since Nordnet publishes no machine-readable description. Times are epoch milliseconds. That a query list repeats its key is unconfirmed."

servers:
  - { url: "https://public.nordnet.se/api/2" }
  - { url: "https://public.nordnet.no/api/2" }
  - { url: "https://public.nordnet.dk/api/2" }
  - { url: "https://public.nordnet.fi/api/2" }

security: [{ session: [] }]

# Nordnet publishes no quota. This is our own restraint, and lets one 429 hold back every call.
x-rate-limits: { all: [{ concurrent: 8 }] }

paths:
  /:
    get:
      operationId: getStatus
      summary: "Whether the API is up; needs no log-in"
      x-effect: read
      x-rate-limit: [all]
      security: []
      parameters: [{ $ref: "#/components/parameters/Language" }]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Status" }
              example: { timestamp: 1797733101203, valid_version: true, system_running: true, message: "" }
        default: { $ref: "#/components/responses/Failure" }
  /accounts:
    get:
      operationId: listAccounts
      summary: "The accounts of the user, with the accid that each has in this log-in"
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - { name: include_credit_accounts, in: query, schema: { type: boolean } }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Account" } }
              example: [{ accno: 40718253, accid: 1, alias: Trading, type: AF, default: true }]
        "204": { description: Nothing to list }
        "403": { description: Not allowed }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accid}:
    get:
      operationId: getAccount
      summary: "Balances of one account, in the older form"
      deprecated: true
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - { name: accid, in: path, required: true, schema: { type: integer, format: int64 }, example: 1 }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AccountInfo" }
              example:
                accno: 40718253
                accid: 1
                account_currency: SEK
                account_sum: { value: 1000000, currency: SEK }
                full_marketvalue: { value: 30508.87, currency: SEK }
                own_capital: { value: 1030508.87, currency: SEK }
                own_capital_morning: { value: 1030508.87, currency: SEK }
                equity: { value: 1030508.87, currency: SEK }
                trading_power: { value: 2000000, currency: SEK }
                account_credit: { value: 0, currency: SEK }
                buy_orders_value: { value: 0, currency: SEK }
                collateral: { value: 0, currency: SEK }
                forward_sum: { value: 0, currency: SEK }
                future_sum: { value: 0, currency: SEK }
                interest: { value: 0, currency: SEK }
                loan_limit: { value: 0, currency: SEK }
                pawn_value: { value: 0, currency: SEK }
                unrealized_future_profit_loss: { value: 0, currency: SEK }
                reserved:
                  corporate_actions: { value: 0, currency: SEK }
                  fund_orders: { value: 0, currency: SEK }
                  monthly_savings_exchange_traded: { value: 0, currency: SEK }
                  other: { value: 0, currency: SEK }
                  total: { value: 0, currency: SEK }
        "403": { description: Not allowed }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accid}/info:
    get:
      operationId: getAccountInfo
      summary: Balances and buying power
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: accid
          in: path
          required: true
          schema: { type: array, items: { type: integer, format: int64 } }
          example: [1]
        - { name: include_interest_rate, in: query, schema: { type: boolean } }
        - { name: include_short_pos_margin, in: query, schema: { type: boolean } }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/AccountInfo" } }
              example:
                - accno: 40718253
                  accid: 1
                  account_currency: SEK
                  account_sum: { value: 1000000, currency: SEK }
                  full_marketvalue: { value: 30508.87, currency: SEK }
                  own_capital: { value: 1030508.87, currency: SEK }
                  own_capital_morning: { value: 1030508.87, currency: SEK }
                  equity: { value: 1030508.87, currency: SEK }
                  trading_power: { value: 2000000, currency: SEK }
                  account_credit: { value: 0, currency: SEK }
                  buy_orders_value: { value: 0, currency: SEK }
                  collateral: { value: 0, currency: SEK }
                  forward_sum: { value: 0, currency: SEK }
                  future_sum: { value: 0, currency: SEK }
                  interest: { value: 0, currency: SEK }
                  loan_limit: { value: 0, currency: SEK }
                  pawn_value: { value: 0, currency: SEK }
                  unrealized_future_profit_loss: { value: 0, currency: SEK }
                  reserved:
                    corporate_actions: { value: 0, currency: SEK }
                    fund_orders: { value: 0, currency: SEK }
                    monthly_savings_exchange_traded: { value: 0, currency: SEK }
                    other: { value: 0, currency: SEK }
                    total: { value: 0, currency: SEK }
        "403": { description: Not allowed }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accid}/ledgers:
    get:
      operationId: getLedgers
      summary: Cash by currency
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - { name: accid, in: path, required: true, schema: { type: integer, format: int64 }, example: 1 }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { $ref: "#/components/schemas/LedgerInformation" }
              example:
                total: { value: 1000000, currency: SEK }
                total_acc_int_cred: { value: 0, currency: SEK }
                total_acc_int_deb: { value: 0, currency: SEK }
                ledgers:
                  - currency: SEK
                    account_sum: { value: 1000000, currency: SEK }
                    account_sum_acc: { value: 1000000, currency: SEK }
                    exchange_rate: { value: 1, currency: SEK }
                    acc_int_cred: { value: 0, currency: SEK }
                    acc_int_deb: { value: 0, currency: SEK }
        "204": { description: Nothing to list }
        "403": { description: Not allowed }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accid}/orders:
    post:
      operationId: placeOrder
      summary: "Enter an order; a refusal can come with HTTP 200"
      x-effect: write
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - { name: accid, in: path, required: true, schema: { type: integer, format: int64 }, example: 1 }
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/OrderForm" }
            example:
              market_id: 11
              identifier: "4401"
              side: BUY
              volume: 20
              price: "255.4"
              currency: SEK
              order_type: LIMIT
              reference: rebalance-7
              activation_condition: MANUAL
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OrderReply" }
              example: { order_id: 410000001, result_code: OK, order_state: LOCAL, action_state: INS_STOP }
        "403": { description: Not allowed }
        default: { $ref: "#/components/responses/Failure" }
    get:
      operationId: listOrders
      summary: "Working orders and, with deleted, those that ended today"
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: accid
          in: path
          required: true
          schema: { type: array, items: { type: integer, format: int64 } }
          example: [1]
        - { name: deleted, in: query, schema: { type: boolean, default: false } }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Order" } }
              example:
                - accno: 40718253
                  accid: 1
                  order_state: ON_MARKET
                  action_state: MOD_CONF
                  order_id: 410000001
                  reference: rebalance-7
                  tradable: { market_id: 11, identifier: "4401" }
                  side: BUY
                  order_type: LIMIT
                  price: { value: 256, currency: SEK }
                  price_condition: LIMIT
                  volume: 20
                  traded_volume: 0
                  volume_condition: NORMAL
                  validity: { type: DAY }
                  activation_condition: { type: MANUAL }
                  modified: 1797733101203
        "204": { description: Nothing to list }
        "403": { description: Not allowed }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accid}/orders/{order_id}:
    put:
      operationId: modifyOrder
      summary: Change the price or the volume of an order
      x-effect: write
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - { name: accid, in: path, required: true, schema: { type: integer, format: int64 }, example: 1 }
        - { name: order_id, in: path, required: true, schema: { type: integer, format: int64 }, example: 410000001 }
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/OrderChangeForm" }
            example: { price: "256", currency: SEK }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OrderReply" }
              example: { order_id: 410000001, result_code: OK, order_state: LOCAL, action_state: INS_STOP }
        "403": { description: Not allowed }
        default: { $ref: "#/components/responses/Failure" }
    delete:
      operationId: cancelOrder
      summary: Cancel one order
      x-effect: write
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - { name: accid, in: path, required: true, schema: { type: integer, format: int64 }, example: 1 }
        - { name: order_id, in: path, required: true, schema: { type: integer, format: int64 }, example: 410000001 }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OrderReply" }
              example: { order_id: 410000001, result_code: OK, order_state: DELETED, action_state: DEL_CONF }
        "403": { description: Not allowed }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accid}/orders/{order_id}/activate:
    put:
      operationId: activateOrders
      summary: Send parked orders to the market
      x-effect: write
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - { name: accid, in: path, required: true, schema: { type: integer, format: int64 }, example: 1 }
        - name: order_id
          in: path
          required: true
          schema: { type: array, items: { type: integer, format: int64 } }
          example: [410000001]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/OrderReply" } }
              example: [{ order_id: 410000001, result_code: OK, order_state: ON_MARKET, action_state: MOD_CONF }]
        "403": { description: Not allowed }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accid}/positions:
    get:
      operationId: listPositions
      summary: Holdings
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: accid
          in: path
          required: true
          schema: { type: array, items: { type: integer, format: int64 } }
          example: [1]
        - { name: include_instrument_loans, in: query, schema: { type: boolean, default: false } }
        - { name: include_intraday_limit, in: query, schema: { type: boolean, default: false } }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Position" } }
              example:
                - accno: 40718253
                  accid: 1
                  instrument:
                    instrument_id: 700001
                    symbol: VOLV B
                    name: Volvo B
                    currency: SEK
                    instrument_type: ESH
                    instrument_group_type: EQUITY
                    isin_code: XX0000700001
                    multiplier: 1
                    tradables:
                      - market_id: 11
                        identifier: "4401"
                        mic: XSTO
                        lot_size: 1
                        tick_size_id: 1
                        price_unit: SEK
                        display_order: 0
                  qty: 113
                  acq_price: { value: 250.87, currency: SEK }
                  acq_price_acc: { value: 250.87, currency: SEK }
                  market_value: { value: 30508.87, currency: SEK }
                  market_value_acc: { value: 30508.87, currency: SEK }
                  morning_price: { value: 270, currency: SEK }
                  pawn_percent: 70
                  margin_percent: 130
        "204": { description: Nothing to list }
        "403": { description: Not allowed }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accid}/returns/transactions/today:
    get:
      operationId: getTransactionsToday
      summary: "The sum of today's transfers"
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - { name: accid, in: path, required: true, schema: { type: integer, format: int64 }, example: 1 }
        - { name: include_credit_account, in: query, schema: { type: boolean, default: true } }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/AccountTransactionsToday" } }
              example: [{ transactions: { value: 0, currency: SEK } }]
        "204": { description: Nothing to list }
        "403": { description: Not allowed }
        default: { $ref: "#/components/responses/Failure" }
  /accounts/{accid}/trades:
    get:
      operationId: listTrades
      summary: "The account's fills of today and up to seven days before"
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: accid
          in: path
          required: true
          schema: { type: array, items: { type: integer, format: int64 } }
          example: [1]
        - { name: days, in: query, schema: { type: integer, format: int64, minimum: 0, maximum: 7, default: 0 } }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Trade" } }
              example:
                - accno: 40718253
                  accid: 1
                  order_id: 410000002
                  trade_id: "500001"
                  tradable: { market_id: 11, identifier: "4401" }
                  side: BUY
                  price: { value: 270, currency: SEK }
                  volume: 20
                  tradetime: 1797733101203
        "204": { description: Nothing to list }
        "403": { description: Not allowed }
        default: { $ref: "#/components/responses/Failure" }
  /countries:
    get:
      operationId: listCountries
      summary: All countries
      x-effect: read
      x-rate-limit: [all]
      parameters: [{ $ref: "#/components/parameters/Language" }]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Country" } }
              example: [{ country: SE, name: Sweden }]
        default: { $ref: "#/components/responses/Failure" }
  /countries/{country}:
    get:
      operationId: getCountries
      summary: Countries by code
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: country
          in: path
          required: true
          schema: { type: array, items: { type: string } }
          example: [SE]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Country" } }
              example: [{ country: SE, name: Sweden }]
        "204": { description: Nothing to list }
        default: { $ref: "#/components/responses/Failure" }
  /instrument_search/attributes:
    get:
      operationId: listSearchAttributes
      summary: "What the instrument lists can filter, sort and return"
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - { name: apply_filters, in: query, schema: { type: string } }
        - name: attribute_group
          in: query
          schema:
            type: array
            items:
              type: string
              enum:
                [
                  EXCHANGE_INFO,
                  HISTORICAL_RETURN_INFO,
                  INSTRUMENT_INFO,
                  KEY_RATIOS_INFO,
                  PRICE_INFO,
                  MARKET_INFO,
                  OPTION_INFO,
                  UNDERLYING_INFO,
                  FUND_INFO,
                  PRICE_KO_INFO,
                  DERIVATIVE_INFO,
                  ETP_INFO,
                  KO_INFO,
                  CERTIFICATES_INFO,
                  STATISTICAL_INFO,
                  COMPANY_INFO,
                  STATUS_INFO,
                ]
        - name: entity_type
          in: query
          schema:
            type: string
            enum:
              [
                STOCKLIST,
                OPTIONLIST,
                FUTUREFORWARDLIST,
                BULLBEARLIST,
                MINIFUTURELIST,
                UNLIMITEDTURBOLIST,
                WARRANTLIST,
                ASSET,
                FUNDLIST,
                DANISHINVESTFUNDLIST,
                ETFLIST,
              ]
        - { name: expand, in: query, schema: { type: array, items: { type: string } } }
        - { name: minmax, in: query, schema: { type: array, items: { type: string } } }
        - { name: only_filterable, in: query, schema: { type: boolean, default: false } }
        - { name: only_returnable, in: query, schema: { type: boolean, default: false } }
        - { name: only_sortable, in: query, schema: { type: boolean, default: false } }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AttributeResults" }
              example:
                attributes: [{ id: name, name: Name, filterable: false, returnable: true, sortable: true }]
                attributes_count: 1
        default: { $ref: "#/components/responses/Failure" }
  /instrument_search/query/bullbearlist:
    get:
      operationId: searchBullBears
      summary: One page of bull and bear certificates
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - { name: apply_filters, in: query, schema: { type: string } }
        - { name: free_text_search, in: query, schema: { type: string } }
        - { name: limit, in: query, schema: { type: integer, default: 50 } }
        - { name: offset, in: query, schema: { type: integer, default: 0 } }
        - { name: sort_attribute, in: query, schema: { type: string, default: name } }
        - { name: sort_order, in: query, schema: { type: string, enum: [asc, desc], default: asc } }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { $ref: "#/components/schemas/BullBearListResults" }
              example:
                results:
                  - instrument_info:
                      instrument_id: 700201
                      name: BULL VOLV X3
                      symbol: BULL VOLV X3
                      currency: SEK
                    etp_info: { market_view: U, underlying_instrument_id: 700001 }
                    certificate_info: { static_leverage: 3 }
                rows: 1
                total_hits: 1
        "204": { description: Nothing to list }
        default: { $ref: "#/components/responses/Failure" }
  /instrument_search/query/minifuturelist:
    get:
      operationId: searchMiniFutures
      summary: One page of mini futures
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - { name: apply_filters, in: query, schema: { type: string } }
        - { name: free_text_search, in: query, schema: { type: string } }
        - { name: limit, in: query, schema: { type: integer, default: 50 } }
        - { name: offset, in: query, schema: { type: integer, default: 0 } }
        - { name: sort_attribute, in: query, schema: { type: string } }
        - { name: sort_order, in: query, schema: { type: string, enum: [asc, desc] } }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { $ref: "#/components/schemas/MinifutureListResults" }
              example:
                results:
                  - instrument_info:
                      instrument_id: 700202
                      name: MINI L VOLV 12
                      symbol: MINI L VOLV 12
                      currency: SEK
                    etp_info: { market_view: U, underlying_instrument_id: 700001 }
                    ko_info: { financial_level: 212, stop_loss: 221 }
                rows: 1
                total_hits: 1
        default: { $ref: "#/components/responses/Failure" }
  /instrument_search/query/optionlist/pairs:
    get:
      operationId: listOptionPairs
      summary: "Calls and puts of one expiry, paired by strike"
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - { name: currency, in: query, required: true, schema: { type: string }, example: SEK }
        - name: expire_date
          in: query
          required: true
          schema: { type: integer, format: int64 }
          example: 1798156800000
        - { name: underlying_symbol, in: query, required: true, schema: { type: string }, example: VOLV B }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OptionListResults" }
              example:
                results:
                  - strike_price: 250
                    call_option:
                      instrument_info:
                        instrument_id: 700009
                        symbol: VOLV B261225C00250000
                        name: VOLV B 2026-12-25 250 call
                        currency: SEK
                        instrument_type: OPT
                        instrument_group_type: DERIVATIVES
                        isin: XX0000700009
                        is_tradable: true
                      market_info: { market_id: 11, identifier: "4409" }
                      price_info:
                        bid: { price: 22.36, decimals: 2 }
                        ask: { price: 22.38, decimals: 2 }
                        last: { price: 22.37, decimals: 2 }
                        close: { price: 22.47, decimals: 2 }
                        turnover_volume: 2185400
                        tick_timestamp: 1797733101203
                        realtime: true
                    put_option:
                      instrument_info:
                        instrument_id: 700010
                        symbol: VOLV B261225P00250000
                        name: VOLV B 2026-12-25 250 put
                        currency: SEK
                        instrument_type: OPT
                        instrument_group_type: DERIVATIVES
                        isin: XX0000700010
                        is_tradable: true
                      market_info: { market_id: 11, identifier: "4410" }
                      price_info:
                        bid: { price: 2.4, decimals: 2 }
                        ask: { price: 2.42, decimals: 2 }
                        last: { price: 2.41, decimals: 2 }
                        close: { price: 2.53, decimals: 2 }
                        turnover_volume: 2683000
                        tick_timestamp: 1797733101203
                        realtime: true
                rows: 9
                total_hits: 9
        default: { $ref: "#/components/responses/Failure" }
  /instrument_search/query/stocklist:
    get:
      operationId: searchStocks
      summary: "One page of stocks, which can hold up to twice the limit"
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - { name: apply_filters, in: query, schema: { type: string } }
        - name: attribute_groups
          in: query
          schema:
            type: array
            items:
              type: string
              enum:
                [
                  DOCUMENT_INFO,
                  EXCHANGE_INFO,
                  HISTORICAL_RETURN_INFO,
                  INSTRUMENT_INFO,
                  KEY_RATIOS_INFO,
                  PRICE_INFO,
                  MARKET_INFO,
                  COMPANY_INFO,
                  STATISTICAL_INFO,
                ]
        - { name: attributes, in: query, schema: { type: array, items: { type: string } } }
        - { name: free_text_search, in: query, schema: { type: string } }
        - { name: limit, in: query, schema: { type: integer, default: 50 } }
        - { name: offset, in: query, schema: { type: integer, default: 0 } }
        - { name: sort_attribute, in: query, schema: { type: string, default: name } }
        - { name: sort_order, in: query, schema: { type: string, enum: [asc, desc], default: asc } }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { $ref: "#/components/schemas/StocklistResults" }
              example:
                results:
                  - instrument_info:
                      instrument_id: 700001
                      symbol: VOLV B
                      name: Volvo B
                      currency: SEK
                      instrument_type: ESH
                      instrument_group_type: EQUITY
                      isin: XX0000700001
                      is_tradable: true
                    market_info: { market_id: 11, identifier: "4401" }
                    price_info:
                      bid: { price: 269.98, decimals: 2 }
                      ask: { price: 270, decimals: 2 }
                      last: { price: 269.99, decimals: 2 }
                      close: { price: 270.15, decimals: 2 }
                      turnover_volume: 3618000
                      tick_timestamp: 1797733101203
                      realtime: true
                rows: 1
                total_hits: 1
        default: { $ref: "#/components/responses/Failure" }
  /instrument_search/query/unlimitedturbolist:
    get:
      operationId: searchUnlimitedTurbos
      summary: One page of unlimited turbos
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - { name: apply_filters, in: query, schema: { type: string } }
        - { name: free_text_search, in: query, schema: { type: string } }
        - { name: limit, in: query, schema: { type: integer, default: 50 } }
        - { name: offset, in: query, schema: { type: integer, default: 0 } }
        - { name: sort_attribute, in: query, schema: { type: string } }
        - { name: sort_order, in: query, schema: { type: string, enum: [asc, desc] } }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { $ref: "#/components/schemas/UnlimitedTurboListResults" }
              example:
                results:
                  - instrument_info:
                      instrument_id: 700203
                      name: TURBO L VOLV 8
                      symbol: TURBO L VOLV 8
                      currency: SEK
                    etp_info: { market_view: U, underlying_instrument_id: 700001 }
                    ko_info: { financial_level: 236, stop_loss: 236 }
                rows: 1
                total_hits: 1
        default: { $ref: "#/components/responses/Failure" }
  /instruments/lookup/{lookup_type}/{lookup}:
    get:
      operationId: lookUpInstruments
      summary: "Instruments by market:identifier or by isin:currency:market"
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: lookup
          in: path
          required: true
          schema: { type: array, items: { type: string } }
          example: ["11:4401"]
        - name: lookup_type
          in: path
          required: true
          schema: { type: string, enum: [market_id_identifier, isin_code_currency_market_id] }
          example: market_id_identifier
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Instrument" } }
              example:
                - instrument_id: 700001
                  symbol: VOLV B
                  name: Volvo B
                  currency: SEK
                  instrument_type: ESH
                  instrument_group_type: EQUITY
                  isin_code: XX0000700001
                  multiplier: 1
                  tradables:
                    - market_id: 11
                      identifier: "4401"
                      mic: XSTO
                      lot_size: 1
                      tick_size_id: 1
                      price_unit: SEK
                      display_order: 0
        "204": { description: Nothing to list }
        default: { $ref: "#/components/responses/Failure" }
  /instruments/types:
    get:
      operationId: listInstrumentTypes
      summary: All instrument types
      x-effect: read
      x-rate-limit: [all]
      parameters: [{ $ref: "#/components/parameters/Language" }]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/InstrumentType" } }
              example: [{ instrument_type: ESH, name: Share }]
        default: { $ref: "#/components/responses/Failure" }
  /instruments/types/{instrument_type}:
    get:
      operationId: getInstrumentTypes
      summary: Instrument types by code
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: instrument_type
          in: path
          required: true
          schema: { type: array, items: { type: string } }
          example: [ESH]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/InstrumentType" } }
              example: [{ instrument_type: ESH, name: Share }]
        "204": { description: Nothing to list }
        default: { $ref: "#/components/responses/Failure" }
  /instruments/underlyings/{derivative_type}/{currency}:
    get:
      operationId: listUnderlyings
      summary: Instruments that have derivatives of a kind
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - { name: currency, in: path, required: true, schema: { type: string }, example: SEK }
        - name: derivative_type
          in: path
          required: true
          schema: { type: string, enum: [leverage, option_pair] }
          example: option_pair
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Instrument" } }
              example:
                - instrument_id: 700001
                  symbol: VOLV B
                  name: Volvo B
                  currency: SEK
                  instrument_type: ESH
                  instrument_group_type: EQUITY
                  isin_code: XX0000700001
                  multiplier: 1
                  tradables:
                    - market_id: 11
                      identifier: "4401"
                      mic: XSTO
                      lot_size: 1
                      tick_size_id: 1
                      price_unit: SEK
                      display_order: 0
        "204": { description: Nothing to list }
        default: { $ref: "#/components/responses/Failure" }
  /instruments/validation/suitability/{instrument_id}:
    get:
      operationId: getInstrumentSuitability
      summary: Whether the user may trade these instruments
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: instrument_id
          in: path
          required: true
          schema: { type: array, items: { type: integer, format: int64 } }
          example: [700001]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/InstrumentEligibility" } }
              example: [{ instrument_id: 700001, eligible: true }]
        "204": { description: Nothing to list }
        "403": { description: Not allowed }
        default: { $ref: "#/components/responses/Failure" }
  /instruments/{instrument_id}:
    get:
      operationId: getInstruments
      summary: Instruments by id
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: instrument_id
          in: path
          required: true
          schema: { type: array, items: { type: integer, format: int64 } }
          example: [700001]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Instrument" } }
              example:
                - instrument_id: 700001
                  symbol: VOLV B
                  name: Volvo B
                  currency: SEK
                  instrument_type: ESH
                  instrument_group_type: EQUITY
                  isin_code: XX0000700001
                  multiplier: 1
                  tradables:
                    - market_id: 11
                      identifier: "4401"
                      mic: XSTO
                      lot_size: 1
                      tick_size_id: 1
                      price_unit: SEK
                      display_order: 0
        "204": { description: Nothing to list }
        default: { $ref: "#/components/responses/Failure" }
  /instruments/{instrument_id}/leverages:
    get:
      operationId: listLeverages
      summary: Leveraged products on an instrument
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: instrument_id
          in: path
          required: true
          schema: { type: integer, format: int64 }
          example: 700001
        - { name: currency, in: query, schema: { type: string } }
        - { name: expiration_date, in: query, schema: { type: string, format: date } }
        - { name: instrument_group_type, in: query, schema: { type: string } }
        - { name: instrument_type, in: query, schema: { type: string } }
        - { name: issuer_id, in: query, schema: { type: integer, format: int64 } }
        - { name: market_view, in: query, schema: { type: string, enum: [D, U] } }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Instrument" } }
              example:
                - instrument_id: 700201
                  name: BULL VOLV X3
                  symbol: BULL VOLV X3
                  currency: SEK
                  instrument_type: WNT
                  market_view: U
        "204": { description: Nothing to list }
        default: { $ref: "#/components/responses/Failure" }
  /instruments/{instrument_id}/leverages/filters:
    get:
      operationId: getLeverageFilters
      summary: "The filter values that an instrument's leveraged products have"
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: instrument_id
          in: path
          required: true
          schema: { type: integer, format: int64 }
          example: 700001
        - { name: currency, in: query, schema: { type: string } }
        - { name: expiration_date, in: query, schema: { type: string, format: date } }
        - { name: instrument_group_type, in: query, schema: { type: string } }
        - { name: instrument_type, in: query, schema: { type: string } }
        - { name: issuer_id, in: query, schema: { type: integer, format: int64 } }
        - { name: market_view, in: query, schema: { type: string, enum: [D, U] } }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { $ref: "#/components/schemas/LeverageFilter" }
              example:
                currencies: []
                expiration_dates: []
                instrument_group_types: []
                instrument_types: []
                market_view: []
                issuers: []
                no_of_instruments: 0
        default: { $ref: "#/components/responses/Failure" }
  /instruments/{instrument_id}/trades:
    get:
      operationId: listInstrumentTrades
      summary: "The market's latest trades, by instrument"
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: instrument_id
          in: path
          required: true
          schema: { type: array, items: { type: integer, format: int64 } }
          example: [700001]
        - { name: count, in: query, schema: { type: string, pattern: "^(\\d+|all)$" } }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/InstrumentPublicTrades" } }
              example:
                - instrument_id: 700001
                  trades:
                    - market_id: 11
                      price: 269.99
                      volume: 500
                      trade_id: "3618000"
                      trade_timestamp: 1797733101203
                      tick_timestamp: 1797733101203
        "204": { description: Nothing to list }
        default: { $ref: "#/components/responses/Failure" }
  /login:
    put:
      operationId: touchSession
      summary: Restart the idle time of the session
      x-effect: session
      x-rate-limit: [all]
      parameters: [{ $ref: "#/components/parameters/Language" }]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { $ref: "#/components/schemas/LoggedInStatus" }
              example: { logged_in: true }
        default: { $ref: "#/components/responses/Failure" }
    delete:
      operationId: logOut
      summary: End the session
      x-effect: session
      x-rate-limit: [all]
      parameters: [{ $ref: "#/components/parameters/Language" }]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { $ref: "#/components/schemas/LoggedInStatus" }
              example: { logged_in: false }
        default: { $ref: "#/components/responses/Failure" }
  /login/start:
    post:
      operationId: startLogin
      summary: "Get a challenge, which is good for 30 seconds"
      x-effect: session
      x-rate-limit: [all]
      security: []
      parameters: [{ $ref: "#/components/parameters/Language" }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ApiKeyStartLoginRequest" }
            example: { api_key: example-api-key }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ChallengeResponse" }
              example: { challenge: "3b0c8a52-6d1e-4f7a-9c44-0e5d2b7a61f8" }
        default: { $ref: "#/components/responses/Failure" }
  /login/verify:
    post:
      operationId: verifyLogin
      summary: Exchange the signed challenge for a session
      x-effect: session
      x-rate-limit: [all]
      security: []
      parameters: [{ $ref: "#/components/parameters/Language" }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ApiKeyVerifyLoginRequest" }
            example: { api_key: example-api-key, service: NEXTAPI, signature: "ZXhhbXBsZQ==" }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ApiKeyLoginResponse" }
              example:
                session_key: example-session
                expires_in: 1800
                public_feed: { hostname: public.feed.example, port: 443, encrypted: true }
                private_feed: { hostname: private.feed.example, port: 443, encrypted: true }
        default: { $ref: "#/components/responses/Failure" }
  /main_search:
    get:
      operationId: search
      summary: "Search the whole site; each group of results is paged by itself"
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: instrument_group
          in: query
          schema:
            type: array
            items: { type: string, enum: [EQUITY, PINV, FUND, ETF, ETC, WARRANT, DERIVATIVES, INDICATOR, OTHER] }
        - { name: limit, in: query, schema: { type: integer, default: 5 } }
        - { name: offset, in: query, schema: { type: integer, default: 0 } }
        - { name: query, in: query, required: true, schema: { type: string }, example: Volvo }
        - name: search_space
          in: query
          schema:
            type: string
            enum:
              [ALL, INSTRUMENTS, NEWS, CMS, BLOG, INSTRUMENTS_NEWS, INSTRUMENTS_CMS, NEWS_CMS, NEWS_BLOG, NEWS_BLOG_CMS]
            default: ALL
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/MainSearchResponse" } }
              example:
                - display_group_type: EQUITY
                  display_group_description: Shares
                  results:
                    - instrument_id: 700001
                      display_name: Volvo B
                      display_symbol: VOLV B
                      currency: SEK
                      market_info: { market_id: 11, identifier: "4401" }
                      last_price: { price: 269.99, decimals: 2 }
                  limit: 5
                  offset: 0
                  total: 1
        "204": { description: Nothing to list }
        "404": { description: Not found }
        default: { $ref: "#/components/responses/Failure" }
  /markets:
    get:
      operationId: listMarkets
      summary: All markets
      x-effect: read
      x-rate-limit: [all]
      parameters: [{ $ref: "#/components/parameters/Language" }]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Market" } }
              example: [{ market_id: 11, name: Stockholm, country: SE }]
        default: { $ref: "#/components/responses/Failure" }
  /markets/{market_id}:
    get:
      operationId: getMarkets
      summary: Markets by id
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: market_id
          in: path
          required: true
          schema: { type: array, items: { type: integer, format: int64 } }
          example: [11]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Market" } }
              example: [{ market_id: 11, name: Stockholm, country: SE }]
        "204": { description: Nothing to list }
        default: { $ref: "#/components/responses/Failure" }
  /news:
    get:
      operationId: listNews
      summary: Always an empty list
      deprecated: true
      x-effect: read
      x-rate-limit: [all]
      parameters: [{ $ref: "#/components/parameters/Language" }]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/NewsArticle" } }
              example: []
        default: { $ref: "#/components/responses/Failure" }
  /news/{item_id}:
    get:
      operationId: getNews
      summary: Articles by id
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: item_id
          in: path
          required: true
          schema: { type: array, items: { type: integer, format: int64 } }
          example: [1]
        - { name: body_format, in: query, schema: { type: string, enum: [plain, markdown] } }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/NewsArticle" } }
              example:
                - news_id: 1
                  source_id: 1
                  headline: The simulated market has opened
                  lang: en
                  timestamp: 1797733101203
                  type: NEWS
                  news_type: NEWS
                  version: 1
                  markdown_format: false
                  body: The simulated market has opened
        "204": { description: Nothing to list }
        default: { $ref: "#/components/responses/Failure" }
  /news_sources:
    get:
      operationId: listNewsSources
      summary: The news sources that the user may read
      x-effect: read
      x-rate-limit: [all]
      parameters: [{ $ref: "#/components/parameters/Language" }]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/NewsSource" } }
              example: [{ source_id: 1, name: Simulated Wire, level: REALTIME }]
        default: { $ref: "#/components/responses/Failure" }
  /tick_sizes:
    get:
      operationId: listTickSizes
      summary: All tick size tables
      x-effect: read
      x-rate-limit: [all]
      parameters: [{ $ref: "#/components/parameters/Language" }]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/TicksizeTable" } }
              example: [{ tick_size_id: 1, ticks: [{ decimals: 2, from_price: 0, to_price: 999999, tick: 0.01 }] }]
        default: { $ref: "#/components/responses/Failure" }
  /tick_sizes/{tick_size_id}:
    get:
      operationId: getTickSizes
      summary: Tick size tables by id
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: tick_size_id
          in: path
          required: true
          schema: { type: array, items: { type: integer, format: int64 } }
          example: [1]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/TicksizeTable" } }
              example: [{ tick_size_id: 1, ticks: [{ decimals: 2, from_price: 0, to_price: 999999, tick: 0.01 }] }]
        "204": { description: Nothing to list }
        default: { $ref: "#/components/responses/Failure" }
  /tradables/info/{tradables}:
    get:
      operationId: getTradableInfo
      summary: "Trading calendar and order types, by market:identifier"
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: tradables
          in: path
          required: true
          schema: { type: array, items: { type: string } }
          example: ["11:4401"]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/TradableInfo" } }
              example:
                - market_id: 11
                  identifier: "4401"
                  iceberg: true
                  calendar: [{ date: "2026-12-20", open: 1797753600000, close: 1797784200000 }]
                  order_types: [{ type: LIMIT, name: LIMIT }]
        "204": { description: Nothing to list }
        default: { $ref: "#/components/responses/Failure" }
  /tradables/trades/{tradables}:
    get:
      operationId: listTradableTrades
      summary: "The market's latest trades, by market:identifier"
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: tradables
          in: path
          required: true
          schema: { type: array, items: { type: string } }
          example: ["11:4401"]
        - { name: count, in: query, schema: { type: string, pattern: "^(\\d+|all)$" } }
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/TradablePublicTrades" } }
              example:
                - market_id: 11
                  identifier: "4401"
                  trades:
                    - market_id: 11
                      price: 269.99
                      volume: 500
                      trade_id: "3618000"
                      trade_timestamp: 1797733101203
                      tick_timestamp: 1797733101203
        "204": { description: Nothing to list }
        default: { $ref: "#/components/responses/Failure" }
  /tradables/validation/suitability/{tradables}:
    get:
      operationId: getTradableSuitability
      summary: Whether the user may trade these listings
      x-effect: read
      x-rate-limit: [all]
      parameters:
        - { $ref: "#/components/parameters/Language" }
        - name: tradables
          in: path
          required: true
          schema: { type: array, items: { type: string } }
          example: ["11:4401"]
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/TradableEligibility" } }
              example: [{ market_id: 11, identifier: "4401", eligible: true }]
        "204": { description: Nothing to list }
        "403": { description: Not allowed }
        default: { $ref: "#/components/responses/Failure" }

x-messages:
  login:
    summary: "The first line on either feed; it is not acknowledged"
    direction: send
    schema:
      type: object
      required: [cmd, args]
      properties:
        cmd: { const: login }
        args:
          type: object
          required: [session_key]
          properties: { session_key: { type: string }, service: { type: string, enum: [NEXTAPI] } }
    examples: [{ cmd: login, args: { session_key: example-session, service: NEXTAPI } }]
  subscribe:
    summary: Start a topic of the public feed
    direction: send
    schema:
      type: object
      required: [cmd, args]
      properties: { cmd: { const: subscribe }, args: { $ref: "#/components/schemas/FeedTopic" } }
    examples:
      - { cmd: subscribe, args: { t: depth, m: 11, i: "4402" } }
      - { cmd: subscribe, args: { t: news, s: 7 } }
  unsubscribe:
    summary: End a topic of the public feed
    direction: send
    schema:
      type: object
      required: [cmd, args]
      properties: { cmd: { const: unsubscribe }, args: { $ref: "#/components/schemas/FeedTopic" } }
    examples: [{ cmd: unsubscribe, args: { t: depth, m: 11, i: "4402" } }]
  heartbeat:
    summary: Sent after five quiet seconds
    direction: receive
    schema:
      type: object
      required: [type, data]
      properties: { type: { const: heartbeat }, data: { type: object } }
    examples: [{ type: heartbeat, data: {} }]
  err:
    summary: "A refused command, which is echoed; unconfirmed"
    direction: receive
    schema:
      type: object
      required: [type, data]
      properties:
        type: { const: err }
        data:
          type: object
          properties:
            msg: { type: string }
            cmd:
              type: object
              properties: { cmd: { type: string }, args: { type: object, additionalProperties: true } }
    examples:
      - { type: err, data: { msg: No such listing, cmd: { cmd: subscribe, args: { t: price, m: 11, i: "4402" } } } }
  price:
    summary: "Whole at first, then only what changed; null clears a field"
    direction: receive
    schema:
      type: object
      required: [type, data]
      properties: { type: { const: price }, data: { $ref: "#/components/schemas/PriceTick" } }
    examples:
      - type: price
        data: { m: 11, i: "4402", bid: 271.3, ask: 271.5, last: 271.4, tick_timestamp: 1790000000000 }
      - { type: price, data: { m: 11, i: "4402", bid: null } }
  depth:
    summary: "Five levels a side, merged like prices; unconfirmed"
    direction: receive
    schema:
      type: object
      required: [type, data]
      properties: { type: { const: depth }, data: { $ref: "#/components/schemas/DepthTick" } }
    examples: [{ type: depth, data: { m: 11, i: "4402", bid1: 271.3, bid_volume1: 640, bid_orders1: 3 } }]
  trade:
    summary: "A trade in the market, on the public feed; unconfirmed"
    direction: receive
    schema:
      type: object
      required: [type, data]
      properties: { type: { const: trade }, data: { $ref: "#/components/schemas/TradeTick" } }
    examples:
      - type: trade
        data: { m: 11, i: "4402", price: 271.4, volume: 30, trade_id: K9041, trade_timestamp: 1790000000000 }
  trading_status:
    summary: "The state of an order book; the meanings of its codes are unconfirmed"
    direction: receive
    schema:
      type: object
      required: [type, data]
      properties: { type: { const: trading_status }, data: { $ref: "#/components/schemas/TradingStatusTick" } }
    examples: [{ type: trading_status, data: { m: 11, i: "4402", status: C, tick_timestamp: 1790000000000 } }]
  indicator:
    summary: "An index or a rate, merged like prices; unconfirmed"
    direction: receive
    schema:
      type: object
      required: [type, data]
      properties: { type: { const: indicator }, data: { $ref: "#/components/schemas/IndicatorTick" } }
    examples: [{ type: indicator, data: { m: SSE, i: OMXSPI, last: 1012.6 } }]
  news:
    summary: "A headline, always whole; unconfirmed"
    direction: receive
    schema:
      type: object
      required: [type, data]
      properties: { type: { const: news }, data: { $ref: "#/components/schemas/NewsTick" } }
    examples:
      - type: news
        data: { news_id: 5501, source_id: 7, headline: Truck orders rise, lang: en, timestamp: 1790000000000 }
  order:
    summary: "A change to an order, on the private feed"
    direction: receive
    schema:
      type: object
      required: [type, data]
      properties: { type: { const: order }, data: { $ref: "#/components/schemas/Order" } }
    examples:
      - type: order
        data:
          accno: 40718253
          accid: 2
          order_id: 88120044
          tradable: { market_id: 11, identifier: "4402" }
          side: SELL
          price: { value: 271.4, currency: SEK }
          volume: 30
          modified: 1790000000000
          order_type: LIMIT
          volume_condition: NORMAL
          validity: { type: DAY }
          order_state: ON_MARKET
          action_state: INS_CONF
  fill:
    summary: "A fill of an order, on the private feed; unconfirmed"
    direction: receive
    schema:
      type: object
      required: [type, data]
      properties: { type: { const: trade }, data: { $ref: "#/components/schemas/Trade" } }
    examples:
      - type: trade
        data:
          accno: 40718253
          accid: 2
          order_id: 88120044
          tradable: { market_id: 11, identifier: "4402" }
          side: SELL
          price: { value: 271.4, currency: SEK }
          volume: 30
          trade_id: K9041
          tradetime: 1790000000000

components:
  securitySchemes:
    session: { type: http, scheme: basic, description: The session key as both user and password }
  parameters:
    Language:
      name: Accept-Language
      in: header
      schema: { type: string, enum: [da, de, en, fi, nb, nn, "no", sv] }
  responses:
    Failure:
      description: "400: a bad parameter. 401: no live session. 429: wait ten seconds. 503: obey Retry-After"
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ErrorResponse" }
          example: { code: NEXT_INVALID_SESSION }
  schemas:
    Account:
      type: object
      required: [accno, alias, default, type]
      properties:
        accid: { type: integer, format: int64, description: Holds for one log-in only }
        accno: { type: integer, format: int64, description: Permanent }
        alias: { type: string }
        atyid: { type: integer }
        blocked_reason: { type: string }
        default: { type: boolean }
        is_blocked: { type: boolean }
        type: { type: string }
    AccountInfo:
      type: object
      required:
        [
          accno,
          account_credit,
          account_currency,
          account_sum,
          buy_orders_value,
          collateral,
          equity,
          forward_sum,
          full_marketvalue,
          future_sum,
          interest,
          loan_limit,
          own_capital,
          own_capital_morning,
          pawn_value,
          reserved,
          trading_power,
          unrealized_future_profit_loss,
        ]
      properties:
        accid: { type: integer, format: int64 }
        accno: { type: integer, format: int64 }
        account_credit: { $ref: "#/components/schemas/Amount" }
        account_currency: { type: string }
        account_sum: { $ref: "#/components/schemas/Amount" }
        bonus_cash: { $ref: "#/components/schemas/Amount" }
        buy_orders_value: { $ref: "#/components/schemas/Amount" }
        collateral: { $ref: "#/components/schemas/Amount" }
        credit_account_interest: { $ref: "#/components/schemas/Amount" }
        credit_account_sum: { $ref: "#/components/schemas/Amount" }
        equity: { $ref: "#/components/schemas/Amount" }
        forward_sum: { $ref: "#/components/schemas/Amount" }
        full_marketvalue: { $ref: "#/components/schemas/Amount" }
        future_sum: { $ref: "#/components/schemas/Amount" }
        interest: { $ref: "#/components/schemas/Amount" }
        intraday_credit: { $ref: "#/components/schemas/Amount" }
        loan_limit: { $ref: "#/components/schemas/Amount" }
        own_capital: { $ref: "#/components/schemas/Amount" }
        own_capital_morning: { $ref: "#/components/schemas/Amount" }
        pawn_value: { $ref: "#/components/schemas/Amount" }
        registration_date: { type: string, format: date }
        reserved: { $ref: "#/components/schemas/Reserved" }
        short_positions_margin: { $ref: "#/components/schemas/Amount" }
        trading_power: { $ref: "#/components/schemas/Amount" }
        unrealized_future_profit_loss: { $ref: "#/components/schemas/Amount" }
    AccountTransactionsToday:
      type: object
      required: [transactions]
      properties: { transactions: { $ref: "#/components/schemas/Amount" } }
    ActionState:
      type: string
      enum:
        [
          INS_PEND,
          INS_CONF,
          INS_FAIL,
          INS_STOP,
          INS_WAIT,
          MOD_PEND,
          MOD_CONF,
          MOD_FAIL,
          MOD_PUSH,
          MOD_WAIT,
          DEL_PEND,
          DEL_CONF,
          DEL_FAIL,
          DEL_PUSH,
          DEL_WAIT,
        ]
    ActivationCondition:
      type: object
      required: [type]
      properties:
        trailing_value: { type: number }
        trigger_condition: { type: string, enum: ["<=", ">="] }
        trigger_value: { type: number }
        type: { type: string, enum: [NONE, MANUAL, STOP_ACTPRICE, STOP_ACTPRICE_PERC] }
    Amount:
      type: object
      required: [currency, value]
      properties: { currency: { type: string }, value: { type: number } }
    ApiKeyLoginResponse:
      type: object
      required: [expires_in, private_feed, public_feed, session_key]
      properties:
        expires_in:
          type: integer
          format: int64
          description: Seconds without a call after which the session ends
        private_feed: { $ref: "#/components/schemas/Feed" }
        public_feed: { $ref: "#/components/schemas/Feed" }
        session_key: { type: string }
    ApiKeyStartLoginRequest: { type: object, required: [api_key], properties: { api_key: { type: string } } }
    ApiKeyVerifyLoginRequest:
      type: object
      required: [api_key, service, signature]
      properties:
        api_key: { type: string }
        service: { type: string, enum: [NEXTAPI] }
        signature: { type: string }
    AttributeResult:
      type: object
      properties:
        filter_details: { $ref: "#/components/schemas/FilterDetails" }
        filterable: { type: boolean }
        id: { type: string }
        max: { type: number }
        min: { type: number }
        name: { type: string }
        returnable: { type: boolean }
        sortable: { type: boolean }
    AttributeResults:
      type: object
      required: [attributes_count]
      properties:
        attributes: { type: array, items: { $ref: "#/components/schemas/AttributeResult" } }
        attributes_count: { type: integer, format: int64 }
    BullBearEntity:
      type: object
      properties:
        certificate_info: { $ref: "#/components/schemas/CertificateInfo" }
        etp_info: { $ref: "#/components/schemas/EtpInfo" }
        exchange_info: { $ref: "#/components/schemas/ExchangeInfo" }
        instrument_info: { $ref: "#/components/schemas/InstrumentInfo" }
        market_info: { $ref: "#/components/schemas/MarketInfo" }
        price_info: { $ref: "#/components/schemas/PriceInfo" }
    BullBearListResults:
      type: object
      properties:
        results: { type: array, items: { $ref: "#/components/schemas/BullBearEntity" } }
        rows: { type: integer }
        total_hits: { type: integer, format: int64 }
        underlying_instrument_id: { type: integer, format: int64 }
    CalendarDay:
      type: object
      required: [close, date, open]
      properties:
        close: { type: integer, format: int64 }
        date: { type: string, format: date }
        open: { type: integer, format: int64 }
    CertificateInfo:
      type: object
      properties: { static_high_risk: { type: boolean }, static_leverage: { type: number } }
    ChallengeResponse: { type: object, required: [challenge], properties: { challenge: { type: string } } }
    CompanyInfo:
      type: object
      properties:
        dividend_amount: { type: number }
        dividend_bonus_frequency: { type: integer, format: int64 }
        dividend_currency: { type: string }
        dividend_date: { type: integer, format: int64 }
        dividend_frequency: { type: integer, format: int64 }
        excluding_date: { type: integer, format: int64 }
        general_meeting_date: { type: integer, format: int64 }
        report_date: { type: integer, format: int64 }
        report_description: { type: string }
        report_type: { type: string }
    Country:
      type: object
      required: [country, name]
      properties: { country: { type: string }, name: { type: string } }
    DepthTick:
      type: object
      required: [m, i]
      properties:
        m: { type: integer }
        i: { type: string }
        tick_timestamp: { type: [integer, "null"], format: int64 }
        bid1: { type: [number, "null"] }
        bid_volume1: { type: [number, "null"] }
        bid_orders1: { type: [number, "null"] }
        ask1: { type: [number, "null"] }
        ask_volume1: { type: [number, "null"] }
        ask_orders1: { type: [number, "null"] }
        bid2: { type: [number, "null"] }
        bid_volume2: { type: [number, "null"] }
        bid_orders2: { type: [number, "null"] }
        ask2: { type: [number, "null"] }
        ask_volume2: { type: [number, "null"] }
        ask_orders2: { type: [number, "null"] }
        bid3: { type: [number, "null"] }
        bid_volume3: { type: [number, "null"] }
        bid_orders3: { type: [number, "null"] }
        ask3: { type: [number, "null"] }
        ask_volume3: { type: [number, "null"] }
        ask_orders3: { type: [number, "null"] }
        bid4: { type: [number, "null"] }
        bid_volume4: { type: [number, "null"] }
        bid_orders4: { type: [number, "null"] }
        ask4: { type: [number, "null"] }
        ask_volume4: { type: [number, "null"] }
        ask_orders4: { type: [number, "null"] }
        bid5: { type: [number, "null"] }
        bid_volume5: { type: [number, "null"] }
        bid_orders5: { type: [number, "null"] }
        ask5: { type: [number, "null"] }
        ask_volume5: { type: [number, "null"] }
        ask_orders5: { type: [number, "null"] }
    DerivativeInfo:
      type: object
      properties:
        contract_multiplier: { type: integer }
        expire_date: { type: integer, format: int64 }
        start_date: { type: integer, format: int64 }
    DiffWithDecimals: { type: object, properties: { decimals: { type: integer }, diff: { type: number } } }
    ErrorResponse:
      type: object
      required: [code]
      properties: { code: { type: string }, message: { type: string } }
    EtpInfo:
      type: object
      properties:
        direction: { type: string }
        first_trading_date: { type: integer, format: int64 }
        market_view: { type: string }
        nordnet_markets: { type: boolean }
        underlying_instrument_id: { type: integer, format: int64 }
        underlying_name: { type: string }
    ExchangeInfo: { type: object, properties: { exchange_country: { type: string } } }
    Feed:
      type: object
      required: [encrypted, hostname, port]
      properties:
        encrypted: { type: boolean }
        hostname: { type: string }
        port: { type: integer, format: int64 }
    FeedTopic:
      anyOf:
        - type: object
          required: [t, m, i]
          properties:
            t: { type: string, enum: [price, depth, trade, trading_status] }
            m: { type: integer }
            i: { type: string }
        - type: object
          required: [t, m, i]
          properties: { t: { const: indicator }, m: { type: string }, i: { type: string } }
        - type: object
          required: [t, s]
          properties: { t: { const: news }, s: { type: integer }, delay: { type: boolean, deprecated: true } }
    FilterDetails:
      type: object
      properties:
        attribute: { type: string }
        parent_filters: { type: array, items: { type: string } }
        requires_expand: { type: boolean }
        values: { type: array, items: { $ref: "#/components/schemas/FilterVal" } }
    FilterVal:
      type: object
      properties: { count: { type: integer, format: int64 }, id: { type: string }, name: { type: string } }
    FormDecimal:
      description: Give text to send the digits exactly
      anyOf: [{ type: number }, { type: string, pattern: "^-?\\d+(\\.\\d+)?$" }]
    HistoricalReturnsInfo:
      type: object
      properties:
        realtime: { type: boolean }
        yield_10y: { type: number }
        yield_1m: { type: number }
        yield_1w: { type: number }
        yield_1y: { type: number }
        yield_3m: { type: number }
        yield_3y: { type: number }
        yield_5y: { type: number }
        yield_ytd: { type: number }
    IndicatorTick:
      type: object
      required: [m, i]
      properties:
        m: { type: string }
        i: { type: string }
        tick_timestamp: { type: [integer, "null"], format: int64 }
        last: { type: [number, "null"] }
        high: { type: [number, "null"] }
        low: { type: [number, "null"] }
        close: { type: [number, "null"] }
        delayed: { type: [number, boolean, "null"] }
    Instrument:
      type: object
      required: [currency, instrument_id, instrument_type, name, symbol]
      properties:
        asset_class: { type: string }
        brochure_url: { type: string }
        currency: { type: string }
        dividend_policy: { type: string }
        expiration_date: { type: string, format: date }
        instrument_group_type: { type: string }
        instrument_id: { type: integer, format: int64, description: "0 where it cannot be traded" }
        instrument_type: { type: string }
        isin_code: { type: string }
        key_information_documents: { $ref: "#/components/schemas/KeyInformationDocuments" }
        leverage_percentage: { type: number }
        margin_percentage: { type: number }
        market_view: { type: string }
        mifid2_category: { type: integer }
        multiplier: { type: number }
        name: { type: string }
        number_of_securities: { type: number }
        pawn_percentage: { type: number }
        price_type: { type: string }
        prospectus_url: { type: string }
        sector: { type: string }
        sector_group: { type: string }
        sfdr_article: { type: integer }
        strike_price: { type: number }
        symbol: { type: string }
        total_fee: { type: number }
        tradables: { type: array, items: { $ref: "#/components/schemas/Tradable" } }
        underlyings: { type: array, items: { $ref: "#/components/schemas/UnderlyingInfo" } }
    InstrumentEligibility:
      type: object
      required: [eligible, instrument_id]
      properties: { eligible: { type: boolean }, instrument_id: { type: integer } }
    InstrumentInfo:
      type: object
      properties:
        clearing_place: { type: string }
        currency: { type: string }
        display_name: { type: string }
        instrument_group_type: { type: string }
        instrument_id: { type: integer, format: int64 }
        instrument_pawn_percentage: { type: integer }
        instrument_type: { type: string }
        instrument_type_hierarchy: { type: string }
        is_monthly_saveable: { type: boolean }
        is_shortable: { type: boolean }
        is_tradable: { type: boolean }
        isin: { type: string }
        issuer_id: { type: integer, format: int64 }
        issuer_name: { type: string }
        long_name: { type: string }
        name: { type: string }
        price_unit: { type: string }
        symbol: { type: string }
    InstrumentPublicTrades:
      type: object
      required: [instrument_id, trades]
      properties:
        instrument_id: { type: integer }
        trades: { type: array, items: { $ref: "#/components/schemas/PublicTrade" } }
    InstrumentType:
      type: object
      required: [instrument_type, name]
      properties: { instrument_type: { type: string }, name: { type: string } }
    Issuer:
      type: object
      required: [issuer_id, name]
      properties: { issuer_id: { type: integer, format: int64 }, name: { type: string } }
    KeyInformationDocuments:
      type: object
      properties:
        url_for_combined: { type: string }
        url_for_long: { type: string }
        url_for_short: { type: string }
    KeyRatiosInfo:
      type: object
      properties:
        dividend_per_share: { type: number }
        dividend_yield: { type: number }
        eps: { type: number }
        pb: { type: number }
        pe: { type: number }
        ps: { type: number }
    KoCalcInfo:
      type: object
      properties:
        ko_calc_conversion_ratio: { type: number }
        ko_calc_underlying_currency: { type: string }
        ko_calc_underlying_identifier: { type: string }
        ko_calc_underlying_market_id: { type: integer, format: int64 }
    KoInfo: { type: object, properties: { financial_level: { type: number }, stop_loss: { type: number } } }
    Ledger:
      type: object
      required: [acc_int_cred, acc_int_deb, account_sum, account_sum_acc, currency, exchange_rate]
      properties:
        acc_int_cred: { $ref: "#/components/schemas/Amount" }
        acc_int_deb: { $ref: "#/components/schemas/Amount" }
        account_sum: { $ref: "#/components/schemas/Amount" }
        account_sum_acc: { $ref: "#/components/schemas/Amount" }
        currency: { type: string }
        exchange_rate: { $ref: "#/components/schemas/Amount" }
    LedgerInformation:
      type: object
      required: [ledgers, total, total_acc_int_cred, total_acc_int_deb]
      properties:
        ledgers: { type: array, items: { $ref: "#/components/schemas/Ledger" } }
        total: { $ref: "#/components/schemas/Amount" }
        total_acc_int_cred: { $ref: "#/components/schemas/Amount" }
        total_acc_int_deb: { $ref: "#/components/schemas/Amount" }
    LeverageFilter:
      type: object
      required:
        [
          currencies,
          expiration_dates,
          instrument_group_types,
          instrument_types,
          issuers,
          market_view,
          no_of_instruments,
        ]
      properties:
        currencies: { type: array, items: { type: string } }
        expiration_dates: { type: array, items: { type: string } }
        instrument_group_types: { type: array, items: { type: string } }
        instrument_types: { type: array, items: { type: string } }
        issuers: { type: array, items: { $ref: "#/components/schemas/Issuer" } }
        market_view: { type: array, items: { type: string } }
        no_of_instruments: { type: integer, format: int64 }
    LoggedInStatus: { type: object, required: [logged_in], properties: { logged_in: { type: boolean } } }
    MainSearchResponse:
      type: object
      required: [display_group_description, display_group_type, results]
      properties:
        display_group_description: { type: string }
        display_group_type: { type: string }
        limit: { type: integer }
        offset: { type: integer }
        results: { type: array, items: { $ref: "#/components/schemas/MainSearchResponseRow" } }
        total: { type: integer }
    MainSearchResponseRow:
      type: object
      required: [display_name]
      properties:
        agency: { type: string }
        agency_description: { type: string }
        avatar_uri: { type: string }
        close_price: { $ref: "#/components/schemas/PriceWithDecimals" }
        country: { type: string }
        currency: { type: string }
        diff_pct_one_day: { type: string }
        diff_pct_one_year: { type: string }
        display_name: { type: string }
        display_name_highlighted: { type: string }
        display_symbol: { type: string }
        entity_type: { type: string }
        etp_info: { $ref: "#/components/schemas/EtpInfo" }
        exchange_country: { type: string }
        external_news_id: { type: integer, format: int64 }
        indicator_identifier: { type: string }
        indicator_source: { type: string }
        instrument_group_type: { type: string }
        instrument_id: { type: integer, format: int64 }
        instrument_type: { type: string }
        is_cms: { type: boolean }
        is_external: { type: boolean }
        joined_at: { type: integer, format: int64 }
        ko_info: { $ref: "#/components/schemas/KoInfo" }
        language: { type: string }
        last_price: { $ref: "#/components/schemas/PriceWithDecimals" }
        last_price_title: { type: string }
        market_data_order_book_id: { type: string }
        market_info: { $ref: "#/components/schemas/MarketInfo" }
        news_id: { type: string }
        news_type: { type: string }
        news_type_description: { type: string }
        nnx_instrument_id: { type: string }
        price_ko_info: { $ref: "#/components/schemas/PriceKoInfo" }
        profile_id: { type: string }
        published_date_time: { type: integer, format: int64 }
        rating: { type: string }
        spread: { $ref: "#/components/schemas/PriceWithDecimals" }
        spread_pct: { type: number }
        status_info: { $ref: "#/components/schemas/StatusInfo" }
        tick_timestamp: { type: integer, format: int64 }
        trading_order_book_id: { type: string }
        turnover: { type: number }
        turnover_volume: { type: integer, format: int64 }
        uri: { type: string }
        username: { type: string }
        views: { type: integer }
        yield_1y: { type: string }
    Market:
      type: object
      required: [market_id, name]
      properties: { country: { type: string }, market_id: { type: integer, format: int64 }, name: { type: string } }
    MarketInfo:
      type: object
      properties:
        identifier: { type: string }
        market_id: { type: integer, format: int64 }
        market_sub_id: { type: integer, format: int64 }
        tick_size_id: { type: integer, format: int64 }
    MinifutureEntity:
      type: object
      properties:
        etp_info: { $ref: "#/components/schemas/EtpInfo" }
        exchange_info: { $ref: "#/components/schemas/ExchangeInfo" }
        instrument_info: { $ref: "#/components/schemas/InstrumentInfo" }
        ko_calc_info: { $ref: "#/components/schemas/KoCalcInfo" }
        ko_info: { $ref: "#/components/schemas/KoInfo" }
        market_info: { $ref: "#/components/schemas/MarketInfo" }
        price_info: { $ref: "#/components/schemas/PriceInfo" }
        price_ko_info: { $ref: "#/components/schemas/PriceKoInfo" }
    MinifutureListResults:
      type: object
      properties:
        results: { type: array, items: { $ref: "#/components/schemas/MinifutureEntity" } }
        rows: { type: integer }
        total_hits: { type: integer, format: int64 }
        underlying_instrument_id: { type: integer, format: int64 }
    NewsArticle:
      type: object
      required: [headline, lang, markdown_format, news_id, news_type, source_id, timestamp, type, version]
      properties:
        body: { type: string }
        byline: { type: string }
        headline: { type: string }
        instruments: { type: array, items: { type: integer } }
        isin_codes: { type: array, items: { type: string } }
        lang: { type: string }
        markdown_format: { type: boolean }
        markets: { type: array, items: { type: integer } }
        news_id: { type: integer, format: int64 }
        news_type: { type: string }
        sectors: { type: array, items: { type: string } }
        source_id: { type: integer, format: int64 }
        summary: { type: string }
        timestamp: { type: integer, format: int64 }
        type: { type: string }
        version: { type: integer, format: int64 }
    NewsSource:
      type: object
      required: [level, name, source_id]
      properties:
        countries: { type: array, items: { type: string } }
        level: { type: string, enum: [DELAYED, REALTIME, FLASH] }
        name: { type: string }
        source_id: { type: integer, format: int64 }
    NewsTick:
      type: object
      required: [news_id, source_id]
      properties:
        news_id: { type: integer, format: int64 }
        source_id: { type: integer, format: int64 }
        lang: { type: string }
        timestamp: { type: integer, format: int64 }
        headline: { type: string }
        type: { type: string }
        instruments: { type: [array, "null"], items: { type: integer, format: int64 } }
    OptionInfo:
      type: object
      properties:
        exercise_type: { type: string }
        risk_free_interest: { type: number }
        strike_price: { type: number }
        underlying_instrument_id: { type: integer, format: int64 }
        underlying_name: { type: string }
    OptionListResults:
      type: object
      required: [results, rows, total_hits]
      properties:
        results: { type: array, items: { $ref: "#/components/schemas/OptionlistPair" } }
        rows: { type: integer }
        total_hits: { type: integer, format: int64 }
    OptionlistEntity:
      type: object
      properties:
        derivative_info: { $ref: "#/components/schemas/DerivativeInfo" }
        exchange_info: { $ref: "#/components/schemas/ExchangeInfo" }
        instrument_info: { $ref: "#/components/schemas/InstrumentInfo" }
        market_info: { $ref: "#/components/schemas/MarketInfo" }
        option_info: { $ref: "#/components/schemas/OptionInfo" }
        price_info: { $ref: "#/components/schemas/PriceInfo" }
    OptionlistPair:
      type: object
      required: [call_option, put_option, strike_price]
      properties:
        call_option: { $ref: "#/components/schemas/OptionlistEntity" }
        put_option: { $ref: "#/components/schemas/OptionlistEntity" }
        strike_price: { type: number }
    Order:
      type: object
      required:
        [
          accno,
          action_state,
          modified,
          order_id,
          order_state,
          order_type,
          price,
          side,
          tradable,
          validity,
          volume,
          volume_condition,
        ]
      properties:
        accid: { type: integer, format: int64 }
        accno: { type: integer, format: int64 }
        action_state: { $ref: "#/components/schemas/ActionState" }
        activation_condition: { $ref: "#/components/schemas/ActivationCondition" }
        modified: { type: integer, format: int64 }
        open_volume: { type: number }
        order_id: { type: integer, format: int64 }
        order_state: { $ref: "#/components/schemas/OrderState" }
        order_type: { type: string }
        price: { $ref: "#/components/schemas/Amount" }
        price_condition: { type: string, enum: [LIMIT, AT_MARKET] }
        reference: { type: string }
        side: { type: string, enum: [BUY, SELL] }
        tradable: { $ref: "#/components/schemas/TradableId" }
        traded_volume: { type: number }
        validity: { $ref: "#/components/schemas/Validity" }
        volume: { type: number }
        volume_condition: { type: string, enum: [NORMAL, ALL_OR_NOTHING] }
      description: The private feed can leave out traded_volume and price_condition
    OrderChangeForm:
      type: object
      properties:
        currency: { type: string }
        open_volume: { type: integer, format: int64 }
        price: { $ref: "#/components/schemas/FormDecimal" }
        volume: { type: integer, format: int64 }
    OrderForm:
      type: object
      required: [market_id, side, volume]
      properties:
        activation_condition: { type: string, enum: [MANUAL, STOP_ACTPRICE, STOP_ACTPRICE_PERC, OCO_STOP_ACTPRICE] }
        currency: { type: string }
        extended_hours: { type: boolean }
        identifier: { type: string }
        market_id: { type: integer, format: int64 }
        open_volume: { type: integer, format: int64 }
        order_type:
          type: string
          enum: [FAK, FOK, NORMAL, LIMIT, STOP_LIMIT, STOP_TRAILING, OCO]
          default: NORMAL
        price: { $ref: "#/components/schemas/FormDecimal" }
        reference: { type: string }
        side: { type: string, enum: [BUY, SELL] }
        target_value: { $ref: "#/components/schemas/FormDecimal" }
        trigger_condition: { type: string, enum: ["<=", ">="] }
        trigger_value: { $ref: "#/components/schemas/FormDecimal" }
        valid_until: { type: string, format: date }
        volume: { type: integer, format: int64 }
    OrderReply:
      type: object
      required: [order_id, result_code]
      properties:
        action_state: { $ref: "#/components/schemas/ActionState" }
        message: { type: string }
        order_id: { type: integer, format: int64 }
        order_state: { $ref: "#/components/schemas/OrderState" }
        result_code: { type: string, description: Anything but OK is a refusal }
    OrderState: { type: string, enum: [LOCAL, ON_MARKET, LOCKED, DELETED] }
    OrderType:
      type: object
      required: [name, type]
      properties: { name: { type: string }, type: { type: string } }
    Position:
      type: object
      required:
        [
          accno,
          acq_price,
          acq_price_acc,
          instrument,
          margin_percent,
          market_value,
          market_value_acc,
          morning_price,
          pawn_percent,
          qty,
        ]
      properties:
        accid: { type: integer, format: int64 }
        accno: { type: integer, format: int64 }
        acq_price: { $ref: "#/components/schemas/Amount" }
        acq_price_acc: { $ref: "#/components/schemas/Amount" }
        instrument: { $ref: "#/components/schemas/Instrument" }
        main_market_price: { $ref: "#/components/schemas/Amount" }
        margin_percent: { type: integer }
        market_value: { $ref: "#/components/schemas/Amount" }
        market_value_acc: { $ref: "#/components/schemas/Amount" }
        morning_price: { $ref: "#/components/schemas/Amount" }
        pawn_percent: { type: integer }
        qty: { type: number, description: Negative when short }
    PriceInfo:
      type: object
      properties:
        ask: { $ref: "#/components/schemas/PriceWithDecimals" }
        ask_volume: { type: integer, format: int64 }
        bid: { $ref: "#/components/schemas/PriceWithDecimals" }
        bid_volume: { type: integer, format: int64 }
        close: { $ref: "#/components/schemas/PriceWithDecimals" }
        diff: { $ref: "#/components/schemas/DiffWithDecimals" }
        diff_pct: { type: number }
        high: { $ref: "#/components/schemas/PriceWithDecimals" }
        last: { $ref: "#/components/schemas/PriceWithDecimals" }
        low: { $ref: "#/components/schemas/PriceWithDecimals" }
        open: { $ref: "#/components/schemas/PriceWithDecimals" }
        realtime: { type: boolean }
        spread: { $ref: "#/components/schemas/PriceWithDecimals" }
        spread_pct: { type: number }
        tick_timestamp: { type: integer, format: int64 }
        turnover: { type: number }
        turnover_volume: { type: integer, format: int64 }
    PriceKoInfo:
      type: object
      properties:
        indicative_high_risk: { type: boolean }
        indicative_leverage: { type: number }
        risk_buffer: { type: number }
    PriceTick:
      type: object
      required: [m, i]
      properties:
        m: { type: integer }
        i: { type: string }
        id: { type: [integer, "null"], format: int64 }
        tick_timestamp: { type: [integer, "null"], format: int64 }
        trade_timestamp: { type: [integer, "null"], format: int64 }
        bid: { type: [number, "null"] }
        bid_volume: { type: [number, "null"] }
        ask: { type: [number, "null"] }
        ask_volume: { type: [number, "null"] }
        last: { type: [number, "null"] }
        last_volume: { type: [number, "null"] }
        open: { type: [number, "null"] }
        high: { type: [number, "null"] }
        low: { type: [number, "null"] }
        close: { type: [number, "null"] }
        vwap: { type: [number, "null"] }
        turnover: { type: [number, "null"] }
        turnover_volume: { type: [number, "null"] }
        ep: { type: [number, "null"] }
        paired: { type: [number, "null"] }
        imbalance: { type: [number, "null"] }
        extended_last: { type: [number, "null"] }
        delayed: { type: [number, boolean, "null"] }
    PriceWithDecimals: { type: object, properties: { decimals: { type: integer }, price: { type: number } } }
    PublicTrade:
      type: object
      required: [market_id, price, tick_timestamp, trade_id, trade_timestamp, volume]
      properties:
        broker_buying: { type: string }
        broker_selling: { type: string }
        market_id: { type: integer, format: int64 }
        price: { type: number }
        tick_timestamp: { type: integer, format: int64 }
        trade_id: { type: string }
        trade_timestamp: { type: integer, format: int64 }
        trade_type: { type: string }
        volume: { type: integer, format: int64 }
    Reserved:
      type: object
      required: [corporate_actions, fund_orders, monthly_savings_exchange_traded, other, total]
      properties:
        corporate_actions: { $ref: "#/components/schemas/Amount" }
        fund_orders: { $ref: "#/components/schemas/Amount" }
        monthly_savings_exchange_traded: { $ref: "#/components/schemas/Amount" }
        other: { $ref: "#/components/schemas/Amount" }
        total: { $ref: "#/components/schemas/Amount" }
    StatisticalInfo:
      type: object
      properties:
        number_of_owners: { type: integer, format: int64 }
        statistics_timestamp: { type: integer, format: int64 }
    Status:
      type: object
      required: [message, system_running, timestamp, valid_version]
      properties:
        message: { type: string }
        system_running: { type: boolean }
        timestamp: { type: integer, format: int64 }
        valid_version: { type: boolean }
    StatusInfo:
      type: object
      properties:
        tick_timestamp: { type: integer, format: int64 }
        trading_status: { type: string }
        translated_trading_status: { type: string }
    Stocklist:
      type: object
      properties:
        company_info: { $ref: "#/components/schemas/CompanyInfo" }
        exchange_info: { $ref: "#/components/schemas/ExchangeInfo" }
        historical_returns_info: { $ref: "#/components/schemas/HistoricalReturnsInfo" }
        instrument_info: { $ref: "#/components/schemas/InstrumentInfo" }
        key_ratios_info: { $ref: "#/components/schemas/KeyRatiosInfo" }
        market_info: { $ref: "#/components/schemas/MarketInfo" }
        price_info: { $ref: "#/components/schemas/PriceInfo" }
        statistical_info: { $ref: "#/components/schemas/StatisticalInfo" }
    StocklistResults:
      type: object
      properties:
        results: { type: array, items: { $ref: "#/components/schemas/Stocklist" } }
        rows: { type: integer }
        total_hits: { type: integer, format: int64 }
    TicksizeInterval:
      type: object
      required: [decimals, from_price, tick, to_price]
      properties:
        decimals: { type: integer, format: int64 }
        from_price: { type: number }
        tick: { type: number }
        to_price: { type: number }
    TicksizeTable:
      type: object
      required: [tick_size_id, ticks]
      properties:
        tick_size_id: { type: integer, format: int64 }
        ticks: { type: array, items: { $ref: "#/components/schemas/TicksizeInterval" } }
    Tradable:
      type: object
      required: [display_order, identifier, lot_size, market_id, mic, price_unit, tick_size_id]
      properties:
        display_order: { type: integer, format: int64 }
        identifier: { type: string }
        lot_size: { type: number }
        market_id: { type: integer, format: int64 }
        mic: { type: string }
        price_unit: { type: string }
        tick_size_id: { type: integer, format: int64 }
    TradableEligibility:
      type: object
      required: [eligible, identifier, market_id]
      properties: { eligible: { type: boolean }, identifier: { type: string }, market_id: { type: integer } }
    TradableId:
      type: object
      required: [identifier, market_id]
      properties: { identifier: { type: string }, market_id: { type: integer, format: int64 } }
    TradableInfo:
      type: object
      required: [calendar, iceberg, identifier, market_id, order_types]
      properties:
        calendar: { type: array, items: { $ref: "#/components/schemas/CalendarDay" } }
        iceberg: { type: boolean }
        identifier: { type: string }
        market_id: { type: integer, format: int64 }
        order_types: { type: array, items: { $ref: "#/components/schemas/OrderType" } }
    TradablePublicTrades:
      type: object
      required: [identifier, market_id, trades]
      properties:
        identifier: { type: string }
        market_id: { type: integer, format: int64 }
        trades: { type: array, items: { $ref: "#/components/schemas/PublicTrade" } }
    Trade:
      type: object
      required: [accno, order_id, price, side, tradable, tradetime, volume]
      properties:
        accid: { type: integer, format: int64 }
        accno: { type: integer, format: int64 }
        counterparty: { type: string }
        order_id: { type: integer, format: int64 }
        price: { $ref: "#/components/schemas/Amount" }
        side: { type: string, enum: [BUY, SELL] }
        tradable: { $ref: "#/components/schemas/TradableId" }
        trade_id: { type: string }
        tradetime: { type: integer, format: int64 }
        volume: { type: number }
    TradeTick:
      type: object
      required: [m, i]
      properties:
        m: { type: integer }
        i: { type: string }
        trade_timestamp: { type: [integer, "null"], format: int64 }
        price: { type: [number, "null"] }
        volume: { type: [number, "null"] }
        trade_id: { type: [string, "null"] }
        trade_type: { type: [string, "null"] }
        broker_buying: { type: [string, "null"] }
        broker_selling: { type: [string, "null"] }
    TradingStatusTick:
      type: object
      required: [m, i]
      properties:
        m: { type: integer }
        i: { type: string }
        tick_timestamp: { type: [integer, "null"], format: int64 }
        status: { type: [string, "null"] }
        source_status: { type: [string, "null"] }
        halted: { type: [string, "null"] }
        orderbook_status: { type: [string, "null"] }
    UnderlyingInfo:
      type: object
      required: [instrument_id, isin_code, symbol]
      properties:
        instrument_id: { type: integer, format: int64 }
        instrumment_id: { type: integer, format: int64 }
        isin_code: { type: string }
        symbol: { type: string }
    UnlimitedTurboEntity:
      type: object
      properties:
        etp_info: { $ref: "#/components/schemas/EtpInfo" }
        exchange_info: { $ref: "#/components/schemas/ExchangeInfo" }
        instrument_info: { $ref: "#/components/schemas/InstrumentInfo" }
        ko_calc_info: { $ref: "#/components/schemas/KoCalcInfo" }
        ko_info: { $ref: "#/components/schemas/KoInfo" }
        market_info: { $ref: "#/components/schemas/MarketInfo" }
        price_info: { $ref: "#/components/schemas/PriceInfo" }
        price_ko_info: { $ref: "#/components/schemas/PriceKoInfo" }
    UnlimitedTurboListResults:
      type: object
      properties:
        results: { type: array, items: { $ref: "#/components/schemas/UnlimitedTurboEntity" } }
        rows: { type: integer }
        total_hits: { type: integer, format: int64 }
        underlying_instrument_id: { type: integer, format: int64 }
    Validity:
      type: object
      required: [type]
      properties:
        type: { type: string, enum: [DAY, UNTIL_DATE, EXTENDED_HOURS, IMMEDIATE] }
        valid_until: { type: integer, format: int64 }
