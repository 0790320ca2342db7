import { BrokerError, isBrokerError, recode } from "../../../core/errors.js";
import type { CallOptions } from "../../../model/options.js";
import type { WriteOptions } from "../../../orders/keys/types.js";
import { doubtAbout, rejection, writeOnce } from "../../../orders/reconcile.js";
import { type Parts, type Schemas, unreadable } from "../parts.js";
import { listIn, type Rpc } from "./rpc.js";
import { readTransaction } from "./transaction.js";

export interface AxiomSendOptions extends WriteOptions {
  /** `"rpc"`, the default, is the Solana node. `"axiom"` is Axiom's relay, for a transaction that tips 0slot. */
  readonly via?: "rpc" | "axiom" | undefined;
  /** Only with `via: "axiom"`. Default: false. */
  readonly mevProtection?: boolean | undefined;
}

export interface AxiomTransaction {
  signature: string;
  /** `submitted` means that a node took it. It may still be dropped, as may one that is only `processed`. */
  status: "submitted" | "processed" | "confirmed" | "finalized" | "failed";
  /** The chain's record of its status, or the reply to sending it. */
  raw: unknown;
}

export interface SendVerbs {
  /** Sends, once, the base64 of a Solana transaction that you have built and signed. */
  sendTransaction(transaction: string, options?: AxiomSendOptions): Promise<AxiomTransaction>;
  /** `undefined` while the node has not seen it in a block. */
  transactionStatus(signature: string, options?: CallOptions): Promise<AxiomTransaction | undefined>;
}

const COMMITMENTS = ["processed", "confirmed", "finalized"] as const;
const UNKNOWN_HELP =
  "Ask `transactionStatus(details.signature)`. Sending the same bytes again is safe. " +
  "Do not sign it anew until its blockhash has expired: both could run.";

function checkRoute({ via = "rpc", mevProtection = false }: AxiomSendOptions): void {
  if (via === "axiom" ? typeof mevProtection === "boolean" : via === "rpc" && mevProtection === false) return;
  throw new BrokerError("invalid_argument", '`via` is "rpc" or "axiom", and only "axiom" takes `mevProtection: true`');
}

export function sendVerbs({ context, transport, gate, guards }: Parts, rpc: Rpc): SendVerbs {
  async function statusOf(signature: string, signal: AbortSignal | undefined): Promise<AxiomTransaction | undefined> {
    const method = "getSignatureStatuses";
    const result = await rpc(method, [[signature], { searchTransactionHistory: true }], signal);
    const [raw] = listIn<Schemas["SignatureStatus"] | null>(method, result);
    if (raw === null) return undefined;
    if (raw?.err === undefined) throw unreadable(method, "a status");
    const stated = COMMITMENTS.find((commitment) => commitment === raw.confirmationStatus);
    const reached = stated ?? (raw.confirmations === null ? "finalized" : "processed");
    // A block that is only processed may be abandoned, and the transaction then succeed in another.
    return { signature, status: raw.err !== null && reached !== "processed" ? "failed" : reached, raw };
  }

  function submit(base64Tx: string, { via, mevProtection = false, signal }: AxiomSendOptions): Promise<unknown> {
    if (via !== "axiom") {
      return rpc("sendTransaction", [base64Tx, { encoding: "base64", preflightCommitment: "confirmed" }], signal);
    }
    const wallets = [{ transactions: [{ base64Tx, provider: "0xslot" }] }];
    const body = { mevProtection, enhancedMevProtection: false, wallets };
    return transport.call("relayTransactions", { body, signal, expect: "json-or-text" });
  }

  async function send(transaction: string, call: AxiomSendOptions): Promise<AxiomTransaction> {
    const { signature, feePayer } = readTransaction(transaction);
    const look = (): Promise<AxiomTransaction | undefined> => statusOf(signature, call.signal);
    async function write(): Promise<AxiomTransaction | undefined> {
      try {
        const raw = await submit(transaction, call);
        // Only a node's reply has a known form: the signature.
        return call.via === "axiom" || raw === signature ? { signature, status: "submitted", raw } : undefined;
      } catch (error) {
        // One that ran a while ago is refused for its old blockhash, which must not lead to signing it anew.
        const earlier = isBrokerError(error, "rejected") ? await look() : undefined;
        if (earlier) return earlier;
        throw error;
      }
    }
    const doubt = doubtAbout(context, "place", { accountId: feePayer }, {});
    const sent = await writeOnce(context, doubt, { write, look }, call.signal).catch((error: unknown) => {
      if (!isBrokerError(error, "order_outcome_unknown")) throw error;
      throw recode(error, error.code, `The transaction ${signature} may or may not have reached the chain`, {
        nextStep: UNKNOWN_HELP,
        details: { ...error.details, signature },
        cause: error.cause,
      });
    });
    if (sent.status !== "failed") return sent;
    throw rejection(context, "the transaction failed on the chain", { signature, status: sent.raw });
  }

  return {
    async sendTransaction(transaction, options = {}) {
      gate.assertOpen("sendTransaction");
      if (guards && !guards.allowRawWrites) {
        throw new BrokerError("order_blocked", "Guards cannot read what a signed transaction does", {
          broker: "axiom",
          nextStep: "Check it yourself, and set `guards.allowRawWrites`. Nothing was sent.",
        });
      }
      checkRoute(options);
      return gate.onTime(options, (call) => send(transaction, call));
    },
    async transactionStatus(signature, call) {
      if (typeof signature === "string" && /^[1-9A-HJ-NP-Za-km-z]{64,88}$/.test(signature)) {
        return statusOf(signature, call?.signal);
      }
      throw new BrokerError("invalid_argument", "A signature has 64 to 88 base58 characters", { broker: "axiom" });
    },
  };
}
