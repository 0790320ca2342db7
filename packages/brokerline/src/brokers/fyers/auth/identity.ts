import { checkAccountId, unknownAccount } from "../../../core/arguments.js";
import { BrokerError } from "../../../core/errors.js";
import { Memo } from "../../../core/memo.js";
import type { Account } from "../../../model/account.js";
import { DAY } from "../../../model/time.js";
import { jwtClaims } from "../../../session/jwt.js";
import type { FyersFoundation, Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { CURRENCY } from "../values.js";

export async function profile(
  { transport }: FyersFoundation,
  signal?: AbortSignal,
): Promise<Account<Schemas["Profile"]>> {
  const { data } = await transport.call("getProfile", { signal });
  if (!data?.fy_id) throw new BrokerError("invalid_reply", "The profile names no user");
  return { id: data.fy_id, name: data.name, currency: CURRENCY, raw: data };
}

/** The token names its user, so the check seldom costs a call. */
export function accountCheck(foundation: FyersFoundation, session: Parts["session"]): Parts["checkAccount"] {
  const users = new Memo<string>(foundation.context.clock, DAY, 1);
  return async ({ accountId, signal }) => {
    checkAccountId(accountId);
    const { accessToken } = await session.current(signal);
    const userOf = async (): Promise<string> => String(jwtClaims(accessToken)?.fy_id ?? (await profile(foundation)).id);
    if ((await users.get(accessToken, userOf, signal)) !== accountId) throw unknownAccount(accountId);
  };
}
