version: 1
samples:
  - { files: live/last-transaction.response.json, operation: lastTransaction }
  - { files: live/lighthouse.response.json, operation: lighthouse }
  - { files: live/new-trending-v2.response.json, operation: trending }
  - { files: live/online-users-count.response.json, operation: onlineUsers }
  - { files: live/pair-info.response.json, operation: pairInfo }
  - { files: live/server-time.response.json, operation: serverTime }
  - { files: live/token-info.response.json, operation: tokenInfo }
  - { files: live/login-wrong-password.500.json, operation: loginPassword, status: 500 }
  # Its status was not recorded.
  - { files: live/login-turnstile-required.json, schema: Failure }
  - { files: peer-notes/holder-data-v3.response.json, operation: holders }
  - { files: peer-notes/ws-frames.ndjson, message: [solPrice, trade, pairValue] }
  - files: [live/not-found.404.txt, peer-made/otp-emails.json]
    test: packages/brokerline/test/axiom/samples.shared.test.ts
