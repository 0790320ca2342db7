overlay: 1.0.0
info:
  title: "tastytrade: corrections to the servers and requests of the sixteen documents"
  version: 1.0.0

# Replies are corrected in overlay.learned.yaml, and where nothing was recorded in overlay.replies.yaml.
actions:
  # Servers and the log-in
  - target: $.info
    description: No document names the whole.
    update: { title: tastytrade Open API }
  - target: $.paths[?@.servers[0].url != 'https://backtester.vast.tastyworks.com'].servers
    description: Two documents name a developer's own machine, and none the sandbox.
    remove: true
  - target: $.servers
    description: The sandbox has its own users and tokens.
    x-replace: true
    update:
      - { url: "https://api.tastyworks.com", description: Live }
      - { url: "https://api.cert.tastyworks.com", description: Sandbox }
  - target: $
    description: No document has the log-in or the errors.
    update:
      security: [{ accessToken: [] }]
      components:
        securitySchemes:
          accessToken: { type: http, scheme: bearer }
        schemas:
          Reason:
            type: object
            properties:
              code: { type: string }
              message: { type: string }
              domain: { type: string, description: The field at fault in a request that is malformed. }
              reason: { type: string }
          Failure:
            type: object
            properties:
              error:
                type: object
                properties:
                  code: { type: [string, integer] }
                  message: { type: string }
                  errors: { type: array, items: { $ref: "#/components/schemas/Reason" } }
          TokenRequest:
            type: object
            required: [grant_type, client_secret]
            properties:
              grant_type: { type: string, enum: [refresh_token, authorization_code] }
              client_secret: { type: string }
              refresh_token: { type: string }
              scope: { type: string }
              code: { type: string }
              client_id: { type: string }
              redirect_uri: { type: string }
          TokenResponse:
            type: object
            required: [access_token]
            properties:
              access_token: { type: string }
              token_type: { type: string }
              expires_in: { type: integer, description: Seconds. }
              refresh_token: { type: string, description: Only for a code. It never expires. }
              id_token: { type: string }
          TokenError:
            type: object
            properties:
              error_code: { type: string }
              error_description: { type: string }
  - target: $.paths.*.*.responses
    description: Every failure has one form.
    update:
      default:
        description: A failure.
        content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } }
  - target: $.paths
    description: The token endpoint is described only in prose.
    update:
      /oauth/token:
        post:
          security: []
          requestBody:
            required: true
            content:
              application/json:
                schema: { $ref: "#/components/schemas/TokenRequest" }
                example: { grant_type: refresh_token, client_secret: example-secret, refresh_token: example-grant }
          responses:
            "200":
              description: The tokens, with no envelope.
              content:
                application/json:
                  schema: { $ref: "#/components/schemas/TokenResponse" }
                  example: { access_token: example-access, token_type: Bearer, expires_in: 900 }
            default:
              description: A refusal.
              content: { application/json: { schema: { $ref: "#/components/schemas/TokenError" } } }

  # Parameters
  - target: $.paths.*.*.parameters[?@.in == 'path' && @.name != 'id' && @.schema.type == 'integer'].schema
    description: Account numbers, symbols and names have letters, and a customer's id can be "me".
    x-replace: true
    update: { type: string }
  - target: $.paths[?@.get.tags[0] == 'orders' || @.get.tags[0] == 'complex-orders' || @.post.tags[0] == 'orders' || @.post.tags[0] == 'complex-orders' || @.get.tags[0] == 'transactions'].*.parameters[?@.name == 'id'].schema
    description: Ids have passed 32 bits, and replies have them as numbers or as text.
    x-replace: true
    update: { type: [string, integer] }
  - target: $.paths.*.*.parameters[?@.schema.format == 'date'].schema.default
    description: It is the day on which the document was made.
    remove: true
  - target: $.paths['/accounts/{account_number}/positions'].get.requestBody
    description: A GET has no body.
    remove: true
  - target: $.paths.*.*.parameters[?@.name == 'status' && @.schema.type == 'array']
    description: A list repeats its name, with brackets.
    update: { name: "status[]", explode: true }
  - target: $.paths.*.*.parameters[?@.name == 'account-numbers' && @.schema.type == 'array']
    description: A list repeats its name, with brackets.
    update: { name: "account-numbers[]", explode: true }
  - target: $.paths.*.*.parameters[?@.name == 'underlying-symbol' && @.schema.type == 'array']
    description: A list repeats its name, with brackets.
    update: { name: "underlying-symbol[]", explode: true }
  - target: $.paths.*.*.parameters[?@.name == 'symbol' && @.schema.type == 'array']
    description: A list repeats its name, with brackets.
    update: { name: "symbol[]", explode: true }
  - target: $.paths.*.*.parameters[?@.name == 'product-code' && @.schema.type == 'array']
    description: A list repeats its name, with brackets.
    update: { name: "product-code[]", explode: true }
  - target: $.paths.*.*.parameters[?@.name == 'security-id' && @.schema.type == 'array']
    description: A list repeats its name, with brackets.
    update: { name: "security-id[]", explode: true }
  - target: $.paths.*.*.parameters[?@.name == 'instrument-collections' && @.schema.type == 'array']
    description: A list repeats its name, with brackets.
    update: { name: "instrument-collections[]", explode: true }
  - target: $.paths.*.*.parameters[?@.name == 'sub-type' && @.schema.type == 'array']
    description: A list repeats its name, with brackets.
    update: { name: "sub-type[]", explode: true }
  - target: $.paths.*.*.parameters[?@.name == 'types' && @.schema.type == 'array']
    description: A list repeats its name, with brackets.
    update: { name: "types[]", explode: true }

  # Orders. The documents repeat the whole of an order wherever one appears.
  - target: $.components.schemas['PostAccountsAccountNumberOrders','PutAccountsAccountNumberOrdersId','PatchAccountsAccountNumberOrdersId','PostAccountsAccountNumberOrdersIdDryRun','PostAccountsAccountNumberComplexOrders'].required[?@ == 'stop-trigger' || @ == 'price-effect' || @ == 'value-effect' || @ == 'ratio-price-comparator' || @ == 'ratio-price-threshold']
    description: Each is for some types of order only, and the others must leave it out.
    remove: true
  - target: $.components.schemas['PostAccountsAccountNumberOrders','PutAccountsAccountNumberOrdersId','PatchAccountsAccountNumberOrdersId','PostAccountsAccountNumberOrdersIdDryRun']..properties['price','stop-trigger','value','quantity']
    description: The guides send amounts as text too, which keeps them exact.
    x-replace: true
    update: { type: [string, number] }
  - target: $.components.schemas
    description: Names for what the next actions copy.
    update: { NewOrder: {}, NewComplexOrder: {} }
  - target: $.components.schemas.NewOrder
    description: One name for an order that is sent.
    copy: $.components.schemas.PostAccountsAccountNumberOrders
  - target: $.components.schemas.NewComplexOrder
    description: One name for a complex order that is sent.
    copy: $.components.schemas.PostAccountsAccountNumberComplexOrders
  - target: $.components.schemas.NewComplexOrder..[?@.properties['order-type']]
    description: Its parts are orders like any other.
    x-replace: true
    update: { $ref: "#/components/schemas/NewOrder" }
  - target: $.paths['/accounts/{account_number}/orders','/accounts/{account_number}/orders/dry-run'].post.requestBody.content.*.schema
    description: A dry run takes what an order takes.
    x-replace: true
    update: { $ref: "#/components/schemas/NewOrder" }
  - target: $.paths['/accounts/{account_number}/complex-orders','/accounts/{account_number}/complex-orders/dry-run'].post.requestBody.content.*.schema
    description: A dry run takes what a complex order takes.
    x-replace: true
    update: { $ref: "#/components/schemas/NewComplexOrder" }
  - target: $.paths['/accounts/{account_number}/orders/{id}'].put.requestBody.content.*.schema
    description: The guide has a replacement repeat the whole order. The document leaves out the legs.
    x-replace: true
    update:
      anyOf:
        - { $ref: "#/components/schemas/NewOrder" }
        - { $ref: "#/components/schemas/PutAccountsAccountNumberOrdersId" }
  - target: $.components.schemas['PostAccountsAccountNumberOrders','PostAccountsAccountNumberOrdersDryRun','PostAccountsAccountNumberComplexOrders','PostAccountsAccountNumberComplexOrdersDryRun']
    description: Nothing refers to them now.
    remove: true
  - target: $.components.schemas.PlacedOrderResponse.properties['complex-order']
    description: A copy of ComplexOrder.
    x-replace: true
    update: { $ref: "#/components/schemas/ComplexOrder" }
  - target: $.components.schemas['PlacedOrderResponse','ComplexOrder']..[?@.properties['order-type']]
    description: Copies of Order.
    x-replace: true
    update: { $ref: "#/components/schemas/Order" }
