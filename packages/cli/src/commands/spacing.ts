import { mkdir, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { type Clock, configFolder } from "brokerline";
import { definitionOf } from "../profile/brokers.js";
import type { Profile } from "../profile/resolve.js";

/**
 * A client keeps within a broker's rate limits, but knows nothing of the calls of the command before it. This waits
 * until those count no more, and returns the function that marks this command's end. It never fails a command.
 */
export async function keepSpacing(
  { broker, simulated }: Profile,
  clock: Pick<Clock, "now" | "sleep"> = { now: Date.now, sleep: (ms) => setTimeout(ms) },
): Promise<() => Promise<void>> {
  const { spacingMs } = definitionOf(broker);
  if (spacingMs === undefined || simulated) return async () => {};
  // The file is empty. Its time is when the last command ended.
  const mark = join(configFolder(), "last-command", broker);
  const { mtimeMs } = await stat(mark).catch(() => ({ mtimeMs: 0 }));
  const waitMs = Math.min(spacingMs, mtimeMs + spacingMs - clock.now());
  if (waitMs > 0) await clock.sleep(waitMs);
  return () =>
    mkdir(dirname(mark), { recursive: true, mode: 0o700 })
      .then(() => writeFile(mark, ""))
      .catch(() => {});
}
