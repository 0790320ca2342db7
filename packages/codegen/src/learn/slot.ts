import { childPointer, type Document, getOwn, type Schema } from "../document/index.js";
import { replyBodiesOf } from "../generate/bodies.js";
import type { CaptureTarget } from "./capture.js";
import { messageOf } from "./frames.js";
import type { Routes } from "./routes.js";

const JSON_TYPE = "application/json";

/** The place in a description that a capture is checked against. */
export type Slot = { label: string; pointer: string } & ({ schema: Schema } | { declare(schema: Schema): void });

/** The slot for a capture, or the reason why there is none. Reasons name nothing that the capture holds. */
export function findSlot(document: Document, routes: Routes, target: CaptureTarget, value: unknown): Slot | string {
  if ("message" in target) {
    const name = target.message ?? messageOf(document, value);
    if (name === undefined) return "the frame does not tell which incoming message it is";
    const message = getOwn(document["x-messages"], name);
    if (message?.direction !== "receive") return "the description has no such incoming message";
    const pointer = childPointer("/x-messages", name, "schema");
    return { label: `message ${name}`, pointer, schema: message.schema ?? {} };
  }
  const named = routes.find(target.operation);
  const entry = named ?? (target.unsorted ? undefined : routes.findTwin(target.operation));
  if (!entry) return "the description has no such operation";
  const { operation } = entry;
  const responses = operation.responses ?? {};
  const isSuccess = target.status >= 200 && target.status < 300;
  // Beside a listed success, `default` describes failures, and another success must not widen those.
  const fallback = isSuccess && Object.keys(responses).some((key) => key.startsWith("2")) ? [] : ["default"];
  const keys = [`${target.status}`, `${Math.floor(target.status / 100)}XX`, ...fallback];
  const status = keys.find((key) => key in responses) ?? `${target.status}`;
  const label = `${operation.operationId} ${status}${named ? "" : " (captured with another method)"}`;
  const pointer = childPointer(entry.pointer, "responses", status);
  const bodies = replyBodiesOf(document, operation, status);
  const body =
    bodies.find(({ form }) => form === "text" && typeof value === "string") ??
    bodies.find(({ form }) => form === "data");
  if (body) {
    const [mediaType = ""] =
      Object.entries(responses[status]?.content ?? {}).find(([, one]) => one === body.holder) ?? [];
    const schema = body.form === "data" ? (body.holder.schema ?? {}) : {};
    return { label, pointer: childPointer(pointer, "content", mediaType, "schema"), schema };
  }
  const declare = (schema: Schema): void => {
    const response = responses[status] ?? { description: `Status ${status}` };
    response.content = { ...response.content, [JSON_TYPE]: { schema } };
    responses[status] = response;
  };
  return { label, pointer, declare };
}
