import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { SpecError } from "../../document/index.js";
import type { Capture, CaptureTarget, SkippedCapture } from "../capture.js";
import { fromDriftReport, isDriftReport } from "./drift-report.js";
import { fromHarEntry, harEntries } from "./har.js";
import { fromIndex, isIndex } from "./index-file.js";
import { type Located, readValues } from "./values.js";
import { fromVerifyReport, isVerifyReport } from "./verify-report.js";

const CAPTURE_FILE = /\.(json|jsonl|ndjson|har)$/i;

/**
 * Reads a file of any capture format, which is told by its contents, or a folder of such files. `target` says what
 * plain replies are replies to.
 */
export function readCaptures(path: string, target?: CaptureTarget): (Capture | SkippedCapture)[] {
  const files = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? filesIn(path, target) : [path];
  return files.flatMap((file) => readValues(file).flatMap((located) => capturesOf(located, file, target)));
}

function filesIn(folder: string, target: CaptureTarget | undefined): string[] {
  const index = join(folder, "index.json");
  if (!target && existsSync(index)) return [index];
  const names = readdirSync(folder).filter((name) => CAPTURE_FILE.test(name));
  return names.sort().map((name) => join(folder, name));
}

function capturesOf({ source, value }: Located, file: string, target?: CaptureTarget): (Capture | SkippedCapture)[] {
  const entries = harEntries(value);
  if (entries) return entries.map((entry, index) => fromHarEntry(entry, `${source} entry ${index + 1}`));
  if (isVerifyReport(value)) return fromVerifyReport(value, source);
  if (isDriftReport(value)) return [fromDriftReport(value, source)];
  if (Array.isArray(value) && value.length > 0 && value.every(isDriftReport)) {
    return value.map((report, index) => fromDriftReport(report, `${source} report ${index + 1}`));
  }
  if (target) return [{ source, target, value }];
  if (isIndex(value)) return fromIndex(value, file);
  throw new SpecError(`${source} is no HAR file, drift report or index: say what it is with --operation or --message`);
}
