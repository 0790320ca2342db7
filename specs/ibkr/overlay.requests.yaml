overlay: 1.0.0
info:
  title: "IBKR: requests that its schemas refuse and its own examples send"
  version: 1.0.0

# None of these has been sent live. Where IBKR's document disagrees with itself, IBKR is left to refuse.
actions:
  - target: $.components.schemas.DepositFundsInstruction.properties
    description: Two wire deposits among the examples name the sending account, and the schema does not forbid other keys.
    update:
      fromAccountNumber: { type: string }
  - target: $.components.schemas.DepositFundsInstruction
    description: The limit is the number of declared keys, and the action above adds one.
    update: { maxProperties: 14 }
  - target: $.components.schemas.AlertCreationRequest.properties.orderId
    description: The only example of changing an alert sends its id as a string.
    update: { type: [integer, string] }
  - target: $.components.schemas.QueryRecentRecurringEvents.properties.ibReferenceId.minimum
    description: The example of this id is negative, and an id is only passed back to IBKR.
    remove: true
