import type { Api } from "../../kit/index.js";

const SANDBOX = "https://sandbox.kite.trade";

/** The sandbox has its API under `/oms`, except for the lists of instruments. */
export const sandboxServerOf: NonNullable<Api["serverOf"]> = ({ id, path, websocket }) => {
  if (websocket) return "wss://ws-sandbox.kite.trade";
  return path.startsWith("/connect/") || id.endsWith("Instruments") ? SANDBOX : `${SANDBOX}/oms`;
};
