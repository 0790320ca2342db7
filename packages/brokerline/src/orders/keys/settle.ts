import { asBrokerError, BrokerError, isBrokerError } from "../../core/errors.js";
import type { WriteGate } from "../../http/write-gate.js";
import type { Idempotency } from "./idempotency.js";
import type { KeyRecord } from "./records.js";
import { checkKey } from "./terms.js";
import type { KeyedWrite, KeyedWrites, SettleOptions } from "./types.js";
import type { WriteVerbs } from "./verbs.js";

function shown({ key, verb, arguments: args, sentAt, state, result, error }: KeyRecord): KeyedWrite {
  return { key, verb, arguments: args, sentAt, state, result, error };
}

function checkVerdict({ as, result }: SettleOptions): void {
  if (as === "done" || (result === undefined && (as === "failed" || as === undefined))) return;
  throw new BrokerError("invalid_argument", '`as` must be "done" or "failed", and only "done" takes a `result`');
}

/** A verdict on a key that has another already would free it for a second order, or hide that there is none. */
function withVerdict(record: KeyRecord, state: "done" | "failed", result: unknown): KeyRecord {
  if (record.state !== "unknown") {
    throw new BrokerError("invalid_argument", `The write ${JSON.stringify(record.key)} is known to be ${record.state}`);
  }
  return { ...record, state, result, error: undefined, hasNoResult: state === "done" && result === undefined };
}

export function keyedWrites(idempotency: Idempotency, verbs: WriteVerbs, gate: WriteGate): KeyedWrites {
  const { records } = idempotency;

  async function settle(key: string, record: KeyRecord | undefined, options: SettleOptions): Promise<KeyRecord> {
    const { as, result, signal } = options;
    if (!record) {
      throw new BrokerError("not_found", `No write has the key ${JSON.stringify(key)}`, {
        nextStep: "`writes.unknown()` lists the keys. Check that this client has the same store and `sessionName`.",
      });
    }
    if (record.state === as || (as === undefined && record.state !== "unknown")) return record;
    if (as === undefined) {
      if (!Object.hasOwn(verbs.keyed, record.verb)) return record;
      const { looked, cause } = await idempotency.look(verbs.callOf(record, { signal }), record);
      // That the broker could not be asked is not the same as that it shows nothing.
      const failure = isBrokerError(cause, "order_outcome_unknown") ? cause.cause : cause;
      if (failure) throw asBrokerError(failure);
      return looked;
    }
    const settled = withVerdict(record, as, result);
    await records.save(settled);
    return settled;
  }

  return {
    unknown: async () => (await records.unknown()).map(shown),
    async find(key) {
      const record = await records.find(checkKey(key));
      return record && shown(record);
    },
    async settle(key, options = {}) {
      // Settling can free a key for another order.
      gate.assertOpen("writes.settle");
      checkVerdict(options);
      const turn = { key: checkKey(key), signal: options.signal, isCancellation: false };
      return shown(await idempotency.inTurn(turn, (record) => settle(key, record, options)));
    },
  };
}
