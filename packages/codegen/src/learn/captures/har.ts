import { parseJson } from "@brokerline/runtime";
import { isObject, valueAt } from "../../document/index.js";
import { type Capture, isStatus, type SkippedCapture } from "../capture.js";

/** The entries of an HTTP Archive; `undefined` for other data. */
export function harEntries(data: unknown): unknown[] | undefined {
  const entries = valueAt(data, "/log/entries");
  return Array.isArray(entries) && isObject(data) && Object.keys(data).length === 1 ? entries : undefined;
}

/** Takes only the method, the URL's path, the status and the reply's body: headers and queries hold credentials. */
export function fromHarEntry(entry: unknown, source: string): Capture | SkippedCapture {
  const [method, url, status, text, encoding] = [
    "/request/method",
    "/request/url",
    "/response/status",
    "/response/content/text",
    "/response/content/encoding",
  ].map((pointer) => valueAt(entry, pointer));
  if (typeof method !== "string" || typeof url !== "string" || !URL.canParse(url) || !isStatus(status)) {
    return { source, reason: "it is not a finished request" };
  }
  if (status === 304) return { source, reason: "it came from the browser's cache" };
  if (typeof text !== "string" || text === "") return { source, reason: "it has no body" };
  const body = encoding === "base64" ? Buffer.from(text, "base64").toString() : text;
  try {
    const value = parseJson(body.replace(/^\uFEFF/, ""));
    return { source, target: { operation: `${method} ${new URL(url).pathname}`, status, unsorted: true }, value };
  } catch {
    return { source, reason: "its body is not JSON" };
  }
}
