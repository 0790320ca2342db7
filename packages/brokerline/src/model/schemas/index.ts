// What an entry of the verb table is given to write its schemas with.
export { z } from "zod";
export * from "./account.js";
export * from "./events.js";
export * from "./groups.js";
export * from "./inputs.js";
export * from "./market.js";
export * from "./order.js";
export * from "./values.js";
