import { pause } from "../../../core/abort.js";
import { BrokerError, isBrokerError } from "../../../core/errors.js";
import type { IbkrFoundation, Schemas } from "../parts.js";
import type { Pass } from "./access.js";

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

/** Opens the one brokerage session that a username may have, waits until it works, and returns its accounts. */
export async function openBrokerage(
  foundation: IbkrFoundation,
  { session, status, compete }: Opening,
): Promise<string[]> {
  const { context, transport } = foundation;
  const call = { session, retries: 2 };
  let [current, nextInit] = [status, 0];
  for (let poll = 0; poll < MOST_POLLS; poll++) {
    // A session that was found open can still list no accounts, which only an init mends.
    const isStuck = nextInit === 0 && poll >= POLLS_FOR_EACH_INIT;
    if (isStuck || (!current?.authenticated && poll >= nextInit)) {
      current = await transport.call("initializeSession", { ...call, body: { publish: true, compete } });
      nextInit = poll + POLLS_FOR_EACH_INIT;
    }
    if (!current?.authenticated && current?.competing && !compete) {
      throw new BrokerError("session_competing", "This username's brokerage session is in use elsewhere", {
        broker: "ibkr",
        nextStep: "Log out of TWS, the app or the other program, or pass `compete: true` to end that session.",
      });
    }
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
