import { pause } from "../../../core/abort.js";
import type { Context } from "../../../core/context.js";
import { BrokerError, isBrokerError } from "../../../core/errors.js";
import { presentable } from "../../../http/judge.js";
import type { IbkrFoundation, Pass, Schemas } from "../api.js";

const POLL_MS = 500;
const MOST_POLLS = 40;
/** An init that has had no effect after this many polls is sent again. */
const POLLS_FOR_EACH_INIT = 10;

export interface Opening {
  readonly session: Pass;
  /** As last seen; `undefined` to send an init whatever the state. */
  readonly status: Schemas["BrokerageSessionStatus"] | undefined;
  readonly compete: boolean;
}

/** The pre-flight of `/iserver`. Just after an init it answers "no bridge", or with no accounts, for a moment. */
async function tradingAccounts({ transport }: IbkrFoundation, session: Pass): Promise<string[]> {
  try {
    return (await transport.call("getBrokerageAccounts", { session })).accounts ?? [];
  } catch (error) {
    if (isBrokerError(error, "session_expired")) return [];
    throw error;
  }
}

/** IBKR says the same whether or not the user is logged in elsewhere, so taking the session is the user's choice. */
function needsCompete(context: Context, fail: string | undefined): BrokerError {
  return new BrokerError("session_competing", "IBKR opens this username's brokerage session only by taking it over", {
    broker: "ibkr",
    brokerMessage: fail ? presentable(context, fail) : undefined,
    nextStep: "Pass `compete: true`. If TWS, the app or another program has the session, that ends it there.",
  });
}

/** Opens the one brokerage session that a username may have, waits until it works, and returns its accounts. */
export async function openBrokerage(
  foundation: IbkrFoundation,
  { session, status, compete }: Opening,
): Promise<string[]> {
  const { context, transport } = foundation;
  const call = { session, retries: 2 };
  let [current, nextInit, refusedInits] = [status, 0, 0];
  for (let poll = 0; poll < MOST_POLLS; poll++) {
    // A session that was found open can still list no accounts, which only an init mends.
    const isStuck = nextInit === 0 && poll >= POLLS_FOR_EACH_INIT;
    if (isStuck || (!current?.authenticated && poll >= nextInit)) {
      current = await transport.call("initializeSession", { ...call, body: { publish: true, compete } });
      refusedInits += Number(current?.passed === false);
      nextInit = poll + POLLS_FOR_EACH_INIT;
    }
    if (!current?.authenticated && current?.competing && !compete) {
      throw new BrokerError("session_competing", "This username's brokerage session is in use elsewhere", {
        broker: "ibkr",
        nextStep: "Log out of TWS, the app or the other program, or pass `compete: true` to end that session.",
      });
    }
    // The text can be left over from an earlier init, and a first `passed: false` can be on the way to a session.
    const wantsCompete = refusedInits > 1 || (nextInit > 0 && /compete/i.test(current?.fail ?? ""));
    if (!current?.authenticated && wantsCompete && !compete) throw needsCompete(context, current?.fail);
    // Old builds do not report `established`.
    const accounts =
      current?.authenticated && current.established !== false ? await tradingAccounts(foundation, session) : [];
    if (accounts.length > 0) return accounts;
    await pause(context, POLL_MS);
    current = await transport.call("getBrokerageStatus", call);
  }
  const message = `The brokerage session did not open within ${(MOST_POLLS * POLL_MS) / 1000} s`;
  throw new BrokerError("unavailable", message, { broker: "ibkr", brokerMessage: current?.fail || undefined });
}
