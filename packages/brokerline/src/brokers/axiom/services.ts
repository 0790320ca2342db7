import type { Operation } from "@brokerline/runtime";
import { type Failure, type Judge, proxyPage } from "../../http/judge.js";

/** Only these operations carry the cookies. The others go to Solana, Hyperliquid, Turnkey or a relay. */
export const isAxioms = ({ server }: Operation): boolean => /^\w+:\/\/[\w-]+\.axiom\.trade(\/|$)/.test(server);

/** A failed simulation, a bad signature, and the three ways in which a request is malformed. */
const RPC_REFUSALS = [-32002, -32003, -32600, -32601, -32602];

function rpcFailure(error: unknown): Failure {
  const { code, message } = Object(error) as { code?: unknown; message?: unknown };
  const said = { brokerCode: String(code), brokerMessage: String(message), label: `Solana error ${code}` };
  if (code === 429) return { ...said, code: "rate_limited" };
  const isRefusal = RPC_REFUSALS.includes(Number(code)) && !/already been processed/i.test(said.brokerMessage);
  return { ...said, code: isRefusal ? "rejected" : "unavailable" };
}

/** Another service's refusal says nothing about the log-in at Axiom. */
export const judgeService: Judge = (reply, { id }) => {
  const isRpc = id === "solanaRpc";
  if (reply.status === 401 || reply.status === 403) {
    return { code: "forbidden", ...(isRpc && { nextStep: "Check `rpcUrl` and its key, or choose another node." }) };
  }
  const error = reply.field("error");
  if (isRpc && reply.ok && error) return rpcFailure(error);
  return reply.ok ? undefined : proxyPage(reply);
};
