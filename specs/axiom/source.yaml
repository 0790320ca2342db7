openapi: "3.1.0"

info:
  title: Axiom Trade
  version: "2026-06"
  description: "Written for Brokerline. This is the private interface of Axiom's web app, and it changes often. The hosts api2, api3 and api6 to api10 are interchangeable. The calls that the web app makes to Solana, Hyperliquid, Turnkey and the relays are here too, and take no cookie."

servers: [{ url: "https://api3.axiom.trade" }]

security: [{ accessToken: [] }]

# Axiom publishes no quota. About 100 calls a minute are known to work, and parallel pair-stats reads to draw 429.
# Solana's public node takes 40 calls of one method in 10 seconds, and Hyperliquid 60 of most reads in a minute.
x-rate-limits:
  api: [{ limit: 100, seconds: 60 }]
  pairStats: [{ concurrent: 1 }]
  session: [{ concurrent: 1 }]
  solana: [{ limit: 40, seconds: 10 }]
  hyperliquid: [{ limit: 60, seconds: 60 }]
  turnkey: [{ concurrent: 1 }]

paths:
  /login-password-v2:
    post:
      operationId: loginPassword
      summary: "Check the password and e-mail a code. A wrong password is HTTP 500; since March 2026 a human check is demanded"
      x-effect: session
      x-rate-limit: [session]
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, b64Password]
              properties:
                email: { type: string }
                b64Password:
                  type: string
                  description: "Base64 of PBKDF2-HMAC-SHA256 over the password: 600,000 rounds, a fixed salt, 32 bytes"
            examples:
              example:
                value: { email: "trader@mail.example", b64Password: "ZXhhbXBsZS1leGFtcGxlLWV4YW1wbGUtZXhhbXBsZS0=" }
      responses:
        "200":
          description: "The log-in's token is in the body, or in the cookie auth-otp-login-token"
          content:
            application/json:
              schema: { type: object, properties: { otpJwtToken: { type: string } } }
              examples: { example: { value: { otpJwtToken: example.otp.token } } }
        default: { $ref: "#/components/responses/Failure" }
  /login-otp:
    post:
      operationId: loginOtp
      summary: Finish the log-in with the e-mailed code. The reply to a wrong code is unconfirmed
      x-effect: session
      x-rate-limit: [session]
      security: [{ loginToken: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [code, email, b64Password]
              properties:
                code: { type: string, pattern: "^[0-9]{6}$" }
                email: { type: string }
                b64Password:
                  type: string
                  description: "Base64 of PBKDF2-HMAC-SHA256 over the password: 600,000 rounds, a fixed salt, 32 bytes"
            examples:
              example:
                value:
                  code: "135790"
                  email: "trader@mail.example"
                  b64Password: "ZXhhbXBsZS1leGFtcGxlLWV4YW1wbGUtZXhhbXBsZS0="
      responses:
        "200":
          description: Sets the cookies auth-access-token and auth-refresh-token
          content:
            application/json:
              schema:
                type: object
                properties:
                  orgId: { type: string }
                  userId: { type: string }
                  clientSecret: { type: string, description: Wallet material. Do not keep or log it }
                  accessToken: { type: string, description: Unconfirmed }
                  refreshToken: { type: string, description: Unconfirmed }
                  user:
                    type: object
                    properties: { id: { type: string }, email: { type: string }, username: { type: string } }
                    description: Unconfirmed
              examples:
                example: { value: { orgId: example-org, userId: example-user, clientSecret: example-secret } }
        default: { $ref: "#/components/responses/Failure" }
  /refresh-access-token:
    post:
      operationId: refreshAccessToken
      summary: Get a new access token. Whether the refresh token rotates is unconfirmed
      x-effect: session
      x-rate-limit: [session]
      security: [{ refreshToken: [] }]
      responses:
        "200": { description: Sets the cookie auth-access-token }
        default: { $ref: "#/components/responses/Failure" }
  /portfolio-v5:
    post:
      operationId: portfolio
      summary: "Value, performance and positions of wallets. The fields of its lists' rows are unconfirmed"
      x-effect: read
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletAddressRaw, isOtherWallet, totalSolBalance, tokenAddressToAmountMap, timeOffset]
              properties:
                walletAddressRaw: { type: string, description: "The addresses, sorted and joined by commas" }
                isOtherWallet: { type: boolean }
                totalSolBalance: { type: number, description: "The wallets' SOL. Axiom values what it is told" }
                tokenAddressToAmountMap:
                  type: object
                  description: "By token, the amount that the wallets hold, in its smallest unit"
                  additionalProperties: { anyOf: [{ type: number }, { type: integer, format: int64 }] }
                timeOffset: { type: integer, description: Minutes. The sign is unconfirmed }
            examples:
              example:
                value:
                  walletAddressRaw: Wa11etExamp1e1111111111111111111111111111111
                  isOtherWallet: false
                  totalSolBalance: 0
                  tokenAddressToAmountMap: {}
                  timeOffset: 0
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Portfolio" }
              examples:
                example:
                  value:
                    balanceStats: { totalValueSol: 14.25, availableBalanceSol: 9.5, unrealizedPnlSol: -0.75 }
                    performanceMetrics:
                      oneDay: { totalPnl: 1.5, buyCount: 4, sellCount: 3 }
                      sevenDay: { totalPnl: 1.5, buyCount: 4, sellCount: 3 }
                      thirtyDay: { totalPnl: 1.5, buyCount: 4, sellCount: 3 }
                      allTime: { totalPnl: 1.5, buyCount: 4, sellCount: 3 }
                    activePositions: []
                    historyPositions: []
                    topPositions: []
                    transactions: []
                    chartData: []
                    calendarData: []
        default: { $ref: "#/components/responses/Failure" }
  /batched-sol-balance:
    servers: [{ url: "https://api.axiom.trade/wo" }]
    post:
      operationId: solBalances
      summary: "SOL balances of wallets. The reply is unconfirmed, and the host has moved twice"
      x-effect: read
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [publicKeys]
              properties:
                publicKeys: { type: array, items: { $ref: "#/components/schemas/Address" }, minItems: 1 }
            examples: { example: { value: { publicKeys: [Wa11etExamp1e1111111111111111111111111111111] } } }
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Unconfirmed" }
              examples: { example: { value: {} } }
        default: { $ref: "#/components/responses/Failure" }
  /batched-sol-balance-v3:
    servers: [{ url: "https://api.axiom.trade/wo" }]
    post:
      operationId: solBalancesV3
      summary: "SOL balances of wallets, in a later form. The reply is unconfirmed, and the host has moved twice"
      x-effect: read
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [publicKeys]
              properties:
                publicKeys: { type: array, items: { $ref: "#/components/schemas/Address" }, minItems: 1 }
            examples: { example: { value: { publicKeys: [Wa11etExamp1e1111111111111111111111111111111] } } }
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Unconfirmed" }
              examples: { example: { value: {} } }
        default: { $ref: "#/components/responses/Failure" }
  /batched-wallet-token-accounts:
    servers: [{ url: "https://api.axiom.trade/wo" }]
    post:
      operationId: tokenAccounts
      summary: "Token accounts of wallets. The reply is unconfirmed, and the host has moved twice"
      x-effect: read
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [publicKeys]
              properties:
                publicKeys: { type: array, items: { $ref: "#/components/schemas/Address" }, minItems: 1 }
            examples: { example: { value: { publicKeys: [Wa11etExamp1e1111111111111111111111111111111] } } }
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Unconfirmed" }
              examples: { example: { value: {} } }
        default: { $ref: "#/components/responses/Failure" }
  /batched-wallet-token-accounts-v2:
    servers: [{ url: "https://api.axiom.trade/wo" }]
    post:
      operationId: tokenAccountsV2
      summary: "Token accounts of wallets, in a later form. The reply is unconfirmed, and the host has moved twice"
      x-effect: read
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [publicKeys]
              properties:
                publicKeys: { type: array, items: { $ref: "#/components/schemas/Address" }, minItems: 1 }
            examples: { example: { value: { publicKeys: [Wa11etExamp1e1111111111111111111111111111111] } } }
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Unconfirmed" }
              examples: { example: { value: {} } }
        default: { $ref: "#/components/responses/Failure" }
  /meme-open-positions-v2:
    get:
      operationId: openPositions
      summary: Open positions of a wallet. The reply is unconfirmed
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - name: walletAddress
          in: query
          required: true
          schema: { $ref: "#/components/schemas/Address" }
          example: Wa11etExamp1e1111111111111111111111111111111
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Unconfirmed" }
              examples: { example: { value: [] } }
        default: { $ref: "#/components/responses/Failure" }
  /server-time:
    get:
      operationId: serverTime
      summary: The server's clock
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema:
                type: object
                required: [serverTime]
                properties: { serverTime: { type: integer, description: Epoch milliseconds } }
              examples: { example: { value: { serverTime: 1777887000000 } } }
        default: { $ref: "#/components/responses/Failure" }
  /online-users-count:
    get:
      operationId: onlineUsers
      summary: How many users are online
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { type: object, required: [count], properties: { count: { type: integer } } }
              examples: { example: { value: { count: 4200 } } }
        default: { $ref: "#/components/responses/Failure" }
  /token-info:
    get:
      operationId: tokenInfo
      summary: Who holds a pair's token
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - name: pairAddress
          in: query
          required: true
          schema: { $ref: "#/components/schemas/Address" }
          example: PairExamp1e111111111111111111111111111111111
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TokenInfo" }
              examples:
                example:
                  value:
                    numHolders: 812
                    top10HoldersPercent: 21.5
                    dexPaid: true
                    dexPaidTime: "2026-05-04T09:30:00.000Z"
        default: { $ref: "#/components/responses/Failure" }
  /last-transaction:
    get:
      operationId: lastTransaction
      summary: The latest trade of a pair
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - name: pairAddress
          in: query
          required: true
          schema: { $ref: "#/components/schemas/Address" }
          example: PairExamp1e111111111111111111111111111111111
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/LastTransaction" }
              examples:
                example:
                  value:
                    signature: SignatureExamp1e222222222222222222222222222222222222222222222222
                    pairAddress: PairExamp1e111111111111111111111111111111111
                    makerAddress: Wa11etExamp1e1111111111111111111111111111111
                    type: buy
                    createdAt: "2026-05-04T09:30:00.000Z"
                    priceSol: 0.00004
                    priceUsd: 0.006
                    tokenAmount: 50000
                    totalSol: 2
                    totalUsd: 300
        default: { $ref: "#/components/responses/Failure" }
  /pair-info:
    get:
      operationId: pairInfo
      summary: A pair and its token
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - name: pairAddress
          in: query
          required: true
          schema: { $ref: "#/components/schemas/Address" }
          example: PairExamp1e111111111111111111111111111111111
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PairInfo" }
              examples:
                example:
                  value:
                    pairAddress: PairExamp1e111111111111111111111111111111111
                    tokenAddress: TokenExamp1e11111111111111111111111111111111
                    tokenName: Example Otter
                    tokenTicker: OTTER
                    tokenDecimals: 6
                    supply: 500000000
                    createdAt: "2026-05-04T09:30:00.000Z"
                    website: null
        default: { $ref: "#/components/responses/Failure" }
  /lighthouse:
    get:
      operationId: lighthouse
      summary: "Market-wide activity, by window and protocol"
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Lighthouse" }
              examples:
                example:
                  value:
                    "1h":
                      All:
                        totalTransactions: 900
                        totalTraders: 310
                        totalVolume: 125000.5
                        totalVolumePct: -4.5
        default: { $ref: "#/components/responses/Failure" }
  /new-trending-v2:
    get:
      operationId: trending
      summary: "Trending pairs, as rows of 52 values. Some periods give passing 500s"
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - name: timePeriod
          in: query
          required: true
          schema: { type: string, enum: ["5m", "1h", "6h", "24h", "7d"] }
          example: "1h"
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/TrendingRow" } }
              examples:
                example:
                  value:
                    - - PairExamp1e111111111111111111111111111111111
                      - TokenExamp1e11111111111111111111111111111111
                      - Example Otter
                      - OTTER
                      - "https://tokens.example/otter.png"
                      - "https://tokens.example/otter.json"
                      - 6
                      - Example AMM
                      - "{}"
                      - "2026-05-04T09:30:00.000Z"
                      - null
                      - null
                      - null
                      - null
                      - null
                      - null
                      - null
                      - null
                      - 500000000
                      - null
                      - null
                      - null
                      - 70
                      - 310.5
                      - 20000
                      - 40
                      - 30
                      - 80
                      - 2000000
                      - 0.00004
                      - null
                      - null
                      - null
                      - null
                      - null
                      - null
                      - null
                      - null
                      - null
                      - null
                      - null
                      - null
                      - "[[1777887000000,20000]]"
                      - null
                      - SignatureExamp1e222222222222222222222222222222222222222222222222
                      - "420000000"
                      - null
                      - null
                      - null
                      - Wa11etExamp1e1111111111111111111111111111111
                      - Wa11etExamp1e1111111111111111111111111111111
                      - null
        default: { $ref: "#/components/responses/Failure" }
  /pair-stats:
    get:
      operationId: pairStats
      summary: "Buys and sells of a pair, apparently by the minute and newest first"
      x-effect: read
      x-rate-limit: [api, pairStats]
      parameters:
        - name: pairAddress
          in: query
          required: true
          schema: { $ref: "#/components/schemas/Address" }
          example: PairExamp1e111111111111111111111111111111111
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/PairStats" } }
              examples:
                example: { value: [{ buyCount: 6, sellCount: 2, buyVolumeSol: 7.5, sellVolumeSol: 1.25 }] }
        default: { $ref: "#/components/responses/Failure" }
  /pair-stats-v4:
    get:
      operationId: pairStatsV4
      summary: "Buys and sells of a pair, in a later form. Parameters and reply are unconfirmed"
      x-effect: read
      x-rate-limit: [api, pairStats]
      parameters:
        - name: pairAddress
          in: query
          required: true
          schema: { $ref: "#/components/schemas/Address" }
          example: PairExamp1e111111111111111111111111111111111
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Unconfirmed" }
              examples: { example: { value: [] } }
        default: { $ref: "#/components/responses/Failure" }
  /holder-data-v3:
    get:
      operationId: holders
      summary: Holders of a pair's token
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - name: pairAddress
          in: query
          required: true
          schema: { $ref: "#/components/schemas/Address" }
          example: PairExamp1e111111111111111111111111111111111
        - { name: onlyTrackedWallets, in: query, schema: { type: boolean }, example: false }
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Holder" } }
              examples:
                example:
                  value:
                    - walletAddress: Wa11etExamp1e1111111111111111111111111111111
                      tokenBalance: 72000
                      solBalance: 3.5
                      isInsider: false
                      walletFunding: null
        default: { $ref: "#/components/responses/Failure" }
  /holder-data-v4:
    get:
      operationId: holdersV4
      summary: "Holders, as the 2026 web app reads them. The reply is unconfirmed"
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - name: pairAddress
          in: query
          required: true
          schema: { $ref: "#/components/schemas/Address" }
          example: PairExamp1e111111111111111111111111111111111
        - { name: onlyTrackedWallets, in: query, schema: { type: boolean }, example: false }
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Unconfirmed" }
              examples: { example: { value: [] } }
        default: { $ref: "#/components/responses/Failure" }
  /top-traders-v4:
    get:
      operationId: topTraders
      summary: Top traders of a pair. The reply is unconfirmed
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - name: pairAddress
          in: query
          required: true
          schema: { $ref: "#/components/schemas/Address" }
          example: PairExamp1e111111111111111111111111111111111
        - { name: onlyTrackedWallets, in: query, schema: { type: boolean }, example: false }
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Unconfirmed" }
              examples: { example: { value: [] } }
        default: { $ref: "#/components/responses/Failure" }
  /dev-tokens-v2:
    get:
      operationId: devTokens
      summary: Tokens that a wallet created. What the two fields hold is unconfirmed
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - name: devAddress
          in: query
          required: true
          schema: { $ref: "#/components/schemas/Address" }
          example: Wa11etExamp1e1111111111111111111111111111111
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/DevTokens" }
              examples: { example: { value: { tokens: [], counts: {} } } }
        default: { $ref: "#/components/responses/Failure" }
  /token-analysis:
    get:
      operationId: tokenAnalysis
      summary: "A creator's record, and the coins that compare with a ticker"
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - name: devAddress
          in: query
          required: true
          schema: { $ref: "#/components/schemas/Address" }
          example: Wa11etExamp1e1111111111111111111111111111111
        - { name: tokenTicker, in: query, required: true, schema: { type: string }, example: OTTER }
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TokenAnalysis" }
              examples:
                example:
                  value:
                    creatorRiskLevel: LOW
                    creatorRugCount: 0
                    creatorTokenCount: 2
                    topMarketCapCoins:
                      - pairAddress: PairExamp1e111111111111111111111111111111111
                        tokenAddress: TokenExamp1e11111111111111111111111111111111
                        tokenName: Example Otter
                        tokenTicker: OTTER
                        marketCap: 20000
                    topOgCoins: []
        default: { $ref: "#/components/responses/Failure" }
  /search-v3:
    get:
      operationId: search
      summary: Search for tokens
      x-effect: read
      x-rate-limit: [api]
      parameters: [{ name: searchQuery, in: query, required: true, schema: { type: string }, example: otter }]
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/SearchResult" } }
              examples:
                example:
                  value:
                    - pairAddress: PairExamp1e111111111111111111111111111111111
                      tokenAddress: TokenExamp1e11111111111111111111111111111111
                      tokenName: Example Otter
                      tokenTicker: OTTER
                      protocol: Example AMM
                      marketCapSol: 20000
        default: { $ref: "#/components/responses/Failure" }
  /clipboard-pair-info:
    get:
      operationId: pairByAddress
      summary: The pair that an address belongs to
      x-effect: read
      x-rate-limit: [api]
      parameters:
        - name: address
          in: query
          required: true
          schema: { $ref: "#/components/schemas/Address" }
          example: TokenExamp1e11111111111111111111111111111111
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PairInfo" }
              examples:
                example:
                  value:
                    pairAddress: PairExamp1e111111111111111111111111111111111
                    tokenAddress: TokenExamp1e11111111111111111111111111111111
                    tokenName: Example Otter
                    tokenTicker: OTTER
                    liquiditySol: 80
                    liquidityToken: 2000000
        default: { $ref: "#/components/responses/Failure" }
  /bundle-key-and-wallets:
    post:
      operationId: wallets
      summary: "The log-in's wallets. The reply also holds a secret"
      x-effect: read
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/WalletsRequest" }
            examples:
              example:
                value: { v: 1777887000000 }
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Wallets" }
              examples:
                example:
                  value:
                    {
                      wallets:
                        [
                          {
                            walletAddress: Wa11etExamp1e1111111111111111111111111111111,
                            network: sol,
                            isPrimary: true,
                          },
                        ],
                    }
        default: { $ref: "#/components/responses/Failure" }
  /bundle-key-and-wallets-v2:
    post:
      operationId: walletsV2
      summary: "The log-in's wallets, in a later form whose reply is unconfirmed"
      x-effect: read
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/WalletsRequest" }
            examples:
              example:
                value: { v: 1777887000000 }
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Wallets" }
              examples:
                example:
                  value:
                    {
                      wallets:
                        [
                          {
                            walletAddress: Wa11etExamp1e1111111111111111111111111111111,
                            network: sol,
                            isPrimary: true,
                          },
                        ],
                    }
        default: { $ref: "#/components/responses/Failure" }
  /get-announcement:
    get:
      operationId: announcement
      summary: "Axiom's notice to its users"
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Announcement" }
              examples:
                example:
                  value: { message: An example of a notice, link: null }
        default: { $ref: "#/components/responses/Failure" }
  /get-alerts:
    get:
      operationId: alerts
      summary: "The user's alerts, and where they are sent"
      x-effect: read
      x-rate-limit: [api]
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Alerts" }
              examples:
                example:
                  value: { alerts: [], userMetadata: { discordWebhookUrl: null } }
        default: { $ref: "#/components/responses/Failure" }
  /batched-send-tx-v2:
    post:
      operationId: relayTransactions
      summary: "Relay transactions that the caller has signed. The reply is unconfirmed"
      servers: [{ url: "https://tx-pro.axiom.trade" }]
      x-effect: write
      x-rate-limit: [api]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RelayRequest" }
            examples:
              example:
                value:
                  {
                    mevProtection: false,
                    enhancedMevProtection: false,
                    wallets: [{ transactions: [{ base64Tx: AA==, provider: "0xslot" }] }],
                  }
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Unconfirmed" }
              examples:
                example:
                  value: {}
        default: { $ref: "#/components/responses/Failure" }
  /info:
    post:
      operationId: hyperliquidInfo
      summary: "Hyperliquid's reads. The request's type decides the shape of the reply"
      servers: [{ url: "https://api.hyperliquid.xyz" }]
      x-effect: read
      x-rate-limit: [hyperliquid]
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/HyperliquidRequest" }
            examples:
              example:
                value: { type: allMids }
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/HyperliquidReply" }
              examples:
                example:
                  value: { BTC: "64000.5" }
  /public/v1/query/whoami:
    post:
      operationId: turnkeyWhoami
      summary: "The Turnkey user whose key made the stamp"
      servers: [{ url: "https://api.turnkey.com" }]
      x-effect: read
      x-rate-limit: [turnkey]
      security: []
      parameters:
        - name: X-Stamp
          in: header
          required: true
          description: "Base64url of JSON with a P-256 signature over the exact bytes of the body"
          schema: { type: string }
          example: example-stamp
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/TurnkeyQuery" }
            examples:
              example:
                value: { organizationId: example-org }
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TurnkeyUser" }
              examples:
                example:
                  value:
                    { organizationId: example-org, organizationName: Example, userId: example-user, username: example }
  /public/v1/query/get_api_keys:
    post:
      operationId: turnkeyApiKeys
      summary: "The keys that can act for a Turnkey user"
      servers: [{ url: "https://api.turnkey.com" }]
      x-effect: read
      x-rate-limit: [turnkey]
      security: []
      parameters:
        - name: X-Stamp
          in: header
          required: true
          description: "Base64url of JSON with a P-256 signature over the exact bytes of the body"
          schema: { type: string }
          example: example-stamp
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/TurnkeyQuery" }
            examples:
              example:
                value: { organizationId: example-org, userId: example-user }
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TurnkeyApiKeys" }
              examples:
                example:
                  value: { apiKeys: [] }
  /ping:
    get:
      operationId: relayPing
      summary: "Whether a relay of Nozomi or Helius answers"
      servers: [{ url: "https://nozomi.temporal.xyz" }]
      x-effect: read
      x-rate-limit: []
      security: []
      responses:
        "200": { description: The relay is up }
  /health:
    get:
      operationId: relayHealth
      summary: "Whether a relay of 0slot answers"
      servers: [{ url: "https://ny3.0slot.trade" }]
      x-effect: read
      x-rate-limit: []
      security: []
      responses:
        "200": { description: The relay is up }
  /api/v1/getTipAccounts:
    post:
      operationId: relayTipAccounts
      summary: "The accounts that take Jito's tips, which shows that its relay answers"
      servers: [{ url: "https://slc.mainnet.block-engine.jito.wtf" }]
      x-effect: read
      x-rate-limit: []
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RpcRequest" }
            examples:
              example:
                value: { jsonrpc: "2.0", id: 1, method: getTipAccounts, params: [] }
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TipAccounts" }
              examples:
                example:
                  value: { result: [Wa11etExamp1e1111111111111111111111111111111] }
  /:
    post:
      operationId: solanaRpc
      summary: "Solana's JSON-RPC. It counts as a write, since the method in its body may be one"
      servers: [{ url: "https://api.mainnet-beta.solana.com" }]
      x-effect: write
      x-rate-limit: [solana]
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RpcRequest" }
            examples:
              example:
                value:
                  { jsonrpc: "2.0", id: 1, method: getBalance, params: [Wa11etExamp1e1111111111111111111111111111111] }
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema: { $ref: "#/components/schemas/RpcReply" }
              examples:
                example:
                  value: { jsonrpc: "2.0", id: 1, result: { value: 1500000000 } }
    get:
      operationId: openSocket
      servers: [{ url: "wss://cluster2.axiom.trade" }]
      summary: "The market-data socket, on cluster2 to cluster9 or socket8"
      x-effect: read
      x-websocket: true
      x-rate-limit: []
      responses: { "101": { description: Upgraded } }

x-messages:
  join:
    summary: Join a room. No acknowledgement and no way to leave are known
    direction: send
    schema:
      type: object
      required: [action, room]
      properties: { action: { type: string, const: join }, room: { type: string } }
    examples: [{ action: join, room: sol_price }]
  newPair:
    summary: "A new pair, as of 2025"
    direction: receive
    schema:
      type: object
      required: [room, content]
      properties: { room: { type: string, const: new_pairs }, content: { $ref: "#/components/schemas/NewPair" } }
    examples:
      - room: new_pairs
        content:
          token_address: TokenExamp1e11111111111111111111111111111111
          token_ticker: OTTER
          initial_liquidity_sol: 25
          supply: 500000000
  solPrice:
    summary: The price of SOL in USD
    direction: receive
    schema:
      type: object
      required: [room, content]
      properties: { room: { type: string, const: sol_price }, content: { type: number } }
    examples: [{ room: sol_price, content: 150.25 }]
  lighthouse:
    summary: Market-wide activity
    direction: receive
    schema:
      type: object
      required: [room, content]
      properties:
        room: { type: string, const: lighthouse }
        content: { $ref: "#/components/schemas/Lighthouse" }
    examples:
      - room: lighthouse
        content:
          "1h": { All: { totalTransactions: 900, totalTraders: 310, totalVolume: 125000.5, totalVolumePct: -4.5 } }
  connectionMonitor:
    summary: "The server's time in epoch milliseconds, about every two seconds"
    direction: receive
    schema:
      type: object
      required: [room, content]
      properties: { room: { type: string, const: connection_monitor }, content: { type: number } }
    examples: [{ room: connection_monitor, content: 1777887000000 }]
  trade:
    summary: "A trade of a pair, in the room f:<pair> or t:<pair>"
    direction: receive
    schema:
      type: object
      required: [room, content]
      properties: { room: { type: string, pattern: "^[ft]:" }, content: { $ref: "#/components/schemas/TradeRow" } }
    examples:
      - room: "f:PairExamp1e111111111111111111111111111111111"
        content:
          - SignatureExamp1e222222222222222222222222222222222222222222222222
          - Wa11etExamp1e1111111111111111111111111111111
          - 1777887000000
          - 1
          - 0.00004
          - 0.006
          - 2
          - 300
          - 50000
          - 80
          - 2000000
  tokenTrade:
    summary: "A trade of a token, in the later room sol-v2|t:<token>. Where its price sits is not known"
    direction: receive
    schema:
      type: object
      required: [room, content]
      properties:
        room: { type: string, pattern: "^sol-v2\\|t:" }
        content:
          type: array
          minItems: 6
          prefixItems:
            - { type: string, description: Signature }
            - { type: [string, integer], description: "Time, in an unconfirmed form" }
            - { type: [string, integer], description: "Side, in an unconfirmed form" }
            - { type: string, description: Wallet }
            - { type: string, description: Token }
            - { type: string, description: Pair }
    examples:
      - room: "sol-v2|t:TokenExamp1e11111111111111111111111111111111"
        content:
          - SignatureExamp1e222222222222222222222222222222222222222222222222
          - "2026-05-04T09:30:00.000Z"
          - buy
          - Wa11etExamp1e1111111111111111111111111111111
          - TokenExamp1e11111111111111111111111111111111
          - PairExamp1e111111111111111111111111111111111
  pairValue:
    summary: "One number for a pair, probably its price in SOL (unconfirmed)"
    direction: receive
    schema:
      type: object
      required: [room, content]
      properties: { room: { type: string, pattern: "^b-" }, content: { type: number } }
    examples: [{ room: b-PairExamp1e111111111111111111111111111111111, content: 0.00004 }]
  walletTrade:
    summary: A trade by a wallet
    direction: receive
    schema:
      type: object
      required: [room, content]
      properties: { room: { type: string, pattern: "^v:" }, content: { $ref: "#/components/schemas/WalletTrade" } }
    examples:
      - room: "v:Wa11etExamp1e1111111111111111111111111111111"
        content:
          created_at: "2026-05-04T09:30:00.000Z"
          maker_address: Wa11etExamp1e1111111111111111111111111111111
          type: buy
          total_sol: 2
          total_usd: 300

components:
  securitySchemes:
    accessToken: { type: apiKey, in: cookie, name: auth-access-token }
    refreshToken: { type: apiKey, in: cookie, name: auth-refresh-token }
    loginToken: { type: apiKey, in: cookie, name: auth-otp-login-token }
  responses:
    Failure:
      description: A refusal. An unknown route gives an HTML page instead
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Failure" }
          examples: { example: { value: { error: An example of a refusal } } }
  schemas:
    Address: { type: string, description: "Base58; case matters", pattern: "^[1-9A-HJ-NP-Za-km-z]{32,44}$" }
    Failure: { type: object, required: [error], properties: { error: { type: string } } }
    Unconfirmed:
      description: JSON of which no capture is known
      anyOf: [{ type: object, additionalProperties: true }, { type: array, items: {} }]
    UnconfirmedRow: { description: A row of which no capture is known }
    BalanceStats:
      type: object
      required: [totalValueSol, availableBalanceSol, unrealizedPnlSol]
      properties:
        totalValueSol: { type: number }
        availableBalanceSol: { type: number }
        unrealizedPnlSol: { type: number }
    Performance:
      type: object
      properties:
        totalPnl: { type: number }
        usdBought: { type: number }
        usdSold: { type: number }
        solBought: { type: number }
        solSold: { type: number }
        realizedSolPnl: { type: number }
        realizedSolBought: { type: number }
        realizedSolSold: { type: number }
        realizedUsdPnl: { type: number }
        realizedUsdBought: { type: number }
        realizedUsdSold: { type: number }
        buyCount: { type: integer }
        sellCount: { type: integer }
        pnlBreakdown:
          type: object
          properties:
            over500Percent: { type: number }
            between200And500Percent: { type: number }
            between0And200Percent: { type: number }
            between0AndNeg50Percent: { type: number }
            underNeg50Percent: { type: number }
    Portfolio:
      type: object
      required:
        - balanceStats
        - performanceMetrics
        - activePositions
        - historyPositions
        - topPositions
        - transactions
        - chartData
        - calendarData
      properties:
        balanceStats: { $ref: "#/components/schemas/BalanceStats" }
        performanceMetrics:
          type: object
          properties:
            oneDay: { $ref: "#/components/schemas/Performance" }
            sevenDay: { $ref: "#/components/schemas/Performance" }
            thirtyDay: { $ref: "#/components/schemas/Performance" }
            allTime: { $ref: "#/components/schemas/Performance" }
        activePositions: { type: array, items: { $ref: "#/components/schemas/UnconfirmedRow" } }
        historyPositions: { type: array, items: { $ref: "#/components/schemas/UnconfirmedRow" } }
        topPositions: { type: array, items: { $ref: "#/components/schemas/UnconfirmedRow" } }
        transactions: { type: array, items: { $ref: "#/components/schemas/UnconfirmedRow" } }
        chartData: { type: array, items: { $ref: "#/components/schemas/UnconfirmedRow" } }
        calendarData: { type: array, items: { $ref: "#/components/schemas/UnconfirmedRow" } }
    TokenInfo:
      type: object
      required: [numHolders]
      properties:
        top10HoldersPercent: { type: number }
        devHoldsPercent: { type: number }
        snipersHoldPercent: { type: number }
        insidersHoldPercent: { type: number }
        bundlersHoldPercent: { type: number }
        numHolders: { type: number }
        numBotUsers: { type: number }
        totalPairFeesPaid: { type: number }
        dexPaid: { type: boolean }
        dexPaidTime: { type: [string, "null"] }
    LastTransaction:
      type: object
      required: [signature, pairAddress, type, createdAt, priceSol, tokenAmount]
      properties:
        signature: { type: string }
        pairAddress: { type: string }
        makerAddress: { type: string }
        type: { type: string, enum: [buy, sell] }
        createdAt: { type: string, format: date-time }
        liquiditySol: { type: number }
        liquidityToken: { type: number }
        priceSol: { type: number }
        priceUsd: { type: number }
        tokenAmount: { type: number }
        totalSol: { type: number }
        totalUsd: { type: number }
        innerIndex: { type: number }
        outerIndex: { type: number }
        f: { type: number }
    Funding:
      type: [object, "null"]
      properties:
        walletAddress: { type: string }
        fundingWalletAddress: { type: string }
        signature: { type: string }
        amountSol: { type: number }
        fundedAt: { type: string, format: date-time }
    PairInfo:
      type: object
      required: [pairAddress, tokenAddress, tokenName, tokenTicker]
      properties:
        pairAddress: { type: string }
        tokenAddress: { type: string }
        tokenName: { type: string }
        tokenTicker: { type: string }
        protocol: { type: string }
        displayProtocol: { type: string }
        deployerAddress: { type: string }
        pairSolAccount: { type: string }
        pairTokenAccount: { type: string }
        signature: { type: string }
        createdAt: { type: string, format: date-time }
        updatedAt: { type: string, format: date-time }
        openTrading: { type: string, format: date-time }
        tokenDecimals: { type: number }
        supply: { type: number }
        slot: { type: number }
        lpBurned: { type: number }
        top10Holders: { type: number }
        initialLiquiditySol: { type: number }
        initialLiquidityToken: { type: number }
        userCount: { type: number }
        liquiditySol: { type: number, description: Only from /clipboard-pair-info }
        liquidityToken: { type: number, description: Only from /clipboard-pair-info }
        dexPaid: { type: boolean }
        isWatchlisted: { type: boolean }
        tokenImage: { type: [string, "null"] }
        tokenUri: { type: [string, "null"] }
        website: { type: [string, "null"] }
        twitter: { type: [string, "null"] }
        telegram: { type: [string, "null"] }
        discord: { type: [string, "null"] }
        mintAuthority: { type: [string, "null"] }
        freezeAuthority: { type: [string, "null"] }
        extra: { description: Seen only as null }
        pumpLiveStreamData: { description: Seen only as null }
        protocolDetails: { type: [object, "null"], additionalProperties: true, description: Varies by protocol }
        twitterHandleHistory: { type: array, items: { $ref: "#/components/schemas/UnconfirmedRow" } }
        devWalletFunding: { $ref: "#/components/schemas/Funding" }
    Activity:
      type: object
      required: [totalTransactions, totalVolume]
      properties:
        totalTransactions: { type: number }
        totalTransactionsPct: { type: number }
        totalTraders: { type: number }
        totalTradersPct: { type: number }
        totalVolume: { type: number }
        totalVolumePct: { type: number }
        totalTokensCreated: { type: number }
        totalTokensCreatedPct: { type: number }
        totalMigrations: { type: number }
        totalMigrationsPct: { type: number }
        totalBuyVolume: { type: number }
        totalSellVolume: { type: number }
        totalBuyTransactions: { type: number }
        totalSellTransactions: { type: number }
    Lighthouse:
      type: object
      properties:
        "5m":
          type: object
          description: "By protocol, and under All"
          additionalProperties: { $ref: "#/components/schemas/Activity" }
        "1h":
          type: object
          description: "By protocol, and under All"
          additionalProperties: { $ref: "#/components/schemas/Activity" }
        "6h":
          type: object
          description: "By protocol, and under All"
          additionalProperties: { $ref: "#/components/schemas/Activity" }
        "24h":
          type: object
          description: "By protocol, and under All"
          additionalProperties: { $ref: "#/components/schemas/Activity" }
    TrendingRow:
      type: array
      description: The names are inferred from live rows
      minItems: 52
      prefixItems:
        - { type: string, description: Pair address }
        - { type: string, description: Token address }
        - { type: string, description: Name }
        - { type: string, description: Ticker }
        - { type: [string, "null"], description: Image }
        - { type: [string, "null"], description: Metadata URI }
        - { type: integer, description: Decimals }
        - { type: string, description: Protocol }
        - { type: [string, "null"], description: "Protocol details: JSON in a string" }
        - { type: string, format: date-time, description: Created }
        - { type: [string, "null"], description: Website }
        - { type: [string, "null"], description: Twitter }
        - { type: [string, "null"], description: Telegram }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - { type: number, description: Supply }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - { type: [string, "null"], description: "Migration: JSON in a string" }
        - { type: number, description: Trades }
        - { type: number, description: Volume }
        - { type: number, description: Market cap in SOL }
        - { type: number, description: Buys }
        - { type: number, description: Sells }
        - { type: number, description: SOL liquidity }
        - { type: number, description: Token liquidity }
        - { type: number, description: Price in SOL }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - type: [string, "null"]
          description: "Chart: pairs of epoch milliseconds and a value, as JSON in a string"
        - { description: Unconfirmed }
        - { type: string, description: Signature }
        - { type: [integer, string], description: Slot }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - { description: Unconfirmed }
        - { type: [string, "null"], description: Pool account }
        - { type: [string, "null"], description: Pool account }
        - { description: Unconfirmed }
    PairStats:
      type: object
      required: [buyCount, sellCount, buyVolumeSol, sellVolumeSol]
      properties:
        buyCount: { type: number }
        sellCount: { type: number }
        buyVolumeSol: { type: number }
        sellVolumeSol: { type: number }
    Holder:
      type: object
      required: [walletAddress, tokenBalance]
      properties:
        walletAddress: { type: string }
        tokenBalance: { type: number }
        solBalance: { type: number }
        buyTransactions: { type: number }
        sellTransactions: { type: number }
        tokensBought: { type: number }
        tokensSold: { type: number }
        solInvested: { type: number }
        solSold: { type: number }
        isInsider: { type: boolean }
        isSniper: { type: boolean }
        isProUser: { type: boolean }
        lastActiveTimestamp: { type: integer, description: Epoch milliseconds }
        walletFunding: { $ref: "#/components/schemas/Funding" }
    DevTokens:
      type: object
      required: [tokens, counts]
      properties:
        tokens: { $ref: "#/components/schemas/Unconfirmed" }
        counts: { $ref: "#/components/schemas/Unconfirmed" }
    Coin:
      type: object
      required: [tokenAddress]
      properties:
        pairAddress: { type: string }
        tokenAddress: { type: string }
        tokenName: { type: string }
        tokenTicker: { type: string }
        marketCap: { type: number }
        createdAt: { type: string, format: date-time }
        lastTradeTime: { type: [string, "null"] }
        image: { type: [string, "null"] }
        migrated: { type: boolean }
        bondingCurvePercent: { type: number }
    TokenAnalysis:
      type: object
      required: [creatorRiskLevel]
      properties:
        creatorRiskLevel: { type: string }
        creatorRugCount: { type: integer }
        creatorTokenCount: { type: integer }
        topMarketCapCoins: { type: array, items: { $ref: "#/components/schemas/Coin" } }
        topOgCoins: { type: array, items: { $ref: "#/components/schemas/Coin" } }
    SearchResult:
      type: object
      required: [pairAddress, tokenAddress, tokenName, tokenTicker]
      properties:
        pairAddress: { type: string }
        tokenAddress: { type: string }
        tokenName: { type: string }
        tokenTicker: { type: string }
        protocol: { type: string }
        tokenDecimals: { type: number }
        supply: { type: number }
        liquiditySol: { type: number }
        marketCapSol: { type: number }
        volumeSol: { type: number }
        createdAt: { type: string, format: date-time }
        tokenImage: { type: [string, "null"] }
        website: { type: [string, "null"] }
        twitter: { type: [string, "null"] }
        telegram: { type: [string, "null"] }
    TradeRow:
      type: array
      description: The names from the fifth value on are inferred. More values follow
      minItems: 11
      prefixItems:
        - { type: string, description: Signature }
        - { type: string, description: Maker }
        - { type: integer, description: Epoch milliseconds }
        - { type: integer, description: "0 for a buy, 1 for a sale" }
        - { type: number, description: Price in SOL }
        - { type: number, description: Price in USD }
        - { type: number, description: Total in SOL }
        - { type: number, description: Total in USD }
        - { type: number, description: Token amount }
        - { type: number, description: SOL liquidity }
        - { type: number, description: Token liquidity }
    NewPair:
      type: object
      required: [token_address]
      properties:
        token_address: { type: string }
        token_ticker: { type: string }
        initial_liquidity_sol: { type: number }
        supply: { type: number }
    WalletTrade:
      type: object
      required: [maker_address]
      properties:
        created_at: { type: string }
        maker_address: { type: string }
        type: { type: string }
        total_sol: { type: number }
        total_usd: { type: number }
    WalletsRequest:
      type: object
      required: [v]
      properties:
        v: { type: integer, description: Epoch milliseconds }
    Wallet:
      type: object
      required: [walletAddress, network]
      properties:
        walletAddress: { type: string }
        network: { type: string, description: "sol or evm" }
        isPrimary: { type: boolean }
        isArchived: { type: boolean }
        createdAt: { type: string }
        name: { type: [string, "null"] }
    Wallets:
      type: object
      required: [wallets]
      properties:
        wallets: { type: array, items: { $ref: "#/components/schemas/Wallet" } }
        bundleKey: { type: string, description: A secret. Do not keep or log it }
    Announcement:
      type: object
      required: [message]
      properties:
        message: { type: [string, "null"] }
        link: { type: [string, "null"] }
    Alerts:
      type: object
      required: [alerts]
      properties:
        alerts: { type: array, items: { $ref: "#/components/schemas/UnconfirmedRow" } }
        userMetadata: { anyOf: [{ $ref: "#/components/schemas/AlertTargets" }, { type: "null" }] }
    AlertTargets:
      type: object
      properties:
        discordWebhookUrl: { type: [string, "null"], description: A secret }
        telegramChatId: { type: [string, number, "null"] }
        telegramLinkedBotId: { type: [string, number, "null"] }
    RelayedTransaction:
      type: object
      required: [base64Tx, provider]
      properties:
        base64Tx: { type: string }
        provider: { type: string, description: The relay that the transaction tips }
    RelayRequest:
      type: object
      required: [mevProtection, enhancedMevProtection, wallets]
      properties:
        mevProtection: { type: boolean }
        enhancedMevProtection: { type: boolean }
        wallets:
          {
            type: array,
            items:
              {
                type: object,
                required: [transactions],
                properties:
                  { transactions: { type: array, items: { $ref: "#/components/schemas/RelayedTransaction" } } },
              },
          }
    RpcRequest:
      type: object
      required: [jsonrpc, id, method]
      properties:
        jsonrpc: { type: string, const: "2.0" }
        id: { type: [integer, string] }
        method: { type: string }
        params: { type: array, items: {} }
    RpcReply:
      type: object
      description: "The results are those of getBalance, getTokenAccountsByOwner, getSignatureStatuses and sendTransaction"
      required: [jsonrpc]
      properties:
        jsonrpc: { type: string }
        id: { type: [integer, string, "null"] }
        result: { $ref: "#/components/schemas/RpcResult" }
        error:
          {
            type: object,
            required: [code, message],
            properties: { code: { type: integer }, message: { type: string } },
          }
    RpcResult:
      anyOf:
        - { type: object, required: [value], properties: { value: { type: integer, format: int64 } } }
        - {
            type: object,
            required: [value],
            properties: { value: { type: array, items: { $ref: "#/components/schemas/TokenAccount" } } },
          }
        - {
            type: object,
            required: [value],
            properties:
              {
                value:
                  {
                    type: array,
                    items: { anyOf: [{ $ref: "#/components/schemas/SignatureStatus" }, { type: "null" }] },
                  },
              },
          }
        - { type: string }
    TokenAccount:
      type: object
      required: [pubkey, account]
      properties:
        pubkey: { type: string }
        account:
          {
            type: object,
            required: [owner, data],
            properties:
              {
                owner: { type: string },
                data:
                  {
                    type: object,
                    required: [parsed],
                    properties:
                      {
                        parsed:
                          {
                            type: object,
                            required: [info],
                            properties: { info: { $ref: "#/components/schemas/TokenAccountInfo" } },
                          },
                      },
                  },
              },
          }
    TokenAccountInfo:
      type: object
      required: [mint, tokenAmount]
      properties:
        mint: { type: string }
        tokenAmount: { $ref: "#/components/schemas/TokenAmount" }
        owner: { type: string }
        state: { type: string }
        isNative: { type: boolean }
    TokenAmount:
      type: object
      required: [amount, decimals]
      properties:
        amount: { type: string, pattern: "^[0-9]+$", description: An unsigned 64-bit count of the smallest unit }
        decimals: { type: integer }
        uiAmountString: { type: string, description: A Token-2022 mint may scale it }
    SignatureStatus:
      type: object
      required: [slot, err]
      properties:
        slot: { type: integer }
        err: { anyOf: [{ type: object, additionalProperties: true }, { type: string }, { type: "null" }] }
        confirmations: { type: [integer, "null"] }
        confirmationStatus: { anyOf: [{ type: string, enum: [processed, confirmed, finalized] }, { type: "null" }] }
    TipAccounts:
      type: object
      required: [result]
      properties:
        result: { type: array, items: { type: string } }
    TurnkeyQuery:
      type: object
      required: [organizationId]
      properties:
        organizationId: { type: string }
        userId: { type: string }
    TurnkeyUser:
      type: object
      required: [organizationId, organizationName, userId, username]
      properties:
        organizationId: { type: string }
        organizationName: { type: string }
        userId: { type: string }
        username: { type: string }
    TurnkeyApiKey:
      type: object
      required: [apiKeyId, apiKeyName, credential, createdAt]
      properties:
        apiKeyId: { type: string }
        apiKeyName: { type: string }
        credential:
          {
            type: object,
            required: [publicKey, type],
            properties: { publicKey: { type: string }, type: { type: string } },
          }
        createdAt:
          {
            type: object,
            required: [seconds, nanos],
            properties: { seconds: { type: string }, nanos: { type: string } },
          }
        updatedAt:
          {
            type: object,
            required: [seconds, nanos],
            properties: { seconds: { type: string }, nanos: { type: string } },
          }
        expirationSeconds: { type: [string, "null"] }
    TurnkeyApiKeys:
      type: object
      required: [apiKeys]
      properties:
        apiKeys: { type: array, items: { $ref: "#/components/schemas/TurnkeyApiKey" } }
    HyperliquidRequest:
      type: object
      required: [type]
      properties:
        type: { type: string }
        user: { type: string }
        coin: { type: string }
        startTime: { type: integer }
        endTime: { type: integer }
        req:
          {
            type: object,
            required: [coin, interval, startTime, endTime],
            properties:
              {
                coin: { type: string },
                interval: { type: string },
                startTime: { type: integer },
                endTime: { type: integer },
              },
          }
    HyperliquidReply:
      anyOf:
        - { $ref: "#/components/schemas/HyperliquidState" }
        - { $ref: "#/components/schemas/HyperliquidBook" }
        - { $ref: "#/components/schemas/HyperliquidMeta" }
        - { type: array, items: { $ref: "#/components/schemas/HyperliquidOrder" } }
        - { type: array, items: { $ref: "#/components/schemas/HyperliquidFill" } }
        - { type: array, items: { $ref: "#/components/schemas/HyperliquidCandle" } }
        - {
            type: array,
            prefixItems:
              [
                { $ref: "#/components/schemas/HyperliquidMeta" },
                { type: array, items: { $ref: "#/components/schemas/HyperliquidContext" } },
              ],
            minItems: 2,
            maxItems: 2,
          }
        - { type: object, additionalProperties: { type: string } }
        - { type: "null" }
    HyperliquidState:
      type: object
      required: [assetPositions, marginSummary, withdrawable]
      properties:
        assetPositions:
          {
            type: array,
            items:
              {
                type: object,
                required: [position],
                properties: { position: { $ref: "#/components/schemas/HyperliquidPosition" } },
              },
          }
        marginSummary: { $ref: "#/components/schemas/HyperliquidMargin" }
        withdrawable: { type: string }
        crossMarginSummary: { $ref: "#/components/schemas/HyperliquidMargin" }
    HyperliquidMargin:
      type: object
      required: [accountValue, totalMarginUsed, totalNtlPos, totalRawUsd]
      properties:
        accountValue: { type: string }
        totalMarginUsed: { type: string }
        totalNtlPos: { type: string }
        totalRawUsd: { type: string }
    HyperliquidPosition:
      type: object
      required: [coin, szi, positionValue, unrealizedPnl]
      properties:
        coin: { type: string }
        szi: { type: string, description: Negative when short }
        positionValue: { type: string, description: Never negative }
        unrealizedPnl: { type: string }
        entryPx: { type: [string, "null"] }
        liquidationPx: { type: [string, "null"] }
        marginUsed: { type: string }
        returnOnEquity: { type: string }
        leverage:
          { type: object, required: [type, value], properties: { type: { type: string }, value: { type: integer } } }
    HyperliquidOrder:
      type: object
      required: [coin, oid, side, limitPx, sz, timestamp]
      properties:
        coin: { type: string }
        oid: { type: integer, format: int64 }
        side: { type: string, enum: [A, B], description: "A sells, and B buys" }
        limitPx: { type: string }
        sz: { type: string, description: What is left }
        timestamp: { type: integer }
        origSz: { type: string }
        orderType: { type: string }
        tif: { type: [string, "null"] }
        reduceOnly: { type: boolean }
        isTrigger: { type: boolean }
        isPositionTpsl: { type: boolean }
        triggerPx: { type: string }
    HyperliquidFill:
      type: object
      required: [coin, oid, side, px, sz, time, hash]
      properties:
        coin: { type: string }
        oid: { type: integer, format: int64 }
        side: { type: string, enum: [A, B], description: "A sells, and B buys" }
        px: { type: string }
        sz: { type: string }
        time: { type: integer }
        hash: { type: string }
        tid: { type: integer, format: int64 }
        fee: { type: string }
        feeToken: { type: string }
        dir: { type: string }
        closedPnl: { type: string }
        startPosition: { type: string }
        crossed: { type: boolean }
    HyperliquidMeta:
      type: object
      required: [universe]
      properties:
        universe: { type: array, items: { $ref: "#/components/schemas/HyperliquidAsset" } }
    HyperliquidAsset:
      type: object
      required: [name, szDecimals]
      properties:
        name: { type: string }
        szDecimals: { type: integer }
        maxLeverage: { type: integer }
        isDelisted: { type: boolean }
    HyperliquidContext:
      type: object
      required: [funding, openInterest, prevDayPx, dayNtlVlm]
      properties:
        funding: { type: string }
        openInterest: { type: string }
        prevDayPx: { type: string }
        dayNtlVlm: { type: string }
        markPx: { type: [string, "null"] }
        midPx: { type: [string, "null"] }
        oraclePx: { type: string }
    HyperliquidLevel:
      type: object
      required: [px, sz, "n"]
      properties:
        px: { type: string }
        sz: { type: string }
        "n": { type: integer }
    HyperliquidBook:
      type: object
      required: [coin, time, levels]
      properties:
        coin: { type: string }
        time: { type: integer }
        levels:
          {
            type: array,
            description: "Bids, then asks",
            items: { type: array, items: { $ref: "#/components/schemas/HyperliquidLevel" } },
          }
    HyperliquidCandle:
      type: object
      required: [t, o, h, l, c, v]
      properties:
        t: { type: integer }
        o: { type: string }
        h: { type: string }
        l: { type: string }
        c: { type: string }
        v: { type: string }
        T: { type: integer }
        "n": { type: integer }
