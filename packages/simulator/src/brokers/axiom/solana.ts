import { generateKeyPairSync, randomBytes, sign } from "node:crypto";
import { jsonFields, type Kit, type Router } from "../../kit/index.js";
import { addressOf, BASE58, DECIMALS, failure, identityOf } from "./listings.js";

const TOKEN_PROGRAMS = ["TokenkegQfeZyiNwAJbNbGKPFXCWuBvf9Ss623VQ5DA", "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb"];
const SLOT = 420_000_000;

export interface ChainControls {
  /** The signatures of the transactions that have run, in order. They move no funds. */
  readonly signatures: readonly string[];
  /** The base64 of a new transaction without instructions, signed by a key of its own. */
  signedTransaction(): string;
  /** The next transaction is taken, and fails in its block. */
  failNext(): void;
}

type Answer = { result: unknown } | { error: { code: number; message: string } };

/** Written as long division, so that it checks the client's own way. */
function base58(bytes: Uint8Array): string {
  const digits: number[] = [];
  for (let carry of bytes) {
    for (let at = 0; at < digits.length || carry > 0; at++) {
      carry += (digits[at] ?? 0) * 256;
      digits[at] = carry % 58;
      carry = Math.floor(carry / 58);
    }
  }
  const zeros = Array<number>(Math.max(0, bytes.findIndex(Boolean))).fill(0);
  return [...zeros, ...digits.reverse()].map((digit) => BASE58[digit]).join("");
}

function signedTransaction(): string {
  const { publicKey, privateKey } = generateKeyPairSync("ed25519");
  const payer = publicKey.export({ format: "der", type: "spki" }).subarray(-32);
  const message = Buffer.concat([Buffer.of(0x80, 1, 0, 0, 1), payer, randomBytes(32), Buffer.of(0, 0)]);
  return Buffer.concat([Buffer.of(1), sign(null, message, privateKey), message]).toString("base64");
}

/** Every other token is of Token-2022. An account stays open, and empty, after the last of its token is sold. */
function tokenAccounts(kit: Kit, owner: string, programId: string): object[] {
  const account = kit.accountById(owner);
  return [...(account?.positions ?? []), ...(account?.closedToday(kit.clock.now()) ?? [])]
    .filter(({ instrument }) => TOKEN_PROGRAMS[instrument.id % 2] === programId)
    .map(({ instrument, quantity }) => {
      const mint = identityOf(instrument).tokenAddress;
      const amount = String(Math.round(quantity * 10 ** DECIMALS));
      const tokenAmount = { amount, decimals: DECIMALS, uiAmountString: String(quantity) };
      const data = { parsed: { type: "account", info: { mint, owner, state: "initialized", tokenAmount } } };
      return { pubkey: addressOf(owner + mint), account: { owner: programId, rentEpoch: 2n ** 64n - 1n, data } };
    });
}

/** A Solana node, and Axiom's relay to it. */
export function addSolana(kit: Kit, api: Router): ChainControls {
  const errors = new Map<string, object | null>();
  let nextError: object | null = null;

  /** Gives nothing for a transaction that has run before. */
  function run(base64: unknown): string | undefined {
    const signature = base58(Buffer.from(String(base64), "base64").subarray(1, 65));
    if (errors.has(signature)) return undefined;
    errors.set(signature, nextError);
    nextError = null;
    return signature;
  }

  const statusOf = (signature: string): object | null =>
    errors.has(signature)
      ? { slot: SLOT, confirmations: 1, confirmationStatus: "confirmed", err: errors.get(signature) }
      : null;

  function answer(method: unknown, [first, second]: unknown[]): Answer {
    const found = (value: unknown): Answer => ({ result: { context: { slot: SLOT }, value } });
    const refused = (code: number, message: string): Answer => ({ error: { code, message } });
    const { programId, encoding } = Object(second);
    switch (method) {
      case "getBalance":
        return found(BigInt(Math.round((kit.accountById(String(first))?.balances.cash ?? 0) * 1e9)));
      case "getTokenAccountsByOwner":
        if (!TOKEN_PROGRAMS.includes(programId)) return refused(-32602, "That is no token program");
        return found(tokenAccounts(kit, String(first), programId));
      case "getSignatureStatuses":
        return found([first].flat().map(String).map(statusOf));
      case "sendTransaction": {
        if (encoding !== "base64") return refused(-32602, "The transaction is not base58");
        const result = run(first);
        return result ? { result } : refused(-32002, "This transaction has already been processed");
      }
      default:
        return refused(-32601, "No such method");
    }
  }

  const effectOf = (body: string): "read" | "write" =>
    jsonFields(body).method === "sendTransaction" ? "write" : "read";
  kit.routes.byBody("POST /", effectOf, ({ body }) => {
    const { id, method, params } = jsonFields(body);
    return { jsonrpc: "2.0", id, ...answer(method, Array.isArray(params) ? params : []) };
  });
  // No capture shows this reply.
  api.write("POST /batched-send-tx-v2", ({ body }) => {
    const { wallets } = jsonFields(body);
    if (!Array.isArray(wallets)) throw failure(400, "wallets must be a list");
    for (const relayed of wallets.flatMap((wallet) => wallet?.transactions ?? [])) run(relayed?.base64Tx);
    return {};
  });

  return {
    get signatures() {
      return [...errors.keys()];
    },
    signedTransaction,
    failNext() {
      nextError = { InstructionError: [0, { Custom: 1 }] };
    },
  };
}
