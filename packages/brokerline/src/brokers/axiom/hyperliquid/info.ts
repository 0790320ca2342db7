import type { Parts, Schemas } from "../parts.js";

/** The request's `type` decides the reply's shape, so the caller names that and checks what it reads. */
export function info<Reply>(
  { transport }: Parts,
  body: Schemas["HyperliquidRequest"],
  signal: AbortSignal | undefined,
): Promise<Reply> {
  return transport.call("hyperliquidInfo", { body, signal, anonymous: true }) as Promise<Reply>;
}
