import { dirname, isAbsolute, join, normalize, sep } from "node:path";
import { isObject, type JsonObject, SpecError } from "../../document/index.js";
import { type Capture, type CaptureTarget, isStatus, type SkippedCapture } from "../capture.js";
import { readValues } from "./values.js";

type IndexEntry = JsonObject & { file: string };

export function isIndex(data: unknown): data is IndexEntry[] {
  return Array.isArray(data) && data.length > 0 && data.every((row) => isObject(row) && typeof row.file === "string");
}

export function fromIndex(entries: IndexEntry[], index: string): (Capture | SkippedCapture)[] {
  return entries.flatMap((entry): (Capture | SkippedCapture)[] => {
    if (isAbsolute(entry.file) || normalize(entry.file).split(sep)[0] === "..") {
      throw new SpecError(`${index} names a file outside its own folder: ${entry.file}`);
    }
    const file = join(dirname(index), entry.file);
    const target = targetOf(entry);
    if (!target) return [{ source: file, reason: "the index names neither an HTTP reply nor a message for it" }];
    const isUnnamedFrame = "message" in target && target.message === undefined;
    // Such a file may hold a sequence of frames.
    return readValues(file).flatMap(({ source, value }) =>
      (isUnnamedFrame ? [value].flat() : [value]).map((item) => ({ source, value: item, target })),
    );
  });
}

function targetOf({ message, operation, method, path, status = 200 }: IndexEntry): CaptureTarget | undefined {
  if (typeof message === "string") return { message };
  if (method === "WS") return { message: undefined };
  if (!isStatus(status)) return undefined;
  if (typeof operation === "string") return { operation, status };
  return typeof method === "string" && typeof path === "string"
    ? { operation: `${method} ${path}`, status }
    : undefined;
}
