// Usage: brokers-sync.ts
import { fileURLToPath } from "node:url";
import { syncBrokers } from "./brokers/sync.js";

await syncBrokers(fileURLToPath(new URL("..", import.meta.url)));
