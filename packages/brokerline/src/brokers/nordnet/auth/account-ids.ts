import { unknownAccount } from "../../../core/arguments.js";
import { BrokerError } from "../../../core/errors.js";
import type { Schemas, Session } from "../api.js";

const ACCOUNT_PATH = /^(\/accounts\/)([^/]+)/i;

export function namesAccount(path: string): boolean {
  return ACCOUNT_PATH.test(path);
}

/**
 * Paths take an `accid`, which can mean another account after the next log-in. So requests carry the permanent
 * `accno`, and get the `accid` of the very session that they are sent with.
 */
export class AccountIds {
  readonly #bySession = new WeakMap<Session, Map<string, Schemas["Account"]>>();
  /** Every account that each `accid` has stood for, since a raw call may name one. */
  readonly #meanings = new Map<string, Set<string>>();

  knows(session: Session): boolean {
    return this.#bySession.has(session);
  }

  has(session: Session, accno: string): boolean {
    return this.#bySession.get(session)?.has(accno) ?? false;
  }

  learn(session: Session, accounts: readonly Schemas["Account"][]): void {
    const byNumber = new Map(accounts.map((account) => [String(account.accno), account]));
    this.#bySession.set(session, byNumber);
    for (const [accno, account] of byNumber) {
      const accid = account.accid?.toString();
      if (accid !== undefined) this.#meanings.set(accid, (this.#meanings.get(accid) ?? new Set<string>()).add(accno));
    }
  }

  /** `path` with each account in it named as `session` knows it. */
  translate(path: string, session: Session): string {
    return path.replace(ACCOUNT_PATH, (_all, start: string, list: string) => {
      return (
        start +
        list
          .split(/,|%2C/i)
          .map((id) => this.#accidOf(id, session))
          .join(",")
      );
    });
  }

  #accidOf(id: string, session: Session): string {
    const [accno = id, rival] = this.has(session, id) ? [] : (this.#meanings.get(id) ?? []);
    if (rival !== undefined) {
      throw new BrokerError("invalid_argument", `The accid ${id} has meant different accounts in different log-ins`, {
        nextStep: "Put the account's `accno` in its place. Nothing was sent in this log-in.",
      });
    }
    if (!this.has(session, accno)) throw unknownAccount(id);
    const { accid, blocked_reason: brokerMessage } = this.#bySession.get(session)?.get(accno) ?? {};
    if (accid !== undefined && accid !== null) return String(accid);
    const reason = brokerMessage ? `: ${brokerMessage}` : "";
    throw new BrokerError("forbidden", `Nordnet gives this log-in no access to account ${accno}${reason}`, {
      brokerMessage,
    });
  }
}
