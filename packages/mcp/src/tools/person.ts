import type { Server } from "@modelcontextprotocol/sdk/server/index.js";
import type { ElicitRequestFormParams, RequestId } from "@modelcontextprotocol/sdk/types.js";
import type { Call } from "./tool.js";

const ANSWER_WITHIN_MS = 120_000;

const YES_OR_NO: ElicitRequestFormParams["requestedSchema"] = {
  type: "object",
  properties: { confirm: { type: "boolean", title: "Yes, go ahead", default: false } },
  required: ["confirm"],
};

/** Asks through the client's own window, which the assistant cannot answer. Silence and failure are a no. */
export function askerOf(server: Server, relatedRequestId: RequestId, signal: AbortSignal): Call["ask"] {
  if (!server.getClientCapabilities()?.elicitation?.form) return undefined;
  return (message) =>
    server
      .elicitInput({ message, requestedSchema: YES_OR_NO }, { relatedRequestId, signal, timeout: ANSWER_WITHIN_MS })
      .then(({ action, content }) => action === "accept" && content?.confirm === true)
      .catch(() => false);
}
