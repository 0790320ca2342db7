overlay: 1.0.0
info:
  title: "Schwab: nulls that its schemas leave out"
  version: 1.0.0

actions:
  - target: $.components.schemas.ReferenceForex.properties.product
    description: Schwab gives null as this field's example, so a currency pair may have no product.
    update: { type: [string, "null"] }
