import { describe } from "vitest";
import { scratchFolder } from "../../../../test/support/paths.js";
import { fileStore, keychainStore, memoryStore } from "../../src/stores/index.js";
import { mapKeychain, storeContract } from "./contract.js";

describe("memory", () => storeContract(() => Array(2).fill(memoryStore())));

describe("file", () =>
  storeContract(() => {
    const folder = scratchFolder();
    return [fileStore({ folder }), fileStore({ folder })];
  }));

describe("keychain", () =>
  storeContract(() => {
    const keychain = mapKeychain();
    return [keychainStore({ keychain }), keychainStore({ keychain })];
  }));
