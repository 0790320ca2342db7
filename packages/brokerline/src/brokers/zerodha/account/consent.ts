import { BrokerError, type OrderCall } from "../../../kit/index.js";
import type { Parts } from "../parts.js";

/** Returns the page on which the user lets the depository release any of their shares today. */
export async function authorizeHoldings({ kit, identity, options }: Parts, call: OrderCall): Promise<string> {
  await identity.check(call);
  const { data } = await kit.call("authorizeHoldings", { body: {}, signal: call.signal });
  if (!data?.request_id) throw new BrokerError("invalid_reply", "The reply names no request for consent");
  return kit
    .urlOf("openConsentPage")
    .replace("{api_key}", encodeURIComponent(options.apiKey))
    .replace("{request_id}", encodeURIComponent(data.request_id));
}
