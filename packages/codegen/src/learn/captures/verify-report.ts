import { isObject, type JsonObject, SpecError } from "../../document/index.js";
import type { Capture } from "../capture.js";
import { fromDriftReport, isDriftReport } from "./drift-report.js";

export function isVerifyReport(data: unknown): data is JsonObject {
  return isObject(data) && ["version", "broker", "checks", "drift"].every((key) => key in data);
}

/** The drift reports in what `brokerline verify` wrote. Its other findings are no matter of a schema. */
export function fromVerifyReport({ version, drift }: JsonObject, source: string): Capture[] {
  if (version !== 1)
    throw new SpecError(`${source} is a verify report of an unknown version; this tool reads version 1`);
  if (!Array.isArray(drift) || !drift.every(isDriftReport)) {
    throw new SpecError(`${source}: a verify report's "drift" must be a list of drift reports`);
  }
  return drift.map((report, index) => fromDriftReport(report, `${source} drift ${index + 1}`));
}
