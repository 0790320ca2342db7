// The facade's build injects this file into every other, so these small modules share one chunk. Left alone, each would
// be a file of its own, and Node.js takes longer to open a small file than to run it. Nothing uses the names.
export * as clientCandlesModule from "../../packages/brokerline/src/client/candles.js";
export * as clientDepthModule from "../../packages/brokerline/src/client/depth.js";
export * as clientOptionChainModule from "../../packages/brokerline/src/client/option-chain.js";
export * as clientPositionsModule from "../../packages/brokerline/src/client/positions.js";
export * as clientSettingsModule from "../../packages/brokerline/src/client/settings.js";
export * as clientStreamVerbsModule from "../../packages/brokerline/src/client/stream-verbs.js";
export * as coreAbortModule from "../../packages/brokerline/src/core/abort.js";
export * as coreClockModule from "../../packages/brokerline/src/core/clock.js";
export * as coreDigestModule from "../../packages/brokerline/src/core/digest.js";
export * as coreErrorsModule from "../../packages/brokerline/src/core/errors.js";
export * as coreJsonModule from "../../packages/brokerline/src/core/json.js";
export * as coreMutexModule from "../../packages/brokerline/src/core/mutex.js";
export * as coreSavedTextModule from "../../packages/brokerline/src/core/saved-text.js";
export * as modelTimeModule from "../../packages/brokerline/src/model/time.js";
export * as ordersStatusModule from "../../packages/brokerline/src/orders/status.js";
export * as pagingBatchedModule from "../../packages/brokerline/src/paging/batched.js";
export * as pagingListModule from "../../packages/brokerline/src/paging/list.js";
export * as sessionConfiguredTokenModule from "../../packages/brokerline/src/session/configured-token.js";
export * as sessionJwtModule from "../../packages/brokerline/src/session/jwt.js";
export * as sessionKeepaliveModule from "../../packages/brokerline/src/session/keepalive.js";
export * as storesMemoryStoreModule from "../../packages/brokerline/src/stores/memory-store.js";
export * as streamAnnouncedUrlModule from "../../packages/brokerline/src/stream/announced-url.js";
export * as streamReadUntilModule from "../../packages/brokerline/src/stream/read-until.js";
export * as streamRefineModule from "../../packages/brokerline/src/stream/refine.js";
