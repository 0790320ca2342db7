export { type GeneratedClient, loadClient } from "./client.js";
export { checkExamples, checkForeignExamples, checkMocks, type Example, listExamples } from "./examples.js";
export type { Outcome } from "./outcome.js";
export { RoundTrip } from "./round-trip.js";
