export { type GeneratedClient, loadClient } from "./client.js";
export {
  checkExamples,
  checkForeignExamples,
  checkMocks,
  type Example,
  listExamples,
  type Outcome,
} from "./examples.js";
export { RoundTrip } from "./round-trip.js";
