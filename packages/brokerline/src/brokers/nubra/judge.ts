import type { Operation } from "@brokerline/runtime";
import type { Secrets } from "../../core/secrets.js";
import { type Failure, proxyPage } from "../../http/judge.js";
import type { Reply } from "../../http/reply.js";

const SESSION_OVER = 440;

const text = (value: unknown): string | undefined => (typeof value === "string" && value !== "" ? value : undefined);

export function judge(reply: Reply, operation: Operation, secrets: Secrets): Failure | undefined {
  if (operation.id === "generateTotpSecret") {
    // Registered here, because the audit hook sees this reply before its caller does.
    const { secret_key, qr_image } = Object(reply.field("data")) as Record<string, unknown>;
    secrets.keep(text(secret_key), text(qr_image));
  }
  const said = { brokerMessage: text(reply.field("error")), brokerCode: text(reply.field("nubra_error_code")) };
  if (reply.status === SESSION_OVER) {
    // A missing report has the status of a dead session.
    return { ...said, code: operation.id === "getBhavcopy" ? "not_found" : "session_expired" };
  }
  if (!reply.ok) return (operation.effect === "session" && proxyPage(reply)) || said;
  const orders = reply.field("orders");
  const namesOrders = Array.isArray(orders) && orders.length > 0;
  return said.brokerMessage && !namesOrders ? { ...said, code: "rejected" } : undefined;
}
