import {
  type Account,
  BrokerError,
  checkAccountId,
  type OrderCall,
  type Sessions,
  unknownAccount,
} from "../../../kit/index.js";
import type { Schemas, Session, ZerodhaKit } from "../types.js";
import { CURRENCY } from "../values.js";

export interface Identity {
  account(signal: AbortSignal | undefined): Promise<Account<Schemas["Profile"]>>;
  userId(signal: AbortSignal | undefined): Promise<string>;
  /** No request names the account, so without this one for another user would act on this one. */
  check(call: OrderCall): Promise<void>;
}

export function identityOf(kit: ZerodhaKit, sessions: Sessions<Session>): Identity {
  let known: Session | undefined;

  async function account(signal: AbortSignal | undefined): Promise<Account<Schemas["Profile"]>> {
    const { data } = await kit.call("getProfile", { signal });
    if (!data?.user_id) throw new BrokerError("invalid_reply", "The profile names no user");
    return { id: data.user_id, name: data.user_name, type: data.user_type, currency: CURRENCY, raw: data };
  }

  async function userId(signal: AbortSignal | undefined): Promise<string> {
    const { accessToken, userId: told } = await sessions.current(signal);
    const id = told ?? (known?.accessToken === accessToken ? known?.userId : undefined) ?? (await account(signal)).id;
    known = { accessToken, userId: id };
    return id;
  }

  return {
    account,
    userId,
    async check({ accountId, signal }) {
      checkAccountId(accountId);
      if ((await userId(signal)) !== accountId) throw unknownAccount(accountId);
    },
  };
}
