import { isObject, type JsonObject, SpecError } from "../../document/index.js";
import { type Capture, isStatus } from "../capture.js";

export function isDriftReport(data: unknown): data is JsonObject {
  return isObject(data) && ["version", "broker", "issues", "shape"].every((key) => key in data);
}

export function fromDriftReport(report: JsonObject, source: string): Capture {
  const { version, operation, status, message, issues, shape: value } = report;
  if (version !== 1)
    throw new SpecError(`${source} is a drift report of an unknown version; this tool reads version 1`);
  if (!Array.isArray(issues) || !issues.every((issue) => isObject(issue) && Array.isArray(issue.path))) {
    throw new SpecError(`${source}: a drift report's "issues" must be a list of objects with a "path"`);
  }
  const capture = { source, value, broker: String(report.broker), faults: issues.map((issue) => issue.path) };
  if (typeof message === "string") return { ...capture, target: { message } };
  if (typeof operation === "string" && isStatus(status)) return { ...capture, target: { operation, status } };
  throw new SpecError(`${source}: a drift report needs "operation" and "status", or "message"`);
}
