export { configFolder } from "./config-folder.js";
export { type FileStoreOptions, fileStore } from "./file-store.js";
export type { Keychain } from "./keychain.js";
export { type KeychainStoreOptions, keychainStore } from "./keychain-store.js";
export { memoryStore } from "./memory-store.js";
export type { RedisClient } from "./redis-connection.js";
export { type RedisStore, type RedisStoreOptions, redisStore } from "./redis-store.js";
