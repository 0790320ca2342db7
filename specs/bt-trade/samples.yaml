version: 1
# No reply of BT Trade's is public. These samples are about the way of the SMS code to the client.
samples:
  - files: [peer-made/otp-messages.json, ntfy-docs/stream.ndjson]
    test: packages/brokerline/test/bt-trade/samples.shared.test.ts
