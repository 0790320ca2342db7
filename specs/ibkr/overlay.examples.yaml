overlay: 1.0.0
info:
  title: "IBKR: examples"
  version: 1.0.0

# Every value here is invented. The first example of a reply is the one that the msw handlers serve.
actions:
  # Log-in and session
  - target: $.paths['/iserver/auth/ssodh/init'].post.requestBody.content.*
    description: Opening a session without evicting another.
    update:
      examples:
        polite:
          value: { publish: true, compete: false }
  - target: $.paths['/iserver/auth/ssodh/init'].post.responses['200'].content.*
    description: A session that is ready.
    update:
      examples:
        ready:
          value: { connected: true, authenticated: true, established: true, competing: false, message: "" }
  - target: $.paths['/iserver/auth/status'].post.responses['200'].content.*
    description: The states that a client must tell apart.
    update:
      examples:
        ready:
          value:
            connected: true
            authenticated: true
            established: true
            competing: false
            MAC: "02:00:00:00:00:01"
            serverInfo: { serverName: Example01, serverVersion: Build 1 }
        evicted:
          value: { connected: true, authenticated: false, competing: true }
        loggedOut:
          value: { MAC: null, connected: false, authenticated: false, competing: false }
  - target: $.paths['/tickle'].post.responses['200'].content.*
    description: Success and failure both come under 200.
    update:
      examples:
        alive:
          value:
            session: example-session-token
            ssoExpires: 540000
            userId: 70412
            collission: false
            iserver: { authStatus: { connected: true, authenticated: true, established: true, competing: false } }
            hmds: { error: no bridge }
        loggedOut:
          value: { error: no session }
  - target: $.paths['/sso/validate'].get.responses['200'].content.*
    description: A valid sign-on.
    update:
      examples:
        valid:
          value: { RESULT: true, EXPIRES: 540000, USER_NAME: exampleuser, USER_ID: 70412, AUTH_TIME: 1772544600000 }
  - target: $.paths['/logout'].post.responses['200'].content.*
    description: A finished log-out.
    update:
      examples:
        done:
          value: { status: true }
  - target: $.paths['/oauth/live_session_token'].post.responses['200'].content.*
    description: The server's half of the key exchange, much shortened.
    update:
      examples:
        agreed:
          value:
            diffie_hellman_response: 5eed0123abcd
            live_session_token_signature: 00112233445566778899aabbccddeeff00112233
            live_session_token_expiration: 1772634600000
  - target: $.paths['/oauth2/api/v1/token'].post.requestBody.content.*
    description: A client that proves itself with a signed assertion.
    update:
      examples:
        assertion:
          value:
            grant_type: client_credentials
            scope: sso-sessions.write
            client_id: example-client
            client_assertion_type: urn:ietf:params:oauth:client-assertion-type:jwt-bearer
            client_assertion: header.claims.signature
  - target: $.paths['/oauth2/api/v1/token'].post.responses['200'].content.*
    description: The token that opens a sign-on.
    update:
      examples:
        granted:
          value:
            { access_token: example-gateway-token, token_type: Bearer, expires_in: 3600, scope: sso-sessions.write }
  - target: $.paths['/gw/api/v1/sso-sessions'].post.requestBody.content.*
    description: The body is the signed token itself.
    update:
      examples:
        signed:
          value: header.claims.signature
  - target: $.paths['/gw/api/v1/sso-sessions'].post.responses['200'].content.*
    description: The token for trading calls.
    update:
      examples:
        opened:
          value: { access_token: example-trading-token, token_type: Bearer, active: true }

  # Accounts and holdings
  - target: $.paths['/iserver/accounts'].get.responses['200'].content.*
    description: One paper account.
    update:
      examples:
        paper:
          value:
            accounts: [DU7700412]
            selectedAccount: DU7700412
            aliases: { DU7700412: Practice }
            acctProps: { DU7700412: { supportsFractions: true, hasChildAccounts: false } }
            isPaper: true
  - target: $.paths['/iserver/accounts'].get.responses.default.content.*
    description: What any /iserver call gets without a brokerage session.
    update:
      examples:
        noBridge:
          value: { statusCode: 400, error: no bridge }
  - target: $.paths['/iserver/account'].post.requestBody.content.*
    description: Choosing an account.
    update:
      examples:
        choose:
          value: { acctId: DU7700412 }
  - target: $.paths['/iserver/account'].post.responses['200'].content.*
    description: A changed choice.
    update:
      examples:
        changed:
          value: { acctId: DU7700412, set: true }
  - target: $.paths['/portfolio/accounts'].get.responses['200'].content.*
    description: One paper account.
    update:
      examples:
        paper:
          value:
            - {
                id: DU7700412,
                accountId: DU7700412,
                displayName: Practice,
                accountAlias: null,
                currency: USD,
                type: DEMO,
                tradingType: STKCASH,
              }
  - target: $.paths['/portfolio/subaccounts2'].get.responses['200'].content.*
    description: The only page.
    update:
      examples:
        page:
          value:
            metadata: { pageNum: 0, pageSize: 20, total: 1 }
            subaccounts: [{ id: DU7700413, accountId: DU7700413, currency: EUR }]
  - target: $.paths['/portfolio/{accountId}/ledger'].get.responses['200'].content.*
    description: One currency, and the total in the base currency.
    update:
      examples:
        dollars:
          value:
            USD:
              {
                currency: USD,
                cashbalance: 21000,
                settledcash: 20500.5,
                stockmarketvalue: 5774.4,
                exchangerate: 1,
                timestamp: 1772548200,
              }
            BASE:
              {
                currency: BASE,
                cashbalance: 21000,
                netliquidationvalue: 26774.4,
                unrealizedpnl: 434.4,
                exchangerate: 1,
              }
  - target: $.paths['/portfolio/{accountId}/summary'].get.responses['200'].content.*
    description: Rows with an amount, and one with a text.
    update:
      examples:
        cash:
          value:
            netliquidation: { amount: 26774.4, currency: USD, value: null, isNull: false, timestamp: 1772548200000 }
            buyingpower: { amount: 20500.5, currency: USD, value: null, isNull: false, timestamp: 1772548200000 }
            accounttype: { amount: 0, currency: null, value: INDIVIDUAL, isNull: false, timestamp: 1772548200000 }
  - target: $.paths['/portfolio/{accountId}/positions/{pageId}'].get.responses['200'].content.*
    description: A row with and without its contract's details, and the page after the last.
    update:
      examples:
        detailed:
          value:
            - acctId: DU7700412
              conid: 4100201
              ticker: ACME
              name: ACME TOOLS
              assetClass: STK
              currency: USD
              position: 120
              avgPrice: 44.5
              mktPrice: 48.12
              mktValue: 5774.4
              unrealizedPnl: 434.4
              strike: "0"
              sector: null
        firstRead:
          value:
            - {
                acctId: DU7700412,
                conid: 4100201,
                contractDesc: ACME,
                position: 120,
                strike: 0,
                multiplier: null,
                putOrCall: null,
              }
        pastTheEnd:
          value: []
  - target: $.paths['/portfolio/{accountId}/positions/invalidate'].post.responses['200'].content.*
    description: A dropped cache.
    update:
      examples:
        done:
          value: { message: success }
  - target: $.paths['/portfolio2/{accountId}/positions'].get.responses['200'].content.*
    description: Here the contract id is a string.
    update:
      examples:
        uncached:
          value:
            - {
                conid: "4100201",
                description: ACME,
                secType: STK,
                currency: USD,
                position: 120,
                avgCost: 44.5,
                marketValue: 5774.4,
              }
  - target: $.paths['/iserver/account/pnl/partitioned'].get.responses['200'].content.*
    description: One account's figures.
    update:
      examples:
        filled:
          value: { upnl: { DU7700412.Core: { dpl: 71.3, upl: 434.4, nl: 26774.4, mv: 5774.4 } } }
  - target: $.paths['/pa/transactions'].post.requestBody.content.*
    description: A month of one contract.
    update:
      examples:
        month:
          value: { acctIds: [DU7700412], conids: [4100201], currency: USD, days: 30 }
  - target: $.paths['/pa/transactions'].post.responses['200'].content.*
    description: One purchase.
    update:
      examples:
        purchase:
          value:
            currency: USD
            from: 1769956200000
            to: 1772548200000
            transactions:
              - {
                  acctid: DU7700412,
                  conid: 4100201,
                  type: Buy,
                  rawDate: "20260217",
                  qty: 120,
                  pr: 44.5,
                  amt: -5340,
                  cur: USD,
                  fxRate: 1,
                }

  # Orders
  - target: $.paths['/iserver/account/orders'].get.responses['200'].content.*
    description: Only a reply marked as a snapshot is complete.
    update:
      examples:
        working:
          value:
            snapshot: true
            orders:
              - orderId: 55010234
                order_ref: example-order-1
                acct: DU7700412
                conid: 4100201
                ticker: ACME
                side: BUY
                orderType: Limit
                timeInForce: CLOSE
                price: "47.50"
                totalSize: 20
                filledQuantity: 5
                remainingQuantity: 15
                status: Submitted
                lastExecutionTime_r: 1772548260000
        firstRead:
          value: { snapshot: false, orders: [] }
  - target: $.paths['/iserver/account/order/status/{orderId}'].get.responses['200'].content.*
    description: A partly filled order.
    update:
      examples:
        working:
          value:
            order_id: 55010234
            account: DU7700412
            conid: 4100201
            symbol: ACME
            side: B
            order_type: LIMIT
            limit_price: "47.50"
            tif: DAY
            total_size: "20.0"
            cum_fill: "5.0"
            order_status: Submitted
  - target: $.paths['/iserver/account/trades'].get.responses['200'].content.*
    description: One execution.
    update:
      examples:
        bought:
          value:
            - execution_id: 0000aa01.0001.01.01
              order_id: 55010234
              order_ref: example-order-1
              account: DU7700412
              conid: 4100201
              symbol: ACME
              side: B
              size: 5
              price: "47.50"
              commission: "0.35"
              net_amount: 237.5
              trade_time_r: 1772548260000
  - target: $.paths['/iserver/account/{accountId}/orders'].post.requestBody.content.*
    description: A lone order, a bracket, and a future with an algorithm.
    update:
      examples:
        limit:
          value:
            orders:
              [
                {
                  cOID: example-order-1,
                  conid: 4100201,
                  side: BUY,
                  quantity: 20,
                  orderType: LMT,
                  price: 47.5,
                  tif: DAY,
                },
              ]
        bracket:
          value:
            orders:
              - {
                  cOID: example-order-2,
                  conid: 4100201,
                  side: BUY,
                  quantity: 20,
                  orderType: LMT,
                  price: 47.5,
                  tif: GTC,
                }
              - {
                  parentId: example-order-2,
                  conid: 4100201,
                  side: SELL,
                  quantity: 20,
                  orderType: LMT,
                  price: 52,
                  tif: GTC,
                }
              - {
                  parentId: example-order-2,
                  conid: 4100201,
                  side: SELL,
                  quantity: 20,
                  orderType: STOP_LIMIT,
                  price: 44.9,
                  auxPrice: 45,
                  tif: GTC,
                }
        future:
          value:
            orders:
              - conid: 4100777
                side: SELL
                quantity: 1
                orderType: MKT
                tif: DAY
                manualIndicator: false
                extOperator: example-desk
                strategy: Adaptive
                strategyParameters: { adaptivePriority: Patient }
  - target: $.paths['/iserver/account/{accountId}/orders'].post.responses['200'].content.*
    description: Acceptance, questions and refusals all come under 200.
    update:
      examples:
        accepted:
          value: [{ order_id: "55010234", local_order_id: example-order-1, order_status: PreSubmitted }]
        question:
          value:
            - {
                id: example-question-1,
                messageIds: [o163],
                message: ["The price is far from the market. Go on?"],
                isSuppressed: false,
              }
        failedLeg:
          value:
            - { order_id: "-1", order_status: Failed }
            - { order_id: "55010240", local_order_id: example-order-2, order_status: Inactive }
        rejected:
          value: { error: The account cannot trade this contract. }
        prompt:
          value: { prompt: true, orderId: 55010241, reqId: "6021", text: "Keep this order?", options: [Keep, Cancel] }
  - target: $.paths['/iserver/reply/{replyId}'].post.requestBody.content.*
    description: Both answers.
    update:
      examples:
        confirm:
          value: { confirmed: true }
        discard:
          value: { confirmed: false }
  - target: $.paths['/iserver/reply/{replyId}'].post.responses['200'].content.*
    description: An answer can draw another question.
    update:
      examples:
        accepted:
          value: [{ order_id: "55010234", order_status: Submitted }]
        nextQuestion:
          value:
            [{ id: example-question-2, messageIds: [o354], message: ["There is no quote for this contract. Go on?"] }]
  - target: $.paths['/iserver/account/{accountId}/orders/whatif'].post.requestBody.content.*
    description: The same body as for placing.
    update:
      examples:
        limit:
          value: { orders: [{ conid: 4100201, side: BUY, quantity: 20, orderType: LMT, price: 47.5, tif: DAY }] }
  - target: $.paths['/iserver/account/{accountId}/orders/whatif'].post.responses['200'].content.*
    description: A refusal also comes under 200.
    update:
      examples:
        affordable:
          value:
            amount: { amount: 950 USD, commission: 1 USD, total: 951 USD }
            initial: { current: "1,444", change: "238", after: "1,682" }
            position: { current: "120", change: "20", after: "140" }
            warn: null
            error: null
        refused:
          value:
            {
              error: Not enough cash.,
              errors: [Not enough cash.],
              equity: null,
              initial: null,
              maintenance: null,
              position: null,
            }
  - target: $.paths['/iserver/account/{accountId}/order/{orderId}'].post.requestBody.content.*
    description: The whole ticket, without the list round it.
    update:
      examples:
        reprice:
          value: { conid: 4100201, side: BUY, quantity: 20, orderType: LMT, price: 47.75, tif: DAY }
  - target: $.paths['/iserver/account/{accountId}/order/{orderId}'].post.responses['200'].content.*
    description: The order keeps its id.
    update:
      examples:
        accepted:
          value: [{ order_id: "55010234", order_status: Submitted }]
  - target: $.paths['/iserver/account/{accountId}/order/{orderId}'].delete.responses['200'].content.*
    description: An acknowledgement, which is not yet a cancellation, and a refusal.
    update:
      examples:
        acknowledged:
          value: { order_id: 55010234, conid: -1, account: null, msg: Request was submitted }
        refused:
          value: { error: The order has already been filled. }
  - target: $.paths['/iserver/questions/suppress'].post.requestBody.content.*
    description: Two questions.
    update:
      examples:
        two:
          value: { messageIds: [o354, o10151] }
  - target: $.paths['/iserver/questions/suppress'].post.responses['200'].content.*
    description: An acknowledgement.
    update:
      examples:
        done:
          value: { status: submitted }

  # Contracts and market data
  - target: $.paths['/iserver/secdef/search'].get.responses['200'].content.*
    description: A hit, and a miss under 200.
    update:
      examples:
        found:
          value:
            - conid: "4100201"
              symbol: ACME
              companyName: ACME TOOLS
              description: NYSE
              sections: [{ secType: STK }, { secType: OPT, months: MAR26;APR26, exchange: SMART }]
        missed:
          value: { error: Nothing has that symbol. }
  - target: $.paths['/iserver/secdef/search'].post.requestBody.content.*
    description: A search by ticker.
    update:
      examples:
        ticker:
          value: { symbol: ACME, secType: STK }
  - target: $.paths['/iserver/secdef/search'].post.responses['200'].content.*
    description: A hit.
    update:
      examples:
        found:
          value: [{ conid: "4100201", symbol: ACME, companyName: ACME TOOLS, description: NYSE }]
  - target: $.paths['/iserver/secdef/strikes'].get.responses['200'].content.*
    description: Both lists are empty until the underlying has been searched for.
    update:
      examples:
        month:
          value: { call: [45, 47.5, 50], put: [45, 47.5, 50] }
        notSearched:
          value: { call: [], put: [] }
  - target: $.paths['/iserver/secdef/info'].get.responses['200'].content.*
    description: The options at one strike.
    update:
      examples:
        options:
          value:
            - {
                conid: 4100950,
                symbol: ACME,
                secType: OPT,
                right: C,
                strike: 47.5,
                maturityDate: "20260320",
                multiplier: "100",
                currency: USD,
              }
  - target: $.paths['/iserver/contract/{conid}/info'].get.responses['200'].content.*
    description: A stock.
    update:
      examples:
        stock:
          value:
            {
              con_id: 4100201,
              symbol: ACME,
              company_name: ACME TOOLS,
              instrument_type: STK,
              currency: USD,
              multiplier: null,
            }
  - target: $.paths['/trsrv/stocks'].get.responses['200'].content.*
    description: One company with two listings.
    update:
      examples:
        twoListings:
          value:
            ACME:
              - name: ACME TOOLS
                chineseName: null
                assetClass: STK
                contracts:
                  [{ conid: 4100201, exchange: NYSE, isUS: true }, { conid: 4100202, exchange: MEXI, isUS: false }]
  - target: $.paths['/trsrv/secdef'].get.responses['200'].content.*
    description: A stock.
    update:
      examples:
        stock:
          value:
            {
              secdef:
                [
                  {
                    conid: 4100201,
                    ticker: ACME,
                    name: ACME TOOLS,
                    assetClass: STK,
                    currency: USD,
                    listingExchange: NYSE,
                  },
                ],
            }
  - target: $.paths['/iserver/marketdata/snapshot'].get.responses['200'].content.*
    description: A full row, one from before the open, and the bare row of a first call.
    update:
      examples:
        live:
          value:
            - {
                conid: 4100201,
                _updated: 1772548201500,
                "31": "48.12",
                "83": 1.25,
                "84": "48.11",
                "86": "48.13",
                "87": 1.2M,
                87_raw: 1204300,
                "6509": RpB,
              }
        closed:
          value: [{ conid: 4100201, "31": C47.53, "84": N/A, "6509": ZB }]
        firstCall:
          value: [{ conid: 4100201, conidEx: "4100201" }]
  - target: $.paths['/iserver/marketdata/unsubscribe'].post.requestBody.content.*
    description: One contract.
    update:
      examples:
        one:
          value: { conid: 4100201 }
  - target: $.paths['/iserver/marketdata/unsubscribe'].post.responses['200'].content.*
    description: A freed line.
    update:
      examples:
        done:
          value: { success: true }
  - target: $.paths['/iserver/marketdata/history'].get.responses['200'].content.*
    description: Two one-minute bars.
    update:
      examples:
        minutes:
          value:
            symbol: ACME
            barLength: 60
            volumeFactor: 1
            priceFactor: 100
            points: 1
            data:
              - { t: 1772548200000, o: 48.05, h: 48.2, l: 48.01, c: 48.12, v: 310 }
              - { t: 1772548260000, o: 48.12, h: 48.15, l: 47.5, c: 47.62, v: 925 }
