import { throwIfAborted } from "../core/abort.js";
import { type BrokerError, isBrokerError, recode } from "../core/errors.js";
import { type Insistence, withFailure } from "./login-cap.js";
import type { Parts } from "./parts.js";
import { isSameLink, type Link, type SessionRecord } from "./record.js";
import { dateOf, nextLink } from "./schedule.js";

/** Refreshes the stored session, under the lock. Resolves with the broker's refusal when the chain is dead. */
export async function refreshStored<Session>(
  parts: Parts<Session>,
  record: SessionRecord<Session>,
  by: Insistence,
): Promise<BrokerError | undefined> {
  const { context, strategy, vault, held, cap, events } = parts;
  const { link } = record;
  if (!link || !strategy.refresh) return undefined;
  const hold = await cap.hold(record, "refresh", by);
  if (hold) throw hold;
  throwIfAborted(context.closing);
  // This write also proves that the store will take the reply, while the token is still unspent.
  const marked = { ...record, link: { ...link, unanswered: true } };
  await (vault.hasOnlyCopy ? vault.keep(marked) : vault.save(marked));

  let value: Session;
  const endWait = strategy.isRefreshRepeatable ? undefined : context.tokenWait.begin();
  try {
    value = await strategy.refresh(link.value);
  } catch (error) {
    if (isBrokerError(error, "login_required")) return endChain(parts, link, error);
    if (isBrokerError(error, "invalid_credentials")) {
      await vault.keep(withFailure(record, await cap.failure("refresh", error)));
    }
    throw error;
  } finally {
    endWait?.();
  }
  const next = nextLink(link, value, context.clock.now(), strategy);
  await vault.keep({ ...record, link: next, failures: record.failures.filter(({ step }) => step === "login") });
  held.take(next);
  context.logger.debug("Refreshed the session");
  events.emit("refreshed", { expiresAt: dateOf(strategy.expiresAt(value)) });
  return undefined;
}

async function endChain<Session>(
  { context, vault, held, strategy }: Parts<Session>,
  link: Link<Session>,
  refusal: BrokerError,
): Promise<BrokerError | undefined> {
  // A process that was frozen past its lease may have spent the token, and stored the reply since.
  const record = await vault.read();
  if (!isSameLink(record.link, link)) {
    held.take(record.link);
    return undefined;
  }
  const retryAt = refusal.retryAfterMs ? context.clock.now() + refusal.retryAfterMs : undefined;
  const ended = { ...link, ended: true, retryAt };
  held.take(ended);
  await vault.keep({ ...record, link: ended });
  const nextStep = strategy.loginHelp ?? refusal.nextStep;
  const lostReply = ". An earlier refresh left no reply in the store, and may have spent the token";
  const message = refusal.message + (link.unanswered ? lostReply : "");
  return recode(refusal, "login_required", message, { nextStep });
}
