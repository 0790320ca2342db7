version: 1
samples:
  - files: [SOURCES.txt, index.json]
    skip: Notes on the captures, not captures.

  # Replies. The two iserver-auth-status captures came from a GET, which IBKR answers like the documented POST.
  - files: iserver-account-alert.error-in-200.json
    operation: GET /iserver/account/alert/{alertId}
  - files: iserver-account-order-cancel.json
    operation: DELETE /iserver/account/{accountId}/order/{orderId}
  - files: iserver-account-order-status.json
    operation: GET /iserver/account/order/status/{orderId}
  - files: iserver-account-order-status.not-found.json
    operation: GET /iserver/account/order/status/{orderId}
    status: 503
  - files: iserver-account-orders-place.bad-account.json
    operation: POST /iserver/account/{accountId}/orders
    status: 400
  - files: iserver-account-orders-place.question-o163.json
    operation: POST /iserver/account/{accountId}/orders
  - files: iserver-account-orders-whatif.error-in-200.json
    operation: POST /iserver/account/{accountId}/orders/whatif
  - files: [iserver-account-orders.filled-market.json, iserver-account-orders.first-call.json]
    operation: GET /iserver/account/orders
  - files: iserver-account-pnl-partitioned.first-call.json
    operation: GET /iserver/account/pnl/partitioned
  - files: iserver-account-trades.json
    operation: GET /iserver/account/trades
  - files: iserver-account.already-set.json
    operation: POST /iserver/account
  - files: iserver-accounts.json
    operation: GET /iserver/accounts
  - files: iserver-accounts.no-bridge.json
    operation: GET /iserver/accounts
    status: 400
  - files: iserver-auth-ssodh-init.json
    operation: POST /iserver/auth/ssodh/init
  - files: [iserver-auth-status.json, iserver-auth-status.logged-out.json]
    operation: POST /iserver/auth/status
  - files: iserver-contract-algos.json
    operation: GET /iserver/contract/{conid}/algos
  - files: iserver-contract-info.json
    operation: GET /iserver/contract/{conid}/info
  - files: [iserver-marketdata-history.1min.json, iserver-marketdata-history.monthly.json]
    operation: GET /iserver/marketdata/history
  - files: iserver-marketdata-history.unavailable.json
    operation: GET /iserver/marketdata/history
    status: 500
  - files: iserver-marketdata-snapshot.accounts-first.json
    operation: GET /iserver/marketdata/snapshot
    status: 500
  - files: iserver-marketdata-snapshot.frozen-and-na.json
    operation: GET /iserver/marketdata/snapshot
  - files: iserver-marketdata-snapshot.too-many-conids.json
    operation: GET /iserver/marketdata/snapshot
    status: 429
  - files: iserver-questions-suppress.json
    operation: POST /iserver/questions/suppress
  - files: [iserver-reply.accepted.json, iserver-reply.question-o10153.json, iserver-reply.question-o354.json]
    operation: POST /iserver/reply/{replyId}
  - files: iserver-reply.invalidated.json
    operation: POST /iserver/reply/{replyId}
    status: 503
  - files: iserver-reply.not-found.json
    operation: POST /iserver/reply/{replyId}
    status: 400
  - files: iserver-scanner-run.json
    operation: POST /iserver/scanner/run
  - files: iserver-secdef-search.error-in-200.json
    operation: POST /iserver/secdef/search
  - files: iserver-secdef-search.json
    operation: GET /iserver/secdef/search
  - files: iserver-watchlist.json
    operation: GET /iserver/watchlist
  - files: iserver-watchlists.json
    operation: GET /iserver/watchlists
  - files: oauth-live-session-token.invalid-consumer.json
    operation: POST /oauth/live_session_token
    status: 401
  - files: pa-allperiods.json
    operation: POST /pa/allperiods
  - files: pa-performance.json
    operation: POST /pa/performance
  - files: pa-transactions.json
    operation: POST /pa/transactions
  - files: portfolio-accounts.json
    operation: GET /portfolio/accounts
  - files: portfolio-allocation.json
    operation: GET /portfolio/{accountId}/allocation
  - files: portfolio-ledger.json
    operation: GET /portfolio/{accountId}/ledger
  - files: portfolio-meta.json
    operation: GET /portfolio/{accountId}/meta
  - files: portfolio-position-conid.enriched.json
    operation: GET /portfolio/{accountId}/position/{conid}
  - files: portfolio-positions-conid.json
    operation: GET /portfolio/positions/{conid}
  - files: portfolio-positions-invalidate.json
    operation: POST /portfolio/{accountId}/positions/invalidate
  - files: [portfolio-positions.enriched.json, portfolio-positions.sparse.json]
    operation: GET /portfolio/{accountId}/positions/{pageId}
  - files: portfolio-subaccounts2.json
    operation: GET /portfolio/subaccounts2
  - files: portfolio-summary.json
    operation: GET /portfolio/{accountId}/summary
  - files: portfolio2-positions.json
    operation: GET /portfolio2/{accountId}/positions
  - files: [tickle.gateway.json, tickle.oauth.json]
    operation: POST /tickle
  - files: trsrv-futures.json
    operation: GET /trsrv/futures
  - files: trsrv-secdef.json
    operation: GET /trsrv/secdef
  - files: trsrv-stocks.json
    operation: GET /trsrv/stocks

  # Socket frames
  - files: ws-act.json
    message: act
  - files: ws-blt.json
    message: blt
  - files: ws-ntf.*.json
    message: ntf
  - files: ws-sld.json
    message: sld
  - files: ws-smd.sequence.json
    message: smd
    pointer: /*
  - files: ws-sor.sequence.json
    message: sor
    pointer: /*
  - files: ws-spl.json
    message: spl
  - files: ws-ssd.json
    message: ssd
  - files: ws-str.json
    message: str
  - files: ws-sts.json
    message: sts
  - files: ws-system.*.json
    message: system
  - files: ws-tic.json
    message: tic
