overlay: 1.0.0
info:
  title: "IBKR: the Flex Web Service"
  version: 1.0.0

# IBKR documents this service apart from its Web API. It has its own host, and a token in place of a log-in.
actions:
  - target: $
    description: The limits are stated for the first call. Whether the second counts is not known, so both draw on them.
    update:
      x-rate-limits:
        flex: [{ limit: 1, seconds: 1 }, { limit: 10, seconds: 60 }]
  - target: $.paths
    description: Two calls that IBKR's document lacks. Their replies are XML or CSV, and report failures under HTTP 200.
    update:
      /SendRequest:
        servers: [{ url: "https://ndcdyn.interactivebrokers.com/AccountManagement/FlexWebService" }]
        get:
          operationId: requestFlexStatement
          summary: Have a Flex query's statement made, and get its reference code
          tags: [Flex Web Service]
          x-effect: read
          x-rate-limit: [flex]
          security: []
          parameters:
            - { name: t, in: query, required: true, description: The Flex token., schema: { type: string } }
            - { name: q, in: query, required: true, description: The query's id., schema: { type: string } }
            - {
                name: v,
                in: query,
                required: true,
                description: The service's version.,
                schema: { type: integer, enum: [3] },
              }
            - {
                name: fd,
                in: query,
                description: "The first day, as yyyyMMdd. It needs `td`.",
                schema: { type: string },
              }
            - { name: td, in: query, description: "The last day, at most 365 days on.", schema: { type: string } }
            - {
                name: p,
                in: query,
                description: "Days back from today, in place of `fd` and `td`.",
                schema: { type: integer, maximum: 365 },
              }
          responses:
            "200":
              description: A `FlexStatementResponse` with a reference code, or with an error code.
              content: { text/xml: { schema: { type: string } } }
      /GetStatement:
        servers: [{ url: "https://ndcdyn.interactivebrokers.com/AccountManagement/FlexWebService" }]
        get:
          operationId: getFlexStatement
          summary: Fetch a Flex statement by its reference code
          tags: [Flex Web Service]
          x-effect: read
          x-rate-limit: [flex]
          security: []
          parameters:
            - { name: t, in: query, required: true, description: The Flex token., schema: { type: string } }
            - { name: q, in: query, required: true, description: The reference code., schema: { type: string } }
            - {
                name: v,
                in: query,
                required: true,
                description: The service's version.,
                schema: { type: integer, enum: [3] },
              }
          responses:
            "200":
              description: The statement, or a `FlexStatementResponse` with an error code. 1019 means that it is not ready.
              content: { text/plain: { schema: { type: string } } }
