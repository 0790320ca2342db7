import { throwIfAborted } from "../core/abort.js";
import { BrokerError } from "../core/errors.js";
import { type Insistence, neverReachedBroker, withCodeLogin, withFailure } from "./login-cap.js";
import type { Parts } from "./parts.js";
import { firstLink, type SessionRecord } from "./record.js";
import { dateOf } from "./schedule.js";
import type { LoginAttempt } from "./strategy.js";

export function loginRequired<Session>({ context, strategy }: Parts<Session>, reason: string): BrokerError {
  return new BrokerError("login_required", reason, { broker: context.broker, nextStep: strategy.loginHelp });
}

export function withRemembered<Session>(
  record: SessionRecord<Session>,
  name: string,
  create: () => string,
): [SessionRecord<Session>, string] {
  const value = record.remembered[name] ?? create();
  return [{ ...record, remembered: { ...record.remembered, [name]: value } }, value];
}

/** Logs in and stores the session, under the lock and within the cap. */
export async function logIn<Session>(
  parts: Parts<Session>,
  stored: SessionRecord<Session>,
  by: Insistence,
  signal: AbortSignal,
): Promise<void> {
  const { context, strategy, vault, held, cap, events } = parts;
  if (!strategy.login) throw loginRequired(parts, `This ${context.broker} client has no means to log in by itself`);
  const hold = await cap.hold(stored, "login", by);
  if (hold) throw hold;
  throwIfAborted(signal);

  let record = stored;
  let tookCode = false;
  let endWait: (() => void) | undefined;
  // The attempt is stored as a failure first, so that it counts even if this process dies in it.
  const saveAttempt = (): Promise<void> => vault.save(withFailure(record, { at: context.clock.now(), step: "login" }));
  const attempt: LoginAttempt = {
    signal,
    codeRequested: () => {
      tookCode = true;
      endWait ??= context.tokenWait.begin();
    },
    remember: async (name, create) => {
      const [remembering, value] = withRemembered(record, name, create);
      record = remembering;
      await saveAttempt();
      return value;
    },
  };
  await saveAttempt();

  let value: Session;
  try {
    value = await strategy.login(attempt);
  } catch (error) {
    const counts = tookCode || !neverReachedBroker(error);
    // A log-in can take minutes. If this process slept through its lease, another may have stored a session since.
    const latest = { ...(await vault.read().catch(() => record)), failures: record.failures };
    await vault.keep(counts ? withFailure(latest, await cap.failure("login", error)) : latest);
    throw error;
  } finally {
    endWait?.();
  }
  const link = firstLink(value, context.clock.now(), 1);
  await vault.keep({ ...(tookCode ? withCodeLogin(record, link.obtainedAt) : record), link, failures: [] });
  held.take(link);
  context.logger.info("Logged in");
  events.emit("logged_in", { expiresAt: dateOf(strategy.expiresAt(value)) });
}
