import { abortError, raceAbort } from "../core/abort.js";
import { type BrokerError, messageOf } from "../core/errors.js";
import { demand, demandPositive, unavailable } from "./failure.js";
import type { ArmedOtp, Otp, OtpHints, OtpRequest, OtpSource } from "./source.js";
import { closeQuietly, toSource } from "./with-otp.js";

export interface ChainOptions {
  /** How long a source has to itself before the next is asked as well. 60000 by default. */
  readonly afterMs?: number | undefined;
}

function allFailed(failures: readonly unknown[]): BrokerError {
  return unavailable(`Every source of one-time codes failed: ${failures.map(messageOf).join("; ")}`, false);
}

/** A slow source goes on listening after its turn, so its code is still taken if it comes first. */
function firstCode(
  armed: readonly ArmedOtp[],
  request: OtpRequest,
  afterMs: number,
  hints?: OtpHints,
): Promise<string> {
  const failures: unknown[] = [];
  let asked = 0;
  let isOver = false;
  let cancel = (): void => {};
  const code = new Promise<string>((resolve, reject) => {
    const askNext = async (): Promise<void> => {
      const source = armed[asked];
      if (!source || isOver || request.signal.aborted) return;
      const turn = ++asked;
      cancel();
      cancel = request.clock.timer(afterMs, askNext);
      try {
        const answer = await source.wait(hints);
        if (!answer) throw new Error("a source gave no code");
        resolve(answer);
      } catch (error) {
        if (failures.push(error) === armed.length) reject(allFailed(failures));
        else if (turn === asked) void askNext();
      }
    };
    void askNext();
  });
  return raceAbort(code, request.signal).finally(() => {
    isOver = true;
    cancel();
  });
}

/** Once one source is armed and `afterMs` has passed, the rest are left out: one that hangs must not stop the others. */
function armAll(sources: readonly OtpSource[], request: OtpRequest, afterMs: number): Promise<ArmedOtp[]> {
  const ready = new Map<number, ArmedOtp>();
  let isLate = false;
  let isOver = false;
  return new Promise((resolve, reject) => {
    const finish = (): void => {
      isOver = true;
      cancel();
      resolve(sources.flatMap((_source, place) => ready.get(place) ?? []));
    };
    const cancel = request.clock.timer(afterMs, () => {
      isLate = true;
      if (ready.size > 0) finish();
    });
    const arm = async (source: OtpSource, place: number): Promise<void> => {
      const armed = await source.arm(request);
      if (isOver) return closeQuietly(armed);
      ready.set(place, armed);
      if (isLate) finish();
    };
    void Promise.allSettled(sources.map(arm)).then((results) => {
      if (ready.size > 0) return finish();
      cancel();
      const failures = results.map((result) => result.status === "rejected" && result.reason);
      reject(request.signal.aborted ? abortError(request.signal) : allFailed(failures));
    });
  });
}

/** Arms every source, then asks each in turn: the next when one fails or has had its time. */
export function chain(sources: readonly Otp[], options: ChainOptions = {}): OtpSource {
  demand(Array.isArray(sources) && sources.length > 0, "chain: pass an array of at least one source");
  const { afterMs = 60_000 } = options;
  demandPositive("chain", { afterMs });
  const members = sources.map(toSource);
  return {
    async arm(request) {
      const armed = await armAll(members, request, afterMs);
      return {
        wait: (hints) => firstCode(armed, request, afterMs, hints),
        close: async () => void (await Promise.all(armed.map(closeQuietly))),
      };
    },
  };
}
