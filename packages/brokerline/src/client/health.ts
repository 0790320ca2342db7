import { asBrokerError, type BrokerErrorCode, isBrokerError } from "../core/errors.js";

export interface Health {
  ok: boolean;
  /** In order. Steps after the first failure are `skipped`. */
  steps: { name: string; status: "ok" | "failed" | "skipped" }[];
  /** The first step that failed, and what to do about it. */
  diagnosis?: { step: string; code: BrokerErrorCode; message: string; nextStep: string } | undefined;
}

/** Runs checks that build on each other, in the order given. A check fails by throwing. */
export async function diagnose(checks: Readonly<Record<string, () => unknown>>): Promise<Health> {
  const steps: Health["steps"] = [];
  let diagnosis: Health["diagnosis"];
  for (const [name, check] of Object.entries(checks)) {
    if (diagnosis) {
      steps.push({ name, status: "skipped" });
      continue;
    }
    try {
      await check();
    } catch (thrown) {
      const error = asBrokerError(thrown);
      if (error.code === "aborted") throw error;
      diagnosis = { step: name, code: error.code, message: error.message, nextStep: error.nextStep };
    }
    steps.push({ name, status: diagnosis ? "failed" : "ok" });
  }
  return diagnosis ? { ok: false, steps, diagnosis } : { ok: true, steps };
}

/** A check of the network alone: any answer to `call` will do, a refusal too. */
export async function anyAnswer(call: Promise<unknown>): Promise<void> {
  await call.catch((error: unknown) => {
    if (!isBrokerError(error) || error.status === undefined) throw error;
  });
}
